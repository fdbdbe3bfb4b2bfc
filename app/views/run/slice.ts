/** Which plane of the problem a map shows, and which part of that plane. */

import { useMemo, useRef } from "react";
import type { ProblemPlan } from "../../../core/experiment/plan.ts";
import { type Vector, zeros } from "../../../core/linalg/vector.ts";
import type { Outline } from "../../../core/pictures/outline.ts";
import { coordinatePlane, type Plane, projectOn } from "../../../core/pictures/plane.ts";
import type { Window } from "../../../core/problems/preset.ts";
import type { Bounds } from "../../../core/sets/set.ts";
import type { Point } from "../../plot/area.ts";
import { variableName } from "../../plot/labels.ts";
import { isDrawable } from "../../plot/Pointer.tsx";
import { useLab } from "../../state/lab.ts";
import { type Outcome, type RunOutcome, useFocus } from "../../state/outcome.ts";
import { useJob } from "../../state/use-job.ts";

export interface Slice {
  readonly plane: Plane;
  /** Its two coordinates, from 0; undefined for the principal plane. */
  readonly axes: readonly [number, number] | undefined;
  readonly names: readonly [string, string];
  /** The box in this plane, if there is one. Its sides may be infinite. */
  readonly box: Window | undefined;
  /** The shadow on this plane of a set that is not a box. */
  readonly outline: Outline | undefined;
  /** What to show: the user's window, or else one that holds the box, or the start and a minimiser. */
  readonly window: Window;
  /** While held, the plane stays as it is. A drag in a plane that follows the run would chase its own tail. */
  hold(held: boolean): void;
}

/** `value`, with the same identity for as long as `key` stays the same. */
export function useSteady<T>(value: T, key: unknown = JSON.stringify(value)): T {
  const kept = useRef({ key, value });
  if (kept.current.key !== key) kept.current = { key, value };
  return kept.current.value;
}

/** Relative to the start. A run that has gone this far does not get to choose the plane. */
const RUNAWAY = 1e3;
const PLANE_SAMPLES = 64;

function pathSamples({ trace }: RunOutcome, start: Vector): Vector[] {
  const size = start.length;
  const count = trace.points.tick.length;
  const reach = (x: Vector): number => x.reduce((most, entry) => Math.max(most, Math.abs(entry)), 1);
  const rows = new Set(
    Array.from({ length: PLANE_SAMPLES }, (_, i) => Math.round((count - 1) * (i / (PLANE_SAMPLES - 1)) ** 2)),
  );
  const points = count === 0 ? [] : [...rows].map((row) => trace.points.x.slice(row * size, (row + 1) * size));
  return [start, ...points.filter((x) => reach(x) < RUNAWAY * reach(start))];
}

function around(points: readonly Point[]): Window {
  const [xs, ys] = [points.map((point) => point[0]), points.map((point) => point[1])];
  const [left, right, bottom, top] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const reach = Math.max(...xs.map(Math.abs), ...ys.map(Math.abs));
  const span = Math.max(right - left, top - bottom);
  const half = span > 0.02 * reach ? 0.8 * span : Math.max(2, 0.1 * reach);
  return [(left + right) / 2 - half, (left + right) / 2 + half, (bottom + top) / 2 - half, (bottom + top) / 2 + half];
}

/** Relative to a set: the room around it, for the contours that pull on it and for dragging it larger. */
const MARGIN = 0.2;

const isShaped = ({ spec }: ProblemPlan): boolean => spec.set !== undefined && spec.set.type !== "box";

function useOutline(problem: ProblemPlan, plane: Plane): Outline | undefined {
  const wanted = isShaped(problem) && problem.dimension > 2 ? problem.spec.set : undefined;
  const set = useSteady(
    wanted,
    useMemo(() => JSON.stringify(wanted), [wanted]),
  );
  const fits = plane.origin.length === problem.dimension;
  const request = useMemo(() => (set && fits ? { set, plane } : undefined), [set, plane, fits]);
  const answer = useJob("shadow", request);
  const own = useSteady(problem.outline);
  return set && answer?.request.set.type === set.type ? answer.news : own;
}

