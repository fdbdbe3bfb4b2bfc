import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { type IncomingMessage, type RequestOptions, request } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, expect, test } from "vitest";
import { siteServer } from "./site-server.ts";

const folder = mkdtempSync(join(tmpdir(), "descent-lab-"));
const FILES = {
  "site/index.html": "lab",
  "site/assets/app.js": "code",
  "site-notes/a.txt": "private",
  "a.txt": "private",
};
for (const [path, contents] of Object.entries(FILES)) {
  mkdirSync(join(folder, path, ".."), { recursive: true });
  writeFileSync(join(folder, path), contents);
}
const server = siteServer(join(folder, "site")).listen(0, "127.0.0.1");
await once(server, "listening");
afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

/** `fetch` would tidy the path before sending it. */
async function get(path: string, options: RequestOptions = {}) {
  const { port } = server.address() as AddressInfo;
  const sent = request({ host: "127.0.0.1", port, path, agent: false, ...options }).end();
  const [response] = (await once(sent, "response")) as [IncomingMessage];
  return { status: response.statusCode, type: response.headers["content-type"], body: await text(response) };
}

test("the site's files are served with their types", async () => {
  expect(await get("/?from=mail")).toMatchObject({ status: 200, body: "lab", type: expect.stringContaining("html") });
  expect(await get("/assets/app.js")).toMatchObject({ body: "code", type: "text/javascript" });
});

test.each([
  "/../a.txt",
  "/%2e%2e/a.txt",
  "/..%2fa.txt",
  "/../site-notes/a.txt",
  "/assets/",
  "/%",
  "/%00",
  "/index.html/a",
])("%s is not found", async (path) => expect(await get(path)).toMatchObject({ status: 404, body: "Not found\n" }));

test("other methods are refused, and a backward range does no harm", async () => {
  expect((await get("/", { method: "POST" })).status).toBe(405);
  expect(await get("/", { headers: { range: "bytes=2-1" } })).toMatchObject({ status: 200, body: "lab" });
});
