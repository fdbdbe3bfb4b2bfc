import { checkShape } from "../../core/experiment/schema.ts";
import { isRecord } from "../../core/fields.ts";
import { isLesson } from "../../core/lessons/link.ts";
import { ExperimentError } from "../../core/refusal.ts";
import { quote } from "../../core/spelling.ts";
import type { Shard } from "../../core/sweep/shards.ts";
import type { Swept } from "../../core/sweep/sweep.ts";
import { defineCommand } from "../command.ts";
import { openTrace } from "../report/trace-file.ts";
import { runOnce } from "../run-once.ts";
import { readSource } from "../source.ts";
import { type RunOptions, runSweep } from "../sweep/run-sweep.ts";

/** Each thread takes tens of megabytes, so a slip of the finger must not start thousands. */
const MOST_JOBS = 256;

function readJobs(given: string): number {
  const jobs = /^\d+$/.test(given) ? Number(given) : 0;
  if (jobs >= 1 && jobs <= MOST_JOBS) return jobs;
  throw new ExperimentError("--jobs", `expected a whole number from 1 to ${MOST_JOBS}, got ${quote(given)}`);
}

function readShard(given: string): Shard {
  const [, index, count] = /^(\d{1,9})\/(\d{1,9})$/.exec(given)?.map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new ExperimentError("--shard", `expected I/N with I from 1 to N, such as 1/4, got ${quote(given)}`);
}

export const run = defineCommand({
  name: "run",
  summary: "Runs an experiment or a sweep and prints a table. Ctrl-C stops it, and prints what it has.",
  argument: "SOURCE",
  options: {
    json: { help: "print the whole result as JSON" },
    csv: { help: "print a line of CSV for each run" },
    trace: { value: "FILE", help: "write every iterate of every run to FILE, as CSV" },
    jobs: { value: "N", help: "share a sweep between N threads (one a core)" },
    shard: { value: "I/N", help: "run only part I of N of a sweep, with I from 1" },
  },
  async act({ argument, options: { json, csv, trace, jobs, shard } }, terminal) {
    if (json && csv) throw new ExperimentError("", "--json and --csv cannot both be given; choose one");
    const options: RunOptions = {
      format: json ? "json" : csv ? "csv" : "table",
      jobs: jobs === undefined ? undefined : readJobs(jobs),
      shard: shard === undefined ? undefined : readShard(shard),
      openTrace: trace === undefined ? undefined : () => openTrace(trace, argument),
    };
    const document = await readSource(argument, terminal);
    if (isLesson(document)) throw new ExperimentError("", "this is a lesson; use descent-lab lesson");
    if (isRecord(document) && document.sweep !== undefined)
      return runSweep(document as unknown as Swept, options, terminal);
    if (!options.shard) return runOnce(document, options, terminal);
    checkShape(document);
    throw new ExperimentError("--shard", 'only a sweep can be split, and this experiment has no "sweep"');
  },
});
