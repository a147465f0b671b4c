import { LOOKS, PALETTES } from "./palette.js";

function properties(scheme: keyof typeof PALETTES): string {
  const declarations = Object.entries(PALETTES[scheme]).map(
    ([name, color]) => `--x-${name}:${color}`,
  );
  return `:where(:root,:host){${declarations.join(";")}}`;
}

function build(): string {
  const roles = Object.entries(LOOKS).map(([role, [color, weight]]) => {
    return `.x-${role}{color:var(--x-${color})${weight ? `;font-weight:${weight}` : ""}}`;
  });
  return `${properties("light")}
@media (prefers-color-scheme:dark){${properties("dark")}}
.x-diagnostic{position:relative;margin:0 0 .75rem}
.x-diagnostic pre{margin:0;padding:.75rem 1rem;border-radius:6px;overflow-x:auto;background:var(--x-background);color:var(--x-text);font:13px/1.45 var(--x-font,ui-monospace,Menlo,Consolas,"DejaVu Sans Mono"),monospace;font-variant-ligatures:none;font-kerning:none;direction:ltr;text-align:left;white-space:pre}
.x-diagnostic a{color:inherit;text-decoration:underline dotted;text-underline-offset:3px}
.x-cell{display:inline-block;width:calc(var(--x-cells,1)*1ch);text-align:center;line-height:1}
.x-wide{--x-cells:2}
.x-drawing,.x-spoken{-webkit-user-select:none;user-select:none}
.x-spoken{position:absolute;width:1px;height:1px;margin:0;overflow:hidden;clip-path:inset(50%);white-space:pre}
${roles.join("\n")}
`;
}

/** The CSS that a fragment needs. Its colours are custom properties such as `--x-error`. */
export const stylesheet: string = /* @__PURE__ */ build();
