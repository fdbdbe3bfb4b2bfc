import type { ReactNode } from "react";
import type { Outcome } from "../../state/outcome.ts";
import { Convergence } from "../run/Convergence.tsx";
import { CurveMap } from "../run/CurveMap.tsx";
import { CurvaturePane, GapPane, measuresCurvature } from "./charts.tsx";
import { EscapePane } from "./EscapePane.tsx";
import { SegmentPane } from "./SegmentPane.tsx";
import { SetMap } from "./SetMap.tsx";

/** In many variables a slice of a set teaches little, so the charts take the map's place. */
export default function Panes({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const { dimension } = outcome.plan.problem;
  const curved = measuresCurvature(outcome);
  const perturbed = outcome.runs.some(({ trace }) => trace.columns.escapes);
  if (dimension > 2) {
    return (
      <>
        <Convergence outcome={outcome} />
        {perturbed ? <EscapePane outcome={outcome} /> : <GapPane outcome={outcome} />}
        <SegmentPane outcome={outcome} low />
        {curved ? <CurvaturePane outcome={outcome} low /> : <SetMap outcome={outcome} />}
      </>
    );
  }
  return (
    <>
      {dimension === 1 ? <CurveMap outcome={outcome} wide /> : <SetMap outcome={outcome} wide />}
      <SegmentPane outcome={outcome} low />
      {perturbed ? <EscapePane outcome={outcome} low /> : <Convergence outcome={outcome} />}
    </>
  );
}
