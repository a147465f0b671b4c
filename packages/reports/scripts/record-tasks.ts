// Records what task runners print in test/fixtures/tasks/project. Run it with the runners on the
// PATH, Yarn 1 as `yarn` and Yarn 4 as `yarn-berry`: `tsx scripts/record-tasks.ts [NAME...]`.
import { writeFileSync } from "node:fs";
import { runInWorkspace } from "../test/workspace.js";

const BERRY = "rm pnpm-workspace.yaml; touch yarn.lock; yarn-berry install >/dev/null; yarn-berry";
const LINK_NX = 'ln -s "$(realpath "$(command -v nx)" | sed "s|/nx/.*||")" node_modules';
const NX = `rm pnpm-workspace.yaml; ${LINK_NX}; nx run-many -t check lint`;
const LERNA = "rm pnpm-workspace.yaml; lerna run check --no-bail";
const EACH = "'cd packages/api && npm run check' 'cd packages/web && npm run lint'";
const PER_PACKAGE = [
  "scripts.all='run-p -lc api web'",
  "scripts.api='npm run -s check -w packages/api'",
  "scripts.web='npm run check -w packages/web'",
].join(" ");

const COMMANDS: Record<string, string> = {
  bun: "bun run --filter './packages/*' check; bun run --filter './packages/*' lint",
  concurrently: `concurrently ${EACH}`,
  "concurrently-named": `concurrently -n api,web --pad-prefix ${EACH.replaceAll("run", "run -s")}`,
  lerna: LERNA,
  "lerna-stream": `${LERNA} --stream`,
  npm: "npm run check --workspaces; npm run lint --workspaces",
  nx: NX,
  "nx-github": `export GITHUB_ACTIONS=true CI=true; ${NX}`,
  "nx-stream": `${NX} --output-style=stream`,
  pnpm: "pnpm -r --no-bail run '/check|lint/'",
  "pnpm-serial": "pnpm -r --no-bail --workspace-concurrency=1 run check",
  "run-p": `npm pkg set ${PER_PACKAGE}; npm run all`,
  turbo: "turbo run check lint --continue",
  "turbo-github": "GITHUB_ACTIONS=true CI=true turbo run check lint --continue",
  "turbo-unprefixed": "turbo run check --continue --log-prefix=none",
  yarn: "yarn workspaces run check",
  "yarn-berry": `${BERRY} workspaces foreach -Apvi run check`,
};

const wanted = process.argv.slice(2);
for (const [name, command] of Object.entries(COMMANDS)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  const file = new URL(`../test/fixtures/tasks/outputs/${name}.txt`, import.meta.url);
  const output = runInWorkspace(command).replace(/\/\S*\/node_modules\//g, "/tools/node_modules/");
  writeFileSync(file, output);
}
