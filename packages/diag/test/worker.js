import { parentPort, workerData } from "node:worker_threads";
import { Collector } from "../dist/index.js";

const collector = new Collector();
collector.warning({ file: "shared.toml" }, "seen by every worker");
const node = { start: 0, end: 1, method() {} };
collector.forFile(workerData).error(node, `bad ${workerData}`, { help: "mend it" });
parentPort.postMessage(collector.all());
