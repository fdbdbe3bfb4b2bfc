/** Going through a lesson without a page. */

import { defaultsOf } from "../experiment/defaults.ts";
import type { Experiment, RunResult } from "../experiment/experiment.ts";
import { prepare } from "../experiment/prepare.ts";
import { Runner } from "../experiment/runner.ts";
import { whenLoaded } from "../loading.ts";
import { ExperimentError } from "../refusal.ts";
import { withValues } from "../sweep/paths.ts";
import { hasSweep, Sweep } from "../sweep/sweep.ts";
import { type Attempt, judge, type Verdict } from "./challenge.ts";
import { type Step, under } from "./lesson.ts";

/** Runs an experiment as its sliders have it. A sweep's axes are checked, and its cells left alone. */
export async function attempt(experiment: Experiment): Promise<Attempt & { readonly results: RunResult[] }> {
  const prepared = await whenLoaded(() => prepare(experiment));
  await whenLoaded(() => hasSweep(experiment) && new Sweep(experiment));
  return { experiment, defaults: defaultsOf(prepared), results: prepared.runs.map((run) => new Runner(run).result()) };
}

export interface Rehearsal {
  readonly title: string;
  readonly runs: readonly RunResult[];
  readonly challenge?: { readonly opening?: Verdict; readonly solution?: Verdict };
}

/** Runs a step, and refuses a challenge that is met before the student begins, or that its own solution fails. */
export async function rehearse(step: Step): Promise<Rehearsal> {
  const { title, experiment, challenge } = step;
  const opened = await under("experiment", () => attempt(experiment));
  if (!challenge) return { title, runs: opened.results };
  const opening = judge(step, challenge, opened);
  if (opening?.met) throw new ExperimentError("challenge", "is already met as the step opens; tighten its bounds");
  const values = challenge.solution;
  const solution =
    values && judge(step, challenge, await under("challenge.solution", () => attempt(withValues(experiment, values))));
  if (solution && !solution.met) {
    const misses = solution.readings
      .filter(({ met }) => !met)
      .map(({ name, found, bound }) => `${name} is ${found ?? "missing"}, and must be at most ${bound}`);
    throw new ExperimentError(
      "challenge.solution",
      `does not meet the challenge: ${solution.objection ?? misses.join("; ")}`,
    );
  }
  return { title, runs: opened.results, challenge: { opening, solution } };
}
