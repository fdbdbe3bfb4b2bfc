/**
 * The iterates of an infeasible primal-dual method, with the direction of Helmberg, Rendl, Vanderbei and Wolkowicz,
 * Kojima, Shindoh and Hara, and Monteiro, and Mehrotra's predictor and corrector.
 */
import { addScaled, combine, dot, norm, type Vector, zeros } from "../linalg/vector.ts";
import { correctorsFor, type Pull, pullTowards } from "./centrality.ts";
import type { Cone } from "./cone.ts";
import { LinearCone } from "./linear-cone.ts";
import { MatrixCone } from "./matrix-cone.ts";
import type { Program } from "./program.ts";
import { SchurSystem } from "./schur.ts";

/** A block-diagonal matrix: all of it as one vector, and a view of each block. */
interface Blocks {
  readonly all: Vector;
  readonly parts: readonly Vector[];
}

/** How far an iterate is from optimal. The errors are relative to the data. */
export interface Standing {
  /** c'y, and the multipliers' bound on it from below. */
  readonly value: number;
  readonly dualValue: number;
  readonly primalError: number;
  readonly dualError: number;
  /** <X, S>: what the gap would be with no errors. */
  readonly complementarity: number;
  /** How nearly X proves that no y is feasible, and y that no X is. 0 is a proof. */
  readonly primalRay: number;
  readonly dualRay: number;
}

/** The shares of a direction that X and the slack take. */
type Steps = readonly [forX: number, forSlack: number];

/** A step this long is not worth a centrality corrector. */
const LONG_STEP = 0.9;
/** The shares of a corrector that are tried, and the growth in the product of the steps for which one is kept. */
const WEIGHTS = [1, 0.6, 0.3];
const LEAST_GAIN = 1.01;
const MOST_REFINEMENTS = 3;
/** Relative to the costs: a direction whose equations hold this well needs no refining. */
const EXACT = 1e-13;

export class InteriorPoint {
  readonly y: Vector;
  private readonly cones: readonly Cone[];
  private readonly costs: Vector;
  /** The length of each F_i, by which errors in its equation are measured. */
  private readonly norms: Vector;
  private readonly costNorm: number;
  private readonly order: number;
  private readonly schur: SchurSystem;
  private readonly constant: Blocks;
  /** The multiplier X, the slack S, its inverse, and what the constraint's value exceeds S by. */
  private readonly x: Blocks;
  private readonly slack: Blocks;
  private readonly inverse: Blocks;
  private readonly residual: Blocks;
  private readonly dx: Blocks;
  private readonly dSlack: Blocks;
  private readonly aim: Blocks;
  private readonly scratch: Blocks;
  private readonly dy: Vector;
  private readonly error: Vector;
  private readonly correctors: number;
  private dualError = Infinity;

  constructor(program: Program) {
    const { costs, blocks } = program;
    const cones = blocks.map((block) => (block.diagonal ? new LinearCone(block) : new MatrixCone(block)));
    const starts = [0];
    for (const [k, cone] of cones.entries()) starts.push(starts[k] + cone.length);
    function make(): Blocks {
      const all = zeros(starts[cones.length]);
      return { all, parts: cones.map((_, k) => all.subarray(starts[k], starts[k + 1])) };
    }
    this.cones = cones;
    this.correctors = correctorsFor(program);
    this.costs = new Float64Array(costs);
    this.order = cones.reduce((sum, cone) => sum + cone.size, 0);
    this.schur = new SchurSystem(costs.length);
    [this.y, this.dy, this.error, this.norms] = [1, 2, 3, 4].map(() => zeros(costs.length));
    [this.constant, this.x, this.slack, this.inverse, this.residual, this.dx, this.dSlack, this.aim, this.scratch] =
      Array.from({ length: 9 }, make);

    for (const cone of cones) cone.addSquaredNorms(this.norms);
    for (let i = 0; i < costs.length; i++) this.norms[i] = Math.sqrt(this.norms[i]) || 1;
    this.costNorm = this.scaledNorm(this.costs);
    // Well inside both cones, and at the scale of the data, as Toh, Todd and Tütüncü advise.
    const largestCost = costs.reduce((most, cost, i) => Math.max(most, Math.abs(cost) / this.norms[i]), 0);
    for (const [k, cone] of cones.entries()) {
      const root = Math.sqrt(cone.length);
      this.constant.parts[k].set(cone.constant);
      cone.addIdentity(this.x.parts[k], Math.max(10, root, root * largestCost));
      cone.addIdentity(this.slack.parts[k], Math.max(10, root, norm(cone.constant)));
    }
  }

