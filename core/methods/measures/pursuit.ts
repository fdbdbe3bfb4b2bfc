/** The part of a run that all the methods on measures share: the answer so far, its searches, scenes and metrics. */
import type { Vector } from "../../linalg/vector.ts";
import { once } from "../../once.ts";
import type { SourcesProblem } from "../../problems/sources.ts";
import { type Certificate, certify } from "../../sources/duality.ts";
import { merged, objectiveAt, polished, residualOf } from "../../sources/fit.ts";
import type { Field } from "../../sources/instrument.ts";
import { type Found, Searcher } from "../../sources/search.ts";
import { centroidOf, flattened, massOf, NO_SPIKES, type Place, pruned, type Spikes } from "../../sources/spikes.ts";
import { WEIGHT_SOLVERS, type WeightProblem } from "../../sources/weights.ts";
import type { Run } from "../run.ts";
import type { Scene } from "../scene.ts";
import type { Ending } from "../step.ts";
import type { CommonValues } from "./family.ts";

/** A step's test of optimality: field + level must not dip below -tolerance. */
export interface Test {
  readonly field: Field;
  readonly level: number;
  readonly tolerance: number;
  /** Once it has been searched: the boxes, and the bottom of any dip that wants a spike. */
  readonly boxes?: Float32Array;
  readonly dip?: Place;
}

export interface Snapshot {
  readonly spikes: Spikes;
  /** The y of the certificate -A*y. */
  readonly dual: Vector;
  readonly test: Test;
}

declare module "../scene.ts" {
  interface SceneDetails {
    sources: Snapshot;
  }
}

declare module "../run.ts" {
  interface RunDetails {
    sources: Snapshot;
  }
}

/** The gap takes a search of its own, so it is found only this often. */
const GAP_PERIOD = 10;
/** A run has diverged once V is this many times its size at the start and with no spikes. */
const ESCAPE_FACTOR = 1e6;
/** Of the tolerance: how exactly a dip is located. */
const SEARCH_SHARE = 0.1;

export const DIVERGED: Ending = {
  status: "diverged",
  message: "the value grew a millionfold; the steps overshoot, so try a shorter one",
};

export class Pursuit {
  readonly run: Run<SourcesProblem>;
  /** The last iterate, and the dual vector that goes with it. */
  spikes: Spikes;
  dual: Vector;
  test: Test;
  insertions = 0;
  innerIterations = 0;
  private readonly values: Pick<CommonValues, "accuracy" | "mergeRadius">;
  private readonly searcher: Searcher;
  private readonly ceiling: number;
  private certificate: () => Certificate;

  constructor(run: Run<SourcesProblem>, values: Pursuit["values"]) {
    const { problem } = run;
    this.run = run;
    this.values = values;
    this.searcher = new Searcher(problem.instrument, problem.signed);
    this.spikes = problem.firstSpikes;
    const residual = residualOf(problem, this.spikes);
    this.dual = problem.dataTerm === "l1" ? residual.map(Math.sign) : residual;
    const level = problem.weight;
    this.test = { field: { sensors: this.dual, spikes: NO_SPIKES }, level, tolerance: this.accuracy() * level };
    this.certificate = once(() => certify(problem, this.searcher, this.dual));
    run.value = objectiveAt(problem, this.spikes);
    this.ceiling = ESCAPE_FACTOR * (run.value + objectiveAt(problem, NO_SPIKES));
    this.declareSeries();
    this.declareResult();
  }

  get diverged(): boolean {
    return !(this.value <= this.ceiling);
  }

  get value(): number {
    return this.run.value ?? NaN;
  }

  /** A schedule that has fallen to 0 or below asks for all that rounding allows. */
  accuracy(): number {
    const { accuracy } = this.values;
    return Math.max(0, typeof accuracy === "number" ? accuracy : accuracy(this.run.k)) || 0;
  }

