/** What the page shows for each kind of problem. */
import { type ComponentType, createElement, lazy } from "react";
import type { RunResult } from "../../core/experiment/experiment.ts";
import { counted } from "../../core/numerals.ts";
import type { Problem } from "../../core/problems/index.ts";
import { ProblemPanel } from "../panels/ProblemPanel.tsx";
import { shown } from "../plot/labels.ts";
import { useLab } from "../state/lab.ts";
import { type AnyOutcome, type OutcomeOf, useFocus } from "../state/outcome.ts";
import { panesFor } from "../views/index.ts";
import { proofPanesFor } from "../views/proof/index.ts";

interface Kind<Shown> {
  /** The top of the left-hand column. */
  readonly Form: ComponentType;
  /** The panes of the stage. */
  readonly Pictures: ComponentType<{ readonly outcome: Shown }>;
  /** What a result found, for a kind whose x would say little. */
  readonly findings?: (result: RunResult) => string;
  /** One cell of a sweep, for a kind that the sweep's own pictures cannot preview. */
  readonly Preview?: ComponentType<{ readonly outcome: Shown }>;
}

const QuestionPanel = lazy(() => import("../prove/QuestionPanel.tsx"));
const FeasibilityViews = lazy(() => import("../views/set-estimation/FeasibilityViews.tsx"));
const SetDataViews = lazy(() => import("../views/set-estimation/SetDataViews.tsx"));

const KINDS: { readonly [Name in Problem["kind"]]: Kind<OutcomeOf<Name>> } = {
  minimize: {
    Form: ProblemPanel,
    Pictures: ({ outcome }) => createElement(panesFor(outcome), { outcome }),
  },
  analysis: {
    Form() {
      const spec = useLab(({ experiment }) => experiment.problem);
      return !("preset" in spec) && spec.kind === "analysis" && createElement(QuestionPanel, { spec });
    },
    Pictures: ({ outcome }) => createElement(proofPanesFor(useFocus(outcome).plan), { outcome }),
  },
  enclose: {
    Form: lazy(() => import("../enclose/EnclosePanel.tsx")),
    Pictures: lazy(() => import("../views/enclose/EncloseViews.tsx")),
    Preview: lazy(() => import("../views/enclose/Preview.tsx")),
    findings: ({ metrics }) => `area ${shown(metrics.area as number | null)}`,
  },
  feasibility: {
    Form: lazy(() => import("../set-data/FeasibilityPanel.tsx")),
    Pictures: FeasibilityViews,
    Preview: FeasibilityViews,
  },
  "set-data": {
    Form: lazy(() => import("../set-data/SetDataPanel.tsx")),
    Pictures: SetDataViews,
    Preview: SetDataViews,
  },
  sources: {
    Form: lazy(() => import("../sources/SourcesPanel.tsx")),
    Pictures: lazy(() => import("../views/sources/SourcesViews.tsx")),
    Preview: lazy(() => import("../views/sources/Preview.tsx")),
    findings: ({ metrics }) =>
      `${counted(Number(metrics.spikes), "spike")}, gap ${shown(metrics.gap as number | null, 2)}`,
  },
};

export const partsFor = (kind: Problem["kind"]): Kind<AnyOutcome> => KINDS[kind] as Kind<AnyOutcome>;
