import { type ReactNode, useRef } from "react";
import type { Signals } from "../../../core/methods/control/loop.ts";
import { usePaneSetting } from "../../state/lab.ts";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import { useMoment } from "../../state/transport.ts";
import { ContourMap } from "../run/ContourMap.tsx";
import { Convergence } from "../run/Convergence.tsx";
import { CurveMap } from "../run/CurveMap.tsx";
import { LoopDiagram } from "./LoopDiagram.tsx";
import { Sector } from "./Sector.tsx";
import "./control.css";

interface Props {
  readonly outcome: Outcome;
}

function LiveLoop({ outcome }: Props): ReactNode {
  const { index } = useFocus(outcome);
  const { frame, progress } = useMoment(outcome);
  const kept = useRef<Signals>(undefined);
  kept.current = frame?.details?.signals ?? kept.current;
  const signals = kept.current;
  const phase = frame?.details?.signals && frame.phase;
  return <LoopDiagram controller={signals?.controller} live={signals && { signals, phase, progress, run: index }} />;
}

/** A controller's run, with its signals going round the loop in step. */
export default function LoopPanes({ outcome }: Props): ReactNode {
  const Trajectory = outcome.plan.problem.dimension === 1 ? CurveMap : ContourMap;
  const [sloped, setSloped] = usePaneSetting<boolean>("sloped", true);
  const { curvature } = outcome.plan.problem;
  const bounded = curvature?.convex && curvature.L > curvature.mu;
  return (
    <>
      <Trajectory outcome={outcome} />
      <LiveLoop outcome={outcome} />
      <Convergence outcome={outcome} wide={!bounded} />
      {bounded && <Sector L={curvature.L} mu={curvature.mu} sloped={sloped} onSloped={setSloped} low />}
    </>
  );
}
