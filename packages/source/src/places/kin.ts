import { fieldsOf, isObject, type Fields } from "@x/span/internal";
import { readClaim, type Claim } from "./claim.js";

const MAX_VISITS = 12;

/**
 * The last tokens beneath a node that have numbers of its shape and their own text. One parser
 * counted both, so a convention that finds the token's text also holds for the node.
 */
export function* kinOf(node: Fields, claim: Claim): Generator<Claim> {
  const pending = childrenOf(node);
  for (let visits = 0; visits < MAX_VISITS; visits++) {
    const [child, isListed] = pending.shift() ?? [];
    if (!child) break;
    const found = readClaim(child);
    const isNode = isAlike(found, claim);
    if (isNode && found.texts.length + found.names.length > 0) yield found;
    if (isNode || isListed || typeof child.type === "string") pending.unshift(...childrenOf(child));
  }
}

const NO_CHILD = /^(\$|_|parent|prev|next|loc|span|range|position|source|start|end)/;

/** A list stands for its last item, which may only wrap a node, as `{ spread, expression }` does. */
function childrenOf(node: Fields): (readonly [child: Fields, isListed: boolean])[] {
  return Object.keys(node)
    .reverse()
    .flatMap((name) => {
      if (name === "name_loc") return [[nameOfSvelte(node), false] as const];
      const field = NO_CHILD.test(name) ? undefined : node[name];
      const child: unknown = Array.isArray(field) ? field.at(-1) : field;
      return isObject(child) ? [[child, child !== field] as const] : [];
    });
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
