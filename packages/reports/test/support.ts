import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Source, toLookup } from "@x/source";

const fixture = (path) => fileURLToPath(new URL(`fixtures/${path}`, import.meta.url));

export const TOOL_NAMES = readdirSync(fixture("outputs")).map((name) => name.replace(".txt", ""));

/** What a tool printed about the programs in fixtures/project, which it knew as /project. */
export const outputOf = (name) => readFileSync(fixture(`outputs/${name}.txt`), "utf8");

export const sourcesWith = (change = (text) => text) =>
  toLookup((name) => {
    const paths = ["", "go/"].map((folder) =>
      fixture(`project/${folder}${name.replace("/project/", "")}`),
    );
    const path = paths.find(existsSync);
    return path && new Source(name, change(readFileSync(path, "utf8")));
  });

/** `file:line`, the text under the carets, the severity and the code. */
export function describeFinding({ labels, severity, code }, lookup) {
  const { file, range, span } = labels?.[0] ?? {};
  const place = [file?.replace(/^(?:\/project|\.)\//, ""), range?.start.line]
    .filter(Boolean)
    .join(":");
  const text = span && `‹${lookup(file).text.slice(span.start, span.end)}›`;
  return [place, text, severity, code].filter(Boolean).join(" ");
}

/** A folder of fixtures: what its tools printed, and the sources that they printed it about. */
export function recordedSet(folder) {
  const names = readdirSync(fixture(`${folder}/outputs`)).map((name) => name.replace(".txt", ""));
  const plain = (name) => name.replace(/^(?:\/project|\.)\//, "");
  const sources = toLookup((name) => {
    const paths = ["", "go/"].map((inner) => fixture(`${folder}/project/${inner}${plain(name)}`));
    const path = paths.find((each) => statSync(each, { throwIfNoEntry: false })?.isFile());
    return path ? new Source(name, readFileSync(path, "utf8")) : undefined;
  });
  const outputOf = (name) => {
    const path = fixture(`${folder}/outputs/${name}`);
    return readFileSync(existsSync(path) ? path : `${path}.txt`, "utf8");
  };
  return { names, sources, outputOf };
}

/** All that a finding holds, a row for each part. */
export function describeFully({ diagnostic, ...facts }, lookup) {
  const {
    message,
    labels = [],
    notes = [],
    fixes = [],
    expected,
    actual,
    stack,
    cause,
    url,
  } = diagnostic;
  const place = (label) => describeFinding({ labels: [label] }, lookup);
  const marks = ["isBreakdown", "isSyntaxError", "isSeverityGuessed"].filter((name) => facts[name]);
  const rows = [
    message,
    ...labels.flatMap((label, index) =>
      index > 0 || label.message
        ? `${label.primary ? "primary " : ""}label ${place(label)} ${label.message ?? ""}`
        : [],
    ),
    ...notes.map((note) => `${note.kind} ${(note.labels ?? []).map(place)} ${note.message}`),
    ...fixes.flatMap(({ applicability, message, edits }) => [
      `fix ${applicability} ${message}`,
      ...edits.map(({ span, text }) => `  ${span?.start}-${span?.end} ${JSON.stringify(text)}`),
    ]),
    ...(cause ? [`cause ${describeFinding(cause, lookup)} ${cause.message}`] : []),
    ...(url ? [url] : []),
    ...(expected === undefined ? [] : [`expected ${expected}`, `actual ${actual}`]),
    ...(stack ? [`stack ${stack.map(({ location }) => (location ? place(location) : "?"))}`] : []),
  ];
  const exits = facts.warningExitCodes && `exits ${facts.warningExitCodes}`;
  const head = [describeFinding(diagnostic, lookup), diagnostic.tool, ...marks, exits];
  const body = rows.flatMap((row) => row.split("\n")).map((row) => `    ${row}`.trimEnd());
  return [`  ${head.filter(Boolean).join(" ")}`, ...body, ""].join("\n");
}
