// Apart from `internal`, which is built into one file with the main entry. A bundler follows every
// `import()` in a file, and would fail for a user who has not installed the optional parsers.
export { parseConfig, type ParsedConfig } from "./reading/parse-config.js";
