/** Judging a challenge, by the result of the student's own run. */
import { type Defaults, withoutDefaults } from "../experiment/defaults.ts";
import type { Experiment, RunResult } from "../experiment/experiment.ts";
import { isRecord } from "../fields.ts";
import { getAt } from "../sweep/paths.ts";
import { isControlled } from "./controls.ts";
import type { Challenge, Step } from "./lesson.ts";

export interface Attempt {
  readonly experiment: Experiment;
  readonly defaults: Defaults;
  readonly results: readonly (RunResult | undefined)[];
}

export interface Reading {
  readonly name: string;
  readonly found: number | undefined;
  readonly bound: number;
  readonly met: boolean;
}

export interface Verdict {
  readonly met: boolean;
  /** Why the run does not count, whatever its numbers. */
  readonly objection?: string;
  readonly readings: readonly Reading[];
}

/** Whether two documents differ outside the `free` paths. An empty object is as good as none. */
export function differs(a: unknown, b: unknown, path: string, free: readonly string[] = []): boolean {
  if (a === b || isControlled(path, free)) return false;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length !== b.length || a.some((entry, i) => differs(entry, b[i], `${path}.${i}`, free));
  const [left = {}, right = {}] = [a, b];
  if (!isRecord(left) || !isRecord(right)) return true;
  return Object.keys({ ...left, ...right }).some((key) => differs(left[key], right[key], `${path}.${key}`, free));
}

function alteration({ experiment, controls }: Step, run: number, attempt: Attempt): string | undefined {
  if (attempt.experiment.runs.length !== experiment.runs.length) return "The list of methods";
  // The page leaves a default unsaid, which is no change.
  const [set, tried] = [experiment, attempt.experiment].map((each) => withoutDefaults(each, attempt.defaults));
  if (differs(set.problem, tried.problem, "problem", controls)) return "The problem";
  if (differs(set.stop, tried.stop, "stop") || differs(set.runs[run].stop, tried.runs[run].stop, "stop"))
    return "The stopping rule";
  const path = `runs.${run}`;
  if (differs(set.runs[run], tried.runs[run], path, [...(controls ?? []), `${path}.label`])) return "The method";
  return undefined;
}

const COUNTS: readonly RunResult["status"][] = ["converged", "limit", "certified"];

/** Undefined while the run is still going. Only the step's controls may have been changed. */
export function judge(step: Step, { run = 0, atMost }: Challenge, attempt: Attempt): Verdict | undefined {
  const altered = alteration(step, run, attempt);
  if (altered) return { met: false, objection: `${altered} has been changed, so this does not count.`, readings: [] };
  const result = attempt.results[run];
  if (!result) return undefined;
  if (!COUNTS.includes(result.status)) return { met: false, objection: result.message, readings: [] };
  const readings = Object.entries(atMost).map(([name, bound]): Reading => {
    const found = getAt(result, name.split("."));
    return typeof found === "number"
      ? { name, found, bound, met: found <= bound }
      : { name, found: undefined, bound, met: false };
  });
  return { met: readings.every(({ met }) => met), readings };
}
