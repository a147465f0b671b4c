// Makes one finding of a failed test, whichever format told of it.
import type { StackFrame } from "@x/diag";
import { compact } from "../../core/compact.js";
import { blockOf } from "../../text/block.js";
import { shownStack } from "../../text/exceptions.js";
import type { Header } from "../../text/header.js";
import { isLibrary } from "../../text/names.js";
import type { Scene } from "../../text/scene.js";
import type { Account } from "./account.js";
import type { Call } from "./calls.js";

/** A test that failed. */
export interface Failure {
  readonly name: string;
  /** One for each time that it failed, as with soft assertions or a failed clean-up. */
  readonly accounts: readonly Account[];
  /** Where the test is defined, if the report says. */
  readonly definition?: Call | undefined;
  /** The package that it is in, as a path. */
  readonly folder?: string | undefined;
}

const TEST_FILE = /(?:^|[\\/._-])(?:tests?|specs?|t|bats)(?:[\\/._-]|$)|(?:Tests?|Spec|IT)\.\w+$/;
const JVM_ROOTS = [
  "src/test/java/",
  "src/test/kotlin/",
  "src/main/java/",
  "src/main/kotlin/",
  "src/",
  "",
];
const MOST_CALLS = 100;
const MOST_FOLDERS = 8;

export function reportFailure(failure: Failure, scene: Scene): void {
  const [first = { reason: "", calls: [] }, ...others] = failure.accounts;
  const { reason, expected, actual } = first;
  const calls = ownCalls(first, failure, scene);
  const header: Header = {
    ...placeOf(calls, failure),
    level: "error",
    message: [failure.name, reason].filter(Boolean).join(": ") || "a test failed",
    isBreakdown: true,
    isVerbatim: true,
  };
  const notes = others.map((other) =>
    blockOf({ ...placeOf(ownCalls(other, failure, scene), failure), message: other.reason }),
  );
  scene.report(blockOf(header), notes, {
    expected,
    actual,
    stack: shownStack(calls.map(toFrame), scene),
  });
}

/** Reports that a run did not give the results that it promised. */
export function reportIncomplete(message: string, scene: Scene): void {
  scene.report(blockOf({ level: "error", message, isBreakdown: true }));
}

/** The calls in the user's own files: those that can be read, or else those in no library. */
function ownCalls({ calls }: Account, failure: Failure, scene: Scene): Call[] {
  const own = calls.filter(({ file }) => !isLibrary(file)).slice(0, MOST_CALLS);
  const found = own.flatMap((call) => {
    const file = namesOf(call, failure).find((name) => scene.exists(name));
    return file === undefined ? [] : { ...call, file };
  });
  // Nothing in the name of a JVM's file tells whether it is a library's.
  return found.length > 0 ? found : own.filter(({ folder }) => folder === undefined);
}

/** The JVM and Go name a file without its folder, which its package then tells. */
function namesOf({ file, folder }: Call, failure: Failure): string[] {
  if (folder !== undefined) return JVM_ROOTS.map((root) => root + (folder && `${folder}/`) + file);
  const parts = file.endsWith(".go") ? (failure.folder?.split("/").slice(-MOST_FOLDERS) ?? []) : [];
  return [...parts.map((_, index) => [...parts.slice(index), file].join("/")), file];
}

/** The assertion is the innermost call in the test's own file, though it may have thrown deeper. */
function placeOf(calls: readonly Call[], { definition }: Failure): Omit<Header, "message"> {
  const inDefinition = definition && calls.find(({ file }) => isSameName(file, definition.file));
  const inTest = inDefinition ?? calls.find(({ file }) => TEST_FILE.test(lastSteps(file)));
  const ownDefinition = definition && !isLibrary(definition.file) ? definition : undefined;
  const { file, line, column, tool } = inTest ?? calls[0] ?? ownDefinition ?? {};
  return { file, line, column, tool };
}

/** A file's name with its own folder alone, since the whole project may lie in one called `test`. */
function lastSteps(file: string): string {
  return file.split(/[\\/]/).slice(-2).join("/");
}

/** One of the two may be relative. */
function isSameName(a: string, b: string): boolean {
  return a === b || a.endsWith(`/${b}`) || b.endsWith(`/${a}`);
}

function toFrame({ file, line, column, tool }: Call): StackFrame {
  if (!line) return { location: { file } };
  const isOurUnit = tool?.counts?.unit === "utf-16" && column !== 0;
  return {
    location: { file, range: { start: compact({ line, column: isOurUnit ? column : undefined }) } },
  };
}
