import type { PathMap } from "@x/source/json";
import { Ajv } from "ajv";
import { type } from "arktype";
import * as v from "valibot";
import { z } from "zod";
import { validate } from "../src/index.js";

declare const map: PathMap;

export const outputs: (number | undefined)[] = [
  validate(map, z.string().transform(Number)).value,
  validate(map, v.number()).value,
  validate(map, type("number")).value,
  validate(map, new Ajv().compile<number>({ type: "number" })).value,
];

// @ts-expect-error A JSON Schema must be compiled first.
validate(map, { type: "number" });
