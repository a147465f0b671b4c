// Runs the tests that need Chromium.
import { pnpm } from "./workspace.js";

pnpm(["--filter=@x/render-html", "run", "test:browser"]);
