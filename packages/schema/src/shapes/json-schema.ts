import {
  fieldsOf,
  isMapping,
  listOf,
  textOf,
  valueAt,
  toPath,
  type Fields,
} from "../model/loose.js";
import type { Shape } from "./outline.js";

/** Relative ids need some absolute base to be resolved against. */
const NO_BASE = "schema://root/";
/** Keywords whose values are data, in which `$id` means nothing. */
const DATA = new Set(["const", "enum", "default", "examples"]);

const ANNOTATION = /^(?:\$comment|title|default|examples|\w*[dD]escription|x-.*)$/;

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

  /** A node, and all that its `$ref` and `allOf` make a part of it. */
  partsOf(schema: unknown): Fields[] {
    const parts = new Set([schema]);
    for (const part of parts) {
      const node = fieldsOf(part);
      for (const next of [this.referredBy(node), ...listOf(node.allOf)]) parts.add(next);
    }
    return [...parts].filter(isMapping);
  }

  readonly shapeOf = (given: unknown): Shape => {
    const node = fieldsOf(given);
    const dependencies = {
      ...fieldsOf(node.dependencies),
      ...fieldsOf(node.dependentRequired),
      ...fieldsOf(node.dependentSchemas),
    };
    // Read with its condition, a `then` is ruled out by the same discriminator as a branch is.
    const conditional =
      node.if === undefined ? [] : [{ allOf: [node.if, node.then] }, node.else ?? {}];
    return {
      properties: fieldsOf(node.properties),
      mentioned: [
        ...listOf(node.required),
        ...Object.entries(dependencies).flatMap(([key, needs]) => [key, ...listOf(needs)]),
        ...listOf(fieldsOf(node.propertyNames).enum),
      ].map(String),
      patterns: Object.keys(fieldsOf(node.patternProperties)),
      others: (key) => [
        ...childSchemas(node, key).map(([, schema]) => schema),
        /^\d+$/.test(key) ? node.contains : undefined,
      ],
      isBlank: Object.keys(node).every((keyword) => ANNOTATION.test(keyword)),
      format: textOf(node.format),
      parts: [
        this.referredBy(node),
        ...listOf(node.allOf),
        ...Object.values(dependencies).filter(isMapping),
      ],
      branches: [...listOf(node.anyOf), ...listOf(node.oneOf), ...conditional],
      values: valuesOf(node),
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

/** The only values that a node allows, if it lists them. */
export function valuesOf(node: Fields): readonly unknown[] | undefined {
  if ("const" in node) return [node.const];
  return Array.isArray(node.enum) ? listOf(node.enum) : undefined;
}

export function matches(pattern: string, key: string): boolean {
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
