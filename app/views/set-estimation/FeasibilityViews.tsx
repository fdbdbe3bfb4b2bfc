import { cross } from "d3";
import { type ReactNode, useMemo, useState } from "react";
import { combine, distance, type Vector, zeros } from "../../../core/linalg/vector.ts";
import { cloud, type Mark, path, point, polygon } from "../../../core/methods/scene.ts";
import { Handle } from "../../plot/Handle.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { usePalette } from "../../plot/palette.ts";
import { type OutcomeOf, type RunOutcome, useFocus } from "../../state/outcome.ts";
import { adjustProblem } from "../../state/problem-edits.ts";
import { useMoment } from "../../state/transport.ts";
import { curveOf, ITERATION } from "../run/curves.ts";
import { History } from "../run/History.tsx";
import { axisFor } from "../run/measures.ts";
import { MarkLayer, Sketch } from "./Sketch.tsx";

interface Props {
  readonly outcome: OutcomeOf<"feasibility">;
}

/** More would only blacken the end of the path. */
const MOST_POINTS = 300;

const pointsOf = ({ trace: { points } }: RunOutcome, upTo = Infinity): Vector[] =>
  Array.from(
    points.tick.slice(0, MOST_POINTS).filter((tick) => tick <= upTo),
    (_, row) => points.x.slice(2 * row, 2 * row + 2),
  );

/** The part of a polygon within `reach` of `centre` on each axis. The far corners of an unbounded set would be misdrawn. */
function clipped(corners: readonly Vector[], centre: Vector, reach: number): readonly Vector[] {
  return cross([0, 1], [-1, 1]).reduce((ring, [axis, side]) => {
    const excess = (at: Vector): number => side * (at[axis] - centre[axis]) - reach;
    return ring.flatMap((from, i) => {
      const to = ring[(i + 1) % ring.length];
      const share = excess(from) / (excess(from) - excess(to));
      return [
        ...(excess(from) <= 0 ? [from] : []),
        ...(share > 0 && share < 1 ? [combine(zeros(2), 1 - share, from, share, to)] : []),
      ];
    });
  }, corners);
}

function SetsMap({ outcome }: Props): ReactNode {
  const { start, shapes } = outcome.plan.problem;
  const focus = useFocus(outcome);
  const { travel, frame: step, past } = useMoment(outcome);
  const [held, setHeld] = useState<Vector[]>();
  const outlines = shapes.map(({ outline }) => outline.map((corner) => Float64Array.from(corner)));
  const near = [start, ...shapes.map(({ nearest }) => nearest), ...outcome.runs.flatMap((run) => pointsOf(run))];
  const reach = 3 * Math.max(...near.map((at) => distance(at, start)));
  const frame = held ?? [
    ...near,
    ...outlines
      .filter((_, i) => shapes[i].bounded)
      .flat()
      .filter((at) => distance(at, start) < (reach || Infinity)),
  ];
  const span = Math.max(...frame.map((at) => distance(at, start)));
  const ground: Mark[] = [
    ...outlines.map((outline) => polygon(clipped(outline, start, 10 * span || 10), { tone: "muted" })),
    point(start, { label: "start", tone: "ink" }),
  ];
  return (
    <Sketch frame={frame}>
      <MarkLayer marks={[...ground, ...((past ? undefined : step?.marks) ?? [])]} run={focus.index} />
      {outcome.runs.map((run) => {
        const points = pointsOf(run, Math.ceil(travel));
        return (
          <MarkLayer
            key={run.index}
            marks={[path(points), cloud(points.slice(1), { label: run.plan.name })]}
            run={run.index}
          />
        );
      })}
      <Handle
        at={[start[0], start[1]]}
        name="Start"
        onHold={(holding) => setHeld(holding ? frame : undefined)}
        onMove={(to) => adjustProblem({ start: to })}
      />
    </Sketch>
  );
}

export default function FeasibilityViews({ outcome }: Props): ReactNode {
  const palette = usePalette();
  const planar = outcome.plan.problem.dimension === 2;
  const { curves, y } = useMemo(() => {
    const measured = outcome.runs
      .filter(({ trace }) => trace.columns.value)
      .map((run) => ({ run, ys: run.trace.columns.value }));
    const axis = axisFor({ label: "distance", log: true }, measured);
    return { curves: measured.map(({ run, ys }) => curveOf(run, ys, axis.domain[0], palette)), y: axis };
  }, [outcome, palette]);
  return (
    <>
      {planar && (
        <Pane title="The sets" caption="Each method looks for a point where the shading overlaps. Drag the start." wide>
          <SetsMap outcome={outcome} />
        </Pane>
      )}
      <Pane title="Distance to the farthest set" caption="It is 0 once the point is in every set." wide low={planar}>
        <History outcome={outcome} curves={curves} x={ITERATION} y={y} />
      </Pane>
    </>
  );
}
