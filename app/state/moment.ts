/**
 * Where the transport stands. A position is a real number of ticks. The way from one tick to the next is shared evenly
 * between the focused run's phases, so 3.5 is the end of the first of two phases that lead to tick 4.
 */
import type { Frame, FramesByTick } from "../../core/experiment/frames.ts";

/** A position this near to the end of a phase is at its end. Links round positions to fewer digits than this allows. */
const SLACK = 1e-3;

export interface Moment {
  readonly position: number;
  /** The tick that is being reached. */
  readonly tick: number;
  /** The focused run's step, once its frames have come. After that run's end it is its last. */
  readonly frame: Frame | undefined;
  /** How far through that step, above 0 and up to 1. */
  readonly progress: number;
  /** The position for paths, which wait at the last tick while the phases before the move are shown. */
  readonly travel: number;
  /** Whether the focused run ended before this position. */
  readonly past: boolean;
}

export const tickAt = (position: number): number => Math.max(0, Math.ceil(position - SLACK));

/** `brisk` leaves out the phases, which would only flicker when many ticks go by in a second. */
export function momentAt(position: number, frames: FramesByTick | undefined, lastTick: number, brisk = false): Moment {
  const tick = tickAt(position);
  const past = tick > lastTick;
  const steps = frames?.[Math.min(tick, lastTick)];
  const share = Math.min(1, position - (tick - 1));
  if (!steps || past || brisk)
    return { position, tick, frame: steps?.at(-1), progress: past ? 1 : share, travel: position, past };
  const index = Math.max(0, Math.ceil((share - SLACK) * steps.length) - 1);
  const through = share * steps.length - index;
  const progress = through > 1 - SLACK * steps.length ? 1 : through;
  return {
    position,
    tick,
    frame: steps[index],
    progress,
    travel: tick - 1 + (index === steps.length - 1 ? progress : 0),
    past,
  };
}

/** The end of the next phase after `position`, or of the last one before it. */
export function stepFrom(position: number, direction: 1 | -1, phasesOf: (tick: number) => number): number {
  const nudged = position + direction * SLACK;
  const tick = Math.ceil(nudged);
  const count = phasesOf(tick);
  const round = direction > 0 ? Math.ceil : Math.floor;
  return Math.max(0, tick - 1 + round((nudged - (tick - 1)) * count) / count);
}
