/** Valkonen's Algorithm 4.2: the proximal step in the D-norm, by inserting spikes and adjusting their weights. */
import type { Vector } from "../../linalg/vector.ts";
import { indexOfPlace, massOf, type Spikes, withSpike } from "../../sources/spikes.ts";
import { gramOf } from "../../sources/weights.ts";
import { busy, phase, type Steps } from "../step.ts";
import type { ProximalValues } from "./family.ts";
import type { Pursuit } from "./pursuit.ts";

export const STEP_PHASES = {
  adjust: {
    line: "Adjust the weights of $\\mu$, on its places",
    words:
      "The weights change until $f + \\tau\\alpha$ is 0 at every spike, where $f = \\tau A^*y + D(\\mu - \\breve\\mu)$ and $\\breve\\mu$ is where the step began.",
  },
  search: {
    line: "Search for the least $f(\\bar x) + \\tau\\alpha$",
    words: "The curve dips out of the band $\\pm\\epsilon$: a spike there would lower the objective.",
  },
  insert: {
    line: "If it is below $-\\epsilon$, insert $\\bar x$ and repeat",
    words: "A spike of weight 0 goes in at the bottom of the dip.",
  },
} as const;

const NO_DIP = "No box can hold a dip below $-\\epsilon$, so the step is exact enough.";
/** In one step. The exact step can be a smear, which no number of spikes would match. */
const MOST_INSERTIONS = 100;

/**
 * Minimises tau (<A*y, mu> + alpha |mu|_1) + |mu - base|_D^2/2. The answer has the places of `base`, and then its own.
 * The tolerance goes by the first step size, even where the step grows; the paper leaves that open.
 */
export function* proximalStep(
  pursuit: Pursuit,
  values: ProximalValues & { readonly step: number },
  base: Spikes,
  y: Vector,
  step = values.step,
): Steps<keyof typeof STEP_PHASES, Spikes> {
  const { run } = pursuit;
  const { instrument, weight, signed } = run.problem;
  const tolerance = pursuit.accuracy() * values.step * weight;
  const allowed = (w: number[]): number => (values.innerTolerance * tolerance) / (1 + massOf(w));
  const [sensors, level] = [y.map((entry) => step * entry), step * weight];
  const most = run.k < values.bootstrap ? 1 : MOST_INSERTIONS;
  let spikes = base;
  for (let inserted = 0; ; inserted++) {
    const { places } = spikes;
    const Q = gramOf(places, (a, b) => instrument.kernel(a, b));
    const g = places.map((place) => instrument.adjoint(sensors, place) - instrument.smooth(base, place));
    spikes = pursuit.weigh(values.weightSolver, { Q, g, penalty: level, signed }, spikes, allowed);
    const change = { places, weights: spikes.weights.map((w, i) => w - (base.weights[i] ?? 0)) };
    pursuit.test = { field: { sensors, spikes: change }, level, tolerance };
    if (run.watched) yield phase("adjust", () => pursuit.scene(spikes));
    if (inserted === most) {
      if (most > 1)
        run.warn(`A step stopped at ${most} insertions, short of its accuracy, so the bounds may not hold.`);
      return spikes;
    }

    const { place, value } = pursuit.search(-level - tolerance);
    const dips = value + level < -tolerance;
    if (run.watched) yield phase("search", () => pursuit.scene(spikes, dips ? undefined : NO_DIP));
    if (!dips || indexOfPlace(spikes, place) >= 0) return spikes;

    spikes = withSpike(spikes, place, 0);
    pursuit.insertions++;
    if (run.watched) yield phase("insert", () => pursuit.scene(spikes));
    yield busy;
  }
}
