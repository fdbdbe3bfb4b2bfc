import { spawn } from "node:child_process";
import { once } from "node:events";
import type { Experiment } from "../core/experiment/experiment.ts";

/** Has the command tell its own peak of resident memory, threads and all, as it exits. */
const TELL_PEAK = `data:text/javascript,import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => console.error(process.resourceUsage().maxRSS));`;

export interface Measured {
  readonly lines: number;
  readonly bytes: number;
  readonly megabytes: number;
}

/** Runs the built `descent-lab run - ARGS`, and counts its output without keeping it. */
export async function runCommand(experiment: Experiment, args: readonly string[]): Promise<Measured> {
  const child = spawn(process.execPath, ["--import", TELL_PEAK, "dist/node/cli.js", "run", "-", ...args]);
  child.stdin.end(JSON.stringify(experiment));
  let [lines, bytes, told] = [0, 0, ""];
  child.stdout.on("data", (chunk: Buffer) => {
    bytes += chunk.length;
    for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines++;
  });
  child.stderr.on("data", (chunk) => {
    told += chunk;
  });
  const [code] = await once(child, "close");
  if (code !== 0) throw new Error(`The command ended with code ${code}. ${told}`);
  return { lines, bytes, megabytes: Number(told) / 1024 };
}
