/** A cloud of normal trial points about the run's x, kept in the set, and the choice of the best. */
import { type Vector, zeros } from "../../linalg/vector.ts";
import { counted } from "../../numerals.ts";
import { clamp, type FeasibleSet } from "../../sets/set.ts";
import type { Run } from "../run.ts";
import { arrow, cloud, ellipse, type Mark, point, type Scene } from "../scene.ts";
import { busy, type Steps } from "../step.ts";

/** The most that a constraint may be off by at a draw that counts as feasible. */
const SLACK = 1e-9;
const MOST_DRAWN = 150;
/** A larger cloud can be stopped part of the way through. */
const UNBROKEN_DRAWS = 4096;
/** Beyond this many variables the cloud's outline is left out, since it needs an axis for each. */
const MOST_AXES = 30;

interface Draw {
  readonly drawn: Vector;
  /** Where it stands after its repair, if it was not rejected. */
  readonly kept: Vector | undefined;
  readonly feasible: boolean;
}

export class Scatter {
  size = 0;
  escapes = 0;
  /** While it is, x has moved and its gap is not yet known. */
  drawing = false;
  private draws = 0;
  private feasibleDraws = 0;
  private readonly run: Run;
  private readonly set: FeasibleSet;
  private readonly count: number;
  private readonly projects: boolean;
  private readonly centre: Vector;
  private readonly trial: Vector;
  private readonly best: Vector;
  private bestValue = NaN;
  private won = false;
  private shown: Draw[] = [];

  constructor(run: Run, set: FeasibleSet, count: number, projects: boolean) {
    [this.run, this.set, this.count, this.projects] = [run, set, count, projects];
    [this.centre, this.trial, this.best] = [zeros(run.x.length), zeros(run.x.length), zeros(run.x.length)];
  }

  get feasibleShare(): number | undefined {
    return this.draws > 0 ? this.feasibleDraws / this.draws : undefined;
  }

  /** `value` is f at x, which wins a tie. */
  *draw(value: number, size: number): Steps<never, void> {
    const { run, set, trial, centre } = this;
    centre.set(run.x);
    [this.size, this.won, this.shown] = [size, false, []];
    this.bestValue = Number.isFinite(value) ? value : Infinity;
    this.drawing = true;
    for (let made = 0; made < this.count; made++) {
      if (made > 0 && made % UNBROKEN_DRAWS === 0) yield busy;
      for (let i = 0; i < trial.length; i++) trial[i] = run.random.normal();
      // A draw with full dimension would meet an equality with probability 0.
      set.flatten?.(trial);
      for (let i = 0; i < trial.length; i++) trial[i] = centre[i] + size * trial[i];
      const drawn = run.watched && made < MOST_DRAWN ? trial.slice() : undefined;
      const feasible = set.violation(trial) <= SLACK;
      const kept = feasible || (this.projects && trial.every(Number.isFinite));
      if (feasible) clamp(trial, set.bounds);
      else if (kept) set.project?.(trial);
      this.draws++;
      this.feasibleDraws += Number(feasible);
      if (drawn) this.shown.push({ drawn, kept: kept ? trial.slice() : undefined, feasible });
      if (kept) this.consider();
    }
    this.drawing = false;
  }

  /** Says whether a trial point took x's place. */
  select(): boolean {
    if (!this.won) return false;
    this.run.x.set(this.best);
    this.escapes++;
    return true;
  }

  cloudScene = (): Scene => {
    const outside = this.shown.filter(({ feasible }) => !feasible);
    const fate = this.projects ? "slide to the nearest point of the set" : "are thrown away";
    return {
      marks: [
        ...this.outline(),
        cloud(
          outside.map(({ drawn }) => drawn),
          { hollow: true, tone: "muted" },
        ),
        this.keptCloud(true),
      ],
      numbers: { q: this.centre, "\\xi_k": this.size },
      words: `${outside.length} of ${counted(this.shown.length, "trial point")} fell outside. Such points ${fate}.`,
    };
  };

  winnerScene = (): Scene => ({
    marks: [
      ...this.outline(),
      this.keptCloud(false),
      ...(this.won
        ? [arrow(this.centre, this.best, { tone: "good" }), point(this.best, { tone: "good", label: "escape" })]
        : []),
    ],
    numbers: { "x_{k+1}": this.run.x, "f(x_{k+1})": this.bestValue, "\\text{escapes}": this.escapes },
    words: this.won ? "A trial point is lower than $q$, and takes its place." : "No trial point is lower than $q$.",
  });

  private consider(): void {
    const value = this.run.objective.value(this.trial);
    if (!(value < this.bestValue && value > -Infinity)) return;
    this.best.set(this.trial);
    [this.bestValue, this.won] = [value, true];
  }

  private keptCloud(sliding: boolean): Mark {
    const kept = this.shown.flatMap(({ drawn, kept: at }) => (at ? [{ drawn, at }] : []));
    return cloud(
      kept.map(({ at }) => at),
      { from: sliding ? kept.map(({ drawn }) => drawn) : undefined },
    );
  }

  private outline(): Mark[] {
    const { length } = this.centre;
    if (length > MOST_AXES) return [];
    const axes = Array.from({ length }, (_, i) => {
      const axis = zeros(length);
      axis[i] = this.size;
      this.set.flatten?.(axis);
      return axis;
    });
    return [ellipse(this.centre, axes)];
  }
}
