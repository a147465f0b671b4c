import { DomUtils } from "htmlparser2";
import { expect, it } from "vitest";
import { renderHtml } from "../src/index.js";
import { declaredFor, documentOf } from "./support.js";

const at = (file, message, severity, code) => ({ severity, code, message, labels: [{ file }] });
const FINDINGS = [
  at("a", "one", "error", "x"),
  at("a", "two", "warning", "y"),
  at("b", "three", "warning", "y"),
  at("c", "four", "hint"),
];

const pageOf = (findings, options) =>
  documentOf(renderHtml(findings, [], { page: true, ...options }));

/** Does what a click on a button's label does, and tells which files and findings stay in view. */
function shownAfterClicking(name) {
  const page = pageOf(FINDINGS);
  const [css] = page.texts("style");
  const label = page.all("label").find((each) => DomUtils.textContent(each).startsWith(`${name} `));
  for (const { attribs } of page.all("input[type=radio][name=filter]")) {
    if (attribs.id === label.attribs.for) attribs.checked = "";
    else delete attribs.checked;
  }
  const lit = page.all("label").filter((each) => declaredFor(each, css)["box-shadow"]);
  expect(lit.map(DomUtils.textContent)).toEqual([DomUtils.textContent(label)]);
  for (const element of page.all("*")) {
    if (declaredFor(element, css).display === "none") DomUtils.removeElement(element);
  }
  return page.texts("h2, .x-message").join("");
}

it.each([
  ["all", "a: one: twob: threec: four"],
  ["error", "a: one"],
  ["warning", "a: twob: three"],
  ["hint", "c: four"],
  ["x", "a: one"],
  ["y", "a: twob: three"],
])("shows just the findings of the button %j", (name, shown) => {
  expect(shownAfterClicking(name)).toBe(shown);
});

it("starts with all shown, and the buttons in a row of severities and a row of codes", () => {
  const page = pageOf(FINDINGS);
  expect(page.all("input[checked]").map(({ attribs }) => attribs.id)).toEqual(["all"]);
  expect(page.texts("nav p")).toEqual(["all 4 error 1 warning 2 hint 1", "y 2 x 1"]);
  expect(page.all("details[open]")).toHaveLength(3);
  expect(page.texts("style")[0]).toMatch(/#code-1:focus-visible~nav \[for=code-1\]\{outline/);
});

it("has no stray text between its parts", () => {
  const page = pageOf(FINDINGS);
  const between = page.all("body, nav, main, details").flatMap(({ children }) => children);
  expect(between.filter(({ data }) => data?.trim())).toEqual([]);
});

it("gives buttons to the hundred commonest codes", () => {
  const codes = [...Array.from({ length: 101 }, (_, index) => `c${index}`), "c100"];
  const page = pageOf(codes.map((code) => at("a", "m", "error", code)));
  const buttons = page.texts("label[for^=code]");
  expect([buttons.length, buttons[0], buttons.at(-1)]).toEqual([100, "c100 2", "c98 1"]);
});

it.each([
  [[], "No findings"],
  [[{ severity: "error", message: "m" }], "1 error"],
  [FINDINGS.slice(0, 2), "1 error, 1 warning in 1 file"],
])("sums up %#", (findings, summary) => {
  const page = pageOf(findings);
  expect(page.texts("header p")).toEqual([summary]);
  expect(page.all("nav")).toHaveLength(Math.min(findings.length, 1));
});

it("has its title and its styles, and may load nothing", () => {
  const page = pageOf(FINDINGS, { title: "<b>\x1b" });
  expect(page.texts("title, h1")).toEqual(["<b>␛", "<b>␛"]);
  expect(page.all("meta[http-equiv=Content-Security-Policy]")[0].attribs.content).toBe(
    "default-src 'none'; style-src 'unsafe-inline'",
  );
  expect(declaredFor(page.all(".x-diagnostic")[0], page.texts("style")[0])).toMatchObject({
    position: "relative",
    "content-visibility": "auto",
  });
});
