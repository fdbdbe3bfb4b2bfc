/** The cost of one iteration of the enclosing cylinder against m n, and its memory along a long run. */
import { prepare } from "../core/experiment/prepare.ts";
import { Runner } from "../core/experiment/runner.ts";
import { heldBytes, race, report } from "./measure.ts";

const ITERATIONS = 500;

function runnerFor(n: number, m: number, params: object, stop: object): () => Runner {
  const [run] = prepare({
    problem: { preset: "gaussian-clusters", coordinates: n, count: m, crossSection: n / 2 },
    runs: [{ method: "enclosing-cylinder", params }],
    stop,
  }).runs;
  return () => new Runner(run);
}

/** Without away steps no run settles or thins out, so every iteration does the full work. */
function stepper(n: number, m: number): () => unknown {
  const runner = runnerFor(n, m, { allowAway: false }, { tolerance: 0, iterations: 1e9 })();
  runner.advance(Infinity, 0);
  return () => runner.advance(Infinity, runner.run.tick + ITERATIONS);
}

const [usual, longer, wider] = await race(stepper(10, 500), stepper(10, 5000), stepper(100, 500));
report("an iteration at n = 10, m = 500", (1e6 * usual.seconds) / ITERATIONS, "µs");
report("ten times the points", longer.seconds / usual.seconds, "times", 13);
report("ten times the coordinates", wider.seconds / usual.seconds, "times", 13);

const solvers = [
  [10, 500],
  [20, 5000],
].map(([n, m]) => runnerFor(n, m, { startRule: "kumar-yildirim" }, { tolerance: 1e-4 }));
const [small, large] = await race(...solvers.map((fresh) => () => fresh().result()));
report(`(10, 5, 500) in ${small.outcome.iterations} iterations`, 1000 * small.seconds, "ms");
report(`(20, 10, 5000) in ${large.outcome.iterations} iterations`, 1000 * large.seconds, "ms");

const long = runnerFor(10, 500, { allowAway: false }, { tolerance: 0, iterations: 1e9 })();
const [early, late] = [10_000, 100_000].map((tick) => {
  long.advance(Infinity, tick);
  return heldBytes();
});
report("memory after 100,000 iterations, to 10,000", late / early, "times", 1.05);
