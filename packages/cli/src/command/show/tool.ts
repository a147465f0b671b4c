import type { Tool } from "@x/check/internal-node";
import manifest from "../../../package.json" with { type: "json" };

/** SARIF's driver stays `xdiag`. GitHub closes alerts by that name, and a clean report names no tool. */
export const XDIAG: Tool = { name: "xdiag", version: manifest.version };
