/** The one local search: a model proposes a move within a radius, and the radius follows how well its promises are kept. */
import type { Work } from "./branch-and-bound.ts";

export interface Valued {
  readonly point: readonly number[];
  readonly value: number;
}

export interface Proposal {
  readonly point: readonly number[];
  /** The gain that the model expects. */
  readonly promised: number;
  /** How much of the radius the move used, if that may be less than all of it. */
  readonly reach?: number;
}

export interface Terrain<State extends Valued> {
  readonly sense: "min" | "max";
  /** Undefined where there is no value. */
  evaluate(point: readonly number[]): Work<State | undefined>;
  propose(state: State, radius: number): Work<Proposal | undefined>;
  readonly radius: { readonly first: number; readonly most: number };
  readonly rounds: number;
  /** Relative to the value. A smaller promise ends the search. */
  readonly tolerance: number;
}

export interface Round<State> {
  /** A round ends with `resize`. */
  readonly phase: "propose" | "evaluate" | "resize";
  /** The best so far. */
  readonly state: State;
  readonly proposal: Proposal;
  readonly radius: number;
  /** The true gain over the promised one, once it is known. */
  readonly ratio: number;
}

const LEAST_RADIUS = 1e-7;

export function* localSearch<State extends Valued>(
  terrain: Terrain<State>,
  start: State,
): Generator<Round<State> | undefined, State> {
  let [state, radius] = [start, terrain.radius.first];
  for (let round = 0; round < terrain.rounds && radius >= LEAST_RADIUS; round++) {
    const proposal = yield* terrain.propose(state, radius);
    if (!proposal) {
      radius /= 4;
      continue;
    }
    if (!(proposal.promised > terrain.tolerance * Math.abs(state.value))) break;
    yield { phase: "propose", state, proposal, radius, ratio: NaN };
    const trial = yield* terrain.evaluate(proposal.point);
    const ratio = trial
      ? ((terrain.sense === "max" ? 1 : -1) * (trial.value - state.value)) / proposal.promised
      : -Infinity;
    yield { phase: "evaluate", state, proposal, radius, ratio };
    if (trial && ratio > 0) state = trial;
    if (!(ratio >= 0.25)) radius = Math.min(radius, proposal.reach ?? radius) / 2;
    else if (ratio > 0.75) radius = Math.min(2 * radius, terrain.radius.most);
    yield { phase: "resize", state, proposal, radius, ratio };
  }
  return state;
}

/** The same work with nothing to show, as inside a probe. */
export function* quietly<Found>(work: Generator<unknown, Found>): Work<Found> {
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    yield;
  }
}
