import { formatJson, parseJson } from "@x/render-json";

const report = formatJson([{ severity: "warning", message: "unused 名前" }]);

export const actual = parseJson(report).diagnostics[0]?.message;
export const expected = "unused 名前";
