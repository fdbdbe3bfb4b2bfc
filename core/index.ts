/** The package's public interface. Whatever is exported here is kept working in every later release. */
import type { Experiment, Result } from "./experiment/experiment.ts";
import { prepare } from "./experiment/prepare.ts";
import { Runner } from "./experiment/runner.ts";

export type { Experiment, Result, RunResult } from "./experiment/experiment.ts";
export { ExperimentError } from "./refusal.ts";

/** Runs an experiment, and gives what `descent-lab run --json` prints. Refused input rejects with an `ExperimentError`. */
export async function run(experiment: Experiment): Promise<Result> {
  return { runs: prepare(experiment).runs.map((prepared) => new Runner(prepared).result()) };
}
