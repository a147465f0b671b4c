// An error's own fields, read from their descriptors so that no getter and no trap of a proxy runs.

const MAX_FIELDS = 20;
const MAX_ITEMS = 8;
const MAX_DEPTH = 2;
const MAX_LENGTH = 200;

/** These are drawn as the heading, the stack and the cause. */
const DRAWN = ["name", "message", "stack", "cause"];

type Util = typeof import("node:util");

/** A row such as `status: 503` for each field of an error that is not drawn in another way. */
export function fieldRows(error: unknown): string[] {
  const util = process.getBuiltinModule("node:util");
  if (typeof error !== "object" || error === null || util.types.isProxy(error)) return [];
  const isDrawn = (key: string): boolean =>
    DRAWN.includes(key) ||
    (key === "code" && typeof plainField(error, key) === "string") ||
    (key === "errors" && Array.isArray(plainField(error, key)));
  const keys = Object.keys(error).filter((key) => !isDrawn(key));
  const rows = keys.slice(0, MAX_FIELDS).map((key) => shorten(showField(error, key, 0, util)));
  const omitted = keys.length - rows.length;
  return omitted > 0 ? [...rows, `and ${omitted} more`] : rows;
}

/** An error as it is without the getters of its own fields. Those of the parts that are drawn stay. */
export function withoutGetters(error: unknown): unknown {
  const { types } = process.getBuiltinModule("node:util");
  if (typeof error !== "object" || error === null || types.isProxy(error)) return error;
  // esbuild gives its `errors` by a getter.
  const isHidden = (key: string | symbol): boolean =>
    ![...DRAWN, "errors"].includes(String(key)) &&
    Object.getOwnPropertyDescriptor(error, key)?.get !== undefined;
  if (!Object.keys(error).some(isHidden)) return error;
  return new Proxy(error, {
    get: (target, key): unknown => (isHidden(key) ? undefined : Reflect.get(target, key)),
  });
}

function plainField(owner: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(owner, key)?.value;
}

function showField(owner: object, key: string, depth: number, util: Util): string {
  const descriptor = Object.getOwnPropertyDescriptor(owner, key) ?? { value: undefined };
  const value = "value" in descriptor ? show(descriptor.value, depth, util) : "[Getter]";
  if (Array.isArray(owner)) return value;
  return `${/^[\w$]+$/.test(key) ? key : show(key, depth, util)}: ${value}`;
}

function show(value: unknown, depth: number, util: Util): string {
  const { types, inspect } = util;
  if (typeof value === "function") return "[Function]";
  if (typeof value !== "object" || value === null) {
    return inspect(value, { maxStringLength: MAX_LENGTH, breakLength: Infinity });
  }
  if (types.isProxy(value)) return "[Proxy]";
  if (types.isDate(value) || types.isRegExp(value)) return inspect(value, { customInspect: false });
  // What a child process printed is the commonest bytes on an error.
  if (Buffer.isBuffer(value))
    return `Buffer ${show(value.toString("utf8", 0, MAX_LENGTH), 0, util)}`;

  const prototypes = prototypesOf(value, util);
  const name = classOf(prototypes);
  const message = types.isNativeError(value) ? plainField(value, "message") : undefined;
  if (typeof message === "string") return `[${name}: ${message.split("\n", 1).join()}]`;
  // A class that says how it is to be inspected may be hiding a secret.
  const isGuarded = [value, ...prototypes].some((each) => Object.hasOwn(each, inspect.custom));
  if (depth >= MAX_DEPTH || isGuarded || ArrayBuffer.isView(value)) return `[${name}]`;
  return showMembers(value, name, depth + 1, util);
}

function showMembers(value: object, name: string, depth: number, util: Util): string {
  const isList = Array.isArray(value);
  const keys = Object.keys(value);
  const members = keys.slice(0, MAX_ITEMS).map((key) => showField(value, key, depth, util));
  if (keys.length > MAX_ITEMS) members.push(`and ${keys.length - MAX_ITEMS} more`);
  if (isList) return `[${members.join(", ")}]`;
  if (members.length === 0) return name === "Object" ? "{}" : `[${name}]`;
  return `${name === "Object" ? "" : `${name} `}{ ${members.join(", ")} }`;
}

function prototypesOf(value: object, util: Util): object[] {
  const prototype = Reflect.getPrototypeOf(value);
  if (!prototype || util.types.isProxy(prototype)) return [];
  return [prototype, ...prototypesOf(prototype, util)];
}

function classOf([prototype = {}]: readonly object[]): string {
  const constructor = plainField(prototype, "constructor");
  const name = typeof constructor === "function" && plainField(constructor, "name");
  return typeof name === "string" && name !== "" ? name : "Object";
}

function shorten(row: string): string {
  if (row.length <= MAX_LENGTH) return row;
  return `${row.slice(0, MAX_LENGTH).replace(/[\ud800-\udbff]$/, "")}...`;
}
