import { lowered } from "../../../core/numerals.ts";
import "../lyapunov/lyapunov.css";
import type { ReactNode } from "react";
import type { SparseProof } from "../../../core/analysis/design/sparse-proof.ts";
import { MatrixMap } from "../../plot/MatrixMap.tsx";
import { Pane } from "../../plot/Pane.tsx";

const MOST_NAMES = 12;

export function ShortestProof({ proof }: { readonly proof: SparseProof }): ReactNode {
  const { weights, inequalitiesUsed, slackRank } = proof;
  const names = weights.map((_, i) => (i === weights.length - 1 ? "x*" : `x${lowered(i)}`));
  return (
    <Pane
      title="The shortest proof"
      caption={`A cell weighs the inequality between its row's point and its column's. Only ${inequalitiesUsed} are used, and they leave a matrix of rank ${slackRank}.`}
    >
      <div className="certificate-map">
        <MatrixMap
          entries={weights.map((row) => row.map((weight) => weight || NaN))}
          rows={names}
          columns={names}
          label="weight"
          mostNames={MOST_NAMES}
        />
      </div>
    </Pane>
  );
}