function fittedWindow(problem: ProblemPlan, plane: Plane, box: Window | undefined, others: readonly Vector[]): Window {
  const start = projectOn(plane, problem.start);
  const holds = ([left, right, bottom, top]: Window): boolean =>
    start[0] >= left && start[0] <= right && (problem.dimension === 1 || (start[1] >= bottom && start[1] <= top));
  if (problem.window && problem.dimension <= 2 && holds(problem.window)) return problem.window;
  if (box?.every(Number.isFinite) && isShaped(problem)) {
    const [across, up] = [box[1] - box[0], box[3] - box[2]];
    const pad = (side: number): number => MARGIN * (side || across || up || 4);
    return [box[0] - pad(across), box[1] + pad(across), box[2] - pad(up), box[3] + pad(up)];
  }
  if (box?.every(Number.isFinite)) {
    const pad = (low: number, high: number): number => (problem.integer || low === high ? 0.5 : 0.03 * (high - low));
    const [across, up] = [pad(box[0], box[1]), pad(box[2], box[3])];
    return [box[0] - across, box[1] + across, box[2] - up, box[3] + up];
  }
  const fitted = around([start, ...others.map((x) => projectOn(plane, x))]);
  return isDrawable(fitted) ? fitted : [-2, 2, -2, 2];
}

const boxIn = ({ lower, upper }: Bounds, i: number, j: number): Window => [
  lower[i],
  upper[i],
  lower[j] ?? 0,
  upper[j] ?? 0,
];

const framedWith = ({ landmark, start }: ProblemPlan): Vector[] => [landmark ?? start.map((entry) => -entry)];

/** The window of a map of the first two coordinates. */
export function mapWindow(problem: ProblemPlan, zoomed: Window | undefined): Window {
  const box = problem.bounds && boxIn(problem.bounds, 0, 1);
  return zoomed ?? fittedWindow(problem, coordinatePlane(problem.start, 0, 1), box, framedWith(problem));
}

export function useSlice(outcome: Outcome): Slice {
  const { problem } = outcome.plan;
  const { dimension, bounds } = problem;
  const focus = useFocus(outcome);
  const chosen = useLab(({ view }) => view.plane);
  const zoomed = useLab(({ view }) => view.window);
  const held = useRef<Plane>(undefined);

  const wantsPrincipal = chosen === "principal" && dimension > 2 && !problem.integer;
  const samples = useMemo(
    () => (wantsPrincipal ? pathSamples(focus, problem.start) : undefined),
    [wantsPrincipal, focus, problem.start],
  );
  const found = useJob("plane", samples)?.news;
  const principal = wantsPrincipal && found?.origin.length === dimension ? found : undefined;

  const usable =
    Array.isArray(chosen) &&
    dimension > 2 &&
    chosen[0] !== chosen[1] &&
    chosen.every((axis) => axis >= 1 && axis <= dimension);
  const [i, j] = usable ? [chosen[0] - 1, chosen[1] - 1] : [0, 1];
  const ended = focus.result?.x.every((entry) => entry !== null)
    ? new Float64Array(focus.result.x as number[])
    : undefined;
  const through =
    dimension <= 2 ? zeros(dimension) : (problem.landmark ?? (problem.integer ? ended : undefined) ?? problem.start);
  const flat = useSteady(
    coordinatePlane(through, i, j),
    `${i} ${j} ${dimension} ${through.reduce((sum, entry, k) => sum + entry * Math.sin(k + 1), 0)}`,
  );
  const plane = held.current ?? principal ?? flat;

  const outline = useOutline(problem, plane);
  const box = bounds && !principal ? boxIn(bounds, i, j) : undefined;
  const others = principal && samples ? samples : framedWith(problem);
  return {
    plane,
    axes: principal ? undefined : [i, j],
    names: principal
      ? ["main direction of the path", "second direction"]
      : [variableName(problem, i), variableName(problem, j)],
    box: useSteady(isShaped(problem) && dimension > 1 ? undefined : box),
    outline,
    window: useSteady(zoomed ?? fittedWindow(problem, plane, box, others)),
    hold(holding) {
      held.current = holding ? plane : undefined;
    },
  };
}
