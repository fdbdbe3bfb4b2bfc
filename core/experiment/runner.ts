/** The one runner: it drives a method's generator, and owns stopping, counting, timing and divergence. */
import { milliseconds } from "../clock.ts";
import { isRecord } from "../fields.ts";
import type { Ending, Step, Steps } from "../methods/step.ts";
import { numeral, tuple } from "../numerals.ts";
import type { Problem } from "../problems/index.ts";
import type { RunResult } from "./experiment.ts";
import type { PreparedRun } from "./prepare.ts";
import { RunState } from "./run-state.ts";
import { NOT_FINITE, StoppingRules } from "./stopping.ts";

/** Looks on while a run goes. Nothing that it does changes the result. */
export interface Observer {
  /** After every step but `busy`. It may set `run.watched` for the steps to come. */
  step(step: Step, runner: Runner): void;
  end(runner: Runner): void;
}

/** The clock is read about once a millisecond, and at least once in this many steps. */
const MOST_STEPS_UNTIMED = 512;

const STOPPED: Ending = { status: "limit", message: "Stopped on request." };
const NO_VALUE: Ending = { status: "failed", message: "The objective is not finite at the point that was reached." };
const NO_BOUND: Ending = {
  status: "uncertified",
  message: "The answer is not a finite number in double precision. Scale the question's numbers nearer to 1.",
};

/** What takes the place of an ending that claims an answer, when the value is not finite. */
function withoutValue(problem: Problem, ending: Ending): Ending {
  const { status } = ending;
  if (problem.kind === "minimize" && (status === "converged" || status === "limit" || status === "certified"))
    return problem.integer ? NO_VALUE : NOT_FINITE;
  if (status !== "converged" && status !== "certified") return ending;
  return problem.kind === "analysis" ? NO_BOUND : NOT_FINITE;
}

/** The same data as JSON would give back. */
function plain(value: unknown): unknown {
  if (typeof value === "number") return Number.isFinite(value) ? value + 0 : null;
  if (Array.isArray(value) || value instanceof Float64Array) {
    const entries: unknown[] = [];
    for (let i = 0; i < value.length; i++) entries.push(plain(value[i]));
    return entries;
  }
  if (!isRecord(value)) return value;
  const fields: Record<string, unknown> = {};
  for (const name in value) if (value[name] !== undefined) fields[name] = plain(value[name]);
  return fields;
}

export class Runner {
  readonly prepared: PreparedRun;
  readonly run: RunState;
  private readonly rules: StoppingRules;
  private steps: Steps | undefined = undefined;
  private readonly observer: Observer | undefined;
  private ending: Ending | undefined;
  /** Whether the method has yielded its `start`, and so has metrics to give. */
  private begun = false;
  /** How fast the stride grows. Under a limit on time it is wary, since a quick start may be followed by slow steps. */
  private readonly growth: number;
  private stride: number;
  private spent = 0;
  private resumedAt: number | undefined = undefined;

  constructor(prepared: PreparedRun, observer?: Observer) {
    this.prepared = prepared;
    this.run = new RunState(prepared);
    this.rules = new StoppingRules(this.run, prepared.method);
    this.observer = observer;
    this.growth = prepared.stop.seconds === undefined ? 8 : 2;
    // With an observer, someone waits for the first picture, and one step of a large problem may fill a slice.
    this.stride = prepared.stop.seconds === undefined && !observer ? 8 : 1;
    this.ending = prepared.misfit
      ? { status: "failed", message: prepared.misfit }
      : (prepared.unusable ?? this.faultAtStart());
  }

  get done(): boolean {
    return this.ending !== undefined;
  }

  /** The time spent on this run, leaving out its pauses. */
  get seconds(): number {
    return (this.spent + (this.resumedAt === undefined ? 0 : milliseconds() - this.resumedAt)) / 1000;
  }

