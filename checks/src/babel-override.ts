// @x/code-frame in the place of @babel/code-frame, under two packages that use that.
import assert from "node:assert/strict";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { npmInstall, run, write } from "./scratch.js";

const MAX_INSTALLED_BYTES = 150_000;

/** Prints the frame of a syntax error from @babel/core. */
const TRANSFORM = `try {
  require("@babel/core").transformSync(process.argv[2], { highlightCode: false });
} catch (error) {
  console.log(error.message.split("\\n").slice(2).join("\\n"));
}`;

interface Frames {
  readonly jest: string;
  readonly babel: string;
}

/** The frames that Jest and @babel/core draw for a mistake after some text. */
function framesAfter(text: string, project: string): Frames {
  write(join(project, "a.test.js"), `test("a", () => {\n  "${text}"; expect(1).toBe(2);\n});\n`);
  const jest = ["npx", "--no", "--", "jest", "--json", "--no-cache"];
  const { testResults } = JSON.parse(run(project, jest, { status: 1 })) as {
    testResults: { message: string }[];
  };
  const rows = testResults[0]?.message.split("\n") ?? [];
  write(join(project, "transform.js"), TRANSFORM);
  return {
    jest: rows.filter((row) => row.includes(" |")).join("\n"),
    babel: run(project, [process.execPath, "transform.js", `let a;\n"${text}"; let b = ;\n`]),
  };
}

function sizeOf(folder: string): number {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const files = names.map((name) => statSync(join(folder, name))).filter((each) => each.isFile());
  return files.reduce((sum, { size }) => sum + size, 0);
}

export function checkBabelOverride(folder: string, tarball: string): void {
  const [plain, overridden] = [join(folder, "plain"), join(folder, "overridden")];
  const manifest = { type: "commonjs", dependencies: { jest: "29", "@babel/core": "7" } };
  npmInstall(plain, [], manifest);
  npmInstall(overridden, [], {
    ...manifest,
    overrides: { "@babel/code-frame": `file:${tarball}` },
  });

  const babels = framesAfter("abcd", plain);
  for (const frame of [babels.jest, babels.babel]) assert.match(frame, /\| +\^/);
  assert.deepEqual(framesAfter("abcd", overridden), babels);

  // Two wide characters take the room of four letters. Only the override keeps the caret in place.
  const widened = (frame: string) => frame.replace("abcd", "名前");
  const wide = { jest: widened(babels.jest), babel: widened(babels.babel) };
  assert.deepEqual(framesAfter("名前", overridden), wide);

  const size = sizeOf(join(overridden, "node_modules/@babel/code-frame"));
  assert.ok(size < MAX_INSTALLED_BYTES, `@x/code-frame takes ${size} bytes installed`);
}
