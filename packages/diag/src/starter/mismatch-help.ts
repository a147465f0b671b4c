const KINDS = {
  integer: /^(?:u?int\d*|integer|bigint|long|[iu](?:8|16|32|64|128|size))$/i,
  number: /^(?:number|float\d*|double|decimal|real|f(?:32|64))$/i,
  string: /^(?:string|&?str|text)$/i,
  boolean: /^bool(?:ean)?$/i,
  nothing: /^(?:null|nil|none|undefined|void|unit)$/i,
};

// How common languages wrap a type, with `T` where it goes.
const ARRAYS = ["T[]", "[T]", "[]T", "Array<T>", "List<T>", "Vec<T>", "list[T]"];
const OPTIONALS = ["T?", "?T", "T | null", "T | undefined", "Option<T>", "Optional<T>"];
const PENDING = ["Promise<T>", "Future<T>", "Task<T>"];
const FUNCTIONS = ["() => T", "() -> T", "fn() -> T"];

/** Advice for a value of type `actual` where `expected` is needed, if the pair suggests any. */
export function helpForMismatch(expected: string, actual: string): string | undefined {
  if (wraps(expected, ARRAYS, actual)) return "wrap the value in an array";
  if (wraps(actual, ARRAYS, expected)) return "pick one element of the array, or loop over it";
  if (wraps(actual, OPTIONALS, expected)) return "check that the value is there, or give a default";
  if (wraps(expected, OPTIONALS, actual)) return "wrap the value in an optional";
  if (wraps(actual, PENDING, expected)) return "await the result first";
  if (wraps(actual, FUNCTIONS, expected)) return "call the function to get its result";

  if (
    /^(?:array|list)$/i.test(expected) &&
    kindOf(actual) !== "nothing" &&
    !/^(?:array|list)$/i.test(actual)
  ) {
    return "wrap the value in an array";
  }

  const wanted = kindOf(expected);
  const given = kindOf(actual);
  if (given === "nothing") return `give a value, or make \`${expected}\` optional`;
  if (!wanted || !given || wanted === "nothing") return undefined;
  if (wanted === given) return `convert the value to \`${expected}\``;
  if (wanted === "string") return `convert the ${given} to a string`;
  if (wanted === "boolean") {
    return `compare the ${given} with ${given === "string" ? "the empty string" : "0"}`;
  }
  if (given === "string") return "parse the string as a number, or remove the quotes of a literal";
  if (given === "boolean") return "use a conditional to choose a number for each case";
  return wanted === "integer"
    ? "round the number to an integer"
    : `convert the integer to \`${expected}\``;
}

function wraps(outer: string, shapes: readonly string[], inner: string): boolean {
  return shapes.some((shape) => {
    const at = shape.lastIndexOf("T");
    return outer === shape.slice(0, at) + inner + shape.slice(at + 1);
  });
}

function kindOf(type: string): string | undefined {
  return Object.entries(KINDS).find(([, pattern]) => pattern.test(type))?.[0];
}
