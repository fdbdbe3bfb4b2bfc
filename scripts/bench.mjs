/** `npm run bench [-- NAME...]`: compiles each benchmark as the product is compiled, and runs it in its own process. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { build, install, quit, ROOT, succeeds } from "./setup.mjs";

const SUFFIX = ".bench.ts";
const known = readdirSync(join(ROOT, "bench"))
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const asked = process.argv.slice(2);
const stray = asked.find((name) => !known.includes(name));
if (stray) quit(`There is no benchmark "${stray}". There are: ${known.join(", ")}.`);
const names = asked.length > 0 ? asked : known;

install();
build();
const vite = await import("vite");
const input = Object.fromEntries(names.map((name) => [name, join(ROOT, "bench", name + SUFFIX)]));
await vite.build({
  root: ROOT,
  configFile: false,
  publicDir: false,
  logLevel: "warn",
  build: { ssr: true, target: "node20", outDir: "dist/bench", rolldownOptions: { input } },
});
for (const name of names) {
  console.log(`\n${name}`);
  if (!succeeds(process.execPath, [`dist/bench/${name}.js`])) process.exitCode = 1;
}
