import { BuildMap } from "./build-map.js";

/** The source maps that Node has applied to stacks by itself: none, unless they are enabled. */
export function loadedMaps(): BuildMap[] {
  if (!process.sourceMapsEnabled) return [];
  return [...new Set(scriptsWithMaps())].flatMap((script) => BuildMap.loaded(script) ?? []);
}

/**
 * Such a stack no longer names the generated files, and `findSourceMap` wants their names. Only the
 * engine has the list. A session inside the process opens no port, and answers before it returns.
 */
function scriptsWithMaps(): string[] {
  const scripts: string[] = [];
  try {
    const session = new (process.getBuiltinModule("node:inspector").Session)();
    session.connect();
    try {
      session.on("Debugger.scriptParsed", ({ params }) => {
        if (params.sourceMapURL) scripts.push(params.url);
      });
      session.post("Debugger.enable");
    } finally {
      session.disconnect();
    }
    return scripts;
  } catch {
    // Node can be built without an inspector, and `--permission` forbids it.
    return process.argv.slice(1, 2);
  }
}
