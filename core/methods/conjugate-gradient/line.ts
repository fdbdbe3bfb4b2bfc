import { addScaled, dot, norm, scale, type Vector, zeros } from "../../linalg/vector.ts";
import type { CountedObjective } from "../run.ts";
import { ExactLineSearch } from "../search/exact-line.ts";

export type Slopes = Pick<CountedObjective, "gradient">;

/** A search starts short and doubles, so that on a nonconvex function it stops in the first dip that it brackets. */
const FIRST_LENGTH = 1e-4;
const SHARE_OF_LAST = 0.25;

/** Exact searches over whole lines, each of which begins from the length of the one before. */
export class LineWalker {
  private readonly search: ExactLineSearch;
  private readonly downhill: Vector;
  private last = 0;

  constructor(objective: Slopes, dimension: number) {
    this.search = new ExactLineSearch(objective, dimension);
    this.downhill = zeros(dimension);
  }

  /** Moves x, where f has this `value` and `gradient`, to a minimiser x - step d. Gives that step, of either sign. */
  walk(x: Vector, value: number, gradient: Vector, d: Vector): number {
    const rise = dot(gradient, d);
    if (!(Math.abs(rise) > 0)) return 0;
    this.downhill.set(d);
    scale(this.downhill, -Math.sign(rise));
    const guess = SHARE_OF_LAST * this.last || (FIRST_LENGTH * (1 + norm(x))) / norm(d);
    this.last = this.search.minimise(x, this.downhill, { value, slope: -Math.abs(rise) }, guess);
    addScaled(x, this.last, this.downhill);
    return Math.sign(rise) * this.last;
  }
}
