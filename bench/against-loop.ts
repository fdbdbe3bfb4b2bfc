import { type Experiment, run } from "../core/index.ts";
import { distance } from "../core/linalg/vector.ts";
import { race, report } from "./measure.ts";

/** The two sum in different orders, so they agree only up to rounding. */
const AGREEMENT = 1e-9;

/** Times a whole `run()` against a loop that takes the same steps, and checks that both end at the same point. */
export async function againstLoop(
  experiment: Experiment & { stop: { iterations: number } },
  loop: () => ArrayLike<number>,
  most?: number,
): Promise<void> {
  const { iterations } = experiment.stop;
  const [ours, peer] = await race<ArrayLike<number>>(async () => {
    const [result] = (await run(experiment)).runs;
    if (result.iterations !== iterations) throw new Error(`The run ended early. ${result.message}`);
    return result.x.map((entry) => entry ?? NaN);
  }, loop);
  const apart = distance(ours.outcome, peer.outcome);
  if (!(apart <= AGREEMENT)) throw new Error(`The two end ${apart} apart, so they did not do the same work.`);
  report("typed formula, through run()", (1e9 * ours.seconds) / iterations, "ns a step");
  report("hand-written loop", (1e9 * peer.seconds) / iterations, "ns a step");
  report("ratio", ours.seconds / peer.seconds, "times", most);
}
