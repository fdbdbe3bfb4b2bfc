import { type ComponentType, createElement, lazy } from "react";
import type { RunPlan } from "../../../core/experiment/plan.ts";
import type { Answer } from "../../state/outcome.ts";

type Panes = ComponentType<{ readonly outcome: Answer }>;

const ControlPanes = lazy(() => import("../control/ProofPanes.tsx"));
const SetPanes = lazy(() => import("../set-estimation/BracketPanes.tsx"));
const EstimationPanes = lazy(() => import("../estimation/EstimationPanes.tsx"));

/** The panes of each analysis, by its form if it has one and otherwise by its id. The followed run's are shown. */
const PANES: Readonly<Record<string, Panes>> = {
  "iqc-rate": ControlPanes,
  synthesis: ControlPanes,
  "performance-estimation": EstimationPanes,
  "conjugate gradients": lazy(() => import("../conjugate-gradient/WorstCasePanes.tsx")),
  "direction ratio": lazy(() => import("../conjugate-gradient/RatioPanes.tsx")),
  "optimal-steps": EstimationPanes,
  "without convexity": EstimationPanes,
  "by branch and bound": lazy(() => import("../design/DesignPanes.tsx")),
  "on weakly convex functions": lazy(() => import("../design/PotentialPanes.tsx")),
  "A typed method": lazy(() => import("../typed/TypedPanes.tsx")),
  "on a set": SetPanes,
  "for Frank-Wolfe": SetPanes,
  "of alternating projections": SetPanes,
  "of separating hyperplanes": SetPanes,
  "on epismooth functions": SetPanes,
  "lyapunov-rate": lazy(() => import("../lyapunov/RatePanes.tsx")),
  "contraction-rate": lazy(() => import("../splitting-rates/ContractionPanes.tsx")),
  "sublinear-rate": lazy(() => import("../splitting-rates/SublinearPanes.tsx")),
  "inertial-rate": lazy(() => import("../splitting-rates/InertiaPanes.tsx")),
};

const Plain: Panes = lazy(async () => {
  const { Bracket } = await import("./Bracket.tsx");
  return { default: ({ outcome }) => createElement(Bracket, { outcome, wide: true }) };
});

export const proofPanesFor = ({ method, form }: RunPlan): Panes => PANES[form ?? method] ?? Plain;
