import type { ReactNode } from "react";
import type { Adversary } from "../../../core/analysis/estimation/adversary.ts";
import { lowered } from "../../../core/numerals.ts";
import { type Point, useArea } from "../../plot/area.ts";
import { shown } from "../../plot/labels.ts";
import { SvgLayer } from "../../plot/layers.tsx";
import { Marker } from "../../plot/Marker.tsx";
import { type Label, PointLabels } from "../../plot/PointLabels.tsx";
import { runColour } from "../../plot/palette.ts";
import { pointAt } from "../../plot/polyline.ts";
import { type Answer, useFocus } from "../../state/outcome.ts";
import { useMoment } from "../../state/transport.ts";

const MEASURES = { "function-gap": "f − f*", distance: "|x − x*|²", "gradient-norm": "|∇f|²" };

interface Props {
  readonly outcome: Answer;
  readonly run: number;
  readonly adversary: Adversary;
}

/** The iterates up to the transport's position, and the gap that is left at the one that is measured. */
export function Replay({ outcome, run, adversary: { path, dimension, measured } }: Props): ReactNode {
  const area = useArea();
  const { travel } = useMoment(outcome);
  const last = path.length - 1;
  // The replay is the run's last ticks, however many the solver took before it.
  const reached = Math.max(0, Math.min(last, travel - (useFocus(outcome).lastTick - last)));
  const points = path.map(({ x, value }): Point => [area.x(x[0]), area.y(dimension === 1 ? value : x[1])]);
  const head = pointAt({ xs: points.map(([left]) => left), ys: points.map(([, top]) => top) }, reached);
  const behind = points.slice(0, Math.floor(reached) + 1);
  const optimum: Point = [area.x(0), area.y(0)];
  const end = points[measured];
  const { measure } = outcome.plan.problem;
  const drop = dimension === 1 && measure === "function-gap";
  const arrived = reached >= measured - 1e-3;
  const colour = runColour(run);
  const labels: Label[] = [
    { text: "x₀", at: points[0], colour, towards: [-1, -1] },
    { text: "x*", at: optimum, colour: "var(--ink)", towards: [0, 1] },
  ];
  if (arrived && measured > 0) labels.unshift({ text: `x${lowered(measured)}`, at: end, colour, towards: [-1, -1] });
  return (
    <SvgLayer>
      {dimension === 1 && <path className="replay-floor" d={`M0,${optimum[1]}H${area.width}`} />}
      <polyline className="replay-path" points={points.join(" ")} stroke={colour} opacity={0.22} />
      <polyline className="replay-path" points={[...behind, head].join(" ")} stroke={colour} />
      {arrived && drop && <path className="replay-gap" d={`M${end}V${optimum[1]}`} />}
      {arrived && !drop && <circle className="replay-gap" cx={end[0]} cy={end[1]} r={10} />}
      {points.map(([left, top], k) => (
        <circle key={k} cx={left} cy={top} r={3.5} fill={colour} opacity={k <= reached ? 1 : 0.25} />
      ))}
      <circle cx={optimum[0]} cy={optimum[1]} r={3.5} fill="var(--ink)" />
      <Marker run={run} at={head} />
      <PointLabels labels={labels} within={area} />
      {arrived && (
        <text className="label replay-reading" x={area.width / 2} y={16} textAnchor="middle">
          {`${MEASURES[measure]} = ${shown(path[measured].measure, 4)} at x${lowered(measured)}`}
        </text>
      )}
    </SvgLayer>
  );
}
