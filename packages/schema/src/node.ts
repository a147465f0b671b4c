export { loadConfig, type LoadConfigOptions } from "./node/load-config.js";
