import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { writeKernels } from "./kernels.ts";

// The real compiler takes seconds to load, and has already made the kernels that the other tests run.
vi.mock("assemblyscript/asc", () => ({
  compileString: async (source) =>
    source === "broken" ? { error: new Error(), stderr: "line 1" } : { binary: Uint8Array.of(source.length) },
}));

test("the kernels are compiled when they are missing or stale, and only then", async () => {
  const folder = mkdtempSync(join(tmpdir(), "descent-lab-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [source, target] = ["simd.as", "simd-code.js"].map((name) => join(folder, name));
  copyFileSync("core/linalg/simd.as", source);
  expect([await writeKernels(folder), await writeKernels(folder)]).toEqual([true, false]);
  writeFileSync(source, "new");
  expect(await writeKernels(folder)).toBe(true);
  expect(readFileSync(target, "utf8")).toContain('"03"');
  writeFileSync(source, "broken");
  await expect(writeKernels(folder)).rejects.toThrow("line 1");
});
