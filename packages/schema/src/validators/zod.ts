import { fieldsOf, listOf, textOf, toPath, type Fields } from "../model/loose.js";
import {
  keyOfPath,
  outOfBounds,
  wrongType,
  wrongValue,
  type FailedUnion,
  type Mistake,
  type Path,
  type Problem,
} from "../model/problem.js";

/** The messages that Zod 4 and Zod 3 write themselves, for the issues that we word better. */
const OWN_MESSAGE = new RegExp(
  `^(?:${[
    String.raw`Invalid input(?:: expected (?:\w+, received -?\w+|".*"|[\w.-]+))?`,
    String.raw`Invalid option: expected one of .*`,
    String.raw`Invalid (?:enum|discriminator) value\. Expected .*`,
    String.raw`Invalid literal value, expected .*`,
    String.raw`Unrecognized keys?: ".*"|Unrecognized key\(s\) in object: '.*'`,
    String.raw`Too (?:small|big): expected \w+ to (?:be|have) (?:[<>]=?|exactly )[-\d.e+]+(?: \w+)?`,
    String.raw`(?:Number|String|Array) must (?:be (?:greater|less) than(?: or equal to)? [-\d.e+]+|contain .* \w+\(s\))`,
    String.raw`Expected \w+, received \w+|Expected '.*', received \w+|Required|Invalid key in record`,
  ].join("|")})$`,
  "s",
);

/** Zod's own messages that hold a whole demand, and lack only the name of the value. */
const OWN_DEMAND = /^(?:Invalid (?:string|number|input): |Number )(must .*)$/s;
/** Zod's own names for its formats, where they are not the format's id. */
const OWN_FORMAT =
  /^Invalid (email address|ISO \w+|IPv[46] \w+|base64\w*-encoded string|E\.164 number|JSON string)$/;

const TYPES: Partial<Record<string, string>> = { int: "integer", record: "object", tuple: "array" };

/** Reads the issues of Zod 3 or 4. */
export function readZodIssues(issues: readonly Fields[]): Problem[] {
  return new IssueReader().readAll(issues, []);
}

class IssueReader {
  /** The branches of a recursive union share their issues, which would be read 2^depth times. */
  readonly #unions = new Map<unknown, Map<string, FailedUnion>>();

  /** In Zod 4, the paths in a union start from `base`. */
  readAll(issues: unknown, base: Path): Problem[] {
    return listOf(issues).flatMap((issue) => this.#read(fieldsOf(issue), base));
  }

  #read(issue: Fields, base: Path): Problem[] {
    const path = [...base, ...toPath(issue.path)];
    const message = textOf(issue.message) ?? "Invalid input";
    const demand = demandOf(issue, message);
    if (demand !== undefined) return [{ kind: "rule", path, text: demand }];
    const union = this.#unionOf(issue, path);
    const problems = union ? [union] : (mistakesOf(issue, path) ?? [otherRule(path, message)]);
    if (OWN_MESSAGE.test(message)) return problems;
    return problems.map((problem) => ({ ...problem, custom: message }));
  }

  #unionOf(issue: Fields, path: Path): FailedUnion | undefined {
    const given = issue.unionErrors ?? issue.errors;
    if (issue.code !== "invalid_union" || listOf(given).length === 0) return undefined;
    const byPath = this.#unions.get(given) ?? new Map<string, FailedUnion>();
    this.#unions.set(given, byPath);
    const readBranch = (branch: unknown): Problem[] =>
      issue.unionErrors ? this.readAll(fieldsOf(branch).issues, []) : this.readAll(branch, path);
    const union = byPath.get(keyOfPath(path)) ?? {
      kind: "union",
      path,
      branches: listOf(given).map(readBranch),
    };
    byPath.set(keyOfPath(path), union);
    return union;
  }
}

function otherRule(path: Path, message: string): Mistake {
  return {
    kind: "rule",
    path,
    text: message === "Invalid input" ? "must pass the schema's check" : message,
  };
}

/** One of Zod's own messages about a format or the like, as what the value must be. */
function demandOf(issue: Fields, message: string): string | undefined {
  if (issue.code === "custom") return undefined;
  const format = textOf(issue.format ?? issue.validation);
  if (format === "regex" && message === "Invalid") return "must match the schema's pattern";
  const isPlain = message.toLowerCase() === `invalid ${format?.toLowerCase()}`;
  const name = isPlain ? message.slice("Invalid ".length) : OWN_FORMAT.exec(message)?.[1];
  if (format !== undefined && name !== undefined) return `must be a valid ${name}`;
  return issue.code === "too_small" || issue.code === "too_big"
    ? undefined
    : OWN_DEMAND.exec(message)?.[1];
}

function mistakesOf(issue: Fields, path: Path): Mistake[] | undefined {
  switch (issue.code) {
    case "invalid_type": {
      const expected = textOf(issue.expected) ?? "";
      // Zod 3 gives the members of an enum as its type.
      if (expected.startsWith("'")) return [wrongValue(path, expected.slice(1, -1).split("' | '"))];
      if (expected === "never")
        return [{ kind: "rule", path, text: "must not be set", forbids: "key" }];
      return [wrongType(path, [TYPES[expected] ?? expected])];
    }
    case "invalid_literal":
      return [wrongValue(path, [issue.expected])];
    case "invalid_value":
    case "invalid_enum_value":
    case "invalid_union_discriminator":
      return [wrongValue(path, listOf(issue.values ?? issue.options))];
    case "unrecognized_keys":
      return listOf(issue.keys).map((key) => ({ kind: "unknown", path: [...path, String(key)] }));
    case "invalid_key": {
      const [inner] = new IssueReader().readAll(issue.issues, path);
      const rule = {
        kind: "rule",
        path,
        isAboutKey: true,
        text: "must have another name",
      } as const;
      return [inner?.kind === "rule" ? { ...rule, ...inner } : rule];
    }
    case "invalid_union":
      return issue.discriminator === undefined
        ? undefined
        : [wrongValue(path, listOf(issue.options))];
    case "too_small":
    case "too_big": {
      const limit = issue.minimum ?? issue.maximum;
      const type = textOf(issue.origin ?? issue.type);
      if (typeof limit !== "number" || type === "date") return undefined;
      const sign =
        (issue.code === "too_small" ? ">" : "<") + (issue.inclusive === false ? "" : "=");
      return [outOfBounds(path, issue.exact ? "=" : sign, limit, type)];
    }
    default:
      return undefined;
  }
}
