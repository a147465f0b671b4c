import { renderHtml, renderSvg, stylesheet } from "@x/render-html";

const diagnostic = { severity: "error", message: "<b>" } as const;
const outputs = [renderHtml(diagnostic), renderSvg(diagnostic)];

export const actual = [
  ...outputs.map((each) => each.includes("&#60;b&#62;")),
  stylesheet !== "",
].join();
export const expected = "true,true,true";
