import { type ReactNode, useMemo } from "react";
import type { Outcome } from "../../state/outcome.ts";
import { Convergence } from "../run/Convergence.tsx";
import { EntriesPane } from "./EntriesPane.tsx";
import { MatrixPanes } from "./MatrixPanes.tsx";
import { matrixDataOf } from "./matrices.ts";
import { PenaltyCurve } from "./PenaltyCurve.tsx";
import { PiecesMap } from "./PiecesMap.tsx";
import { hasRounds, RoundsPane } from "./RoundsPane.tsx";
import { SizesPane } from "./SizesPane.tsx";

export default function Panes({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const { problem } = outcome.plan;
  const { set } = problem.spec;
  const data = useMemo(() => matrixDataOf(problem), [problem]);
  if (outcome.runs.every(({ lastTick }) => lastTick < 0)) return <Convergence outcome={outcome} wide />;
  const rounds = hasRounds(outcome);
  if (data && (set?.type === "low-rank" || set?.type === "factor-model")) {
    return (
      <>
        <MatrixPanes outcome={outcome} data={data} />
        <SizesPane outcome={outcome} rank={set.rank} noun={set.type === "low-rank" ? "singular value" : "eigenvalue"} />
        {rounds ? <RoundsPane outcome={outcome} /> : <Convergence outcome={outcome} />}
      </>
    );
  }
  const Picture = [PenaltyCurve, PiecesMap][problem.dimension - 1] ?? EntriesPane;
  return (
    <>
      <Picture outcome={outcome} />
      {rounds && <RoundsPane outcome={outcome} />}
      <Convergence outcome={outcome} wide={!rounds} />
    </>
  );
}
