/** `npm run fuzz [-- NAME...]`: the tests in `fuzz` at length, from a fresh seed and under a heap limit. */
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT, succeeds } from "./setup.mjs";

const { env } = process;
env.FUZZ_SECONDS ??= "20";
env.FUZZ_SEED ??= String(Date.now() % 1e9);
env.FUZZ_LAST ??= join(tmpdir(), `descent-lab-fuzz-${process.pid}.txt`);
env.NODE_OPTIONS = `${env.NODE_OPTIONS ?? ""} --max-old-space-size=2048`;

console.log(`FUZZ_SEED=${env.FUZZ_SEED}. If the process dies, its last input is in ${env.FUZZ_LAST}`);
const names = process.argv.length > 2 ? process.argv.slice(2) : [""];
const vitest = [join(ROOT, "node_modules/vitest/vitest.mjs"), "run", "--maxWorkers=1", "--testTimeout=0"];
if (!succeeds(process.execPath, [...vitest, ...names.map((name) => `fuzz/${name}`)])) process.exitCode = 1;
