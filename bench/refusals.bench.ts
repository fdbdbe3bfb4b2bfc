/** How long the built command takes to refuse input past each limit, against how long it takes to start at all. */
import { spawnSync } from "node:child_process";
import { deflateRawSync } from "node:zlib";
import { milliseconds } from "../core/clock.ts";
import { LIMITS } from "../core/limits.ts";
import { report } from "./measure.ts";

const ROUNDS = 3;

const problem = (fields: object): string =>
  JSON.stringify({ problem: { kind: "minimize", objective: "x", ...fields }, runs: [{ method: "gradient-descent" }] });

const EXCESSES = {
  "a long formula": problem({ objective: "x+".repeat(LIMITS.formulaCharacters) }),
  "a deep formula": problem({ objective: `${"(".repeat(5000)}x${")".repeat(5000)}` }),
  "too many terms": problem({ objective: "sum(i, 1, 1e5, sum(j, 1, i, x))" }),
  "too many variables": problem({ start: Array(LIMITS.variables + 1).fill(0.5) }),
  "a deep document": "[".repeat(1e6),
  "a large file": Buffer.alloc(LIMITS.documentBytes + 1, " "),
  "a link that inflates": `#e=${deflateRawSync(Buffer.alloc(4 * LIMITS.documentBytes, " ")).toString("base64url")}`,
};

function seconds(args: string[], input: string | Buffer, wanted: RegExp): number {
  const laps = Array.from({ length: ROUNDS }, () => {
    const begin = milliseconds();
    const { stderr } = spawnSync(process.execPath, ["dist/node/cli.js", ...args], { input, encoding: "utf8" });
    if (!wanted.test(stderr)) throw new Error(`Expected a refusal that names a limit, got: ${stderr}`);
    return (milliseconds() - begin) / 1000;
  });
  return Math.min(...laps);
}

const startUp = seconds(["--version"], "", /^$/);
report("starting the command", startUp, "s");
for (const [name, input] of Object.entries(EXCESSES)) {
  const taken = seconds(["run", "-"], input, /limit|at most|million|200/);
  report(`${name} (${(taken / startUp).toFixed(1)} times that)`, taken, "s", 1);
}
