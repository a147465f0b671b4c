import { highlight } from "@x/render-ansi/highlight";
import { DomUtils } from "htmlparser2";
import postcss from "postcss";
import { describe, expect, it } from "vitest";
import { renderHtml, stylesheet } from "../src/index.js";
import { LOOKS } from "../src/palette.js";
import { declaredFor, documentOf, marked } from "./support.js";

function fragmentOf(text, options, ...rest) {
  const { diagnostic, source } = marked(text, ...rest);
  return documentOf(renderHtml(diagnostic, source, options));
}

/** The text of each box, and the cells that the stylesheet or its own style gives it. */
function boxesIn(fragment) {
  return fragment.all(".x-cell").map((box) => {
    const own = box.attribs.style?.replace("--x-cells:", "");
    return [
      DomUtils.textContent(box),
      Number(own ?? declaredFor(box, stylesheet)["--x-cells"] ?? 1),
    ];
  });
}

it("boxes each character that is not ASCII, as wide as its cells", () => {
  const fragment = fragmentOf("ab é漢e\u0301👩‍👩‍👧किी cd «x»");
  expect(boxesIn(fragment)).toEqual([
    ["é", 1],
    ["漢", 2],
    ["e\u0301", 1],
    ["👩‍👩‍👧", 2],
    ["किी", 3],
  ]);
  expect(declaredFor(fragment.all(".x-cell")[0], stylesheet).display).toBe("inline-block");
});

describe("right-to-left text", () => {
  const phrasesIn = (fragment) => fragment.texts("[dir=rtl]");

  it("has one box for a phrase, as wide as its cells", () => {
    const fragment = fragmentOf('f("مَرحبا بك", "שלום", "می\u200cرود", «x»)');
    expect(boxesIn(fragment)).toEqual([
      ["مَرحبا بك", 8],
      ["שלום", 4],
      ["می\u200cرود", 5],
    ]);
    expect(phrasesIn(fragment)).toHaveLength(3);
  });

  it.each([
    ["«אב גד הו»", ["אב גד הו"]],
    ["«אב» גד הו", ["אב", "גד הו"]],
    ["漢 אב גד «הו»", ["אב גד", "הו"]],
    ["אב גד «הו» זח טי", ["אב גד", "הו", "זח טי"]],
    ["אב ג«ד»ה וז", ["אב", "גדה", "וז"]],
    ["«f»(אב, גד)", ["אב", "גד"]],
    ["«f» אב  גד", ["אב", "גד"]],
    ["«f» a\u064e", []],
  ])("keeps an underline under its word in %s", (text, phrases) => {
    expect(phrasesIn(fragmentOf(text))).toEqual(phrases);
  });

  it("is not taken apart by the message or the gutter below it", () => {
    const { diagnostic, source, span } = marked("«f» אב גד הו זח");
    const labels = [source.label(span, "no")];
    const fragment = documentOf(renderHtml({ ...diagnostic, labels }, source));
    expect(phrasesIn(fragment)).toEqual(["אב גד הו זח"]);
  });

  it("keeps a sentence of a message together, up to a word of another script", () => {
    const fragment = fragmentOf("«x»", {}, "אב, 3 גד or הו");
    expect(phrasesIn(fragment)).toEqual(["אב, 3 גד", "הו"]);
  });

  it("gives a word that is coloured in part that colour whole", () => {
    const tinted = (start, end) => {
      const options = { highlight: () => [{ start, end, kind: "string" }] };
      const fragment = fragmentOf("«x» אבגד y", options);
      return [phrasesIn(fragment), fragment.texts(".x-string")];
    };
    expect(tinted(3, 4)).toEqual([["אבגד"], ["אבגד"]]);
    expect(tinted(0, 3)).toEqual([["אבגד"], ["x ", "אבגד"]]);
    expect(tinted(5, 8)).toEqual([["אבגד"], ["אבגד", " y"]]);
    expect(tinted(0, 2)).toEqual([["אבגד"], ["x "]]);
    expect(tinted(6, 8)).toEqual([["אבגד"], [" y"]]);
  });
});

it("lets only the code and its line breaks be selected in a frame", () => {
  const fragment = fragmentOf("let «a»;\n\nb;", { context: 2, highlight });
  for (const element of fragment.all("*")) {
    if (declaredFor(element, stylesheet)["user-select"] === "none") DomUtils.removeElement(element);
  }
  expect(fragment.texts("div")).toEqual(["error: bad\n --> a.js:1:5\nlet a;\n\nb;\n"]);
});

it("gives a screen reader sentences, and hides the drawing and its links from it", () => {
  const fragment = fragmentOf("«a»", { style: "quote" }, "bad", "/a.js");
  expect(fragment.texts(".x-spoken")).toEqual(["Error: bad.\nIn /a.js, line 1, column 1, at `a`."]);
  expect(fragment.texts('pre[aria-hidden=true] a[tabindex="-1"]')).toEqual(["/a.js:1:1"]);
  expect(fragmentOf("«a»", { links: false }, "bad", "/a.js").all("a")).toEqual([]);
});

it("is one element for each diagnostic, and no page", () => {
  const html = renderHtml(["warning", "hint"].map((severity) => ({ severity, message: "m" })));
  const fragment = documentOf(html);
  expect(fragment.all(":root").map(({ attribs }) => attribs)).toEqual([
    { class: "x-diagnostic", "data-severity": "warning" },
    { class: "x-diagnostic", "data-severity": "hint" },
  ]);
  expect(html).toContain("</div>\n<div");
});

describe("the stylesheet", () => {
  const schemes = {};
  postcss.parse(stylesheet).walkRules(/:root/, (rule) => {
    const pairs = rule.nodes.map(({ prop, value }) => [`var(${prop})`, value]);
    schemes[rule.parent.params ?? "light"] = Object.fromEntries(pairs);
  });
  const lookOf = (role) => declaredFor(documentOf(`<b class="x-${role}">`).all("b")[0], stylesheet);

  /** As WCAG 2 defines it. */
  function luminance(color) {
    expect(color).toMatch(/^#[\da-f]{6}$/);
    const [red, green, blue] = color.match(/\w\w/g).map((hex) => {
      const value = parseInt(hex, 16) / 255;
      return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
    });
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  }

  it.each([
    ["light", 1],
    ["(prefers-color-scheme:dark)", -1],
  ])("gives every role a contrast of 4.5 in %s", (scheme, sign) => {
    const colors = schemes[scheme];
    const ground = luminance(colors["var(--x-background)"]) + 0.05;
    for (const role of Object.keys(LOOKS)) {
      const ink = luminance(colors[lookOf(role).color]) + 0.05;
      expect((ground / ink) ** sign, role).toBeGreaterThanOrEqual(4.5);
    }
  });

  it("makes what a diagnostic says bold, and leaves code as it is", () => {
    const bold = Object.keys(LOOKS).filter((role) => lookOf(role)["font-weight"] === "bold");
    expect(bold.join(" ")).toBe("fatal error warning info hint note help secondary message");
    expect(lookOf("removed")).toEqual({ color: "var(--x-error)" });
  });

  it("reaches the pieces of a frame by their roles", () => {
    const fragment = fragmentOf("let «a»", { highlight });
    expect(fragment.texts(".x-error, .x-keyword")).toEqual(["error", "let", "^"]);
  });
});
