import { createElement, type ReactNode } from "react";
import { NotesPanel } from "../panels/NotesPanel.tsx";
import { ResultsPanel } from "../panels/ResultsPanel.tsx";
import { StepPanel } from "../panels/StepPanel.tsx";
import { TransportBar } from "../panels/TransportBar.tsx";
import { CertificatePanel } from "../prove/CertificatePanel.tsx";
import { type Answer, type AnyOutcome, ofRuns, useFocus, useOutcome } from "../state/outcome.ts";
import { panesFor } from "../views/index.ts";
import { proofPanesFor } from "../views/proof/index.ts";
import { Guard } from "./Guard.tsx";
import { Stage } from "./Stage.tsx";

function Pictures({ outcome }: { readonly outcome: AnyOutcome }): ReactNode {
  const { method } = useFocus(outcome).plan;
  const runs = ofRuns(outcome);
  return runs
    ? createElement(panesFor(runs), { outcome: runs })
    : createElement(proofPanesFor(method), { outcome: outcome as Answer });
}

/** The stage, the right-hand column and the transport while the runs themselves are on show. */
export function RunMode(): ReactNode {
  const outcome = useOutcome((state) => state.outcome);
  const fault = useOutcome((state) => state.fault);
  return (
    <>
      <Stage shown={outcome} fault={fault}>
        {outcome && <Pictures outcome={outcome} />}
      </Stage>
      <div className="side readings">
        <Guard attempt={outcome}>
          {outcome && (
            <div data-stale={fault !== undefined}>
              <StepPanel outcome={outcome} />
              <CertificatePanel outcome={outcome} />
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