  /** Runs until the end, for about `budget` milliseconds, or up to the tick `lastTick`. Says whether it has ended. */
  advance(budget = Infinity, lastTick = Infinity): boolean {
    if (this.ending || this.hasReached(lastTick)) return this.done;
    const begin = milliseconds();
    const allowed = (this.run.stop.seconds ?? Infinity) * 1000 - this.spent;
    this.resumedAt = begin;
    let now = begin;
    do {
      const before = now;
      this.ending = this.takeSteps(this.stride, lastTick);
      now = milliseconds();
      this.stride =
        now - before > 1 ? Math.ceil(this.stride / 4) : Math.min(this.stride * this.growth, MOST_STEPS_UNTIMED);
      if (now - begin >= allowed) {
        this.ending ??= { status: "limit", message: `Stopped at the limit of ${numeral(this.run.stop.seconds)} s.` };
      }
    } while (!this.ending && now - begin < budget && !this.hasReached(lastTick));
    this.spent += now - begin;
    this.resumedAt = undefined;
    if (this.ending) this.observer?.end(this);
    return this.done;
  }

  /** Ends the run where it stands, keeping what it has. */
  halt(): void {
    if (this.ending) return;
    if (!this.begun && this.advance(0, 0)) return;
    this.ending = STOPPED;
    this.observer?.end(this);
  }

  /** Runs to the end if that is still to do. */
  result(): RunResult {
    this.advance();
    const { run, prepared } = this;
    run.conclude?.();
    const value = prepared.misfit || prepared.unusable ? NaN : run.currentValue();
    const ending = this.ending ?? STOPPED;
    const claimsAnswer = ending.status === "converged" || ending.status === "limit";
    let { status, message } = Number.isFinite(value) ? ending : withoutValue(run.problem, ending);
    if (status === "diverged") message = `Diverged at step ${run.k}: ${message}.`;
    const result: RunResult = {
      method: prepared.method.id,
      status,
      iterations: run.k,
      value: plain(value) as RunResult["value"],
      x: plain(run.x) as RunResult["x"],
      evaluations: run.objective.evaluations,
      metrics: this.begun ? (plain(run.metrics()) as RunResult["metrics"]) : {},
      warnings: prepared.warnings.concat(run.warnings),
      message,
      seconds: this.seconds,
    };
    const caveat =
      claimsAnswer && run.problem.kind === "minimize" && !run.problem.set && run.problem.objective.caveat?.(run.x);
    if (caveat) result.warnings.push(caveat);
    if (prepared.label !== undefined) result.label = prepared.label;
    return result;
  }

  /** Tick 0 is reached once the method is set up, which may take many `busy` steps. */
  private hasReached(tick: number): boolean {
    return this.run.tick >= tick && this.begun;
  }

  /** Takes about `count` steps, and never pauses inside an iteration's phases, where x may be half made. */
  private takeSteps(count: number, lastTick: number): Ending | undefined {
    this.steps ??= this.prepared.method.iterate(this.run, this.prepared.values);
    const { run, rules, steps, observer } = this;
    for (let taken = 0; taken < count; ) {
      const next = steps.next();
      if (next.done) return next.value;
      const step = next.value;
      const { kind } = step;
      if (kind === "iteration") run.k++;
      if (kind === "iteration" || kind === "move") run.tick++;
      else if (kind === "start") this.begun = true;
      if (observer && kind !== "busy") observer.step(step, this);
      if (kind === "phase") continue;
      const ending = kind === "iteration" || kind === "start" ? rules.afterIteration() : rules.afterMove();
      if (ending || this.hasReached(lastTick)) return ending;
      taken++;
      if (!step.cruise || observer) continue;
      const cruised = rules.allow(step.cruise, Math.min(count - taken, lastTick - run.tick));
      if (cruised === 0) continue;
      run.k += cruised;
      run.tick += cruised;
      return rules.afterIteration();
    }
    return undefined;
  }

  private faultAtStart(): Ending | undefined {
    const { problem } = this.run;
    if (this.prepared.drawsStart) return undefined;
    if (problem.kind !== "minimize" || problem.integer || Number.isFinite(problem.objective.value(this.run.x)))
      return undefined;
    const message = `The objective is not finite at the start, ${tuple(this.run.x)}. Move the start into its domain.`;
    return { status: "failed", message };
  }
}
