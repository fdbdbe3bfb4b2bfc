/** A logistic fit of 20,000 rows and 100 features, against SciPy's L-BFGS-B on the same numbers. */
import { prepare } from "../core/experiment/prepare.ts";
import { Runner } from "../core/experiment/runner.ts";
import { seededRandom } from "../core/random.ts";
import { race, report } from "./measure.ts";
import { NO_SCIPY, runScipy } from "./scipy.ts";

const [ROWS, COLUMNS, TOLERANCE] = [20_000, 100, 1e-8];

const random = seededRandom(1);
const truth = Array.from({ length: COLUMNS }, () => 0.3 * random.normal());
const A = Array.from({ length: ROWS }, () => {
  // Real features are correlated, which is what makes a fit take steps.
  const shared = 0.5 * random.normal();
  return truth.map(() => shared + random.normal());
});
const y = A.map((row) => Math.sign(row.reduce((sum, entry, j) => sum + entry * truth[j], 2 * random.normal())));
const experiment = {
  problem: { kind: "minimize", objective: { type: "logistic", A, y } },
  runs: [{ method: "lbfgs" }],
  stop: { tolerance: TOLERANCE },
};

const [prepared] = prepare(experiment).runs;
const [fit, whole] = await race(
  () => new Runner(prepared).result(),
  () => new Runner(prepare(experiment).runs[0]).result(),
);
if (fit.outcome.status !== "converged") throw new Error(fit.outcome.message);
report(`lbfgs, ${fit.outcome.iterations} iterations`, fit.seconds, "s");
report("with checking and copying the document", whole.seconds, "s");
const peer = runScipy("bench/logistic-scipy.py", [ROWS, COLUMNS, TOLERANCE], new Float64Array([...A.flat(), ...y]));
if (peer) {
  report(`SciPy, ${peer.iterations} iterations`, peer.seconds, "s");
  report("difference in value", Math.abs(peer.value - Number(fit.outcome.value)), "", 1e-9);
  report("lbfgs over SciPy", fit.seconds / peer.seconds, "times", 2);
  report("the same, with the document", whole.seconds / peer.seconds, "times");
} else console.log(NO_SCIPY);
