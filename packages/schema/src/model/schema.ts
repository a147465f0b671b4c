/** A [Standard Schema](https://standardschema.dev), as Zod, Valibot and ArkType make them. */
export interface StandardSchema<Output = unknown> {
  readonly "~standard": {
    readonly vendor: string;
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: Output } | undefined;
  };
}

/** What `ajv.compile` gives. */
export interface AjvFunction {
  (data: unknown): unknown;
  readonly errors?: readonly object[] | null | undefined;
  readonly schema?: unknown;
}

/** Anything that can validate a file. */
export type Schema = StandardSchema | AjvFunction;

/** The type of what a schema gives for a valid file. */
export type OutputOf<S> = S extends StandardSchema
  ? NonNullable<S["~standard"]["types"]>["output"]
  : S extends { readonly $async: true } & ((data: unknown) => Promise<infer Output>)
    ? Output
    : // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a guard's type must fit its parameter's
      S extends (data: any) => data is infer Output
      ? Output
      : unknown;
