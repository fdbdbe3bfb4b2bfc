import { lazy, type ReactNode, Suspense } from "react";
import { kindOf } from "../../core/problems/index.ts";
import { useData } from "../data/state.ts";
import { useLesson } from "../lessons/route.ts";
import { MethodsPanel } from "../panels/MethodsPanel.tsx";
import { StopPanel } from "../panels/StopPanel.tsx";
import { usePaperRoute } from "../papers/route.ts";
import { lazyWithCatalogue } from "../state/catalogue.ts";
import { modeOf, useLab } from "../state/lab.ts";
import { usePending } from "../state/pending.ts";
import { Guard } from "./Guard.tsx";
import { Header } from "./Header.tsx";
import { partsFor } from "./kinds.ts";
import { RunMode } from "./RunMode.tsx";

const DataDialog = lazyWithCatalogue(() => import("../data/DataDialog.tsx"));
const Focused = lazy(() => import("../present/Focused.tsx"));
const MakerDialog = lazy(() => import("../lessons/MakerDialog.tsx"));
const PaperPage = lazy(() => import("../papers/PaperPage.tsx"));
const SweepMode = lazyWithCatalogue(() => import("../sweep/SweepMode.tsx"));

function Main({ children }: { readonly children: ReactNode }): ReactNode {
  const busy = usePending(({ work }) => work.size > 0);
  return <main aria-busy={busy}>{children}</main>;
}

function Editors(): ReactNode {
  const opened = useLab((state) => state.opened);
  const kind = useLab(({ experiment }) => kindOf(experiment.problem));
  const question = kind === "analysis";
  const { Form } = partsFor(kind);
  if (opened === 0) return null;
  return (
    <div key={opened} className="side editors">
      <Guard attempt={opened}>
        <Suspense>
          <Form />
        </Suspense>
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
  const bringing = useData((state) => state.shown);
  const making = useLesson((route) => route.making);
  const bare = useLab(({ view }) => view.layout !== undefined) && !paper;
  const focused = useLesson(({ open }) => open !== undefined) || bare;
  const opened = useLab((state) => state.opened > 0);
  return (
    <>
      {!bare && <Header />}
      <Main>
        {paper ? (
          <Suspense>
            <PaperPage key={paper} id={paper} />
          </Suspense>
        ) : (
          opened && (
            <Suspense>
              {focused ? <Focused /> : <Editors />}
              <Mode />
            </Suspense>
          )
        )}
      </Main>
      <Suspense>{making && <MakerDialog />}</Suspense>
      <Suspense>{bringing && <DataDialog />}</Suspense>
    </>
  );
}
