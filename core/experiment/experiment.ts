/** The experiment: one document behind the page, the link, the file and the command line. */
import type { Stop } from "../methods/run.ts";
import type { Status } from "../methods/step.ts";
import type { PresetSpec, ProblemSpec } from "../problems/index.ts";
import type { SweepSpec } from "../sweep/axes.ts";

export const FORMAT_VERSION = 1;
export const DEFAULT_SEED = 1;

export interface RunSpec {
  method: string;
  params?: Record<string, unknown>;
  seed?: number;
  label?: string;
  /** Rules for this run alone, which override the experiment's. */
  stop?: Partial<Stop>;
}

export interface Experiment {
  $schema?: string;
  version?: number;
  title?: string;
  /** Markdown, with `$maths$`. */
  notes?: string;
  problem: ProblemSpec | PresetSpec;
  runs: RunSpec[];
  stop?: Partial<Stop>;
  /** Runs the experiment once for each combination of its axes' values. */
  sweep?: SweepSpec;
  /** What the page shows. It never changes a result. */
  view?: Record<string, unknown>;
}

/** A number that is not finite is null throughout, as it is in JSON. */
export interface RunResult {
  method: string;
  label?: string;
  status: Status;
  iterations: number;
  value: number | null;
  x: (number | null)[];
  evaluations: { objective: number; gradient: number };
  metrics: Record<string, unknown>;
  warnings: string[];
  message: string;
  seconds: number;
}

export interface Result {
  runs: RunResult[];
}

export interface SweepResult {
  /** With the last axis fastest. `at` has the cell's value on each axis. */
  cells: { at: unknown[]; runs: RunResult[] }[];
}
