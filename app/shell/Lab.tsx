import { lazy, type ReactNode, Suspense } from "react";
import { MethodsPanel } from "../panels/MethodsPanel.tsx";
import { ProblemPanel } from "../panels/ProblemPanel.tsx";
import { StopPanel } from "../panels/StopPanel.tsx";
import { usePaperRoute } from "../papers/route.ts";
import { modeOf, useLab } from "../state/lab.ts";
import { usePending } from "../state/pending.ts";
import { Guard } from "./Guard.tsx";
import { Header } from "./Header.tsx";
import { RunMode } from "./RunMode.tsx";

const QuestionPanel = lazy(() => import("../prove/QuestionPanel.tsx"));
const PaperPage = lazy(() => import("../papers/PaperPage.tsx"));
const SweepMode = lazy(() => import("../sweep/SweepMode.tsx"));

function Main({ children }: { readonly children: ReactNode }): ReactNode {
  const busy = usePending(({ work }) => work.size > 0);
  return <main aria-busy={busy}>{children}</main>;
}

function Editors(): ReactNode {
  const opened = useLab((state) => state.opened);
  const question = useLab(({ experiment: { problem } }) =>
    !("preset" in problem) && problem.kind === "analysis" ? problem : undefined,
  );
  return (
    <div key={opened} className="side editors">
      <Guard attempt={opened}>
        <Suspense>{question ? <QuestionPanel spec={question} /> : <ProblemPanel />}</Suspense>
        <MethodsPanel heading={question ? "Analyses" : "Methods"} />
        {!question && <StopPanel />}
      </Guard>
    </div>
  );
}

function Mode(): ReactNode {
  return <Suspense>{useLab(modeOf) === "sweep" ? <SweepMode /> : <RunMode />}</Suspense>;
}

export function Lab(): ReactNode {
  const paper = usePaperRoute((route) => route.paper);
  return (
    <>
      <Header />
      <Main>
        {paper ? (
          <Suspense>
            <PaperPage key={paper} id={paper} />
          </Suspense>
        ) : (
          <>
            <Editors />
            <Mode />
          </>
        )}
      </Main>
    </>
  );
}
