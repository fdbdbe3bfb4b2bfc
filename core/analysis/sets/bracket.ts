/** A worst case that is known to lie between a replayed instance and a proved bound. It is true at every yield. */
import type { GramModel } from "../estimation/gram.ts";
import type { Box } from "../search/box.ts";
import { BranchAndBound, type Node } from "../search/branch-and-bound.ts";
import { type Proved, proveBound } from "./elastic.ts";
import { type Tuning, tune } from "./tuning.ts";

/** Yields a phase when there is something to show, and undefined inside long work. */
export type Narrowing<Found = void> = Generator<"climb" | "bound" | undefined, Found>;

export interface Effort {
  readonly tolerance: number;
  readonly maxNodes: number;
  /** How many starts the local search has, and how many solves from each. */
  readonly starts: number;
  readonly localSolves: number;
}

/** Room for a replay to meet no tie. It costs the value about a millionth. */
export const ROOM = 2e-8;
/** Relative, and in the model's units. Only a fault could put a real run this far above a checked bound. */
const CONTRADICTION = 1e-6;

export class Bracket<Witness> {
  lower = 0;
  upper = Infinity;
  nodes = 0;
  witness: Witness | undefined = undefined;
  /** For Frank-Wolfe: the best value under the necessary conditions, which no set need attain. */
  model: number | undefined = undefined;
  contradicted = false;
  /** Every bound that passed the re-check. */
  readonly certificates: { box?: Box; bound: number; multipliers: readonly number[] }[] = [];

  get gap(): number {
    return this.upper === this.lower ? 0 : 1 - this.lower / this.upper;
  }

  /** `value` is what the method reached when it was run on `witness`. */
  offer(value: number, witness: Witness): void {
    if (!(value > this.lower)) return;
    [this.lower, this.witness] = [value, witness];
    this.cap(this.upper);
  }

  cap(bound: number): void {
    this.contradicted ||= this.lower > bound + CONTRADICTION * (1 + bound);
    this.upper = Math.max(this.lower, Math.min(this.upper, bound));
  }

  *prove(model: GramModel, box?: Box): Generator<undefined, Proved | undefined> {
    const proved = yield* proveBound(model);
    if (proved) this.certificates.push({ box, bound: proved.bound, multipliers: proved.multipliers });
    return proved;
  }
}

export function* climb<Model extends GramModel>(
  tuning: Pick<Tuning<Model>, "modelAt" | "seen">,
  start: readonly number[],
  { localSolves }: Effort,
): Narrowing {
  for (const shown of tune({ ...tuning, sense: "max", solves: localSolves, radius: 1 }, start)) yield shown && "climb";
}

export interface Relaxation<Part extends Box, Model extends GramModel> {
  modelOn(box: Part): Model;
  /** Without a solution, the solve was not accurate enough for a certificate. */
  split(box: Part, solution: (Proved & { readonly model: Model }) | undefined): readonly Part[];
}

/** Lowers the upper bound by branch and bound. The roots together hold every instance. */
export function* branch<Part extends Box, Model extends GramModel>(
  bracket: Bracket<unknown>,
  { modelOn, split }: Relaxation<Part, Model>,
  roots: readonly Node<Part>[],
  { maxNodes, tolerance }: Effort,
): Narrowing {
  const search = new BranchAndBound<Part, undefined, Proved & { model: Model }>(
    {
      sense: "max",
      *bound(box) {
        const model = modelOn(box);
        const proved = yield* bracket.prove(model, box);
        return proved && { ...proved, model };
      },
      branch: split,
    },
    roots,
    { point: undefined, value: bracket.lower },
    tolerance,
  );
  for (const event of search.search(Math.max(maxNodes, roots.length))) {
    const ends = event?.phase === "prune" || event?.phase === "branch";
    if (ends) {
      bracket.nodes = search.nodes;
      bracket.cap([...search.pruned, ...search.open].reduce((most, { bound }) => Math.max(most, bound), 0));
    }
    yield ends ? "bound" : undefined;
  }
}

/** Where to cut side i: at `wanted`, but within the middle 60%. */
export function nearMiddle({ lower, upper }: Box, i: number, wanted: number): number {
  const fifth = (upper[i] - lower[i]) / 5;
  return Math.min(Math.max(wanted, lower[i] + fifth), upper[i] - fifth);
}
