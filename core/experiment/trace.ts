/** What is kept of a run for its pictures: scalars and iterates, thinned so that any run fits in memory. */
import { milliseconds } from "../clock.ts";
import type { Bound } from "../methods/method.ts";
import type { Step } from "../methods/step.ts";
import type { PreparedRun } from "./prepare.ts";
import type { Observer, Runner } from "./runner.ts";

/**
 * A stretch of a trace, with a row for each tick that was kept. Beside the method's `series`, `columns` has `tick`,
 * `iteration`, `phase` (its place in the declaration; -1 at the start), `value`, `residual`, `cost`, `seconds` and,
 * where a theorem applies, `bound` and `gapBound`.
 */
export interface Trace {
  readonly columns: Readonly<Record<string, Float64Array>>;
  /** Iterates, kept more sparsely when they are long: `x` holds them end to end, and `leap` is 1 after a leap. */
  readonly points: { readonly tick: Float64Array; readonly leap: Float64Array; readonly x: Float64Array };
}

/** Every tick is kept up to here; after that the gaps grow in step with the tick, so a billion ticks take 13 times as much. */
const DENSE_TICKS = 8192;
/** The entries of the iterates that are kept densely: 2 MB, and so about 25 MB after a billion ticks. */
const DENSE_ENTRIES = 2 ** 18;

/** How many times its dense stretch a billion ticks take. */
const growthOf = (dense: number): number => 1 + Math.log(1e9 / dense);

/** A short dense stretch grows more, so it is shortened again, with room for the scalars, to end no larger. */
function denseIterates(dimension: number): number {
  const fitting = DENSE_ENTRIES / Math.max(1, dimension);
  return Math.max(0.25, (0.8 * fitting * growthOf(DENSE_TICKS)) / growthOf(fitting));
}

/** Chooses the ticks to keep. */
class Thinning {
  private readonly dense: number;
  private next = 0;
  private last = -1;

  constructor(dense: number) {
    this.dense = dense;
  }

  keeps(tick: number, final: boolean): boolean {
    if (final ? tick === this.last : tick < this.next) return false;
    this.last = tick;
    // An odd gap, so that a zigzag is not drawn as one of its sides.
    this.next = tick + (Math.floor(tick / this.dense) | 1);
    return true;
  }
}

export class TraceRecorder implements Observer {
  readonly bound: Bound | undefined;
  private readonly gapBound: Bound["at"] | undefined;
  private readonly phases: string[];
  private readonly leaping: (string | undefined)[];
  private readonly rows: Thinning;
  private readonly iterates: Thinning;
  private columns: Record<string, number[]> = {};
  private points: { tick: number; leap: boolean; x: Float64Array }[] = [];
  private phase: string | undefined;
  private leapt = false;
  private begun = false;
  private ownSeconds = 0;

  constructor({ method, problem, values, scope, misfit, unusable }: PreparedRun, dense = DENSE_TICKS) {
    this.bound = misfit || unusable ? undefined : method.bound?.(problem, values, scope);
    this.gapBound = misfit || unusable ? undefined : method.gapBound?.(problem, values, scope);
    this.phases = Object.keys(method.phases);
    this.leaping = this.phases.filter((name) => method.phases[name].leaps);
    this.rows = new Thinning(dense);
    this.iterates = new Thinning(Math.min(dense, denseIterates(problem.dimension)));
  }

  step(step: Step, runner: Runner): void {
    if (step.kind === "phase") return;
    this.begun = true;
    this.phase = step.phase;
    this.leapt ||= this.leaping.includes(step.phase);
    this.record(runner, false);
  }

  end(runner: Runner): void {
    if (this.begun) this.record(runner, true);
  }

  /** What has been recorded since the last call. */
  take(): Trace {
    const { columns, points } = this;
    this.columns = {};
    this.points = [];
    const width = points[0]?.x.length ?? 0;
    const x = new Float64Array(points.length * width);
    for (const [row, point] of points.entries()) x.set(point.x, row * width);
    return {
      columns: Object.fromEntries(Object.entries(columns).map(([name, values]) => [name, new Float64Array(values)])),
      points: {
        tick: new Float64Array(points.map((point) => point.tick)),
        leap: new Float64Array(points.map((point) => Number(point.leap))),
        x,
      },
    };
  }

  private record(runner: Runner, final: boolean): void {
    const { run } = runner;
    if (!run.problem.resizes && this.iterates.keeps(run.tick, final)) {
      this.points.push({ tick: run.tick, leap: this.leapt, x: run.x.slice() });
      this.leapt = false;
    }
    if (!this.rows.keeps(run.tick, final)) return;
    const begin = milliseconds();
    this.add("seconds", Math.max(0, runner.seconds - this.ownSeconds));
    this.add("tick", run.tick);
    this.add("iteration", run.k);
    this.add("phase", this.phases.indexOf(this.phase ?? ""));
    this.add("value", run.currentValue());
    this.add("residual", run.residual);
    this.add("cost", run.cost);
    if (this.bound) this.add("bound", this.bound.at(run.k));
    if (this.gapBound) this.add("gapBound", this.gapBound(run.k));
    for (const name in run.series) this.add(name, run.series[name]());
    this.ownSeconds += (milliseconds() - begin) / 1000;
  }

  private add(name: string, value: number): void {
    this.columns[name] ??= [];
    this.columns[name].push(value);
  }
}

/** `head` followed by `tail`. It grows in place where it can, so `head` must not be joined to anything else. */
function joined(head: Float64Array | undefined, tail: Float64Array | undefined): Float64Array {
  if (!head || !tail) return head ?? tail ?? new Float64Array();
  const length = head.length + tail.length;
  const roomy = length * head.BYTES_PER_ELEMENT <= head.buffer.byteLength;
  const whole = roomy ? new Float64Array(head.buffer, 0, length) : new Float64Array(2 * length).subarray(0, length);
  if (!roomy) whole.set(head);
  whole.set(tail, head.length);
  return whole;
}

export function joinTraces(head: Trace | undefined, tail: Trace): Trace {
  if (!head) return tail;
  const names = Object.keys({ ...head.columns, ...tail.columns });
  return {
    columns: Object.fromEntries(names.map((name) => [name, joined(head.columns[name], tail.columns[name])])),
    points: {
      tick: joined(head.points.tick, tail.points.tick),
      leap: joined(head.points.leap, tail.points.leap),
      x: joined(head.points.x, tail.points.x),
    },
  };
}
