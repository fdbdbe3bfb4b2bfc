import type { ReactNode } from "react";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import { GapPane } from "../frank-wolfe/charts.tsx";
import { ContourMap } from "../run/ContourMap.tsx";
import { Convergence } from "../run/Convergence.tsx";
import { CostPane, isJudgedByGap, OwnCurvaturePane } from "./charts.tsx";
import { hasBlocks } from "./index.ts";
import { PlanarSets, planarBlocksOf } from "./PlanarSets.tsx";
import { SchedulePane } from "./SchedulePane.tsx";
import "./blocks.css";

/** A schedule with no more rows than this leaves the taller place to the charts. */
const FEW_BLOCKS = 4;

export default function Panes({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const focus = useFocus(outcome);
  const run = hasBlocks(focus) ? focus : (outcome.runs.find(hasBlocks) ?? focus);
  if (outcome.plan.problem.dimension === 2) {
    const trusting = outcome.runs.find((each) => hasBlocks(each) && each.plan.values.blockL);
    return (
      <>
        <ContourMap outcome={outcome} wide caption="Each block plans its move alone, and the point makes their sum." />
        <SchedulePane outcome={outcome} run={run} low />
        {trusting ? <OwnCurvaturePane outcome={outcome} run={trusting} /> : <Convergence outcome={outcome} />}
      </>
    );
  }
  const planar = planarBlocksOf(outcome);
  if (planar) {
    return (
      <>
        <PlanarSets outcome={outcome} run={run} blocks={planar} />
        <SchedulePane outcome={outcome} run={run} low />
        <CostPane outcome={outcome} />
      </>
    );
  }
  const { set } = outcome.plan.problem.spec;
  const tall = set?.type === "product" && set.blocks.length > FEW_BLOCKS;
  const schedule = <SchedulePane outcome={outcome} run={run} wide low={!tall} />;
  return (
    <>
      {tall && schedule}
      {isJudgedByGap(outcome) ? <GapPane outcome={outcome} low /> : <Convergence outcome={outcome} />}
      <CostPane outcome={outcome} />
      {!tall && schedule}
    </>
  );
}
