import type { ReactNode } from "react";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import { SegmentPane } from "../frank-wolfe/SegmentPane.tsx";
import { Convergence } from "../run/Convergence.tsx";
import { AtomMap } from "./AtomMap.tsx";
import { AtomsPane } from "./AtomsPane.tsx";
import { EntriesPane } from "./EntriesPane.tsx";
import { ErrorPane } from "./ErrorPane.tsx";
import { records } from "./index.ts";
import "./active-set.css";

export default function Panes({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const focus = useFocus(outcome);
  const hasAtoms = focus.trace.columns.atoms !== undefined;
  if (outcome.plan.problem.dimension > 3) {
    return (
      <>
        <ErrorPane outcome={outcome} wide />
        {focus.lastTick >= 0 && <EntriesPane outcome={outcome} wide={!hasAtoms} />}
        {hasAtoms && <AtomsPane outcome={outcome} />}
      </>
    );
  }
  if (outcome.runs.some((run) => records(run, "theta"))) {
    return (
      <>
        <AtomMap outcome={outcome} />
        <ErrorPane outcome={outcome} wide low />
      </>
    );
  }
  return (
    <>
      <AtomMap outcome={outcome} />
      {hasAtoms ? <AtomsPane outcome={outcome} /> : <SegmentPane outcome={outcome} low />}
      <Convergence outcome={outcome} />
    </>
  );
}
