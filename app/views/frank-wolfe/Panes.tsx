import type { ReactNode } from "react";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import { EnvelopePane } from "../newton/EnvelopePane.tsx";
import { Convergence } from "../run/Convergence.tsx";
import { CurveMap } from "../run/CurveMap.tsx";
import { SeriesPane } from "../run/SeriesPane.tsx";
import { CurvaturePane, GapPane, measuresCurvature } from "./charts.tsx";
import { EscapePane } from "./EscapePane.tsx";
import { SegmentPane } from "./SegmentPane.tsx";
import { SetMap } from "./SetMap.tsx";

const STEPS = [
  {
    column: "step",
    name: "Step",
    label: "step t",
    caption: "A line of slope -1 is 2/(k + 2), or a half of it. A drop to the floor is a skip.",
  },
  { column: "residual", name: "Gap", label: "gap", caption: "A line of slope -1 is the rate 1/k." },
];

/** In many variables a slice of a set teaches little, so the charts take the map's place. */
export default function Panes({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const { dimension } = outcome.plan.problem;
  const { plan } = useFocus(outcome);
  const enveloped = String(plan.values.step).startsWith("self-concordant") || plan.method === "local-frank-wolfe";
  const along = enveloped ? <EnvelopePane outcome={outcome} low /> : <SegmentPane outcome={outcome} low />;
  const perturbed = outcome.runs.some(({ trace }) => trace.columns.escapes);
  const steps = outcome.runs.some((run) => run.plan.method === "monotonic-frank-wolfe") && (
    <SeriesPane outcome={outcome} title="Steps" series={STEPS} logLog low />
  );
  if (dimension > 2) {
    return (
      <>
        <Convergence outcome={outcome} />
        {perturbed ? <EscapePane outcome={outcome} /> : <GapPane outcome={outcome} />}
        {along}
        {steps || (measuresCurvature(outcome) ? <CurvaturePane outcome={outcome} low /> : <SetMap outcome={outcome} />)}
      </>
    );
  }
  return (
    <>
      {dimension === 1 ? <CurveMap outcome={outcome} wide /> : <SetMap outcome={outcome} wide />}
      {steps && outcome.runs.length > 2 ? steps : along}
      {perturbed ? <EscapePane outcome={outcome} low /> : <Convergence outcome={outcome} />}
    </>
  );
}
