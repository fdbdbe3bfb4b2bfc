import type { ReactNode } from "react";
import type { Outcome } from "../../state/outcome.ts";
import { ContourMap } from "./ContourMap.tsx";
import { Convergence } from "./Convergence.tsx";
import { CurveMap } from "./CurveMap.tsx";

/** The pictures that suit any method on any objective. */
export function RunViews({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const Trajectory = outcome.plan.problem.dimension === 1 ? CurveMap : ContourMap;
  return (
    <>
      <Trajectory outcome={outcome} wide />
      <Convergence outcome={outcome} wide />
    </>
  );
}
