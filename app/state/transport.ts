/** The one transport that moves every view. */
import { create } from "zustand";
import { setView, useLab } from "./lab.ts";
import { type Moment, momentAt, stepFrom, tickAt } from "./moment.ts";
import { type AnyOutcome, focusOf, isRunning, lastTickOf, useFocus, useOutcome } from "./outcome.ts";

interface Transport {
  /** Where it stands. Infinity is the end, wherever an edit moves that to. */
  readonly position: number;
  /** What is drawn. It trails `position` while a single step is animated. */
  readonly shown: number;
  readonly playing: boolean;
  readonly speed: number;
  /** Whether ticks are going by too fast for their phases to be seen. */
  readonly brisk: boolean;
}

export const useTransport = create<Transport>(() => ({
  position: 0,
  shown: 0,
  playing: false,
  speed: 1,
  brisk: false,
}));

const prefersStillness = (): boolean => matchMedia("(prefers-reduced-motion: reduce)").matches;

/** Ticks a second. Iterations start slowly enough to follow and then speed up; moves keep an even pace. */
const PACE = { firstIterations: 0.9, iterationGrowth: 0.3, moves: 9, longestPlay: 40, brisk: 2.5 };
/** In seconds, for one beat of a single step. */
const STEP_TIME = 0.2;

function scene() {
  const { outcome, frames } = useOutcome.getState();
  const focus = outcome && focusOf(outcome, useLab.getState().view.focus);
  return { outcome, focus, frames: focus && frames[focus.index], end: lastTickOf(outcome) };
}

function beatsAt(position: number): number {
  const { focus, frames } = scene();
  if (!focus || tickAt(position) > focus.lastTick) return 1;
  return focus.plan.phases[momentAt(position, frames, focus.lastTick).frame?.phase ?? ""]?.beats ?? 1;
}

function paceAt(position: number): number {
  const { focus, end } = scene();
  if (!focus?.plan.tick) return PACE.firstIterations + PACE.iterationGrowth * position;
  const beats = beatsAt(position + 0.01);
  return Math.max(PACE.moves / beats, beats > 1 ? 0 : end / PACE.longestPlay);
}

let animation: number | undefined;

/** Calls `advance` with the seconds since the last frame, for as long as it returns true. */
function animate(advance: (seconds: number) => boolean): void {
  if (animation !== undefined) cancelAnimationFrame(animation);
  let before: number | undefined;
  animation = requestAnimationFrame(function frame(now) {
    const seconds = Math.min(0.1, (now - (before ?? now)) / 1000);
    before = now;
    animation = advance(seconds) ? requestAnimationFrame(frame) : undefined;
  });
}

/** Stops at `position`, and notes that in the link. */
function rest(position: number, shown = position): void {
  const { outcome, end } = scene();
  const atEnd = position >= end && end > 0 && !isRunning(outcome);
  const kept = Math.max(0, Math.min(position, end));
  useTransport.setState({
    position: atEnd ? Infinity : kept,
    shown: atEnd && shown >= end ? Infinity : shown,
    playing: false,
    brisk: false,
  });
  setView({ position: Math.round(kept * 1e4) / 1e4 });
}

export function seek(position: number): void {
  animate(() => false);
  rest(position, Math.max(0, position));
}

export function play(): void {
  const from = useTransport.getState().position;
  const position = from >= scene().end ? 0 : from;
  useTransport.setState({ position, shown: position, playing: true });
  setView({ position: undefined });
  animate((seconds) => {
    const { outcome, end } = scene();
    const { position: now, speed } = useTransport.getState();
    const pace = speed * paceAt(now);
    const whole = Math.floor(now) + 1;
    // A long phase is never leapt over, however fast the ticks before it go by.
    const next = Math.min(now + pace * seconds, beatsAt(whole + 0.5) > 1 ? whole : Infinity, end);
    if (next >= end && outcome && !isRunning(outcome)) {
      rest(end);
      return false;
    }
    useTransport.setState({ position: next, shown: next, brisk: pace > PACE.brisk });
    return true;
  });
}

const here = (): number => Math.min(useTransport.getState().position, scene().end);

export const pause = (): void => seek(here());

/** Goes to the end of the next or the previous phase, or of a whole iteration. */
export function step(direction: 1 | -1, size: "phase" | "iteration"): void {
  const { focus, frames, end } = scene();
  const from = here();
  const phasesOf = (tick: number): number =>
    size === "phase" && tick <= (focus?.lastTick ?? 0)
      ? ((frames?.[tick] ?? frames?.[tick - direction])?.length ?? 1)
      : 1;
  const target = Math.min(
    end,
    (size === "iteration" ? iterationStep(from, direction) : undefined) ?? stepFrom(from, direction, phasesOf),
  );
  if (prefersStillness() || Math.abs(target - from) > 1) return seek(target);
  const pace = Math.abs(target - from) / (STEP_TIME * beatsAt(Math.max(from, target)) ** 0.75);
  rest(target, from);
  animate((seconds) => {
    const shown = useTransport.getState().shown + direction * pace * seconds;
    const arrived = pace === 0 || direction * (shown - target) >= 0;
    useTransport.setState(({ position }) => ({ shown: arrived ? position : shown }));
    return !arrived;
  });
}

/** For a run whose ticks are moves: the next tick, that way, at which an iteration ends. */
function iterationStep(from: number, direction: 1 | -1): number | undefined {
  const { focus, end } = scene();
  if (!focus?.plan.tick || focus.lastTick < 0) return undefined;
  const { tick, iteration } = focus.trace.columns;
  const ends = tick.filter((_, row) => iteration[row] !== iteration[row - 1]);
  return direction > 0 ? (ends.find((t) => t > from) ?? end) : (ends.findLast((t) => t < from) ?? 0);
}

/** Starts a newly opened experiment: paused where its link says, or else playing. */
export function cue(position: number | undefined): void {
  const start = position ?? (prefersStillness() ? Infinity : 0);
  animate(() => false);
  useTransport.setState({ position: start, shown: start, playing: false, brisk: false });
  if (position === undefined && start === 0) play();
}

/** The moment on show. A component that uses it redraws on every frame of an animation, so keep it small. */
export function useMoment(outcome: AnyOutcome): Moment {
  const focus = useFocus(outcome);
  const frames = useOutcome((state) => state.frames[focus.index]);
  const shown = useTransport((state) => state.shown);
  const brisk = useTransport((state) => state.brisk);
  return momentAt(Math.min(shown, lastTickOf(outcome)), frames, focus.lastTick, brisk);
}
