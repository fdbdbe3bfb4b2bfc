import { dot, scale, type Vector, zeros } from "../../../linalg/vector.ts";
import { ExactLineSearch } from "../../search/exact-line.ts";
import type { Ending } from "../../step.ts";
import { roundingOf, type Segment } from "../segment.ts";
import type { StepRule, Trial } from "./rule.ts";

const SCAN_GAPS = 16;
const NO_FLOOR: Ending = { status: "diverged", message: "the objective falls without end along this direction" };

/** The least f on the segment. Where f may have several valleys, a scan first finds the deepest. */
export class LineSearch implements StepRule {
  readonly trials: Trial[] = [];
  private readonly search: ExactLineSearch;
  private readonly base: Vector;
  private readonly scratch: Vector;

  constructor(segment: Segment) {
    const size = segment.x.length;
    this.search = new ExactLineSearch(
      { gradient: (trial, out) => segment.smooth.gradient(segment.confine(trial), out) },
      size,
    );
    [this.base, this.scratch] = [zeros(size), zeros(size)];
  }

  choose(segment: Segment): number | Ending {
    const { x, direction, descent, longest, value, smooth } = segment;
    this.trials.length = 0;
    if (smooth.hessianTimes) {
      smooth.hessianTimes(x, direction, this.scratch);
      const bend = dot(direction, this.scratch);
      const step = bend > 0 ? Math.min(descent / bend, longest) : longest;
      return step < Infinity ? step : NO_FLOOR;
    }
    const scanned = smooth.convex || longest === Infinity ? undefined : this.searchFromScan(segment);
    return (
      scanned ??
      this.search.minimise(x, direction, { value, slope: -descent }, longest < Infinity ? longest : 1, longest)
    );
  }

  /** Undefined if the scan's values differ only by rounding, and so say nothing. */
  private searchFromScan(segment: Segment): number | undefined {
    const { direction, longest, smooth } = segment;
    const { base, scratch } = this;
    const gap = longest / SCAN_GAPS;
    let [best, lowest, highest] = [0, segment.value, segment.value];
    for (let i = 1; i <= SCAN_GAPS; i++) {
      const value = segment.valueAt(i * gap);
      this.trials.push({ step: i * gap, accepted: false });
      highest = Number.isFinite(value) ? Math.max(highest, value) : Infinity;
      if (value < lowest && value > -Infinity) [best, lowest] = [i, value];
    }
    if (highest - lowest <= roundingOf(lowest, lowest)) return undefined;

    segment.pointAt(best * gap, base);
    if (best > 0) smooth.gradient(base, scratch);
    const slope = best > 0 ? dot(scratch, direction) : -segment.descent;
    if (!Number.isFinite(slope) || (slope <= 0 && best === SCAN_GAPS)) return best * gap;
    const side = slope > 0 ? -1 : 1;
    scratch.set(direction);
    const step =
      best * gap +
      side * this.search.minimise(base, scale(scratch, side), { value: lowest, slope: side * slope }, gap, gap);
    return segment.valueAt(step) <= lowest + roundingOf(lowest, lowest) ? step : best * gap;
  }
}
