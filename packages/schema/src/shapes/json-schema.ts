import {
  fieldsOf,
  isMapping,
  listOf,
  textOf,
  valueAt,
  toPath,
  type Fields,
} from "../model/loose.js";
import type { Shape } from "./shapes.js";

/** Relative ids need some absolute base to be resolved against. */
const NO_BASE = "schema://root/";
/** Keywords whose values are data, in which `$id` means nothing. */
const DATA = new Set(["const", "enum", "default", "examples"]);

function resolveUri(reference: string, base: string): string {
  if (reference.startsWith("#")) return base + reference;
  return URL.canParse(reference, base) ? new URL(reference, base).href : reference;
}

/** A JSON Schema of any draft from 4 on, with the documents that it refers to. */
export class JsonSchema {
  readonly root: unknown;
  readonly #byUri = new Map<string, unknown>();
  readonly #bases = new Map<unknown, string>();

  constructor(root: unknown, others: Iterable<readonly [uri: string, schema: unknown]> = []) {
    this.root = root;
    for (const [uri, schema] of [["", root] as const, ...others]) {
      const address = resolveUri(uri, NO_BASE).replace(/#$/, "");
      if (!this.#byUri.has(address)) this.#byUri.set(address, schema);
      this.#index(schema, address.replace(/#.*/, ""));
    }
  }

  /** What a node's `$ref` stands for, if it has one that is known. */
  referredBy(node: Fields): unknown {
    const reference = textOf(node.$ref ?? node.$dynamicRef ?? node.$recursiveRef);
    if (reference === undefined) return undefined;
    const uri = resolveUri(reference, this.#bases.get(node) ?? NO_BASE).replace(/#$/, "");
    const [document = "", pointer = ""] = uri.split("#");
    if (this.#byUri.has(uri) || !pointer.startsWith("/")) return this.#byUri.get(uri);
    return valueAt(
      this.#byUri.get(document),
      toPath(pointer.replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent)),
    );
  }

  readonly shapeOf = (given: unknown): Shape => {
    const node = fieldsOf(given);
    const dependents = Object.values({
      ...fieldsOf(node.dependencies),
      ...fieldsOf(node.dependentSchemas),
    });
    // Read with its condition, a `then` is ruled out by the same discriminator as a branch is.
    const conditional =
      node.then === undefined ? [] : [{ allOf: [node.if, node.then] }, node.else ?? {}];
    return {
      properties: fieldsOf(node.properties),
      others: (key) => childSchemas(node, key).map(([, schema]) => schema),
      parts: [this.referredBy(node), ...listOf(node.allOf), ...dependents],
      branches: [...listOf(node.anyOf), ...listOf(node.oneOf), ...conditional],
      values:
        "const" in node ? [node.const] : Array.isArray(node.enum) ? listOf(node.enum) : undefined,
      description: textOf(node.description),
    };
  };

  #index(node: unknown, outerBase: string): void {
    if (typeof node !== "object" || node === null || this.#bases.has(node)) return;
    const fields = fieldsOf(node);
    const id = textOf(fields.$id) ?? textOf(fields.id);
    const uri = id === undefined ? undefined : resolveUri(id, outerBase).replace(/#$/, "");
    const base = uri?.replace(/#.*/, "") ?? outerBase;
    const anchor = textOf(fields.$anchor ?? fields.$dynamicAnchor);
    if (uri !== undefined) this.#byUri.set(uri, node);
    if (anchor !== undefined) this.#byUri.set(`${base}#${anchor}`, node);
    this.#bases.set(node, base);
    for (const [key, child] of Object.entries(fields)) {
      const isSchema = !DATA.has(key) || (isMapping(child) && "$ref" in child);
      if (isSchema) this.#index(child, base);
    }
  }
}

function matches(pattern: string, key: string): boolean {
  try {
    return new RegExp(pattern, "u").test(key);
  } catch {
    // Ajv may have been told to read patterns without the flag.
    return new RegExp(pattern).test(key);
  }
}

/** The subschemas of a node for one key or index, each with the keywords that lead to it. */
export function childSchemas(
  node: Fields,
  key: string,
): (readonly [steps: string[], schema: unknown])[] {
  const found: [string[], unknown][] = [];
  const properties = fieldsOf(node.properties);
  if (Object.hasOwn(properties, key)) found.push([["properties", key], properties[key]]);
  for (const [pattern, schema] of Object.entries(fieldsOf(node.patternProperties))) {
    if (matches(pattern, key)) found.push([["patternProperties", pattern], schema]);
  }
  for (const keyword of ["prefixItems", "items"]) {
    const positional = listOf(node[keyword])[Number(key)];
    if (positional !== undefined) found.push([[keyword, key], positional]);
  }
  if (found.length > 0) return found;
  const forItems = /^\d+$/.test(key) ? ["items", "additionalItems", "unevaluatedItems"] : [];
  const rest = [...forItems, "additionalProperties", "unevaluatedProperties"].filter((keyword) =>
    isMapping(node[keyword]),
  );
  return rest.map((keyword) => [[keyword], node[keyword]]);
}
