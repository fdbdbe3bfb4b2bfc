import type { ReactNode } from "react";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import { Convergence } from "../run/Convergence.tsx";
import { CurveMap } from "../run/CurveMap.tsx";
import { EnergyPane } from "./EnergyPane.tsx";
import { hasSecondSet } from "./index.ts";
import { PairPlane } from "./PairPlane.tsx";
import { PhasePlane } from "./PhasePlane.tsx";
import { ProfilePane } from "./ProfilePane.tsx";
import { ResidualPane } from "./ResidualPane.tsx";
import { StatePlane } from "./StatePlane.tsx";

interface Props {
  readonly outcome: Outcome;
}

/** The picture of the iterates that suits the problem. It takes a whole row. */
export function Iterates({ outcome }: Props): ReactNode {
  const { dimension, steering } = outcome.plan.problem;
  const { dual } = useFocus(outcome).trace.columns;
  if (dimension === 1) return dual ? <PairPlane outcome={outcome} /> : <CurveMap outcome={outcome} wide />;
  if (steering) {
    return (
      <>
        <ProfilePane outcome={outcome} />
        <PhasePlane outcome={outcome} steering={steering} />
      </>
    );
  }
  return dimension === 2 ? <StatePlane outcome={outcome} /> : <ProfilePane outcome={outcome} wide />;
}

export default function Panes({ outcome }: Props): ReactNode {
  const monitored = outcome.runs.some(({ trace }) => trace.columns.energy);
  const valued = !hasSecondSet(outcome.plan.problem);
  return (
    <>
      <Iterates outcome={outcome} />
      <ResidualPane outcome={outcome} wide={!monitored && !valued} />
      {monitored ? <EnergyPane outcome={outcome} /> : valued && <Convergence outcome={outcome} />}
    </>
  );
}
