/** Our solver against CSDP (Debian's coinor-csdp, on one thread), on the programs of performance estimation. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Experiment } from "../core/index.ts";
import { readSdpa, writeSdpa } from "../core/sdp/sdpa.ts";
import { solve } from "../core/sdp/solve.ts";
import { runCommand } from "./command.ts";
import { report } from "./measure.ts";
import { worstCaseProgram } from "./worst-case-programs.ts";

/** Relative. A time counts only if the value is this near to the closed form. CSDP's own rule stops a little short of it. */
const ACCURACY = { ours: 1e-6, theirs: 1e-5 };
const PROGRAMS = [
  { name: "gradient descent", fast: false, horizon: 40, rounds: 2, most: 1 },
  { name: "fast gradient", fast: true, horizon: 40, rounds: 2, most: 1 },
  { name: "fast gradient", fast: true, horizon: 20, rounds: 5, most: 2 },
];
const WHOLE: Experiment = {
  problem: {
    kind: "analysis",
    class: { type: "smooth-convex", L: 1 },
    algorithm: { type: "fast-gradient" },
    horizon: 40,
  },
  runs: [{ method: "performance-estimation" }],
};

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
  for (const { name, fast, horizon, rounds, most } of PROGRAMS) {
    const { program, value } = worstCaseProgram(fast, horizon);
    const [text, file] = [writeSdpa(program, name), join(folder, "program.dat-s")];
    writeFileSync(file, text);
    const laps = Array.from({ length: rounds }, () => ({ ours: ours(text), theirs: theirs(file) }));
    const [own, peer] = (["ours", "theirs"] as const).map((side) => {
      const found = laps[0][side].value;
      if (!(Math.abs(found / value - 1) < ACCURACY[side]))
        throw new Error(`The value is ${value}, and ${side} is ${found}.`);
      return Math.min(...laps.map((lap) => lap[side].seconds));
    });
    report(`${name}, N = ${horizon}`, own, "s");
    report("  against CSDP", own / peer, "times", most);
  }
} finally {
  rmSync(folder, { recursive: true });
}
report("the whole command at N = 40", (await runCommand(WHOLE, ["--json"])).megabytes, "MB", 300);
