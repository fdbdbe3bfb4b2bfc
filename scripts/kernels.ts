/** Compiles the AssemblyScript kernels into a module that is not committed. */
import { createHash } from "node:crypto";
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "vite";

const FOLDER = fileURLToPath(new URL("../core/linalg", import.meta.url));
const OPTIONS = { optimizeLevel: 3, runtime: "stub", enable: ["simd"], importMemory: true, noAssert: true };

/** Loads the compiler only if the module is missing, or was made from anything else. Says whether it wrote. */
export async function writeKernels(folder = FOLDER): Promise<boolean> {
  const source = readFileSync(join(folder, "simd.as"), "utf8");
  const target = join(folder, "simd-code.js");
  const { version } = createRequire(import.meta.url)("assemblyscript/package.json");
  const hash = createHash("sha256").update(JSON.stringify([source, OPTIONS, version]));
  const heading = `// Compiled from simd.as: ${hash.digest("hex")}\n`;
  if (existsSync(target) && readFileSync(target, "utf8").startsWith(heading)) return false;

  const { compileString } = await import("assemblyscript/asc");
  const { error, stderr, binary } = await compileString(source, OPTIONS);
  if (error || !binary) throw new Error(`simd.as does not compile.\n${stderr.toString()}`);
  // Another build may be reading it, and must never find half a file.
  const draft = `${target}.${process.pid}`;
  writeFileSync(draft, `${heading}export const SIMD_CODE = "${Buffer.from(binary).toString("hex")}";\n`);
  renameSync(draft, target);
  return true;
}

export const kernels = (): Plugin => ({
  name: "kernels",
  async configResolved() {
    await writeKernels();
  },
  async watchChange(file) {
    if (file.endsWith(".as")) await writeKernels();
  },
});
