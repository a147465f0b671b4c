import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { readApi, reportPath } from "../src/api.js";
import { listPackages } from "../src/repo.js";

for (const published of listPackages()) {
  const path = reportPath(published);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, readApi(published).report);
}
console.log("The reports in checks/api are up to date. Review their diff.");
