/** Sections 4 and 5.1 of Byrd, Lu, Nocedal and Zhu, "A Limited Memory Algorithm for Bound Constrained Optimization". */
import { addScaled, dot, type Vector, zeros } from "../../linalg/vector.ts";
import type { Bounds } from "../../sets/set.ts";
import { Breakpoints } from "./breakpoints.ts";
import { CompactModel } from "./compact-model.ts";

/** Once subtraction has left only this share of a sum, half of its digits are gone, and it is added up afresh. */
const CANCELLED = 1e-8;

/** Finds a low point of the quadratic model inside a box. */
export class BoxStep {
  readonly bounds: Bounds;
  readonly model: CompactModel;
  readonly breakpoints: Breakpoints;
  readonly cauchy: Vector;
  /** The t at which clamp(x - t g) is `cauchy`. */
  cauchyTime = 0;
  readonly target: Vector;
  /** The path's direction, and then the move in the subspace. */
  private readonly way: Vector;
  /** W' times the path's direction, and times the way that it has come. */
  private readonly heading: Vector;
  private readonly travelled: Vector;
  private readonly solved: Vector;

  constructor(bounds: Bounds, memory: number) {
    const size = bounds.lower.length;
    this.bounds = bounds;
    this.model = new CompactModel(memory, size);
    this.breakpoints = new Breakpoints(size);
    this.cauchy = zeros(size);
    this.target = zeros(size);
    this.way = zeros(size);
    this.heading = zeros(2 * memory);
    this.travelled = zeros(2 * memory);
    this.solved = zeros(2 * memory);
  }

  /** The first local minimiser of the model along clamp(x - t g). */
  findCauchyPoint(x: Vector, gradient: Vector): void {
    const { model, way, cauchy } = this;
    const { lower, upper } = this.bounds;
    const { times } = this.breakpoints;
    if (!model.factorMiddle()) {
      model.forget();
      model.factorMiddle();
    }
    for (let i = 0; i < x.length; i++) {
      times[i] = gradient[i] === 0 ? Infinity : (x[i] - (gradient[i] < 0 ? upper[i] : lower[i])) / gradient[i];
      way[i] = times[i] > 0 ? -gradient[i] : 0;
    }
    const time = this.followPath();
    this.cauchyTime = time;
    for (let i = 0; i < x.length; i++) {
      const wall = gradient[i] < 0 ? upper[i] : lower[i];
      cauchy[i] = times[i] <= time ? wall : Math.min(Math.max(x[i] - time * gradient[i], lower[i]), upper[i]);
      model.hold(i, cauchy[i] === lower[i] || cauchy[i] === upper[i]);
    }
  }

  /** From the Cauchy point towards the model's minimiser over the free variables, as far as the box allows. */
  findTarget(x: Vector, gradient: Vector): void {
    const { way, cauchy, target } = this;
    const { lower, upper } = this.bounds;
    if (this.model.heldCount === 0) {
      this.model.newtonStep(gradient, way);
      for (let i = 0; i < x.length; i++) way[i] += x[i] - cauchy[i];
    } else if (this.model.heldCount < x.length && this.model.factorReduced()) this.solveReduced(x, gradient);
    else way.fill(0);
    const share = Math.min(1, this.room(cauchy, way));
    for (let i = 0; i < x.length; i++) {
      const wall = way[i] > 0 ? upper[i] : lower[i];
      const blocked = share < 1 && way[i] !== 0 && (wall - cauchy[i]) / way[i] <= share;
      target[i] = blocked ? wall : Math.min(Math.max(cauchy[i] + share * way[i], lower[i]), upper[i]);
    }
  }

  /** The largest t for which from + t direction is in the box. */
  room(from: Vector, direction: Vector): number {
    const { lower, upper } = this.bounds;
    let most = Infinity;
    for (let i = 0; i < from.length; i++) {
      const gap = direction[i] > 0 ? upper[i] - from[i] : from[i] - lower[i];
      if (gap < most * Math.abs(direction[i])) most = gap / Math.abs(direction[i]);
    }
    return most;
  }

  private followPath(): number {
    const { breakpoints, way, heading, travelled, solved } = this;
    const { columns, theta, middle } = this.model;
    const width = 2 * this.model.pairs;
    breakpoints.arrange();
    travelled.fill(0);
    let time = 0;
    let speedSquared = 0;
    let summed = 0;
    while (true) {
      if (speedSquared <= CANCELLED * summed) {
        summed = speedSquared = dot(way, way);
        if (!(summed > 0 && summed < Infinity)) return time;
        for (let a = 0; a < width; a++) heading[a] = dot(columns[a], way);
      }
      middle.solve(heading, solved);
      let slope = speedSquared * (time - 1 / theta);
      let curvature = speedSquared;
      for (let a = 0; a < width; a++) {
        slope -= solved[a] * travelled[a];
        curvature -= solved[a] * heading[a];
      }
      const toMinimum = slope < 0 ? -slope / Math.max(curvature, Number.EPSILON * speedSquared) : 0;
      const toWall = breakpoints.soonest - time;
      for (let a = 0; a < width; a++) travelled[a] += Math.min(toMinimum, toWall) * heading[a];
      if (toMinimum < toWall || toWall === Infinity) return time + toMinimum;
      time = breakpoints.soonest;
      while (breakpoints.soonest === time) {
        const stopped = breakpoints.take();
        for (let a = 0; a < width; a++) heading[a] -= way[stopped] * columns[a][stopped];
        speedSquared -= way[stopped] ** 2;
        way[stopped] = 0;
      }
    }
  }

  private solveReduced(x: Vector, gradient: Vector): void {
    const { way, cauchy, solved } = this;
    const { columns, theta, middle, reduced } = this.model;
    middle.solve(this.travelled, solved);
    for (let i = 0; i < x.length; i++) way[i] = x[i] - cauchy[i] - gradient[i] / theta;
    this.addColumnsOnFree();
    for (let a = 0; a < 2 * this.model.pairs; a++) solved[a] = dot(columns[a], way);
    reduced.solve(solved, solved);
    this.addColumnsOnFree();
  }

  /** way += W solved, and then 0 for the held variables. */
  private addColumnsOnFree(): void {
    const { way, solved } = this;
    const { columns, pairs, held } = this.model;
    for (let a = 0; a < 2 * pairs; a++) addScaled(way, solved[a], columns[a]);
    for (let i = 0; i < way.length; i++) if (held[i]) way[i] = 0;
  }
}
