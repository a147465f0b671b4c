import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { npmInstall, write } from "./scratch.js";

const VERDACCIO = "verdaccio@6.8.0";
const LOOPBACK = "127.0.0.1";

async function findFreePort(): Promise<number> {
  const server = createServer().listen(0, LOOPBACK);
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function waitUntilUp(url: string): Promise<void> {
  for (let attempt = 0; attempt < 300; attempt++) {
    const response = await fetch(`${url}-/ping`).catch(() => undefined);
    if (response?.ok) return;
    await setTimeout(200);
  }
  throw new Error(`the registry at ${url} did not start within a minute`);
}

/** Runs a job against an empty registry on loopback, which has no uplinks to pass anything on to. */
export async function withRegistry(folder: string, job: (url: string) => void): Promise<void> {
  npmInstall(folder, [VERDACCIO]);
  const address = `${LOOPBACK}:${await findFreePort()}`;
  const config = {
    storage: "./storage",
    listen: address,
    uplinks: {},
    auth: { htpasswd: { file: "./htpasswd" } },
    packages: { "@x/*": { access: "$all", publish: "$all" } },
    web: { enable: false },
    log: { type: "stdout", level: "error" },
  };
  write(join(folder, "config.yaml"), JSON.stringify(config));

  const args = ["node_modules/verdaccio/bin/verdaccio", "--config", "config.yaml"];
  const server = spawn(process.execPath, args, { cwd: folder, stdio: "inherit" });
  const exited = once(server, "exit");
  try {
    await waitUntilUp(`http://${address}/`);
    job(`http://${address}/`);
  } finally {
    server.kill();
    await exited;
  }
}
