import { type ReactNode, useMemo } from "react";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import { useMoment } from "../../state/transport.ts";
import { Convergence } from "../run/Convergence.tsx";
import { Coefficients } from "./Coefficients.tsx";
import { FitPane } from "./FitPane.tsx";
import { type Fitted, fittedOf } from "./fitted.ts";
import "./fit.css";

function AtMoment({ outcome, fitted }: { readonly outcome: Outcome; readonly fitted: Fitted }): ReactNode {
  const { index, result } = useFocus(outcome);
  const { start } = outcome.plan.problem;
  const now = useMoment(outcome).frame?.x;
  const last = useMemo(
    () => (result?.x.length === start.length ? Float64Array.from(result.x, Number) : start),
    [result, start],
  );
  const shared = { fitted, x: now ?? last, last, run: index };
  return (
    <>
      <FitPane {...shared} />
      <Coefficients {...shared} />
    </>
  );
}

export default function Panes({ outcome }: { readonly outcome: Outcome }): ReactNode {
  // biome-ignore lint/correctness/useExhaustiveDependencies: the data changes only with the plan.
  const fitted = useMemo(() => fittedOf(outcome), [outcome.plan]);
  return (
    <>
      {fitted && <AtMoment outcome={outcome} fitted={fitted} />}
      <Convergence outcome={outcome} wide />
    </>
  );
}
