// Ajv gives a flat list, in which the errors of a union's branches look like any other. The schema is
// walked along the paths that have errors, to find the branch that each belongs to. Nothing is
// validated here: every problem is one of Ajv's errors.
import { fieldsOf, listOf, memberOf, textOf, type Fields } from "../model/loose.js";
import { keyOfPath, type Path, type Problem } from "../model/problem.js";
import { childSchemas, JsonSchema } from "../shapes/json-schema.js";
import { toAjvError, toMistake, type AjvError } from "./ajv-error.js";
import type { AjvFunction } from "./schema.js";

const schemas = /* @__PURE__ */ new WeakMap<AjvFunction, JsonSchema>();

/** A compiled function's schema, with the others that Ajv resolved for it. */
export function jsonSchemaOfAjv(compiled: AjvFunction): JsonSchema {
  const known = schemas.get(compiled);
  if (known) return known;
  const documents: [string, unknown][] = [];
  const roots = new Set([fieldsOf(fieldsOf(fieldsOf(compiled).schemaEnv).root)]);
  for (const root of roots) {
    documents.push([textOf(root.baseId) ?? "", root.schema]);
    for (const [uri, target] of Object.entries(fieldsOf(root.refs))) {
      // A small schema is kept as it is, and a large one compiled, with its own document.
      const isCompiled = "schema" in fieldsOf(target) && "root" in fieldsOf(target);
      if (isCompiled) roots.add(fieldsOf(fieldsOf(target).root));
      documents.push([uri, isCompiled ? fieldsOf(target).schema : target]);
    }
  }
  const schema = new JsonSchema(compiled.schema, documents);
  schemas.set(compiled, schema);
  return schema;
}

/** The errors at one path of the document, and the paths below it that have any. */
interface Site {
  readonly path: Path;
  readonly errors: AjvError[];
  readonly children: Map<string, Site>;
  /** What each referenced schema came to here. It also ends a cycle of references. */
  readonly byTarget: Map<unknown, Problem[]>;
}

const newSite = (path: Path): Site => ({
  path,
  errors: [],
  children: new Map(),
  byTarget: new Map(),
});

function toSites(errors: readonly AjvError[]): Site {
  const root = newSite([]);
  for (const error of errors) {
    let site = root;
    for (const key of error.path) {
      const child = site.children.get(key) ?? newSite([...site.path, key]);
      site.children.set(key, child);
      site = child;
    }
    site.errors.push(error);
  }
  return root;
}

export function readAjvErrors(given: readonly unknown[], schema: JsonSchema): Problem[] {
  // `if` only says that its `then` or `else` has errors.
  const errors = given.map(toAjvError).filter(({ keyword }) => keyword !== "if");
  const walk = new ErrorWalk(schema);
  const problems = walk.visit(schema.root, toSites(errors), []);

  const left = errors.filter((error) => !walk.claimed.has(error));
  const unions = new Set(
    left
      .filter(({ keyword }) => /^(?:any|one)Of$/.test(keyword))
      .map(({ path }) => keyOfPath(path)),
  );
  const isInUnion = ({ keyword, path }: AjvError): boolean => {
    const depths = /^(?:any|one)Of$/.test(keyword) ? path.length : path.length + 1;
    return Array.from({ length: depths }, (_, depth) => path.slice(0, depth)).some((outer) =>
      unions.has(keyOfPath(outer)),
    );
  };
  const all = [...problems, ...left.filter((error) => !isInUnion(error)).map(toMistake)];
  return all.length > 0 ? all : errors.slice(-1).map(toMistake);
}

/** The parameters by which an error shows what its keyword's value was. */
const WITNESSES = [
  "type",
  "allowedValues",
  "allowedValue",
  "limit",
  "pattern",
  "format",
  "multipleOf",
];

