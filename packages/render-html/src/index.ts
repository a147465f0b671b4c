export type { DrawOptions } from "./options.js";
export { renderHtml, type HtmlOptions } from "./render-html.js";
export { renderSvg, type SvgOptions } from "./render-svg.js";
export { stylesheet } from "./stylesheet.js";
