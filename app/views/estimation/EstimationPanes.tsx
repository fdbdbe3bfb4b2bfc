import "./estimation.css";
import type { ReactNode } from "react";
import { type Answer, useFocus } from "../../state/outcome.ts";
import { useSettled } from "../../state/use-settled.ts";
import { ShortestProof } from "../design/ShortestProof.tsx";
import { Bracket } from "../proof/Bracket.tsx";
import { AdversaryPane } from "./AdversaryPane.tsx";
import { ArgumentPanes } from "./ArgumentPanes.tsx";
import { hasStepCurve, StepCurve } from "./StepCurve.tsx";
import { MOST_ROWS, StepTable } from "./StepTable.tsx";

export default function EstimationPanes({ outcome: latest }: { readonly outcome: Answer }): ReactNode {
  const outcome = useSettled(latest);
  const run = useFocus(outcome);
  const { problem } = outcome.plan;
  const { adversary, argument, stepTable, sparseProof } = run.details ?? {};
  const written = latest.plan.problem.algorithm?.values.rows as number[][] | undefined;
  const designed = run.plan.method === "optimal-steps";
  const rows = designed ? stepTable : (written ?? stepTable);
  const tabled = rows !== undefined && rows.length <= MOST_ROWS;
  const alone = designed || (argument !== undefined && !adversary);
  return (
    <>
      {!alone && <AdversaryPane outcome={outcome} run={run} />}
      {!designed && hasStepCurve(problem) ? (
        <StepCurve outcome={outcome} run={run} wide={alone} />
      ) : tabled ? (
        <StepTable run={run} rows={rows} wide={alone && !sparseProof} />
      ) : (
        <Bracket outcome={outcome} wide={alone} />
      )}
      {sparseProof && <ShortestProof proof={sparseProof} />}
      {argument && <ArgumentPanes argument={argument} />}
    </>
  );
}
