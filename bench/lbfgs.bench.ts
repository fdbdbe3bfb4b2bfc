/** L-BFGS-B on a typed Rosenbrock function against SciPy's, and the evaluations a second of the global methods. */
import type { RunResult } from "../core/experiment/experiment.ts";
import { prepare } from "../core/experiment/prepare.ts";
import { Runner } from "../core/experiment/runner.ts";
import { globalMethods } from "../core/methods/global/index.ts";
import { ROSENBROCK, repeated } from "../core/problems/presets/classroom.ts";
import { race, report } from "./measure.ts";
import { NO_SCIPY, runScipy } from "./scipy.ts";

const SIZE = 1000;
const MEMORY = 10;
const ITERATIONS = 2000;
const WALL = 5;

const solve = (experiment: unknown): RunResult => new Runner(prepare(experiment).runs[0]).result();

const scipy = (...wall: number[]) => runScipy("bench/lbfgs-scipy.py", [SIZE, MEMORY, ITERATIONS, ...wall]);

const valley = (set?: object) => (): RunResult =>
  solve({
    problem: { kind: "minimize", objective: ROSENBROCK, start: repeated(SIZE, -1.2, 1), set },
    runs: [{ method: "lbfgs", params: { memory: MEMORY } }],
    stop: { iterations: ITERATIONS, tolerance: 0 },
  });

const [free, boxed] = await race(valley(), valley({ type: "box", lower: -WALL, upper: WALL }));
const peer = scipy();
report("lbfgs", free.seconds, "s");
report("lbfgs, in a box", boxed.seconds, "s");
report("lbfgs, last value", free.outcome.value ?? NaN, "");
if (peer) {
  if (peer.iterations !== free.outcome.iterations) throw new Error("The two took different numbers of iterations.");
  report("SciPy", peer.seconds, "s");
  report("SciPy, last value", peer.value, "");
  report("lbfgs over SciPy", free.seconds / peer.seconds, "times", 1);
  report("lbfgs over SciPy, in a box", boxed.seconds / (scipy(WALL)?.seconds ?? NaN), "times");
} else console.log(NO_SCIPY);

for (const { id } of globalMethods) {
  const [{ seconds, outcome }] = await race(() =>
    solve({
      problem: { kind: "minimize", dimension: 10, objective: ROSENBROCK, set: { type: "box", lower: -5, upper: 5 } },
      runs: [{ method: id }],
      stop: { evaluations: 50_000 },
    }),
  );
  report(`${id}, n = 10`, Number(outcome.metrics.cost) / seconds / 1e6, "million evaluations a second");
}
