/** Lower bounds on the least value of V, and a reference solution to measure errors against. */
import { dot, type Vector } from "../linalg/vector.ts";
import { type Fit, objectiveAt, polished, residualOf } from "./fit.ts";
import { type Found, Searcher } from "./search.ts";
import { indexOfPlace, NO_SPIKES, type Spikes, withSpike } from "./spikes.ts";

export interface Certificate {
  /** The peak of -A*y over alpha. At a solution it is at most 1. */
  readonly peak: number;
  readonly lowerBound: number;
  readonly found: Found;
}

/** Relative to alpha. */
const PEAK_PRECISION = 1e-9;

/** Scales y until -A*y stays under alpha, which makes it feasible for the dual problem. */
export function certify(fit: Fit, searcher: Searcher, y: Vector, precision = PEAK_PRECISION): Certificate {
  const found = searcher.lowest({ sensors: y, spikes: NO_SPIKES }, precision * fit.weight);
  // By the search's bound and not its best point, so that the result is a bound even if the search gave up.
  const share = -found.floor > fit.weight ? fit.weight / -found.floor : 1;
  const conjugate = fit.dataTerm === "l1" ? 0 : (share * share * dot(y, y)) / 2;
  return { peak: -found.value / fit.weight, lowerBound: -share * dot(y, fit.b) - conjugate, found };
}

export interface Reference {
  readonly spikes: Spikes;
  /** Its residual, which solves the dual problem. */
  readonly dual: Vector;
  readonly value: number;
  readonly lowerBound: number;
}

/** Relative to the value. */
const REFERENCE_GAP = 1e-10;
const ACCEPTED_GAP = 1e-7;
/** These keep the work to about a second. */
const MOST_ROUNDS = 600;
const MOST_BOXES = 1_000_000;
const MOST_SPIKES = 60;

/** For the squared term: inserts at the peak and solves for the weights until the gap closes. Undefined if it does not. */
export function solveForReference(fit: Fit): Reference | undefined {
  if (fit.dataTerm === "l1") return undefined;
  const searcher = new Searcher(fit.instrument, fit.signed);
  let [spikes, lowerBound, boxes, precision] = [NO_SPIKES, -Infinity, 0, 0.01];
  for (let round = 0; ; round++) {
    const [dual, value] = [residualOf(fit, spikes), objectiveAt(fit, spikes)];
    const { found, peak, lowerBound: bound } = certify(fit, searcher, dual, precision);
    lowerBound = Math.max(lowerBound, bound);
    boxes += found.boxes;
    const spent = round === MOST_ROUNDS || boxes > MOST_BOXES || spikes.places.length > MOST_SPIKES || found.exhausted;
    if (value - lowerBound <= (spent ? ACCEPTED_GAP : REFERENCE_GAP) * value)
      return { spikes, dual, value, lowerBound };
    if (spent) return undefined;
    precision = Math.max(REFERENCE_GAP / 10, Math.min(precision, (peak - 1) / 10));
    if (indexOfPlace(spikes, found.place) < 0) spikes = polished(fit, withSpike(spikes, found.place, 0));
  }
}
