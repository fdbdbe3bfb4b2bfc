import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { systemChromium } from "./chromium.mjs";
import { ensureChromium } from "./get-chromium.mjs";

const folder = mkdtempSync(join(tmpdir(), "descent-lab-"));
afterAll(() => rmSync(folder, { recursive: true }));

const [onPath, named] = ["bin/google-chrome", "elsewhere/browser"].map((path) => {
  mkdirSync(dirname(join(folder, path)));
  writeFileSync(join(folder, path), "");
  return join(folder, path);
});

test("the setting comes before PATH, and a wrong setting is not passed over", () => {
  const PATH = [folder, dirname(onPath)].join(delimiter);
  expect(systemChromium({ PATH })).toBe(onPath);
  expect(systemChromium({ PATH, CHROME_PATH: named })).toBe(named);
  expect(() => systemChromium({ PATH, CHROME_PATH: join(folder, "absent") })).toThrow("no such file");
});

test("each way to get a browser is tried until one starts", async () => {
  const fault = vi.fn().mockResolvedValueOnce("absent").mockResolvedValueOnce("a library is missing");
  const ways = [false, true, true, true].map((succeeds) => vi.fn(() => succeeds));
  expect(await ensureChromium({ fault, ways, env: {} })).toBeUndefined();
  expect(ways.map((way) => way.mock.calls.length)).toEqual([1, 1, 1, 0]);
});

test("with no way left, one line says what to install", async () => {
  const line = await ensureChromium({ fault: async () => "absent", ways: [() => false], env: {} });
  expect(line).toMatch(/^Install Chromium or Chrome.*CHROME_PATH.*$/);
});
