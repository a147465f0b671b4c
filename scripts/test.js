import { install, pnpm } from "./workspace.js";

install();
// The benchmarks are type-checked against their peers.
install("bench");
pnpm(["exec", "turbo", "run", "build", "lint", "typecheck", "test", "--concurrency=100%"]);
