/** Undo and redo of the edits to the open experiment. All that one gesture changes is one step. */
import { create } from "zustand";
import type { Experiment } from "../../core/experiment/experiment.ts";
import { usePaperRoute } from "../papers/route.ts";
import { useLab } from "./lab.ts";
import { isRewrite } from "./rerun.ts";
import { type Step, withStep } from "./steps.ts";
import type { View } from "./view.ts";

/** With its view, since an edit may reframe the map or change the mode. */
interface Snapshot {
  readonly experiment: Experiment;
  readonly view: View;
}

type Steps = Readonly<Record<"undo" | "redo", readonly Step<Snapshot>[]>>;

export const useSteps = create<Steps>(() => ({ undo: [], redo: [] }));

/** The view as the present gesture found it, and whether that gesture has its step yet. */
let gesture: { view?: View; recorded: boolean } = { recorded: false };
let restored: Experiment | undefined;

function beginGesture(): void {
  gesture = { view: useLab.getState().view, recorded: false };
}

export function retrace(way: keyof Steps): void {
  const steps = useSteps.getState();
  const state = steps[way].at(-1)?.state;
  if (!state) return;
  const { experiment, view } = useLab.getState();
  const back = way === "undo" ? "redo" : "undo";
  useSteps.setState({ [way]: steps[way].slice(0, -1), [back]: withStep(steps[back], { experiment, view }, state) });
  // A copy, or the experiment as it was opened would be taken for a rewrite and not run again.
  restored = { ...state.experiment };
  const { position, measure, against, panes } = view;
  useLab.setState({ experiment: restored, view: { ...state.view, position, measure, against, panes } });
  beginGesture();
}

const TEXT_FIELDS = "textarea, [contenteditable], input:not([type=range], [type=checkbox], [type=radio], [type=file])";
const isIn = ({ target }: Event, selector: string): boolean => target instanceof Element && !!target.closest(selector);

function onKey(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.defaultPrevented) return;
  if (isIn(event, `${TEXT_FIELDS}, dialog`) || usePaperRoute.getState().paper) return;
  const key = event.key.toLowerCase();
  if (key !== "z" && !(key === "y" && event.ctrlKey)) return;
  event.preventDefault();
  retrace(key === "y" || event.shiftKey ? "redo" : "undo");
}

/** A gesture is a press with its drag, a stay in a text field, or one key pressed again and again. */
function watchGestures(): void {
  let pressed = false;
  let lastKey: string | undefined;
  function begin(): void {
    lastKey = undefined;
    beginGesture();
  }
  const on = <K extends keyof WindowEventMap>(type: K, listener: (event: WindowEventMap[K]) => void): void =>
    addEventListener(type, listener, { capture: true });
  on("pointerdown", () => {
    pressed = true;
    begin();
  });
  for (const type of ["pointerup", "pointercancel"] as const)
    on(type, () => {
      pressed = false;
    });
  for (const type of ["click", "drop"] as const) on(type, begin);
  on("focusin", () => pressed || begin());
  on("change", (event) => isIn(event, "select") && begin());
  on("keydown", (event) => {
    if (pressed || isIn(event, TEXT_FIELDS)) return;
    if (event.key !== lastKey) begin();
    lastKey = event.key;
  });
}

export function keepSteps(): void {
  watchGestures();
  addEventListener("keydown", onKey);
  useLab.subscribe(({ experiment, view, opened }, before) => {
    if (opened !== before.opened) {
      useSteps.setState({ undo: [], redo: [] });
      gesture = { recorded: false };
    } else if (experiment !== before.experiment && experiment !== restored && !isRewrite(experiment)) {
      if (gesture.recorded) return;
      gesture.recorded = true;
      const state = { experiment: before.experiment, view: gesture.view ?? before.view };
      useSteps.setState(({ undo }) => ({ undo: withStep(undo, state, { experiment, view }), redo: [] }));
    }
  });
}
