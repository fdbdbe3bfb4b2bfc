/** The objective V(mu) = F(A mu - b) + alpha |mu|_1, and what can be done for a list of spikes without searching. */
import { addScaled, dot, largestSize, type Vector } from "../linalg/vector.ts";
import type { Instrument } from "./instrument.ts";
import { centroidOf, combined, filtered, massOf, NO_SPIKES, type Place, pruned, type Spikes } from "./spikes.ts";
import { gramOf, WEIGHT_SOLVERS, type WeightProblem } from "./weights.ts";

export interface Fit {
  readonly instrument: Instrument;
  readonly b: Vector;
  /** alpha. */
  readonly weight: number;
  readonly dataTerm: "squared" | "l1";
  readonly signed: boolean;
}

/** Relative to the readings. */
const POLISH_ERROR = 1e-13;

export const residualOf = ({ instrument, b }: Fit, spikes: Spikes): Vector => addScaled(instrument.read(spikes), -1, b);

export const misfitOf = ({ dataTerm }: Fit, residual: Vector): number =>
  dataTerm === "l1" ? residual.reduce((sum, entry) => sum + Math.abs(entry), 0) : dot(residual, residual) / 2;

export const objectiveAt = (fit: Fit, spikes: Spikes): number =>
  misfitOf(fit, residualOf(fit, spikes)) + fit.weight * massOf(spikes.weights);

/** V, with the squared term, as a function of the weights at these places. */
export const weightsAt = ({ instrument, b, weight, signed }: Fit, places: readonly Place[]): WeightProblem => ({
  Q: gramOf(places, (one, other) => instrument.likeness(one, other)),
  g: places.map((place) => -instrument.adjoint(b, place)),
  penalty: weight,
  signed,
});

/** The best weights for the same places, under the squared term. */
export function polished(fit: Fit, { places, weights }: Spikes): Spikes {
  const allowed = POLISH_ERROR * largestSize(fit.b) * fit.instrument.peak;
  const best = WEIGHT_SOLVERS["active-set"](weightsAt(fit, places), weights, () => allowed);
  return pruned({ places, weights: best.weights });
}

function closePairs({ places, weights }: Spikes, radius: number): { i: number; j: number; apart: number }[] {
  const pairs = places.flatMap((place, i) =>
    places.slice(0, i).flatMap((other, j) => {
      const apart = Math.max(...place.map((entry, axis) => Math.abs(entry - other[axis])));
      return apart <= radius && Math.sign(weights[i]) === Math.sign(weights[j]) ? [{ i, j, apart }] : [];
    }),
  );
  return pairs.sort((a, b) => a.apart - b.apart);
}

function withOnePairJoined(fit: Fit, spikes: Spikes, radius: number): Spikes | undefined {
  const { instrument } = fit;
  const { places, weights } = spikes;
  const residual = residualOf(fit, spikes);
  const before = misfitOf(fit, residual);
  for (const { i, j } of closePairs(spikes, radius)) {
    const inPair = (index: number): boolean => index === i || index === j;
    // Rounding could put the mean of two spikes on the boundary just outside it.
    const place = centroidOf(filtered(spikes, inPair)).map((entry, axis) =>
      Math.max(instrument.axes[axis].low, Math.min(entry, instrument.axes[axis].high)),
    );
    const after = instrument.shine(residual.slice(), place, weights[i] + weights[j]);
    for (const gone of [i, j]) instrument.shine(after, places[gone], -weights[gone]);
    if (!(misfitOf(fit, after) <= before)) continue;
    const rest = filtered(spikes, (index) => !inPair(index));
    return combined(1, rest, 1, { places: [place], weights: [weights[i] + weights[j]] });
  }
  return undefined;
}

/** Joins close spikes of one sign, the nearest first, wherever that leaves the fit no worse. */
export function merged(fit: Fit, spikes: Spikes, radius: number): Spikes {
  let current = pruned(spikes);
  while (radius > 0) {
    const next = withOnePairJoined(fit, current, radius);
    if (!next) break;
    current = next;
  }
  return current;
}

/** The spikes of some rows, with each place once and no weight of 0. */
export const tidied = (spikes: Spikes): Spikes => pruned(combined(1, NO_SPIKES, 1, spikes));
