/** Making sliders into axes, and cells into runs. */

import { range as count } from "d3";
import type { Sliders } from "../../core/experiment/plan.ts";
import { toArray } from "../../core/linalg/vector.ts";
import { findAlgorithm } from "../../core/methods/algorithms.ts";
import { findForm } from "../../core/methods/index.ts";
import type { Interval } from "../../core/methods/method.ts";
import type { NumberControl, Params } from "../../core/params.ts";
import type { Window } from "../../core/problems/preset.ts";
import type { AxisSpec } from "../../core/sweep/axes.ts";
import { cellExperiments } from "../../core/sweep/cells.ts";
import { brief } from "../controls/numbers.ts";
import { edit, setView, useLab } from "../state/lab.ts";
import { focusOf, isAnswer, ofRuns, useOutcome } from "../state/outcome.ts";
import { adjustProblem } from "../state/problem-edits.ts";
import { cue, pause, useTransport } from "../state/transport.ts";
import { mapWindow } from "../views/run/slice.ts";
import { isSeedAxis, startCoordinate } from "./layout.ts";
import type { Swept } from "./state.ts";

/** The cells along an axis, for a curve, for a map, and for a question, each of whose cells is many solves. */
const CELLS = { curve: 129, map: 65, question: 17 };
const SEEDS = 20;

const axesNow = (): AxisSpec[] => useLab.getState().experiment.sweep?.axes ?? [];

function show(mode: "run" | "sweep"): void {
  if (mode === "sweep" && useTransport.getState().playing) pause();
  setView({ mode });
}

export function setAxes(axes: AxisSpec[]): void {
  edit({ sweep: axes.length > 0 ? { axes } : undefined });
  if (axes.length === 0) setView({ mode: undefined });
}

/** Adds axes. A picture has room for two beside the seeds, so the oldest give way. */
function addAxes(...added: AxisSpec[]): void {
  const all = [...axesNow().filter(({ at }) => added.every((axis) => axis.at !== at)), ...added];
  const drawn = all.filter((axis) => !isSeedAxis(axis)).slice(-2);
  const cells = isAnswer(useOutcome.getState().outcome) ? CELLS.question : drawn.length > 1 ? CELLS.map : CELLS.curve;
  const fitted = drawn.map((axis) => (axis.count === CELLS.curve ? { ...axis, count: cells } : axis));
  setAxes([...fitted, ...all.filter(isSeedAxis)]);
  show("sweep");
}

function axisOver(at: string, [from, to]: Interval, { scale, whole }: NumberControl): AxisSpec {
  if (!whole) return { at, from: brief(from), to: brief(to), count: CELLS.curve, ...(scale === "log" && { scale }) };
  const spaced = count(33).map((i) =>
    scale === "log" ? from * (to / from) ** (i / 32) : from + ((to - from) * i) / 32,
  );
  return { at, values: [...new Set(spaced.map(Math.round))] };
}

export const sweepSlider = (at: string, range: Interval, control: NumberControl): void =>
  addAxes(axisOver(at, range, control));

export const sweepSeeds = (): void => addAxes({ at: "runs.*.seed", values: count(1, SEEDS + 1) });

function startAxis(coordinate: number, [low, high]: Interval, integer: boolean, cells: number): AxisSpec {
  const at = `problem.start.${coordinate}`;
  if (!integer) return { at, from: brief(low), to: brief(high), count: cells };
  const from = Math.ceil(low);
  const gap = Math.max(1, Math.ceil((high - from) / 100));
  const gaps = Math.floor((high - from) / gap);
  return { at, from, to: from + gaps * gap, count: gaps + 1 };
}

/** Runs from every point of the map, for the basins of attraction. */
export function sweepStart(): void {
  const outcome = ofRuns(useOutcome.getState().outcome);
  if (!outcome) return;
  const { start, integer, bounds } = outcome.plan.problem;
  const window: Window = mapWindow(outcome.plan.problem, start.length <= 2 ? useLab.getState().view.window : undefined);
  const side = (i: number): Interval => [
    Math.max(window[2 * i], bounds?.lower[i] ?? -Infinity),
    Math.min(window[2 * i + 1], bounds?.upper[i] ?? Infinity),
  ];
  adjustProblem({ start: toArray(start) });
  addAxes(
    ...count(Math.min(2, start.length)).map((i) =>
      startAxis(i, side(i), integer, start.length === 1 ? CELLS.curve : CELLS.map),
    ),
  );
}

function axesOver(path: string, params: Params = {}, { ranges, values }: Sliders): AxisSpec[] {
  return Object.entries(params).flatMap(([name, { control, advanced }]) =>
    control.type === "number" && !advanced && ranges[name] && typeof values[name] === "number"
      ? [axisOver(`${path}.${name}`, ranges[name], control)]
      : [],
  );
}

/** Shows the sweep. If there is none yet, it makes the one that the followed run or the question suggests. */
export function showSweep(): void {
  const { outcome } = useOutcome.getState();
  if (axesNow().length > 0 || !outcome) return show("sweep");
  const { problem } = outcome.plan;
  const { index, plan } = focusOf(outcome, useLab.getState().view.focus);
  const subject = problem.kind === "analysis" ? problem.algorithm : undefined;
  const axes = subject
    ? axesOver("problem.algorithm", findAlgorithm(subject.type)?.params, subject)
    : axesOver(`runs.${index}.params`, findForm(plan)?.params, plan);
  if (axes.length > 0) addAxes(...axes.slice(0, 2));
  else if (problem.kind === "minimize") sweepStart();
  else if (problem.kind === "enclose")
    addAxes({ at: "problem.crossSection", values: count(1, problem.points[0].length + 1) });
  else if (problem.kind === "feasibility") addAxes({ at: "problem.start.0", from: -3, to: 3, count: 25 });
  else if (problem.kind === "set-data") addAxes({ at: "problem.set.strongConvexity", from: 0, to: 1, count: 21 });
  else if (problem.kind === "sources") addAxes({ at: "problem.weight", from: 0.05, to: 1, count: 9, scale: "log" });
  else if (subject && findAlgorithm(subject.type)?.about)
    addAxes(
      ...axesOver("problem.algorithm", findAlgorithm(subject.type)?.params, {
        ...subject,
        values: { step: 1, relaxation: 1 },
      }),
    );
  else if (problem.class.mu > 0)
    addAxes({
      at: "problem.class.L",
      from: brief(1.1 * problem.class.mu),
      to: brief(1000 * problem.class.mu),
      count: CELLS.question,
      scale: "log",
    });
  else addAxes({ at: "problem.horizon", values: count(1, 11) });
}

/** Gives the experiment a cell's values, and plays it. The sweep stays, one click away. */
export function openCell({ axes }: Swept, cell: number, run?: number): void {
  const { problem, runs, stop } = cellExperiments(useLab.getState().experiment, axes)(cell);
  const moves = axes.some((axis) => axis.at.startsWith("problem") && startCoordinate(axis) === undefined);
  setView({
    mode: "run",
    position: undefined,
    ...(run !== undefined && { focus: run }),
    ...(moves && { window: undefined }),
  });
  edit({ problem, runs, stop });
  cue(isAnswer(useOutcome.getState().outcome) ? Infinity : undefined);
}
