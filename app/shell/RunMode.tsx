import type { ReactNode } from "react";
import { NotesPanel } from "../panels/NotesPanel.tsx";
import { ResultsPanel } from "../panels/ResultsPanel.tsx";
import { StepPanel } from "../panels/StepPanel.tsx";
import { TransportBar } from "../panels/TransportBar.tsx";
import { useOutcome } from "../state/outcome.ts";
import { panesFor } from "../views/index.ts";
import { Guard } from "./Guard.tsx";
import { Stage } from "./Stage.tsx";

/** The stage, the right-hand column and the transport while the runs themselves are on show. */
export function RunMode(): ReactNode {
  const outcome = useOutcome((state) => state.outcome);
  const fault = useOutcome((state) => state.fault);
  const Panes = outcome && panesFor(outcome);
  return (
    <>
      <Stage shown={outcome} fault={fault}>
        {Panes && <Panes outcome={outcome} />}
      </Stage>
      <div className="side readings">
        <Guard attempt={outcome}>
          {outcome && (
            <div data-stale={fault !== undefined}>
              <StepPanel outcome={outcome} />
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