  multipliers(): Vector[] {
    return this.cones.map((cone, k) => cone.unscaled(this.x.parts[k]));
  }

  /** Measures the iterate. Call it before each `step`, which uses the residual that it leaves. */
  assess(): Standing {
    const { constant, residual, x, slack, error, costs } = this;
    combine(residual.all, 1, constant.all, -1, slack.all);
    this.addCombination(residual, this.y);
    const value = dot(costs, this.y);
    const dualValue = -dot(constant.all, x.all);
    const constantNorm = norm(constant.all);
    const reached = this.scaledNorm(this.products(error, x));
    this.dualError = this.scaledNorm(addScaled(error, -1, costs)) / (1 + this.costNorm);
    const drift = norm(combine(this.scratch.all, 1, residual.all, -1, constant.all));
    return {
      value,
      dualValue,
      primalError: norm(residual.all) / (1 + constantNorm),
      dualError: this.dualError,
      complementarity: dot(x.all, slack.all),
      primalRay: dualValue > 0 ? (reached * constantNorm) / dualValue : Infinity,
      dualRay: value < 0 ? (drift * this.costNorm) / -value : Infinity,
    };
  }

  /** One predictor-corrector step, yielding in long work. Gives the share of it that was taken, or 0 if rounding allows none. */
  *step(): Generator<undefined, number> {
    const { cones, x, slack, inverse, dx, dSlack, aim, schur } = this;
    if (!cones.every((cone, k) => cone.invert(inverse.parts[k], slack.parts[k]))) return 0;
    schur.matrix.fill(0);
    for (let k = 0; k < cones.length; k++)
      yield* cones[k].addSchur(schur.matrix, schur.order, x.parts[k], inverse.parts[k]);
    if (!(yield* schur.factor())) return 0;

    aim.all.fill(0);
    this.findDirection(0);
    const [forX, forSlack] = [this.longestStep(x, dx, 1), this.longestStep(slack, dSlack, 1)];
    const now = dot(x.all, slack.all);
    const predicted =
      now +
      forX * dot(dx.all, slack.all) +
      forSlack * dot(x.all, dSlack.all) +
      forX * forSlack * dot(dx.all, dSlack.all);
    const shorter = Math.min(forX, forSlack);
    // With correctors to keep it central, a step can aim lower.
    const power = Math.max(this.correctors > 0 ? 2 : 1, 3 * shorter ** 2);
    const target = (Math.min(1, Math.max(0, predicted / now) ** power) * now) / this.order;

    combine(aim.all, target, inverse.all, 0, inverse.all);
    this.subtractProduct(aim, dx, dSlack);
    this.findDirection(MOST_REFINEMENTS);
    const share = 0.9 + 0.09 * shorter;
    let steps = this.steps(share);
    for (let round = 0; round < this.correctors && Math.min(...steps) < LONG_STEP; round++) {
      yield;
      const longer = this.recentre(steps, share, pullTowards(target));
      if (longer === steps) break;
      steps = longer;
    }
    const [stepX, stepSlack] = steps;
    if (!Number.isFinite(norm(dx.all) + norm(dSlack.all))) return 0;
    addScaled(x.all, stepX, dx.all);
    addScaled(slack.all, stepSlack, dSlack.all);
    addScaled(this.y, stepSlack, this.dy);
    return Math.max(stepX, stepSlack);
  }

