/** The experiment that is being edited. Everything else on the page follows from it. */

import { create } from "zustand";
import { methods } from "#catalogue";
import type { Experiment, RunSpec } from "../../core/experiment/experiment.ts";
import { loadCatalogue, useCatalogue } from "./catalogue.ts";
import { readView, type View } from "./view.ts";

interface Lab {
  /** Without its view, which changes too often to share a home with it. */
  readonly experiment: Experiment;
  readonly view: View;
  /** Counts the experiments that have been opened, as against edited. */
  readonly opened: number;
  /** A message about something other than the experiment, such as a damaged link. */
  readonly notice: string | undefined;
}

export const useLab = create<Lab>(() => ({
  experiment: { problem: { preset: "quadratic" }, runs: [] },
  view: {},
  opened: 0,
  notice: undefined,
}));

export const isQuestion = ({ problem }: Experiment): boolean => "kind" in problem && problem.kind === "analysis";

export const modeOf = ({ experiment, view }: Lab): "run" | "sweep" =>
  experiment.sweep ? (view.mode ?? "sweep") : "run";

export function openExperiment(document: Experiment): void {
  const { view: _, ...experiment } = document;
  useLab.setState(({ opened }) => ({ experiment, view: readView(document), opened: opened + 1, notice: undefined }));
}

export function edit(change: Partial<Experiment>): void {
  if (!useCatalogue.getState().whole && change.runs?.some(({ method }) => !methods.some(({ id }) => id === method)))
    return void loadCatalogue().then(
      () => edit(change),
      (error) => notify(error.message),
    );
  useLab.setState(({ experiment }) => ({ experiment: { ...experiment, ...change } }));
}

/** `fields` with `change` made, where undefined takes a field away. Nothing at all is undefined too. */
export function changed<T extends object>(fields: T | undefined, change: Partial<T>): T | undefined {
  const kept = Object.entries({ ...fields, ...change }).filter(([, value]) => value !== undefined);
  return kept.length > 0 ? (Object.fromEntries(kept) as T) : undefined;
}

export function editRun(index: number, change: Partial<RunSpec>): void {
  const { runs } = useLab.getState().experiment;
  edit({ runs: runs.with(index, changed(runs[index], change) ?? runs[index]) });
}

export function editParams(index: number, change: Record<string, unknown>): void {
  editRun(index, { params: changed(useLab.getState().experiment.runs[index].params, change) });
}

export function setView(change: Partial<View>): void {
  useLab.setState(({ view }) => ({ view: { ...view, ...change } }));
}

export function notify(notice: string | undefined): void {
  useLab.setState({ notice });
}

/** A switch of one pane, kept in the link. */
export function usePaneSetting<T extends string | number | boolean>(name: string, usual: T): [T, (value: T) => void] {
  const value = useLab(({ view }) => view.panes?.[name]);
  const set = (next: T): void => setView({ panes: { ...useLab.getState().view.panes, [name]: next } });
  return [typeof value === typeof usual ? (value as T) : usual, set];
}
