import { type Vector, zeros } from "../../linalg/vector.ts";
import type { Random } from "../../random.ts";
import type { Bounds } from "../../sets/set.ts";
import type { Stop } from "../run.ts";
import type { Mark } from "../scene.ts";
import { drawUniform } from "./start.ts";

/** The members of a population method, with their values. They begin uniform in the box, with the start first. */
export class Population {
  readonly size: number;
  readonly dimension: number;
  readonly members: Vector[];
  readonly values: Vector;
  readonly bounds: Bounds;
  readonly random: Random;

  constructor(size: number, start: Vector, bounds: Bounds, random: Random) {
    this.size = size;
    this.dimension = start.length;
    this.bounds = bounds;
    this.random = random;
    this.members = Array.from({ length: size }, (_, i) =>
      i === 0 ? start.slice() : drawUniform(zeros(start.length), bounds, random),
    );
    this.values = zeros(size).fill(Infinity);
  }

  replace(member: number, x: Vector, value: number): void {
    const own = this.members[member];
    for (let i = 0; i < own.length; i++) own[i] = x[i];
    this.values[member] = value;
  }

  keepIfBetter(member: number, x: Vector, value: number): void {
    if (value < this.values[member]) this.replace(member, x, value);
  }

  /** Sorts a list of members, the best first. */
  rank(order: number[]): void {
    const { values } = this;
    order.sort((a, b) => values[a] - values[b] || a - b);
  }

  /** A random index below `count` that is none of those named. */
  pick(count: number, first: number, second = -1, third = -1): number {
    while (true) {
      const index = this.random.index(count);
      if (index !== first && index !== second && index !== third) return index;
    }
  }
}

/** What sets one population method apart. A generation is `begin`, `propose` and `judge` for each trial, and `end`. */
export interface Strategy {
  /** The trials of a generation, if they are not one for each member. */
  readonly trials?: number;
  /** Called once, when the first members have their values. */
  open?(): void;
  begin?(generation: number, stop: Stop): void;
  /** Writes a new point, which the loop clamps. Returns the point that it sprang from, if there is one. */
  propose(trial: number, out: Vector): Vector | undefined;
  judge(trial: number, x: Vector, value: number): void;
  /** Returns a sentence if there can be no further generation. */
  end?(): string | undefined;
  /** Whatever else there is to see of its state. */
  marks?(): Mark[];
  /** The members that the next generation will spring from, if they are not all of them. */
  survivors?(): Vector[];
}
