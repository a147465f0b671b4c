// Ajv gives a flat list, in which the errors of a union's branches look like any other. The schema is
// walked along the paths that have errors, to find the branch that each belongs to. Nothing is
// validated here: every problem is one of Ajv's errors.
import { fieldsOf, listOf, memberOf, textOf, type Fields } from "../model/loose.js";
import type { Mismatch, Path, Problem } from "../model/problem.js";
import { quote } from "../model/words.js";
import { childSchemas, type JsonSchema } from "../shapes/json-schema.js";
import { conditionsOf } from "./ajv-conditions.js";
import { isFrom, isUnion, toMistakes, type AjvError } from "./ajv-error.js";
import { describeWanted, explainNot, explainOverlap } from "./ajv-exclusions.js";

/** The errors at one path of the document, and the paths below it that have any. */
interface Site {
  readonly path: Path;
  readonly value: unknown;
  readonly errors: AjvError[];
  readonly children: Map<string, Site>;
  /** What each referenced schema came to here. It also ends a cycle of references. */
  readonly byTarget: Map<unknown, Problem[]>;
}

function newSite(path: Path, value: unknown): Site {
  return { path, value, errors: [], children: new Map(), byTarget: new Map() };
}

function toSites(errors: readonly AjvError[], data: unknown): Site {
  const root = newSite([], data);
  for (const error of errors) {
    let site = root;
    for (const key of error.path) {
      const child =
        site.children.get(key) ?? newSite([...site.path, key], memberOf(site.value, key));
      site.children.set(key, child);
      site = child;
    }
    site.errors.push(error);
  }
  return root;
}

/** One node of the schema at one site. `steps` lead to the node from the last `$ref`. */
interface Visit {
  readonly node: Fields;
  readonly site: Site;
  readonly steps: Path;
  /** The errors of the node's own keywords. */
  readonly own: readonly AjvError[];
}

/** The problems that the errors come to, and the errors whose place in the schema was not found. */
export function walkErrors(
  errors: readonly AjvError[],
  schema: JsonSchema,
  data: unknown,
): { problems: Problem[]; left: AjvError[] } {
  const walk = new ErrorWalk(schema);
  const problems = walk.visit(schema.root, toSites(errors, data), []);
  return { problems, left: errors.filter((error) => !walk.claimed.has(error)) };
}

class ErrorWalk {
  readonly claimed = new Set<AjvError>();
  readonly #schema: JsonSchema;

  constructor(schema: JsonSchema) {
    this.#schema = schema;
  }

  visit(schema: unknown, site: Site, steps: Path): Problem[] {
    if (schema === false) {
      const refusals = site.errors.filter(({ keyword }) => keyword === "false schema");
      return this.#claim(refusals).flatMap(toMistakes);
    }
    const node = fieldsOf(schema);
    const own = site.errors.filter((error) => isFrom(error, node, steps));
    const visit = { node, site, steps, own };
    const below = (keyword: string): Problem[] =>
      Object.keys(fieldsOf(node[keyword])).flatMap((key) => this.#below(visit, keyword, key));
    return [
      ...this.#follow(visit),
      ...this.#claim(own.filter((error) => !isUnion(error))).flatMap((error) =>
        this.#explain(error, visit),
      ),
      ...["allOf", "dependencies", "dependentSchemas"].flatMap(below),
      ...this.#conditional(visit),
      ...this.#union("anyOf", visit),
      ...this.#union("oneOf", visit),
      ...this.#members(visit),
    ];
  }

  #below({ node, site, steps }: Visit, ...more: string[]): Problem[] {
    return this.visit(more.reduce(memberOf, node), site, [...steps, ...more]);
  }

  #members({ node, site, steps }: Visit): Problem[] {
    return [...site.children].flatMap(([key, child]) =>
      childSchemas(node, key).flatMap(([more, schema]) =>
        this.visit(schema, child, [...steps, ...more]),
      ),
    );
  }

  #follow({ node, site }: Visit): Problem[] {
    const target = this.#schema.referredBy(node);
    if (target === undefined) return [];
    if (!site.byTarget.has(target)) {
      site.byTarget.set(target, []);
      site.byTarget.set(target, this.visit(target, site, []));
    }
    return site.byTarget.get(target) ?? [];
  }

  /** What an error says, with the help of the node that it came from. */
  #explain(error: AjvError, visit: Visit): Problem[] {
    const { node, site, steps } = visit;
    const { path, value } = site;
    const { keyword } = error;
    const pointer = textOf(fieldsOf(node[keyword]).$data);
    // Ajv's own message would give away the value that the pointer leads to.
    if (pointer !== undefined)
      return [
        {
          kind: "rule",
          path,
          text: `must meet the ${quote(keyword)} that is set at ${quote(pointer)}`,
        },
      ];
    // It only says that its `then` or `else` has errors.
    if (keyword === "if") return [];
    if (keyword === "contains") return [this.#contains(visit)];
    if (keyword !== "not") return toMistakes(error);
    const beside = /^depend/.test(steps.at(-2) ?? "") ? steps.at(-1) : undefined;
    return [explainNot(node.not, { schema: this.#schema, path, value }, beside)];
  }

  #contains({ node, site, steps }: Visit): Problem {
    const unfitItems = [...site.children.values()]
      .flatMap((item) => this.visit(node.contains, item, [...steps, "contains"]))
      .filter((problem): problem is Mismatch => problem.kind === "mismatch");
    const { minContains: least = 1, maxContains: most } = node as Record<
      string,
      number | undefined
    >;
    const count = most === undefined ? `at least ${least}` : `from ${least} to ${most}`;
    const items = least === 1 && most === undefined ? "an item" : `${count} items, each one`;
    const text = `must have ${items}${describeWanted(node.contains, this.#schema)}`;
    return { kind: "rule", path: site.path, text, unfitItems };
  }

  #conditional(visit: Visit): Problem[] {
    const { node, site, own } = visit;
    if (!("if" in node)) return [];
    // Ajv says which of the two failed, unless it was told to stop at the first error.
    const isTold = site.errors.some(({ keyword }) => keyword === "if");
    const hasFailed = (keyword: string): boolean =>
      !isTold || own.some(({ params }) => params.failingKeyword === keyword);
    return ["then", "else"].filter(hasFailed).flatMap((keyword): Problem[] => {
      const problems = this.#below(visit, keyword);
      if (problems.length === 0) return [];
      const conditions = conditionsOf(node.if, site.path, this.#schema, keyword === "then");
      return [{ kind: "conditional", conditions, problems }];
    });
  }

  #union(keyword: "anyOf" | "oneOf", visit: Visit): Problem[] {
    const errors = visit.own.filter((error) => error.keyword === keyword);
    if (errors.length === 0) return [];
    const { path, value } = visit.site;
    const nodes = listOf(visit.node[keyword]);
    const branches = nodes.map((_, index) => this.#below(visit, keyword, String(index)));
    const passing = (error: AjvError): number[] => listOf(error.params.passingSchemas).map(Number);
    if (branches.every((branch) => branch.length > 0)) {
      this.#claim(errors.filter((error) => passing(error).length === 0));
      return [{ kind: "union", path, branches, nodes }];
    }
    return this.#claim(errors.filter((error) => passing(error).length > 0).slice(0, 1)).map(
      (error) =>
        explainOverlap(
          passing(error).map((index) => nodes[index]),
          { schema: this.#schema, path, value },
        ),
    );
  }

  #claim(errors: readonly AjvError[]): readonly AjvError[] {
    for (const error of errors) this.claimed.add(error);
    return errors;
  }
}
