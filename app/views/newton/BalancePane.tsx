/** The matrix as the run in focus has scaled it, with the sums that are to agree. */
import type { ReactNode } from "react";
import type { MinimizeSpec } from "../../../core/problems/minimize.ts";
import { MatrixMap } from "../../plot/MatrixMap.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import { useMoment } from "../../state/transport.ts";

type Matrix = readonly (readonly number[])[];

const MOST_ROWS = 40;

export const balancedMatrix = ({ objective }: MinimizeSpec): Matrix | undefined =>
  typeof objective !== "string" && objective.type === "matrix-balancing" && objective.A.length <= MOST_ROWS
    ? objective.A
    : undefined;

const total = (entries: readonly number[]): number => entries.reduce((sum, entry) => sum + (entry || 0), 0);

export function BalancePane({ outcome, matrix }: { readonly outcome: Outcome; readonly matrix: Matrix }): ReactNode {
  const { points } = useFocus(outcome).trace;
  const { tick } = useMoment(outcome);
  const row = Math.max(
    0,
    points.tick.findLastIndex((kept) => kept <= tick),
  );
  const x = points.x.subarray(row * matrix.length);
  const scaled = matrix.map((entries, i) =>
    entries.map((entry, j) => (i === j || entry === 0 ? NaN : entry * Math.exp(x[i] - x[j]))),
  );
  const entries = [
    ...scaled.map((each) => [...each, total(each)]),
    matrix.map((_, j) => total(scaled.map((each) => each[j]))),
  ];
  const names = [...matrix.map((_, i) => String(i + 1)), "sum"];
  return (
    <Pane
      title="The scaled matrix"
      caption="Balanced, the sums at the right match those at the foot. The diagonal never changes, and is left out."
    >
      <MatrixMap entries={entries} rows={names} columns={names} label="entry" mostNames={11} />
    </Pane>
  );
}
