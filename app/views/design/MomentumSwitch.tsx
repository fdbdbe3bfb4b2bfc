import type { ReactNode } from "react";
import { adjustProblem } from "../../state/problem-edits.ts";

/** Changes which family of methods a design chooses among. `steps` is for a question whose table was its horizon. */
export function MomentumSwitch({
  momentum,
  steps,
}: {
  readonly momentum: boolean;
  readonly steps?: number;
}): ReactNode {
  const other = momentum ? { algorithm: { type: "gradient-descent" }, horizon: steps } : { algorithm: undefined };
  return (
    <button type="button" className="button" onClick={() => adjustProblem(other)}>
      {momentum ? "No momentum" : "Allow momentum"}
    </button>
  );
}
