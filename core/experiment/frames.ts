/** The scenes of a few ticks in full. They are made only for the stretch on show, by watching the run or a replay of it. */
import type { Vector } from "../linalg/vector.ts";
import type { Scene } from "../methods/scene.ts";
import type { Step } from "../methods/step.ts";
import type { Observer, Runner } from "./runner.ts";

/** One step as the page shows it. */
export interface Frame extends Scene {
  /** Undefined at the start. */
  readonly phase: string | undefined;
  /** The iterations finished, and the answer so far. */
  readonly iteration: number;
  readonly x: Vector;
  readonly value: number;
}

/** The frames that lead up to each tick, ending with the tick itself. */
export type FramesByTick = Record<number, Frame[]>;

/** The ticks from `first` to `last`, both included. */
export interface TickRange {
  readonly first: number;
  readonly last: number;
}

/** About this many coordinates go into one batch of frames, for each vector that a frame holds. */
const BATCH_ENTRIES = 2 ** 14;
const LARGEST_BATCH = 32;

/** The batch of ticks that `tick` falls in. */
export function batchAround(tick: number, dimension: number): TickRange {
  const size = Math.max(1, Math.min(LARGEST_BATCH, Math.floor(BATCH_ENTRIES / dimension)));
  const first = Math.floor(tick / size) * size;
  return { first, last: first + size - 1 };
}

export class FrameRecorder implements Observer {
  private range: TickRange = { first: 0, last: -1 };
  private frames: FramesByTick = {};
  private pending: Frame[] = [];

  /** Records `range` from now on. The runner must not have begun its first tick yet. */
  watch(range: TickRange, runner?: Runner): void {
    this.range = range;
    if (runner) runner.run.watched = this.covers(runner.run.tick + 1);
  }

  step(step: Step, { run }: Runner): void {
    const ticks = step.kind !== "phase";
    if (this.covers(ticks ? run.tick : run.tick + 1)) {
      const scene = step.scene?.() ?? {};
      const numbers = Object.entries(scene.numbers ?? {}).map(([name, n]) => [
        name,
        typeof n === "number" ? n : n.slice(),
      ]);
      const { k: iteration, x } = run;
      this.pending.push({
        ...scene,
        numbers: Object.fromEntries(numbers),
        phase: step.phase,
        iteration,
        x: x.slice(),
        value: run.currentValue(),
      });
      if (ticks) this.frames[run.tick] = this.pending.splice(0);
    }
    if (ticks) run.watched = this.covers(run.tick + 1);
  }

  end(): void {
    this.pending = [];
  }

  /** The ticks that were completed since the last call. */
  take(): FramesByTick {
    const { frames } = this;
    this.frames = {};
    return frames;
  }

  private covers(tick: number): boolean {
    return tick >= this.range.first && tick <= this.range.last;
  }
}
