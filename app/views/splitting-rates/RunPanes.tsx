import type { ReactNode } from "react";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import { Convergence } from "../run/Convergence.tsx";
import { Iterates } from "../splitting/Panes.tsx";
import { Budget, UnderBound } from "./Budget.tsx";
import { Inputs } from "./Inputs.tsx";
import { isControl } from "./index.ts";

export default function RunPanes({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const run = [useFocus(outcome), ...outcome.runs].find(({ trace }) => trace.columns.measured);
  const budgeted = run?.trace.columns.spent !== undefined;
  return (
    <>
      {isControl(outcome) ? <Inputs outcome={outcome} /> : <Iterates outcome={outcome} />}
      {run && <UnderBound outcome={outcome} run={run} wide={!budgeted} />}
      {run && budgeted && <Budget outcome={outcome} run={run} />}
      {!run && <Convergence outcome={outcome} wide />}
    </>
  );
}
