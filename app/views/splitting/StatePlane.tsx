/** The states of the fixed-point methods, among the problem's sets and on its contours. */
import { type ReactNode, useMemo } from "react";
import type { ProblemPlan } from "../../../core/experiment/plan.ts";
import { zeros } from "../../../core/linalg/vector.ts";
import { coordinatePlane } from "../../../core/pictures/plane.ts";
import { type Point, useArea } from "../../plot/area.ts";
import { COLOUR_BAR_MARGIN } from "../../plot/ColourBar.tsx";
import { Handle } from "../../plot/Handle.tsx";
import { shownPoint, variableName } from "../../plot/labels.ts";
import { SvgLayer } from "../../plot/layers.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { Pointer } from "../../plot/Pointer.tsx";
import { runColour } from "../../plot/palette.ts";
import { setView } from "../../state/lab.ts";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import { adjustProblem } from "../../state/problem-edits.ts";
import { useMoment } from "../../state/transport.ts";
import { ContourMap, useGroundField } from "../run/ContourMap.tsx";
import { Ground } from "../run/Ground.tsx";
import { type Journey, Journeys } from "../run/Journeys.tsx";
import { showWindow } from "../run/MapTools.tsx";
import { AnchorHandle, AnchorTools, Ring } from "./Anchoring.tsx";
import { useWindow } from "./frame.ts";
import { TermHandles, TermSets } from "./TermSets.tsx";

interface Props {
  readonly outcome: Outcome;
}

const PLANE = coordinatePlane(zeros(2), 0, 1);
const MOST_CIRCLES = 40;
export const asPoint = (x: ArrayLike<number>): Point => [x[0], x[1]];

function Contours({ outcome }: Props): ReactNode {
  const field = useGroundField(outcome, PLANE);
  return field && <Ground field={field} box={undefined} />;
}

/** Alternated inertia keeps each even state inside the circle through the even state before it. */
function EvenCircles({ outcome }: Props): ReactNode {
  const { x, y } = useArea();
  const { plan, trace, result, index } = useFocus(outcome);
  const { travel } = useMoment(outcome);
  const { state1, state2 } = trace.columns;
  const limit = result?.status === "converged" ? (result.metrics.state as number[]) : undefined;
  const centre = limit ?? outcome.plan.problem.optimum?.points[0];
  if (!plan.values.alternate || !state1 || centre?.length !== 2) return null;
  const count = Math.min(MOST_CIRCLES, Math.floor(Math.min(travel, state1.length - 1) / 2) + 1);
  return (
    <SvgLayer>
      {Array.from({ length: count }, (_, half) => {
        const [left, top] = [x(state1[2 * half]), y(state2[2 * half])];
        const radius = Math.hypot(left - x(centre[0]), top - y(centre[1]));
        return (
          radius < 1e4 && (
            <g key={half} fill="none" stroke={runColour(index)}>
              <circle cx={x(centre[0])} cy={y(centre[1])} r={radius} strokeOpacity={0.25} />
              <circle cx={left} cy={top} r={6} strokeWidth={1.5} />
            </g>
          )
        );
      })}
    </SvgLayer>
  );
}

function pointsOfNote({ start, landmark, composite }: ProblemPlan): Point[] {
  const corners = (composite?.terms ?? []).flatMap(({ planar }) =>
    planar ? [planar.bounds.lower, planar.bounds.upper] : [],
  );
  // With sets that have no end, the origin stands in for where they might meet.
  return [start, landmark ?? start, [0, 0], ...corners].map(asPoint);
}

export function StatePlane({ outcome }: Props): ReactNode {
  const { problem } = outcome.plan;
  const window = useWindow(problem.window, pointsOfNote(problem));
  const journeys = useMemo(
    () =>
      outcome.runs
        .filter((run) => run.lastTick >= 0)
        .map((run): Journey => {
          const { columns, points } = run.trace;
          if (columns.state1) return { run, ticks: columns.tick, xs: columns.state1, ys: columns.state2 };
          const [xs, ys] = [0, 1].map((axis) => points.tick.map((_, row) => points.x[2 * row + axis]));
          return { run, ticks: points.tick, xs, ys };
        }),
    [outcome.runs],
  );
  if (!problem.composite) return <ContourMap outcome={outcome} wide />;
  const valued = problem.composite.terms.some(({ indicator }) => !indicator);
  const sets = problem.composite.terms.some(({ planar }) => planar);
  // A fitted window follows what is dragged, and would slide away under the pointer.
  const hold = (held: boolean): void => (held ? setView({ window: [...window] }) : undefined);
  return (
    <Pane
      title="The state"
      caption={`The path is that of the state $s$, from which the answer is read. Drag the start${sets ? ", or a set by its squares" : ""}.`}
      tools={<AnchorTools outcome={outcome} />}
      wide
    >
      <Plot
        x={{ domain: [window[0], window[1]], label: variableName(problem, 0) }}
        y={{ domain: [window[2], window[3]], label: variableName(problem, 1) }}
        equal="widen"
        margin={valued ? { right: COLOUR_BAR_MARGIN } : undefined}
      >
        {valued && <Contours outcome={outcome} />}
        <TermSets problem={problem} />
        <Ring outcome={outcome} />
        <EvenCircles outcome={outcome} />
        <Journeys outcome={outcome} journeys={journeys} flatten={asPoint} />
        <Pointer describe={(at) => shownPoint(at, 3)} onWindow={showWindow} />
        <TermHandles problem={problem} onHold={hold} />
        <AnchorHandle outcome={outcome} onHold={hold} />
        <Handle
          at={asPoint(problem.start)}
          name="Start point"
          onMove={(to) => adjustProblem({ start: [...to] })}
          onHold={hold}
        />
      </Plot>
    </Pane>
  );
}
