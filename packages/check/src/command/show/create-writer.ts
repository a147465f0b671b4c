import { dataWriter } from "./data-writer.js";
import { textWriter } from "./text-writer.js";
import type { Writer, WriterSetup } from "./writer.js";

/** The writer for the value of `--to`. */
export function createWriter(setup: WriterSetup): Writer {
  const { to } = setup.options;
  return typeof to === "string" ? textWriter(to, setup) : dataWriter(to, setup);
}
