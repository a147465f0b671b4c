import { codeFrameColumns } from "@x/code-frame";

export const actual = codeFrameColumns("名前 = ;", { start: { line: 1, column: 6 } });
export const expected = "> 1 | 名前 = ;\n    |        ^";
