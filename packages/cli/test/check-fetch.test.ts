import { readdirSync, utimesSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { download } from "../src/check/download.js";
import { checkIn, json, PORT } from "./check-helpers.js";
import { folder } from "./helpers.js";

/** A server on loopback. A route is a body, or a function that answers. */
async function serve(routes) {
  const asked = [];
  const server = createServer((request, response) => {
    asked.push(request.url);
    const route = routes[request.url];
    if (typeof route === "function") route(response);
    else response.writeHead(route === undefined ? 404 : 200).end(route);
  });
  await new Promise((ready) => server.listen(0, "127.0.0.1", ready));
  onTestFinished(() => void server.close().closeAllConnections());
  return { origin: `http://127.0.0.1:${server.address().port}`, asked };
}

const redirect = (location) => (response) => response.writeHead(302, { location }).end();
const naming = (address) => ({ "a.yaml": `$schema: ${address}\nport: x\n` });

test("nothing is downloaded without --fetch", async () => {
  const { origin, asked } = await serve({ "/s": PORT });
  const files = { ...naming(`${origin}/s`), "s.json": json({ $ref: `${origin}/s` }) };
  for (const args of [[], ["--schema", "s.json"], ["--catalog", `${origin}/s`]]) {
    const run = await checkIn(files, ["a.yaml", ...args]);
    expect(run).toMatchObject({ status: 2, output: expect.stringContaining("--fetch") });
  }
  expect(asked).toEqual([]);
});

test("references start from where a redirect led, and a download is kept for a day", async () => {
  const { origin, asked } = await serve({
    "/catalog": json({ schemas: [{ fileMatch: ["a.yaml"], url: "latest" }] }),
    "/latest": redirect("/v2/s"),
    "/v2/s": json({ $ref: "port" }),
    "/v2/port": PORT,
  });
  const cache = folder().root;
  const args = ["--fetch", "--catalog", `${origin}/catalog`];
  const check = () => checkIn({ "a.yaml": "port: x\n" }, args, { XDG_CACHE_HOME: cache });
  for (const run of [await check(), await check()]) expect(run.found).toEqual(["wrong-value x"]);
  expect(asked).toEqual(["/catalog", "/latest", "/v2/s", "/v2/port"]);

  const kept = join(cache, "xdiag/schemas");
  for (const name of readdirSync(kept)) utimesSync(join(kept, name), 0, 0);
  await check();
  expect(asked).toHaveLength(8);
});

test("a failure is exit 2, and is not kept", async () => {
  const routes = {};
  const { origin } = await serve(routes);
  const env = { XDG_CACHE_HOME: folder().root };
  const check = () => checkIn(naming(`${origin}/s`), ["--fetch"], env);
  expect(await check()).toMatchObject({ status: 2, output: expect.stringContaining("404") });
  routes["/s"] = "<html>Sign in</html>";
  expect((await check()).status).toBe(2);
  routes["/s"] = PORT;
  expect((await check()).status).toBe(1);
});

test("nothing from the network can refer to a local file", async () => {
  const local = folder({ "local.json": json({ const: "private" }) });
  const file = pathToFileURL(local.path("local.json")).href;
  const routes = {
    "/ref": json({ $ref: file }),
    "/spaced": json({ $ref: ` ${file.replace("file", "FI\tLE")}` }),
    "/id": json({ $id: new URL("other.json", file), allOf: [{ $ref: "local.json" }] }),
    "/hidden": json({ $ref: "#/examples/0", examples: [{ $ref: file }] }),
    "/path": json({ $ref: local.path("local.json") }),
    "/redirect": redirect(file),
    "/catalog": json({ schemas: [{ fileMatch: ["*.yaml"], url: file }] }),
  };
  const { origin } = await serve(routes);
  for (const route of Object.keys(routes)) {
    const flag = route === "/catalog" ? "--catalog" : "--schema";
    const { status, output } = await checkIn({ "a.yaml": "1\n" }, [
      "--fetch",
      flag,
      origin + route,
    ]);
    expect({ route, status }).toEqual({ route, status: 2 });
    expect(output).not.toMatch(/private|internal error/);
  }

  // Not even to one that a local schema has loaded already.
  for (const route of ["/ref", "/hidden"]) {
    const files = {
      "a.yaml": "1\n",
      "s.json": json({ allOf: [{ $ref: file }, { $ref: origin + route }] }),
    };
    const { status } = await checkIn(files, ["--fetch", "--schema", "s.json", "a.yaml"]);
    expect({ route, status }).toEqual({ route, status: 2 });
  }
});

test("a download has a limit of time, and one of size after it is unpacked", async () => {
  const packed = gzipSync(Buffer.alloc(2 ** 20 + 1));
  const { origin } = await serve({
    "/stalls": (response) => response.write("{"),
    "/large": (response) => response.writeHead(200, { "content-encoding": "gzip" }).end(packed),
  });
  const stalled = download(`${origin}/stalls`, { seconds: 0.2, mebibytes: 1 });
  await expect(stalled).rejects.toThrow("longer than 0.2 seconds");
  const large = download(`${origin}/large`, { seconds: 100, mebibytes: 1 });
  await expect(large).rejects.toThrow("larger than 1 MiB");
});
