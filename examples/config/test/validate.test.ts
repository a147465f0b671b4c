import { Source } from "@x/source";
import { expect, test } from "vitest";
import { serviceSchema } from "../src/schema.js";
import { validate } from "../src/validate.js";

const VALID = "name: a\nserver: { port: 80 }\n";

/** Each problem as the text that it marks, then its message and its help. */
function problems(text: string, name = "a.yaml"): string[] {
  return validate(new Source(name, text), serviceSchema).map(({ labels, message, notes = [] }) => {
    const span = labels?.[0]?.span;
    const marked = span ? `<${text.slice(span.start, span.end)}> ` : "";
    return marked + [message, ...notes.map((note) => note.message)].join("; ");
  });
}

test("accepts a valid file in either format", () => {
  expect(problems(VALID)).toEqual([]);
  expect(problems('// note\n{ "name": "a", "server": { "port": 80 } }', "a.JSON")).toEqual([]);
});

test.each([
  ["log_level: info", "<log_level> unknown key `log_level`; did you mean `logLevel`?"],
  ["routes: [{ path: /, timout: 1 }]", "<timout> unknown key `timout`; did you mean `timeout`?"],
  ["routes: [{ pth: / }]", "<pth> unknown key `pth`; did you mean `path`?"],
  [
    "routes: [{ path: /, pth: / }]",
    "<pth> unknown key `pth`; the keys here are `path`, `method`, `timeout`",
  ],
  [
    "routes: [{ path: /, __proto__: 1 }]",
    "<__proto__> unknown key `__proto__`; the keys here are `path`, `method`, `timeout`",
  ],
  [
    "logLevel: eror",
    "<eror> `logLevel` must be one of `debug`, `info`, `warning`, `error`; did you mean `error`?",
  ],
  ["logLevel: 3", "<3> `logLevel` must be one of `debug`, `info`, `warning`, `error`"],
  ["routes: [{ path: / }, {}]", "<{}> item 2 of `routes` needs the key `path`"],
  ["routes: /menu", "</menu> `routes` must be a list"],
  ["routes: [{ path: /, timeout: '5' }]", "<'5'> `timeout` must be a number; remove the quotes"],
  ["environment: { a.b: 1.10 }", "<1.10> `a.b` must be a string; put it in quotes"],
  ["routes: [&r { path: 漢😀 }, *r, { <<: *r }]", "<漢😀> `path` must start with `/`"],
  ["name: b", "<name> duplicate key `name`"],
])("%s", (line, expected) => {
  expect(problems(VALID + line)).toEqual([expected]);
});

test.each([
  ["1e99", "must be from 1 to 65535"],
  ["1.5", "must be a whole number"],
])("a port of %s is one error", (port, rule) => {
  expect(problems(`name: a\nserver: { port: ${port} }`)).toEqual([`<${port}> \`port\` ${rule}`]);
});

test("a missing key is shown on the key that should hold it, or on the file", () => {
  expect(problems("server:\n  host: a")).toEqual([
    "the file needs the key `name`",
    "<server> `server` needs the key `port`",
  ]);
});

test("an empty file is an error", () => {
  expect(problems("# nothing")).toEqual(["<> the file must be a mapping"]);
});

test("only the first syntax error is reported", () => {
  expect(problems('{ "nmae": "a" "server": 1 2 }', "a.json")).toEqual(['<"server"> expected `,`']);
});
