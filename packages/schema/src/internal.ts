// With the main entry in it, this is the one file that the build makes of both, and that siblings load.
export * from "./index.js";
export { CODES, type Code } from "./model/codes.js";
export { checkSyntax } from "./reading/check-syntax.js";
export { languageOf, type ConfigLanguage } from "./reading/languages.js";
