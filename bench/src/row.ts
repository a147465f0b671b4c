// Measures one entry of a suite and prints its rows as JSON. Each has a process of its own, so that its figures
// do not depend on what the optimiser and the heap went through for the rows before.
import { cpuClock, wallClock } from "./measure.js";
import type { Suite } from "./table.js";

const [suite, row = "", clock] = process.argv.slice(2);
const { default: loaded } = (await import(`./suites/${suite}.js`)) as { default: Suite };
const measured = loaded.rows[row]?.(clock === "cpu" ? cpuClock : wallClock) ?? [];
console.log(JSON.stringify([measured].flat()));
