import { z } from "zod";

const PORT_RANGE = { error: "a port is from 1 to 65535", abort: true };

const route = z.strictObject({
  path: z.string().startsWith("/", "a path starts with `/`"),
  method: z.enum(["GET", "POST", "PUT", "DELETE"]).default("GET"),
  timeout: z.number().positive().describe("Seconds to wait for an answer").optional(),
});

/** The settings of a made-up web service. */
export const serviceSchema: z.ZodType = z.strictObject({
  name: z.string().min(1),
  logLevel: z.enum(["debug", "info", "warning", "error"]).default("info"),
  server: z.strictObject({
    host: z.string().default("localhost"),
    port: z.number().min(1, PORT_RANGE).max(65535, PORT_RANGE).int(),
    secure: z.boolean().default(false),
  }),
  routes: z.array(route).default([]),
  environment: z.record(z.string(), z.string()).optional(),
});
