// A package that takes another's place: one CommonJS file with its siblings built in, as Babel 7's is.
import { build } from "tsup";
import { sourceOf, type Plan } from "./plan.js";
import { SYNTAX } from "./syntax.js";

/** The bundler exports getters, which `jest.spyOn` cannot replace. */
const PLAIN_EXPORTS =
  'module.exports = Object.defineProperty({ ...module.exports }, "__esModule", { value: true });';

export async function buildStandalone(plan: Plan, outDir: string, tsconfig: string): Promise<void> {
  await build({
    config: false,
    silent: true,
    entry: { index: sourceOf(plan, "index") },
    outDir,
    tsconfig,
    format: "cjs",
    target: "node18",
    noExternal: [/^@x\//],
    footer: { js: PLAIN_EXPORTS },
    esbuildOptions(options) {
      options.conditions = ["@x/src"];
      options.supported = SYNTAX.supported;
    },
    // tsup sets `baseUrl`, which TypeScript 6 deprecates.
    dts: { compilerOptions: { ignoreDeprecations: "6.0" } },
  });
}
