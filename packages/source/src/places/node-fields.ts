/** A value that passes for a `SpanLike`, though it may have no offsets, has one of these. */
const NODE_FIELDS = ["type", "kind", "nodeName", "children", "$type", Symbol.for("yaml.node.type")];

/** Whether the types promise a `span` on the label of a value, as they do for any parser's node. */
export function isNode(value: unknown): boolean {
  try {
    return NODE_FIELDS.some((field) => field in Object(value));
  } catch {
    // A revoked proxy
    return false;
  }
}
