// Measures one row and prints it as JSON. Each row has a process of its own, so that its figure
// does not depend on what the optimiser and the heap went through for the rows before.
import { cpuClock, wallClock } from "./measure.js";
import type { Suite } from "./table.js";

const [suite, row = "", clock] = process.argv.slice(2);
const { default: loaded } = (await import(`./suites/${suite}.js`)) as { default: Suite };
console.log(JSON.stringify(loaded.rows[row]?.(clock === "cpu" ? cpuClock : wallClock)));
