/** The least value of a field, by branch and bound. The bound, corners less the sag of each term, is not the paper's. */
import { largestSize } from "../linalg/vector.ts";
import { Heap } from "./heap.ts";
import type { Field, Instrument } from "./instrument.ts";
import { type End, type Interval, Intervals, pointSide } from "./intervals.ts";
import { type Place, pruned } from "./spikes.ts";

export interface Found {
  readonly place: Place;
  /** The field there, or for signed sources minus its size. */
  readonly value: number;
  /** The sign of the weight that a spike there would want. */
  readonly sign: number;
  /** No place has a value below this. */
  readonly floor: number;
  readonly boxes: number;
  /** Whether it gave up before it was sure. */
  readonly exhausted: boolean;
}

interface Box {
  readonly across: Interval;
  readonly up: Interval;
  readonly depth: number;
  readonly bound: number;
}

/** A log has left, right, bottom, top and depth for each box. */
export const BOX_ENTRIES = 5;
const MOST_LOGGED = 8000;
const MOST_BOXES = 1_000_000;
/** The terms that one search may add up, which lowers the limit on boxes where each sees thousands of sensors. */
const MOST_TERMS = 200_000_000;
/** Beside the field's largest term, a difference this small is rounding. */
const ROUNDING = 1e-14;

export class Searcher {
  private readonly instrument: Instrument;
  private readonly signed: boolean;
  private readonly sides: readonly Intervals[];

  constructor(instrument: Instrument, signed: boolean) {
    this.instrument = instrument;
    this.signed = signed;
    this.sides = instrument.axes.map((axis) => new Intervals(axis));
  }

  /** The least value to within `precision`, unless it is sure to be above `ceiling`. Signed, that of -|f|. */
  lowest(field: Field, precision: number, ceiling = Infinity, log?: number[]): Found {
    const { instrument, signed, sides } = this;
    const { sensors } = field;
    const { places, weights } = pruned(field.spikes);
    const sizes = sensors.map(Math.abs);
    const largest = Math.max(
      largestSize(sensors) * instrument.peak,
      ...places.map((place, i) => Math.abs(weights[i]) * instrument.kernel(place, place)),
    );
    const slack = Math.max(precision, ROUNDING * largest);
    const heap = new Heap<Box>();
    const best = { value: Infinity, sign: 1, place: instrument.axes.map(({ low }) => low) };
    let [boxes, terms, floor] = [0, 0, Infinity];

    function corner(across: End, up: End): number {
      let sum = instrument.weigh(sensors, across.readings, up.readings);
      for (let i = 0; i < weights.length; i++) sum += weights[i] * across.kernels[i] * up.kernels[i];
      const value = signed ? -Math.abs(sum) : sum;
      if (value < best.value) {
        best.value = value;
        best.sign = signed && sum > 0 ? -1 : 1;
        best.place = sides.length === 1 ? [across.at] : [across.at, up.at];
      }
      return value;
    }

    function enter(across: Interval, up: Interval, depth: number, least: number): void {
      let sag = instrument.weigh(sizes, across.sags, up.heights) + instrument.weigh(sizes, across.heights, up.sags);
      for (let i = 0; i < weights.length; i++) {
        const own = across.kernelSags[i] * up.kernelHeights[i] + across.kernelHeights[i] * up.kernelSags[i];
        sag += Math.abs(weights[i]) * own;
      }
      boxes++;
      terms += across.heights.values.length * up.heights.values.length + weights.length;
      if (log && boxes <= MOST_LOGGED) log.push(across.low.at, across.high.at, up.low.at, up.high.at, depth);
      const bound = least - sag;
      if (bound < Math.min(best.value - slack, ceiling)) heap.push({ across, up, depth, bound });
      else floor = Math.min(floor, bound);
    }

    /** Enters each box of a grid, and evaluates the corners that neighbours share only once. */
    function enterAll(columns: readonly Interval[], rows: readonly Interval[], depth: number): void {
      const below = [0, 0, 0];
      for (let j = 0; j < rows.length; j++) {
        const up = rows[j];
        let before = 0;
        for (let i = 0; i <= columns.length; i++) {
          const end = i === 0 ? columns[0].low : columns[i - 1].high;
          const bottom = j === 0 ? corner(end, up.low) : below[i];
          below[i] = up.high === up.low ? bottom : corner(end, up.high);
          const edge = Math.min(bottom, below[i]);
          if (i > 0) enter(columns[i - 1], up, depth, Math.min(before, edge));
          before = edge;
        }
      }
    }

    const [across, up = pointSide(weights.length)] = sides.map((side, axis) =>
      side.begin(places.map((place) => place[axis])),
    );
    enterAll([across], [up], 0);
    for (let box = heap.pop(); box; box = heap.pop()) {
      const sure = box.bound >= Math.min(best.value - slack, ceiling);
      if (sure || boxes >= MOST_BOXES || terms >= MOST_TERMS)
        return { ...best, floor: Math.min(floor, box.bound), boxes, exhausted: !sure };
      enterAll(box.across.parts ?? sides[0].split(box.across), box.up.parts ?? sides[1].split(box.up), box.depth + 1);
    }
    return { ...best, floor, boxes, exhausted: false };
  }
}