/** Whether an error can have come from a node, which `steps` lead to from the last `$ref`. */
function isFrom({ keyword, schemaPath, params }: AjvError, node: Fields, steps: Path): boolean {
  const tail = [...steps, keyword];
  if (
    !(keyword in node) ||
    !tail.every((step, index) => schemaPath.at(index - tail.length) === step)
  )
    return false;
  if (keyword === "required") return listOf(node.required).includes(params.missingProperty);
  if (keyword === "additionalProperties") {
    return (
      node.additionalProperties === false &&
      childSchemas(node, String(params.additionalProperty)).length === 0
    );
  }
  const witness = WITNESSES.find((name) => name in params);
  if (
    witness === undefined ||
    /^(?:additional|unevaluated)?items$/i.test(keyword) ||
    typeof node[keyword] === "boolean"
  )
    return true;
  const spelt = (value: unknown): string =>
    keyword === "type" ? String(value) : JSON.stringify(value);
  return (
    params[witness] === node[keyword] ||
    spelt(params[witness]) === spelt(node[keyword]) ||
    node.nullable === true
  );
}

class ErrorWalk {
  /** The errors whose place in the schema has been found. */
  readonly claimed = new Set<AjvError>();
  readonly #schema: JsonSchema;

  constructor(schema: JsonSchema) {
    this.#schema = schema;
  }

  visit(schema: unknown, site: Site, steps: Path): Problem[] {
    if (schema === false)
      return this.#claim(site.errors.filter(({ keyword }) => keyword === "false schema"));
    const node = fieldsOf(schema);
    const own = site.errors.filter((error) => isFrom(error, node, steps));
    const below = (...more: string[]): Problem[] =>
      this.visit(more.reduce(memberOf, schema), site, [...steps, ...more]);
    const keysOf = (keyword: string): string[] => Object.keys(fieldsOf(node[keyword]));

    const problems = [
      ...this.#follow(node, site),
      ...this.#claim(own.filter(({ keyword }) => !/^(?:any|one)Of$/.test(keyword))),
    ];
    for (const keyword of ["allOf", "dependencies", "dependentSchemas"]) {
      for (const key of keysOf(keyword)) problems.push(...below(keyword, key));
    }
    for (const keyword of ["then", "else"]) if (keyword in node) problems.push(...below(keyword));
    for (const keyword of ["anyOf", "oneOf"]) {
      const errors = own.filter((error) => error.keyword === keyword);
      if (errors.length > 0)
        problems.push(
          ...this.#union(
            errors,
            keysOf(keyword).map((index) => below(keyword, index)),
            site,
          ),
        );
    }
    // What these find is only the reason for their own error.
    if ("propertyNames" in node) below("propertyNames");
    for (const [key, child] of site.children) {
      if ("contains" in node) this.visit(node.contains, child, [...steps, "contains"]);
      for (const [more, childSchema] of childSchemas(node, key)) {
        for (const problem of this.visit(childSchema, child, [...steps, ...more]))
          problems.push(problem);
      }
    }
    return problems;
  }

  #follow(node: Fields, site: Site): Problem[] {
    const target = this.#schema.referredBy(node);
    if (target === undefined) return [];
    if (!site.byTarget.has(target)) {
      site.byTarget.set(target, []);
      site.byTarget.set(target, this.visit(target, site, []));
    }
    return site.byTarget.get(target) ?? [];
  }

  #union(errors: readonly AjvError[], branches: Problem[][], { path }: Site): Problem[] {
    const fitsSeveral = errors.find(({ params }) => params.passingSchemas);
    if (branches.some((branch) => branch.length === 0))
      return fitsSeveral ? this.#claim([fitsSeveral]) : [];
    this.#claim(errors.filter((error) => error !== fitsSeveral));
    return [{ kind: "union", path, branches }];
  }

  #claim(errors: readonly AjvError[]): Problem[] {
    for (const error of errors) this.claimed.add(error);
    return errors.map(toMistake);
  }
}
