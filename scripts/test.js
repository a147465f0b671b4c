import { install, pnpm } from "./workspace.js";

install();
pnpm(["exec", "turbo", "run", "build", "lint", "typecheck", "test", "--concurrency=100%"]);
