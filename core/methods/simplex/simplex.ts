import { addScaled, combine, type Vector, zeros } from "../../linalg/vector.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import type { Run } from "../run.ts";
import { busy, type Steps } from "../step.ts";

export interface Vertex {
  readonly x: Vector;
  /** Infinity where the objective is undefined, so that such a point is simply the worst. */
  value: number;
}

export const blankVertex = (size: number): Vertex => ({ x: zeros(size), value: Infinity });

/** What a length along a variable is measured against. */
const unitAt = (coordinate: number): number => Math.max(1, Math.abs(coordinate));

/** The default edge, in those units. */
const USUAL_EDGE = 0.1;

/** n + 1 points, lowest first. It keeps the run's `x` and `value` at the lowest. */
export class Simplex {
  readonly vertices: Vertex[];
  /** The centre of all but the worst. */
  readonly centre: Vector;
  private readonly reach: Vector;
  private readonly run: Run<MinimizeProblem>;

  constructor(run: Run<MinimizeProblem>) {
    const size = run.x.length;
    this.run = run;
    this.centre = zeros(size);
    this.reach = zeros(size);
    this.vertices = Array.from({ length: size + 1 }, () => blankVertex(size));
    this.best.x.set(run.x);
    this.evaluate(this.best);
    this.settle();
  }

  get best(): Vertex {
    return this.vertices[0];
  }

  get worst(): Vertex {
    return this.vertices[this.vertices.length - 1];
  }

  /** The farthest that any vertex is from the best along any variable, in units of `unitAt`. */
  get size(): number {
    const best = this.best.x;
    const reach = this.reach.fill(0);
    for (const { x } of this.vertices) {
      for (let i = 0; i < x.length; i++) {
        const offset = Math.abs(x[i] - best[i]);
        if (offset > reach[i] || Number.isNaN(offset)) reach[i] = offset;
      }
    }
    let most = 0;
    for (let i = 0; i < best.length; i++) most = Math.max(most, reach[i] / unitAt(best[i]));
    return most;
  }

  /** Brings a point into the box, and gives its value. */
  evaluate(vertex: Vertex): number {
    this.run.problem.set?.project?.(vertex.x);
    const value = this.run.objective.value(vertex.x);
    vertex.value = Number.isNaN(value) ? Infinity : value;
    return vertex.value;
  }

  /** Lays an edge along each variable from the best vertex: forwards, unless a wall is in the way and there is more room behind. */
  *spread(edge: number | undefined): Steps<never, void> {
    const { best, vertices } = this;
    const bounds = this.run.problem.set?.bounds;
    for (const [i, at] of best.x.entries()) {
      const length = edge ?? USUAL_EDGE * unitAt(at);
      const backwards = bounds && bounds.upper[i] - at < Math.min(length, at - bounds.lower[i]);
      vertices[i + 1].x.set(best.x);
      vertices[i + 1].x[i] += backwards ? -length : length;
      this.evaluate(vertices[i + 1]);
      yield busy;
    }
    this.settle();
  }

  findCentre(): void {
    const { centre, vertices } = this;
    centre.fill(0);
    for (let j = 0; j < centre.length; j++) addScaled(centre, 1 / centre.length, vertices[j].x);
  }

  /** Evaluates the point `share` times as far beyond the centre as the worst vertex is before it. */
  tryBeyond(trial: Vertex, share: number): number {
    combine(trial.x, 1 + share, this.centre, -share, this.worst.x);
    return this.evaluate(trial);
  }

  replaceWorst({ x, value }: Vertex): void {
    this.worst.x.set(x);
    this.worst.value = value;
    this.settle();
  }

  *shrink(share: number): Steps<never, void> {
    for (const vertex of this.vertices.slice(1)) {
      for (const [i, at] of this.best.x.entries()) vertex.x[i] = at + share * (vertex.x[i] - at);
      this.evaluate(vertex);
      yield busy;
    }
    this.settle();
  }

  /** Looks `reach` to each side of the best vertex along each variable, and says whether `trial` is now a lower point. */
  *findLower(trial: Vertex, reach: number): Steps<never, boolean> {
    const { best } = this;
    for (const [i, at] of best.x.entries()) {
      for (const side of [1, -1]) {
        trial.x.set(best.x);
        trial.x[i] += side * reach * unitAt(at);
        if (this.evaluate(trial) < best.value) return true;
      }
      yield busy;
    }
    return false;
  }

  /** The sort is stable, so of two equal vertices the older stays ahead, as Lagarias, Reeds, Wright and Wright have it. */
  private settle(): void {
    this.vertices.sort((a, b) => Number(a.value > b.value) - Number(a.value < b.value));
    this.run.x.set(this.best.x);
    this.run.value = this.best.value;
  }
}
