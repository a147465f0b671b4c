/**
 * A message without what changes when code moves: the lines and columns that it names, and the
 * folder `root` at the start of the paths that it quotes. Fingerprints and baselines both compare
 * findings by it. Stored fingerprints are hashes of its result, so that result can never change.
 */
export function stableMessage(message: string, root = ""): string {
  return withoutFolder(message, root)
    .replace(/\b(lines?|col|column) \d+/gi, "$1")
    .replace(/(\.\w{1,10}):\d+(:\d+)?/g, "$1");
}

function withoutFolder(message: string, root: string): string {
  const folder = root.replace(/[\\/]$/, "");
  // A bare name, a drive or `/` would match too much.
  if (!/[\\/]/.test(folder)) return message;
  const forward = `${folder.replaceAll("\\", "/")}/`;
  const backward = forward.replaceAll("/", "\\");
  return message.replaceAll(forward, "").replaceAll(backward, "");
}
