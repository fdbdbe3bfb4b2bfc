/** Compiles products.as into core/linalg/simd-code.ts, which is committed so that a build needs no compiler. */
import { readFileSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const options = { optimizeLevel: 3, runtime: "stub", enable: ["simd"], importMemory: true, noAssert: true };
const { error, stderr, binary } = await asc.compileString(readFileSync("scripts/products.as", "utf8"), options);
if (error) throw new Error(stderr.toString());
const lines = Buffer.from(binary)
  .toString("hex")
  .match(/.{1,112}/g);
writeFileSync(
  "core/linalg/simd-code.ts",
  `/** WebAssembly in hexadecimal, written by \`npm run kernels\` from scripts/products.as. */\nexport const SIMD_CODE = \`\n${lines.join("\n")}\`;\n`,
);
