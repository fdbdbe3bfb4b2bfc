import "./lyapunov.css";
import { type ReactNode, useMemo } from "react";
import type { Vector } from "../../../core/linalg/vector.ts";
import { type Point, pixelsOf, useArea } from "../../plot/area.ts";
import { SvgLayer } from "../../plot/layers.tsx";
import { runColour } from "../../plot/palette.ts";
import { type Outcome, type RunOutcome, useFocus } from "../../state/outcome.ts";
import { useMoment } from "../../state/transport.ts";
import { useSettled } from "../../state/use-settled.ts";
import { ContourMap } from "../run/ContourMap.tsx";
import { Convergence } from "../run/Convergence.tsx";
import { CurveMap } from "../run/CurveMap.tsx";
import { Decrease, Waiting } from "./Decrease.tsx";
import { EachStep } from "./EachStep.tsx";
import { readingsOf } from "./readings.ts";

interface QueriesProps {
  readonly outcome: Outcome;
  readonly run: RunOutcome;
  readonly flatten: (x: Vector) => Point;
}

/** In pixels. Rings closer together than this would only make a blot. */
const RING_SPACING = 7;

/** The points so far at which gradients were taken. */
function Queries({ outcome, run, flatten }: QueriesProps): ReactNode {
  const area = useArea();
  const { travel } = useMoment(outcome);
  const rings = useMemo(() => {
    const kept: { k: number; at: Point }[] = [];
    for (const { k, y } of run.details?.lyapunovRun?.queries ?? []) {
      const at = pixelsOf(area, ...flatten(y));
      if (at && kept.every((ring) => Math.hypot(ring.at[0] - at[0], ring.at[1] - at[1]) >= RING_SPACING))
        kept.push({ k, at });
    }
    return kept;
  }, [area, run, flatten]);
  return (
    <SvgLayer>
      <g className="queries" stroke={runColour(run.index)}>
        {rings.map(({ k, at }) => k < travel && <circle key={k} cx={at[0]} cy={at[1]} r={3.2} />)}
      </g>
    </SvgLayer>
  );
}

const certifies = ({ plan }: RunOutcome): boolean => plan.values.certify === true;

export default function RunPanes({ outcome: latest }: { readonly outcome: Outcome }): ReactNode {
  const outcome = useSettled(latest);
  const focus = useFocus(outcome);
  const run = certifies(focus) ? focus : (outcome.runs.find(certifies) ?? focus);
  const readings = useMemo(
    () => (run.lastTick >= 0 && run.result ? readingsOf(outcome, run) : undefined),
    [outcome, run],
  );
  const looksAhead = (run.details?.lyapunovRun?.queries.length ?? 0) > 0;
  return (
    <>
      {outcome.plan.problem.dimension === 1 ? (
        <CurveMap outcome={outcome} />
      ) : (
        <ContourMap
          outcome={outcome}
          caption={
            looksAhead
              ? "Drag the start. Solid dots are the iterates $x_k$; gradients are taken at the hollow $y_k$."
              : undefined
          }
          under={(flatten) => <Queries outcome={outcome} run={run} flatten={flatten} />}
        />
      )}
      {readings ? <Decrease outcome={outcome} run={run} readings={readings} /> : <Waiting run={run} />}
      <EachStep outcome={outcome} run={run} falling={readings?.falling} />
      {outcome.runs.length > 1 && <Convergence outcome={outcome} wide />}
    </>
  );
}
