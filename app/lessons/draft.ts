/** The lesson that is being made. It is kept in the browser as it is typed, faults and all. */
import { create } from "zustand";
import { checkShape } from "../../core/experiment/schema.ts";
import { LESSON_VERSION, type Lesson, type Step } from "../../core/lessons/lesson.ts";
import { shownPanes, usePanes } from "../present/panes.ts";
import { downloadJson } from "../shell/files.ts";
import { currentDocument } from "../state/address.ts";
import { useLab } from "../state/lab.ts";

export interface DraftStep extends Step {
  /** The panes that its experiment had when it was added. */
  offered: readonly string[];
}

interface Draft {
  readonly title: string;
  readonly steps: readonly DraftStep[];
  /** The step that is unfolded. */
  readonly current: number;
}

const KEY = "descent-lab.lesson-draft";
const BLANK: Draft = { title: "My lesson", steps: [], current: 0 };

function stored(): Draft {
  try {
    const draft: Draft = JSON.parse(localStorage.getItem(KEY) ?? "");
    for (const { experiment } of draft.steps) checkShape(experiment);
    return draft;
  } catch {
    return BLANK;
  }
}

export const useDraft = create<{ readonly draft: Draft; readonly unsaved: boolean }>(() => ({
  draft: stored(),
  unsaved: false,
}));

// Experiments are often gathered from several tabs.
addEventListener("storage", ({ key }) => key === KEY && useDraft.setState({ draft: stored() }));

export function editDraft(change: Partial<Draft>): void {
  const draft = { ...useDraft.getState().draft, ...change };
  try {
    localStorage.setItem(KEY, JSON.stringify(draft));
    useDraft.setState({ draft, unsaved: false });
  } catch {
    useDraft.setState({ draft, unsaved: true });
  }
}

export function editStep(index: number, change: Partial<DraftStep>): void {
  const { steps } = useDraft.getState().draft;
  editDraft({ steps: steps.with(index, { ...steps[index], ...change }) });
}

export function moveStep(from: number, to: number): void {
  const { steps } = useDraft.getState().draft;
  editDraft({ steps: steps.toSpliced(from, 1).toSpliced(to, 0, steps[from]), current: to });
}

export function openExperimentAsStep(): DraftStep {
  const { title = "Untitled step", notes = "", ...work } = currentDocument();
  const { titles } = usePanes.getState();
  const { view } = useLab.getState();
  const kept = { ...view, layout: undefined, only: undefined, controls: undefined, position: undefined };
  const panes = shownPanes(titles, view).slice(0, 2);
  return { title, text: notes, experiment: { ...work, view: kept }, panes, controls: view.controls, offered: titles };
}

export function addOpenExperiment(): void {
  const { steps } = useDraft.getState().draft;
  editDraft({ steps: [...steps, openExperimentAsStep()], current: steps.length });
}

/** Adds a lesson's steps to the draft, so that nothing in it is lost. */
export function copyIntoDraft({ title, steps }: Lesson): void {
  const { draft } = useDraft.getState();
  const copied = steps.map((step) => ({ ...step, offered: step.panes ?? [] }));
  editDraft({
    title: draft.steps.length > 0 ? draft.title : title,
    steps: [...draft.steps, ...copied],
    current: draft.steps.length,
  });
}

export const lessonOf = ({ title, steps }: Draft): Lesson => ({
  version: LESSON_VERSION,
  title,
  steps: steps.map(({ offered: _, ...step }) => step),
});

export const saveLesson = (lesson: Lesson): void => downloadJson(lesson, ".lesson.json", lesson.title);
