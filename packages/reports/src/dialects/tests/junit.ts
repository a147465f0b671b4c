import { numbersOf } from "../../text/header.js";
import { looksLikePath } from "../../text/names.js";
import type { Scene } from "../../text/scene.js";
import { readXml, type Element, type XmlFormat } from "../../text/xml.js";
import type { TextDialect } from "../dialect.js";
import { readAccount, type Account } from "./account.js";
import type { Call } from "./calls.js";
import { reportFailure, reportIncomplete, type Failure } from "./failure.js";

const FORMAT: XmlFormat = {
  title: "JUnit XML",
  root: /^<testsuites?(?:[\s>/]|$)/,
  containers: ["testsuites", "testsuite"],
};

function accountOf({ attributes, text, parent }: Element): Account {
  // PHPUnit starts with the test's name.
  const { class: group = "", name = "" } = parent?.attributes ?? {};
  const heading = `${group}::${name}\n`;
  const account = readAccount(text.startsWith(heading) ? text.slice(heading.length) : text);
  if (account.reason !== "") return account;
  const stated = readAccount(attributes.message ?? attributes.type ?? "");
  return { ...stated, calls: [...account.calls, ...stated.calls] };
}

/** The test's file, from whichever attribute its runner keeps that in. */
function definitionOf({ attributes, parent }: Element, scene: Scene): Call | undefined {
  const { classname = "", name = "" } = attributes;
  const suite = parent?.attributes ?? {};
  // pytest gives the module, with the class after it if there is one.
  const module = classname.replaceAll(".", "/");
  const modules = [module, module.replace(/\/\w{1,200}$/, ""), name.replaceAll(".", "/")];
  const names = [classname, suite.name ?? "", name].filter(looksLikePath);
  const file =
    attributes.file ??
    suite.file ??
    [...names, ...modules.map((path) => `${path}.py`)].find((each) => scene.exists(each));
  if (!file) return undefined;
  // pytest counts this line from 0, and other runners from 1.
  const isUnsure = attributes.file?.endsWith(".py");
  return { file, line: isUnsure ? undefined : numbersOf(attributes).line };
}

/** Runners put the names of a test's groups in its name, in its class, or in the suites around it. */
function nameOf({ attributes, parent }: Element, definition: Call | undefined): string {
  const { name = "", classname = "" } = attributes;
  const isNodes = classname === "test";
  const group = isNodes ? (parent?.attributes.name ?? "") : classname;
  const isSaid = name.startsWith(group) || definition?.file.startsWith(group);
  return isSaid ? name : `${group} > ${name}`;
}

function toFailure(test: Element, accounts: readonly Account[], scene: Scene): Failure {
  const definition = definitionOf(test, scene);
  return {
    name: nameOf(test, definition),
    accounts,
    definition,
    folder: test.attributes.classname,
  };
}

export const junit: TextDialect = {
  name: "junit",
  shape: "JUnit XML. A failed test is a finding at its assertion.",
  writers:
    "Vitest, Jest, pytest, node:test, Playwright, PHPUnit, Maven, and most test runners on request",
  begins: /^\s{0,64}<(?:\?xml |testsuite)/,
  isDocument: true,
  *read(first, scene) {
    const accounts = new Map<Element, Account[]>();
    let skipped: Element | undefined;
    const seen = { failures: 0, mostCounted: 0 };
    const isJunit = yield* readXml(first, scene, FORMAT, (element) => {
      const { name, attributes, parent } = element;
      if ((name === "failure" || name === "error") && parent) {
        seen.failures++;
        const own = accounts.get(parent) ?? [];
        accounts.set(parent, own);
        own.push(accountOf(element));
      }
      // A test that is marked as still to do may fail.
      if (name === "skipped" && attributes.type === "todo") skipped = parent;
      const counted = (Number(attributes.failures) || 0) + (Number(attributes.errors) || 0);
      seen.mostCounted = Math.max(seen.mostCounted, counted);

      const own = accounts.get(element);
      accounts.delete(element);
      if (own && element !== skipped) reportFailure(toFailure(element, own, scene), scene);
    });
    if (seen.failures === 0 && seen.mostCounted > 0) {
      reportIncomplete("the JUnit XML counts failed tests, and lists none", scene);
    }
    return isJunit;
  },
};