  /** Finds the bottom of the present test, unless it is sure to be above `ceiling`. */
  search(ceiling: number): Found {
    const { field, level, tolerance } = this.test;
    const log = this.run.watched ? [] : undefined;
    const found = this.searcher.lowest(field, SEARCH_SHARE * tolerance, ceiling, log);
    if (found.exhausted)
      this.run.warn("A search reached its limit on boxes, and took the best place that it had seen.");
    const dips = found.value < Math.min(ceiling, -level);
    this.test = { ...this.test, boxes: log && Float32Array.from(log), dip: dips ? found.place : undefined };
    return found;
  }

  weigh(
    solver: CommonValues["weightSolver"],
    problem: WeightProblem,
    start: Spikes,
    tolerance: (w: number[]) => number,
  ): Spikes {
    const { weights, rounds } = WEIGHT_SOLVERS[solver](problem, start.weights, tolerance);
    this.innerIterations += rounds;
    return { places: start.places, weights };
  }

  /** Ends an iteration. Under the l1 term the dual iterate stands in for the residual. */
  settle(spikes: Spikes, dual?: Vector): void {
    const { run } = this;
    const { problem } = run;
    this.spikes = pruned(spikes);
    this.dual = dual && problem.dataTerm === "l1" ? dual : residualOf(problem, spikes);
    this.certificate = once(() => certify(problem, this.searcher, this.dual));
    run.objective.evaluations.gradient++;
    run.x = flattened(this.spikes);
    run.value = objectiveAt(problem, this.spikes);
    const due = run.stop.tolerance > 0 && (run.k + 1) % GAP_PERIOD === 0;
    run.residual = due ? run.value - this.certificate().lowerBound : Infinity;
  }

  /** Of the last iterate, or of spikes on the way to the next. */
  scene(spikes = this.spikes, words?: string): Scene {
    const { problem } = this.run;
    const { test } = this;
    const dual = problem.dataTerm === "l1" ? this.dual : residualOf(problem, spikes);
    const numbers = {
      "\\text{spikes in }\\mu": spikes.places.length,
      "|\\mu|_1": massOf(spikes.weights),
      "\\epsilon": test.tolerance,
    };
    return { numbers, words, details: { sources: { spikes, dual, test } } };
  }

  private declareSeries(): void {
    const { run } = this;
    const { problem, series } = run;
    const least = (): number => problem.reference()?.value ?? NaN;
    let lowerBound = -Infinity;
    series.gap = () => {
      if (run.k < GAP_PERIOD || run.k % GAP_PERIOD === 0)
        lowerBound = Math.max(lowerBound, this.certificate().lowerBound);
      return this.value - lowerBound;
    };
    series.spikes = () => this.spikes.places.length;
    series.innerIterations = () => this.innerIterations;
    if (problem.dataTerm === "l1") return;
    series.error = () => this.value - least();
    series.polishedError = () => objectiveAt(problem, polished(problem, this.spikes)) - least();
  }

  private declareResult(): void {
    const { run } = this;
    const { problem } = run;
    const squared = problem.dataTerm === "squared";
    const answer = once(() => merged(problem, this.spikes, this.values.mergeRadius));
    run.conclude = () => {
      run.x = flattened(answer());
      run.value = objectiveAt(problem, answer());
    };
    run.details = () => this.scene(answer()).details ?? {};
    run.metrics = () => {
      const spikes = answer();
      const before = this.certificate();
      const joined = squared && spikes.places.length < this.spikes.places.length;
      return {
        spikes: spikes.places.length,
        mass: massOf(spikes.weights),
        centroid: centroidOf(spikes),
        fitted: problem.instrument.read(spikes),
        certificate: (joined ? certify(problem, this.searcher, residualOf(problem, spikes)) : before).peak,
        polishedValue: squared ? objectiveAt(problem, polished(problem, spikes)) : undefined,
        lowerBound: before.lowerBound,
        gap: this.value - before.lowerBound,
        L: problem.instrument.L,
        insertions: this.insertions,
        innerIterations: this.innerIterations,
      };
    };
  }
}
