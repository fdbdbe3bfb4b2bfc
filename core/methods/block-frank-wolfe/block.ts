import { type Vector, zeros } from "../../linalg/vector.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import type { SetBlock } from "../../sets/set.ts";
import { partOf } from "../../sets/set.ts";
import { setOf } from "../frank-wolfe/loop.ts";
import { TOWARDS } from "../frank-wolfe/moves.ts";
import type { StepRule } from "../frank-wolfe/rules/rule.ts";
import type { Segment, Smooth } from "../frank-wolfe/segment.ts";
import { Stepper } from "../frank-wolfe/stepper.ts";

/** A set that is no product is a single block. */
export function blocksOf(problem: MinimizeProblem): readonly SetBlock[] {
  const set = setOf(problem);
  return set.blocks ?? [{ offset: 0, dimension: problem.dimension, set }];
}

/** Two vectors as long as the whole x, which all the blocks share. */
export const scratchFor = ({ x }: Segment): readonly [Vector, Vector] => [zeros(x.length), zeros(x.length)];

/** f as a function of one block, with the others held where they are. */
function restricted({ smooth, x }: Segment, place: SetBlock, [input, output]: readonly [Vector, Vector]): Smooth {
  function lifted(part: Vector): Vector {
    input.set(x);
    input.set(part, place.offset);
    return input;
  }
  const slope = (name: "gradient" | "valueAndGradient") => (part: Vector, out: Vector) => {
    const value = smooth[name](lifted(part), output);
    out.set(partOf(output, place));
    return value;
  };
  const { hessianTimes } = smooth;
  return {
    value: (part) => smooth.value(lifted(part)),
    gradient: slope("gradient"),
    valueAndGradient: slope("valueAndGradient"),
    hessianTimes:
      hessianTimes &&
      ((_, v, out) => {
        input.fill(0).set(v, place.offset);
        hessianTimes(x, input, output);
        out.set(partOf(output, place));
      }),
    convex: smooth.convex,
  };
}

/** Plain Frank-Wolfe on one block's own set. It borrows the whole point's gradient, and never moves by itself. */
export class Block extends Stepper {
  readonly place: SetBlock;
  /** The iterations that it was active in. Checks of the gap are not among them. */
  calls = 0;
  /** Its part of the whole move. */
  readonly move: Vector;
  private readonly whole: Segment;
  private readonly slope: Vector;
  private askedAt = -1;

  constructor(
    whole: Segment,
    place: SetBlock,
    scratch: readonly [Vector, Vector],
    rule: (segment: Segment) => StepRule,
  ) {
    const smooth = restricted(whole, place, scratch);
    super({ smooth, oracle: place.set, x: partOf(whole.x, place), moves: TOWARDS, rule });
    this.whole = whole;
    this.place = place;
    this.slope = partOf(whole.gradient, place);
    this.move = partOf(whole.direction, place);
  }

  /** Finds its vertex and gap, at most once in iteration k, so that a check and a step share them. */
  askAt(k: number): void {
    if (this.askedAt === k) return;
    this.askedAt = k;
    this.segment.value = this.whole.value;
    this.segment.gradient.set(this.slope);
    this.ask();
  }
}
