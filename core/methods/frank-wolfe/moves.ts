/** The ways to turn the oracle's answer into a direction, and to keep the books once the step is known. */
import { combine, dot, type Vector } from "../../linalg/vector.ts";
import { ActiveSet, type Atom, addAtom, productWith } from "./active-set.ts";
import type { Segment } from "./segment.ts";

/** In the order of their numbers in a trace. A drop is an away or pairwise step that takes all of an atom's weight. */
export const MOVE_KINDS = ["towards", "away", "pairwise", "drop"] as const;

export type MoveKind = (typeof MOVE_KINDS)[number];

export interface Moves {
  /** Of the step in hand. It becomes `drop` only when the step is taken. */
  readonly kind: MoveKind;
  /** The stopping measure at the segment's x. */
  gapOf(segment: Segment, vertex: Vector): number;
  aim(segment: Segment, vertex: Vector): void;
  /** Moves the segment's x. Says whether it is now exactly the point that a rule saw at this step. */
  take(segment: Segment, vertex: Vector, step: number): boolean;
}

function frankWolfeGap({ gradient, x }: Segment, vertex: Vector): number {
  let gap = 0;
  for (let i = 0; i < x.length; i++) gap += gradient[i] * (x[i] - vertex[i]);
  return gap;
}

export const TOWARDS: Moves = {
  kind: "towards",
  gapOf: frankWolfeGap,
  aim(segment, vertex) {
    combine(segment.direction, 1, vertex, -1, segment.x);
    segment.aim(1);
  },
  take(segment, _, step) {
    segment.pointAt(step, segment.x);
    return true;
  },
};

/** With no set, the oracle's answer is itself the direction, and the gap is the gradient's dual norm. */
export const ALONG: Moves = {
  ...TOWARDS,
  gapOf: ({ gradient }, vertex) => -dot(gradient, vertex),
  aim(segment, vertex) {
    segment.direction.set(vertex);
    segment.aim(Infinity);
  },
};

/** Away steps, or pairwise ones, on an active set that begins as the start alone. */
export class AtomMoves implements Moves {
  kind: MoveKind = "towards";
  readonly active: ActiveSet;
  /** The atom that is worst for the gradient. */
  worst: Atom;
  /** Away steps, with those that were drops. */
  awaySteps = 0;
  dropSteps = 0;
  readonly pairwise: boolean;
  readonly gapOf = frankWolfeGap;

  constructor(start: Vector, pairwise: boolean) {
    this.active = new ActiveSet(start);
    this.worst = this.active.atoms[0];
    this.pairwise = pairwise;
  }

  aim(segment: Segment, vertex: Vector): void {
    const { x, gradient, direction } = segment;
    const worst = this.active.highest(gradient);
    this.worst = worst;
    const lone = this.active.atoms.length === 1 || worst.weight >= 1;
    const towards = lone || frankWolfeGap(segment, vertex) >= productWith(worst, gradient) - dot(gradient, x);
    this.kind = this.pairwise ? "pairwise" : towards ? "towards" : "away";
    if (this.kind === "towards") return TOWARDS.aim(segment, vertex);
    direction.set(this.pairwise ? vertex : x);
    addAtom(direction, -1, worst);
    segment.aim(this.pairwise ? worst.weight : worst.weight / (1 - worst.weight));
  }

  take(segment: Segment, vertex: Vector, step: number): boolean {
    const { active, worst, kind } = this;
    if (kind !== "pairwise") active.scaleWeights(kind === "away" ? 1 + step : 1 - step);
    if (kind !== "towards") worst.weight = step >= segment.longest ? 0 : worst.weight - step;
    if (kind === "away") this.awaySteps++;
    else active.give(vertex, step);
    if (kind !== "towards" && !(worst.weight > 0)) {
      this.kind = "drop";
      this.dropSteps++;
    }
    if (!active.prune()) return TOWARDS.take(segment, vertex, step);
    // Made afresh, x has an exact 0 wherever the atoms that are left all have one.
    segment.confine(active.mix(segment.x));
    return false;
  }
}
