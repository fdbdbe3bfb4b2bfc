import { createElement, lazy, type ReactNode, Suspense } from "react";
import { NotesPanel } from "../panels/NotesPanel.tsx";
import { ResultsPanel } from "../panels/ResultsPanel.tsx";
import { StepPanel } from "../panels/StepPanel.tsx";
import { TransportBar } from "../panels/TransportBar.tsx";
import { useOutcome } from "../state/outcome.ts";
import { Guard } from "./Guard.tsx";
import { partsFor } from "./kinds.ts";
import { Stage } from "./Stage.tsx";

const CertificatePanel = lazy(() => import("../prove/CertificatePanel.tsx"));

/** The stage, the right-hand column and the transport while the runs themselves are on show. */
export function RunMode(): ReactNode {
  const outcome = useOutcome((state) => state.outcome);
  const fault = useOutcome((state) => state.fault);
  return (
    <>
      <Stage shown={outcome} fault={fault}>
        {outcome && createElement(partsFor(outcome.plan.problem.kind).Pictures, { outcome })}
      </Stage>
      <div className="side readings">
        <Guard attempt={outcome}>
          {outcome && (
            <div data-stale={fault !== undefined}>
              <StepPanel outcome={outcome} />
              <Suspense>
                {outcome.runs.some(({ details }) => details?.proof) && <CertificatePanel outcome={outcome} />}
              </Suspense>
              <ResultsPanel outcome={outcome} />
            </div>
          )}
          <NotesPanel />
        </Guard>
      </div>
      <TransportBar />
    </>
  );
}
