import { validate, type StandardSchema } from "@x/schema";

const schema: StandardSchema = { "~standard": { vendor: "own", validate: (value) => ({ value }) } };

// The parsers are optional peers, so this uses the package without one.
function refusal(): string {
  try {
    return String(validate({} as never, schema).value);
  } catch (error) {
    return (error as Error).name;
  }
}

export const actual = refusal();
export const expected = "TypeError";
