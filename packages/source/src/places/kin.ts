import { fieldsOf, isObject, type Fields } from "@x/span/internal";
import { readClaim, type Claim } from "./claim.js";

const MAX_VISITS = 12;

type Child = readonly [child: Fields, isListed: boolean];

/**
 * The last tokens beneath a node that have numbers of its shape and their own text. One parser
 * counted both, so a convention that finds the token's text also holds for the node.
 */
export function* kinOf(node: Fields, claim: Claim): Generator<Claim> {
  const pending = childrenOf(node);
  for (let visits = 0; visits < MAX_VISITS; visits++) {
    const [child, isListed] = pending.pop() ?? [];
    if (!child) break;
    const found = readClaim(child);
    const isNode = isAlike(found, claim);
    if (isNode && found.texts.length + found.names.length > 0) yield found;
    if (isNode || isListed || typeof child.type === "string") pending.push(...childrenOf(child));
  }
}

const NO_CHILD = /^(\$|_|parent|prev|next|loc|span|range|position|source|start|end)/;

/** A list stands for its last item, which may only wrap a node, as `{ spread, expression }` does. */
function childrenOf(node: Fields): Child[] {
  const children: Child[] = [];
  for (const name of Object.keys(node)) {
    const field = name === "name_loc" ? nameOfSvelte(node) : node[name];
    const child: unknown = Array.isArray(field) ? field.at(-1) : field;
    if (isObject(child) && !NO_CHILD.test(name)) children.push([child, child !== field]);
  }
  return children;
}

/** Svelte's elements keep the place of their name, which serves as a token. */
function nameOfSvelte({ name, name_loc: loc }: Fields): Fields {
  const [start, end] = ["start", "end"].map((end) => fieldsOf(fieldsOf(loc)[end]).character);
  return { name, start, end };
}

function isAlike(inner: Claim, outer: Claim): boolean {
  const [a, b] = [inner.offsets, outer.offsets];
  if (!a || !b) return !a && !b && inner.to?.column !== undefined && outer.to?.column !== undefined;
  return a.endsBy === b.endsBy && a.start >= b.start && Number(a.end) <= Number(b.end);
}
