import type { ComponentType } from "react";
import type { Outcome } from "../state/outcome.ts";
import { activeSetViews } from "./active-set/index.ts";
import { blockViews } from "./blocks/index.ts";
import { conjugateGradientViews } from "./conjugate-gradient/index.ts";
import { loopViews } from "./control/index.ts";
import { exteriorViews } from "./exterior/index.ts";
import { fillingViews } from "./filling/index.ts";
import { fitViews } from "./fit/index.ts";
import { barrierViews, frankWolfeViews } from "./frank-wolfe/index.ts";
import { globalViews } from "./global/index.ts";
import { imageViews } from "./images/index.ts";
import { lyapunovViews } from "./lyapunov/index.ts";
import { newtonViews } from "./newton/index.ts";
import { RunViews } from "./run/RunViews.tsx";
import { splittingViews } from "./splitting/index.ts";
import { splittingRateViews } from "./splitting-rates/index.ts";

/** The panes that fill the stage for some kind of experiment. */
export interface ViewSet {
  suits(outcome: Outcome): boolean;
  readonly Panes: ComponentType<{ readonly outcome: Outcome }>;
}

/** The first that suits an experiment is shown, so the most particular come first. */
const VIEW_SETS: readonly ViewSet[] = [
  imageViews,
  splittingRateViews,
  fitViews,
  splittingViews,
  lyapunovViews,
  exteriorViews,
  fillingViews,
  globalViews,
  loopViews,
  barrierViews,
  blockViews,
  activeSetViews,
  newtonViews,
  frankWolfeViews,
  conjugateGradientViews,
];

export const panesFor = (outcome: Outcome): ViewSet["Panes"] =>
  VIEW_SETS.find((set) => set.suits(outcome))?.Panes ?? RunViews;
