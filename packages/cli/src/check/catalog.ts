import { matchGlobs } from "@x/check/internal-checker";
import { validate } from "@x/schema";
import { Ajv } from "ajv";
import { isRemote } from "./addresses.js";
import type { Document } from "./documents.js";
import { Failure, type Mention } from "./failure.js";

interface Catalog {
  readonly schemas: readonly { readonly url: string; readonly fileMatch?: readonly string[] }[];
}

const FORMAT = {
  type: "object",
  required: ["schemas"],
  properties: {
    schemas: {
      type: "array",
      items: {
        type: "object",
        required: ["url"],
        properties: {
          url: { type: "string" },
          fileMatch: { type: "array", items: { type: "string", minLength: 1 } },
        },
      },
    },
  },
};

/** A schema, and what asked for it. */
export interface Choice {
  readonly url: URL;
  readonly at?: Mention;
}

/** Gives the schema for a file's absolute path. It throws a `Failure` for an entry that is unusable. */
export type SchemaFinder = (path: string) => Choice | undefined;

/** As in editors, a pattern matches the end of a path. */
const atAnyDepth = (glob: string) => glob.replace(/^(!?)(?:\.?\/)?/, "$1**/");
const countLetters = (glob: string) => glob.replace(/[*?/]|\{[^}]*\}/g, "").length;

/** Of several patterns that match a file, the one that spells out most of its path wins. */
export function readCatalog({ url: base, source, map }: Document): SchemaFinder {
  const format = new Ajv({ allErrors: true, validateSchema: false }).compile(FORMAT);
  const { diagnostics } = validate(map, format);
  if (diagnostics.length > 0) throw Failure.inside("the catalogue", diagnostics, source);

  const rules = (map.value as Catalog).schemas.flatMap(({ url, fileMatch = [] }, index) => {
    const exceptions = fileMatch.filter((glob) => glob.startsWith("!"));
    const toRule = (glob: string) => {
      const matches = matchGlobs([glob, ...exceptions].map(atAnyDepth));
      return { url, index, matches, letters: countLetters(glob) };
    };
    return fileMatch.filter((glob) => !exceptions.includes(glob)).map(toRule);
  });
  rules.sort((a, b) => b.letters - a.letters);

  return (path) => {
    const rule = rules.find(({ matches }) => matches(path.replaceAll("\\", "/")));
    if (!rule) return undefined;
    const at = { source, label: map.find(["schemas", rule.index, "url"]) };
    if (!URL.canParse(rule.url, base.href)) throw Failure.of("this is not an address", at);
    const url = new URL(rule.url, base);
    if (isRemote(base) && !isRemote(url)) {
      throw Failure.of("a catalogue from the network cannot refer to a local file", at);
    }
    return { url, at };
  };
}
