import type { ReactNode } from "react";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import { ContourMap } from "../run/ContourMap.tsx";
import { Convergence } from "../run/Convergence.tsx";
import { Budget, UnderBound } from "./Budget.tsx";
import { Inputs } from "./Inputs.tsx";
import { isControl } from "./index.ts";

export default function RunPanes({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const run = [useFocus(outcome), ...outcome.runs].find(({ trace }) => trace.columns.measured);
  const budgeted = run?.trace.columns.spent !== undefined;
  const planar = outcome.plan.problem.dimension === 2;
  const pictured = planar || isControl(outcome);
  return (
    <>
      {planar && <ContourMap outcome={outcome} wide />}
      {isControl(outcome) && <Inputs outcome={outcome} />}
      {run && <UnderBound outcome={outcome} run={run} wide={!(pictured && budgeted)} />}
      {run && budgeted && <Budget outcome={outcome} run={run} wide={!pictured} />}
      {(!run || (!pictured && !budgeted)) && <Convergence outcome={outcome} wide />}
    </>
  );
}
