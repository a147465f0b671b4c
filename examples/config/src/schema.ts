import { z } from "zod";

const route = z.strictObject({
  path: z.string().startsWith("/", "must start with `/`"),
  method: z.enum(["GET", "POST", "PUT", "DELETE"]).default("GET"),
  timeout: z.number().positive("must be more than 0").optional(),
});

/** The settings of a made-up web service. A message of a check goes on from the key's name. */
export const serviceSchema: z.ZodType = z.strictObject({
  name: z.string().min(1, "must not be empty"),
  logLevel: z.enum(["debug", "info", "warning", "error"]).default("info"),
  server: z.strictObject({
    host: z.string().default("localhost"),
    port: z.int().min(1, "must be at least 1").max(65535, "must be at most 65535"),
    secure: z.boolean().default(false),
  }),
  routes: z.array(route).default([]),
  environment: z.record(z.string(), z.string()).optional(),
});
