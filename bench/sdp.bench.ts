/** Our solver against CSDP (Debian's coinor-csdp, on one thread), on the programs of performance estimation. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { prepare } from "../core/experiment/prepare.ts";
import { Runner } from "../core/experiment/runner.ts";
import type { Experiment } from "../core/index.ts";
import { readSdpa, writeSdpa } from "../core/sdp/sdpa.ts";
import { solve } from "../core/sdp/solve.ts";
import { runCommand } from "./command.ts";
import { report } from "./measure.ts";

const ROUNDS = 2;
/** Relative. A time counts only if both solvers reach the same value. */
const AGREEMENT = 1e-5;

const question = (type: string, horizon: number): Experiment => ({
  problem: { kind: "analysis", class: { type: "smooth-convex", L: 1 }, algorithm: { type }, horizon },
  runs: [{ method: "performance-estimation" }],
});

function ours(text: string): { seconds: number; value: number } {
  const before = process.cpuUsage();
  const { value } = solve(readSdpa(text));
  const { user, system } = process.cpuUsage(before);
  return { seconds: (user + system) / 1e6, value };
}

/** The shell tells the processor time, so that a busy machine counts against neither side. */
function theirs(file: string): { seconds: number; value: number } {
  const { stdout, stderr } = spawnSync("bash", ["-c", 'time csdp "$0"', file], {
    encoding: "utf8",
    env: { ...process.env, OPENBLAS_NUM_THREADS: "1", OMP_NUM_THREADS: "1", TIMEFORMAT: "%U %S", LC_ALL: "C" },
  });
  const value = /Dual objective value: (\S+)/.exec(stdout)?.[1];
  if (!value) throw new Error(`csdp gave no value. It is in the Debian package coinor-csdp. ${stderr}`);
  const [user, system] = stderr.trim().split(/\s+/).slice(-2).map(Number);
  return { seconds: user + system, value: Number(value) };
}

const folder = mkdtempSync(join(tmpdir(), "descent-lab-"));
try {
  for (const horizon of [20, 40]) {
    for (const type of ["gradient-descent", "fast-gradient"]) {
      const runner = new Runner(prepare(question(type, horizon)).runs[0]);
      const { message } = runner.result();
      const { program } = runner.run.details();
      if (!program) throw new Error(message);
      const [text, file] = [writeSdpa(program, type), join(folder, "program.dat-s")];
      writeFileSync(file, text);
      const laps = Array.from({ length: ROUNDS }, () => [ours(text), theirs(file)]);
      if (!(Math.abs(laps[0][0].value / laps[0][1].value - 1) < AGREEMENT))
        throw new Error(`The solvers disagree: ${laps[0][0].value} and ${laps[0][1].value}.`);
      const [own, peer] = [0, 1].map((side) => Math.min(...laps.map((lap) => lap[side].seconds)));
      report(`${type}, N = ${horizon}`, own, "s");
      report("  against CSDP", own / peer, "times", horizon === 40 ? 3 : undefined);
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}
report(
  "the whole command at N = 40",
  (await runCommand(question("fast-gradient", 40), ["--json"])).megabytes,
  "MB",
  300,
);
