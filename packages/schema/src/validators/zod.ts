import { fieldsOf, listOf, textOf, toPath, type Fields } from "../model/loose.js";
import { outOfBounds, wrongType, wrongValue, type Path, type Problem } from "../model/problem.js";

/** The messages that Zod 4 and Zod 3 write themselves, for the issues that we word better. */
const OWN_MESSAGE = new RegExp(
  `^(?:${[
    String.raw`Invalid input(?:: expected (?:\w+, received \w+|".*"|[\w.-]+))?`,
    String.raw`Invalid option: expected one of .*`,
    String.raw`Invalid (?:enum|discriminator) value\. Expected .*`,
    String.raw`Invalid literal value, expected .*`,
    String.raw`Unrecognized keys?: ".*"|Unrecognized key\(s\) in object: '.*'`,
    String.raw`Too (?:small|big): expected \w+ to (?:be|have) (?:[<>]=?|exactly )[-\d.e+]+(?: \w+)?`,
    String.raw`(?:Number|String|Array) must (?:be (?:greater|less) than(?: or equal to)? [-\d.e+]+|contain .* \w+\(s\))`,
    String.raw`Expected \w+, received \w+|Required|Invalid key in record`,
  ].join("|")})$`,
  "s",
);

const TYPES: Partial<Record<string, string>> = { int: "integer", record: "object", tuple: "array" };

/** Reads an issue of Zod 3 or 4. In Zod 4, the paths in a union start from `base`. */
export function readZodIssue(issue: Fields, base: Path): Problem[] {
  const path = [...base, ...toPath(issue.path)];
  const message = textOf(issue.message) ?? "Invalid input";
  const custom = OWN_MESSAGE.test(message) ? undefined : message;
  const problems = problemsOf(issue, path) ?? [{ kind: "rule", path, text: message }];
  return problems.map((problem) => ({ ...problem, custom: custom ?? problem.custom }));
}

function problemsOf(issue: Fields, path: Path): Problem[] | undefined {
  const readAll = (issues: unknown, base: Path): Problem[] =>
    listOf(issues).flatMap((each) => readZodIssue(fieldsOf(each), base));
  switch (issue.code) {
    case "invalid_type": {
      const expected = textOf(issue.expected) ?? "";
      // Zod 3 gives the members of an enum as its type.
      if (expected.startsWith("'")) return [wrongValue(path, expected.slice(1, -1).split("' | '"))];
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
    case "invalid_key":
      return [
        {
          kind: "rule",
          path,
          isAboutKey: true,
          text: textOf(fieldsOf(listOf(issue.issues)[0]).message) ?? "is not allowed",
        },
      ];
    case "invalid_union": {
      const ofZod3 = listOf(issue.unionErrors).map((error) => readAll(fieldsOf(error).issues, []));
      const branches = [...ofZod3, ...listOf(issue.errors).map((issues) => readAll(issues, path))];
      if (branches.length > 0) return [{ kind: "union", path, branches }];
      return issue.discriminator === undefined
        ? undefined
        : [wrongValue(path, listOf(issue.options))];
    }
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
