import type { ReactNode } from "react";
import { MethodsPanel } from "../panels/MethodsPanel.tsx";
import { NotesPanel } from "../panels/NotesPanel.tsx";
import { ProblemPanel } from "../panels/ProblemPanel.tsx";
import { ResultsPanel } from "../panels/ResultsPanel.tsx";
import { StepPanel } from "../panels/StepPanel.tsx";
import { StopPanel } from "../panels/StopPanel.tsx";
import { TransportBar } from "../panels/TransportBar.tsx";
import { useLab } from "../state/lab.ts";
import { useOutcome } from "../state/outcome.ts";
import { usePending } from "../state/pending.ts";
import { Guard } from "./Guard.tsx";
import { Header } from "./Header.tsx";
import { Stage } from "./Stage.tsx";

function Main({ children }: { readonly children: ReactNode }): ReactNode {
  const busy = usePending(({ work }) => work.size > 0);
  return <main aria-busy={busy}>{children}</main>;
}

function Editors(): ReactNode {
  const opened = useLab((state) => state.opened);
  return (
    <div key={opened} className="side editors">
      <Guard attempt={opened}>
        <ProblemPanel />
        <MethodsPanel />
        <StopPanel />
      </Guard>
    </div>
  );
}

function Readings(): ReactNode {
  const outcome = useOutcome((state) => state.outcome);
  const stale = useOutcome((state) => state.fault !== undefined);
  return (
    <div className="side readings">
      <Guard attempt={outcome}>
        {outcome && (
          <div data-stale={stale}>
            <StepPanel outcome={outcome} />
            <ResultsPanel outcome={outcome} />
          </div>
        )}
        <NotesPanel />
      </Guard>
    </div>
  );
}

export function Lab(): ReactNode {
  return (
    <>
      <Header />
      <Main>
        <Editors />
        <Stage />
        <Readings />
        <TransportBar />
      </Main>
    </>
  );
}