  /** Each goes `share` of the way to its boundary, or all the way to the direction's end. */
  private steps(share: number): Steps {
    return [
      share * this.longestStep(this.x, this.dx, 1 / share),
      share * this.longestStep(this.slack, this.dSlack, 1 / share),
    ];
  }

  /** Corrects the direction for the products that a longer step would leave far from the rest. Gives `steps` if that gains nothing. */
  private recentre(steps: Steps, share: number, pull: Pull): Steps {
    const { x, slack, dx, dSlack, aim } = this;
    const [forX, forSlack] = steps.map((step) => Math.min(1, 1.5 * step + 0.3));
    const direction = [aim.all, dx.all, dSlack.all, this.dy];
    const before = direction.map((part) => part.slice());
    for (const [k, cone] of this.cones.entries()) {
      const trialX = addScaled(x.parts[k].slice(), forX, dx.parts[k]);
      const trialSlack = addScaled(slack.parts[k].slice(), forSlack, dSlack.parts[k]);
      cone.addPull(aim.parts[k], slack.parts[k], trialX, trialSlack, pull);
    }
    this.findDirection(MOST_REFINEMENTS);
    const after = direction.map((part) => part.slice());
    function blend(weight: number): void {
      for (const [i, part] of direction.entries()) {
        if (weight === 0) part.set(before[i]);
        else combine(part, weight, after[i], 1 - weight, before[i]);
      }
    }
    let best = { weight: 0, steps };
    for (const weight of WEIGHTS) {
      blend(weight);
      const tried = this.steps(share);
      if (tried[0] * tried[1] > LEAST_GAIN * best.steps[0] * best.steps[1]) best = { weight, steps: tried };
    }
    blend(best.weight);
    return best.steps;
  }

  /**
   * Newton's direction towards X + dX = aim - X dS S^-1. It starts from dy = 0 and corrects for the error that is left in
   * the equations, so that solving and refining are one and the same.
   */
  private findDirection(refinements: number): void {
    const { x, dx, dSlack, dy, error, scratch } = this;
    dy.fill(0);
    dSlack.all.set(this.residual.all);
    dx.all.set(this.aim.all);
    this.subtractProduct(dx, x, dSlack);
    for (let round = 0, before = Infinity; round <= refinements; round++) {
      const size = this.scaledNorm(addScaled(this.products(error, dx), -1, this.costs)) / (1 + this.costNorm);
      if (round > 0 && (size < Math.max(EXACT, 0.01 * this.dualError) || size > before / 2)) break;
      before = size;
      this.schur.solve(error);
      addScaled(dy, 1, error);
      scratch.all.fill(0);
      this.addCombination(scratch, error);
      addScaled(dSlack.all, 1, scratch.all);
      this.subtractProduct(dx, x, scratch);
    }
    addScaled(dx.all, -1, x.all);
  }

  private scaledNorm(byVariable: Vector): number {
    let sum = 0;
    for (let i = 0; i < byVariable.length; i++) sum += (byVariable[i] / this.norms[i]) ** 2;
    return Math.sqrt(sum);
  }

  private addCombination(out: Blocks, y: Vector): void {
    for (let k = 0; k < this.cones.length; k++) this.cones[k].addCombination(out.parts[k], y);
  }

  private products(out: Vector, matrix: Blocks): Vector {
    out.fill(0);
    for (let k = 0; k < this.cones.length; k++) this.cones[k].addProducts(out, matrix.parts[k]);
    return out;
  }

  /** out -= the symmetric part of a b S^-1. */
  private subtractProduct(out: Blocks, a: Blocks, b: Blocks): void {
    for (let k = 0; k < this.cones.length; k++)
      this.cones[k].subtractProduct(out.parts[k], a.parts[k], b.parts[k], this.inverse.parts[k]);
  }

  /** The inequalities come last and are the cheapest to test, so they go first and often spare the matrices a search. */
  private longestStep(matrix: Blocks, change: Blocks, most: number): number {
    return this.cones.reduceRight(
      (longest, cone, k) => cone.longestStep(matrix.parts[k], change.parts[k], longest),
      most,
    );
  }
}
