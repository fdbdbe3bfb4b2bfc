/**
 * The intervals into which searches cut one axis. A box's value and bound are sums of products of numbers that belong
 * to its sides alone, so the sensors' are kept from search to search, and the spikes' through one search.
 */
import { type Band, type SensorAxis, WHOLE } from "./instrument.ts";
import { heightOn, sagOn } from "./spreads.ts";

export interface End {
  readonly at: number;
  readonly readings: Band;
  /** The kernel of each spike of the search numbered `search`. */
  kernels: readonly number[];
  search: number;
}

export interface Interval {
  readonly low: End;
  readonly high: End;
  /** For each sensor its largest reading here, and how far the reading can be from its chord. */
  readonly heights: Band;
  readonly sags: Band;
  /** The same for each spike of the latest search to come here, and the parts that it cut this into. */
  kernelHeights: readonly number[];
  kernelSags: readonly number[];
  parts: readonly Interval[] | undefined;
  /** The parts of the last cut, in whichever search. */
  halves: readonly Interval[] | undefined;
}

/** The most numbers to keep for one axis, some tens of megabytes. Past it the intervals are made afresh. */
const MOST_KEPT = 1_000_000;
/** What an interval costs beside its bands, in numbers. */
const OVERHEAD = 40;

const intervalOf = (low: End, high: End, heights: Band, sags: Band): Interval => ({
  low,
  high,
  heights,
  sags,
  kernelHeights: [],
  kernelSags: [],
  parts: undefined,
  halves: undefined,
});

/** The second side of every box in one dimension: a point, where each factor is 1. */
export function pointSide(spikes: number): Interval {
  const ones = new Array<number>(spikes).fill(1);
  const end = { at: 0, readings: WHOLE, kernels: ones, search: 0 };
  const side = intervalOf(end, end, WHOLE, { first: 0, values: [] });
  return Object.assign(side, { kernelHeights: ones, kernelSags: ones.map(() => 0), parts: [side] });
}

export class Intervals {
  private readonly axis: SensorAxis;
  private root: Interval | undefined;
  private kept = 0;
  private search = 0;
  private spikes: readonly number[] = [];

  constructor(axis: SensorAxis) {
    this.axis = axis;
  }

  /** Begins a search among spikes with these coordinates, and gives the whole axis. */
  begin(spikes: readonly number[]): Interval {
    this.search++;
    this.spikes = spikes;
    if (!this.root || this.kept > MOST_KEPT) {
      this.kept = 0;
      this.root = this.between(this.endAt(this.axis.low), this.endAt(this.axis.high));
    }
    return this.refreshed(this.root);
  }

  /** Cuts at the middle, or at a spike near it if the kernel has a corner there, since minima sit on those. */
  split(interval: Interval): readonly Interval[] {
    const { low, high } = interval;
    const middle = (low.at + high.at) / 2;
    let [cut, reach] = [middle, (high.at - low.at) / 4];
    if (this.axis.optics.kernel.kinks.length > 0) {
      for (const at of this.spikes) if (Math.abs(at - middle) <= reach) [cut, reach] = [at, Math.abs(at - middle)];
    }
    if (interval.halves?.[0].high.at !== cut) {
      const end = this.endAt(cut);
      interval.halves = [this.between(low, end), this.between(end, high)];
    }
    interval.parts = interval.halves.map((half) => this.refreshed(half));
    return interval.parts;
  }

  private endAt(at: number): End {
    return { at, readings: this.axis.readings(at), kernels: [], search: 0 };
  }

  private between(low: End, high: End): Interval {
    const { axis } = this;
    const [heights, sags] = [heightOn, sagOn].map((bound) =>
      axis.band(low.at, high.at, (centre) => bound(axis.optics.reading, low.at - centre, high.at - centre)),
    );
    this.kept += 3 * heights.values.length + OVERHEAD;
    return intervalOf(low, high, heights, sags);
  }

  private refreshed(interval: Interval): Interval {
    const { spikes, search } = this;
    const { kernel } = this.axis.optics;
    const { low, high } = interval;
    for (const end of [low, high]) {
      if (end.search !== search) end.kernels = spikes.map((at) => kernel.at(end.at - at));
      end.search = search;
    }
    interval.kernelHeights = spikes.map((at) => heightOn(kernel, low.at - at, high.at - at));
    interval.kernelSags = spikes.map((at) => sagOn(kernel, low.at - at, high.at - at));
    interval.parts = undefined;
    return interval;
  }
}
