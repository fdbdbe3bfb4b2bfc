import { once } from "node:events";
import { existsSync } from "node:fs";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { ExperimentError } from "../../core/refusal.ts";
import { quote } from "../../core/spelling.ts";
import { defineCommand } from "../command.ts";
import { siteServer } from "../site-server.ts";

export const DEFAULT_HOST = "127.0.0.1";
export const DEFAULT_PORT = 4747;
const ANY_FREE_PORT = 0;

/** As seen from the built command, in dist/node. */
const SITE = join(import.meta.dirname, "../site");

function readPort(given: string): number {
  if (/^\d+$/.test(given) && Number(given) <= 65535) return Number(given);
  throw new ExperimentError("--port", `expected a whole number from 0 to 65535, got ${quote(given)}`);
}

/** False if the port is taken. */
async function listen(server: Server, host: string, port: number): Promise<boolean> {
  try {
    await once(server.listen(port, host), "listening");
    return true;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EADDRINUSE") return false;
    if (code === "EACCES") throw new ExperimentError("--port", `port ${port} is not open to this user; try another`);
    throw new ExperimentError("--host", `cannot listen on ${quote(host)} (${code}); give an address of this machine`);
  }
}

function addressOf(server: Server): string {
  const { address, port } = server.address() as AddressInfo;
  const reachable = address === "0.0.0.0" || address === "::" ? DEFAULT_HOST : address;
  return `http://${reachable.includes(":") ? `[${reachable}]` : reachable}:${port}/`;
}

export const serve = defineCommand({
  name: "serve",
  summary: "Serves the lab and prints its address. This is what descent-lab does with no command.",
  options: {
    port: { value: "N", help: `the port (${DEFAULT_PORT}, or a free one if that is taken); 0 takes any free one` },
    host: { value: "H", help: `the address to listen on (${DEFAULT_HOST}); 0.0.0.0 lets other machines in` },
  },
  async act({ options }, terminal) {
    const host = options.host ?? DEFAULT_HOST;
    const port = options.port === undefined ? DEFAULT_PORT : readPort(options.port);
    if (!existsSync(join(SITE, "index.html"))) throw new Error("the site has not been built; run `npm run build`");
    const server = siteServer(SITE);
    if (!(await listen(server, host, port))) {
      if (options.port !== undefined) {
        throw new ExperimentError("--port", `port ${port} is already in use; try another, or 0 for any free one`);
      }
      terminal.tell(`port ${port} is already in use, so this lab takes another`);
      await listen(server, host, ANY_FREE_PORT);
    }
    await terminal.print(`Descent Lab is at ${addressOf(server)}`);
  },
});
