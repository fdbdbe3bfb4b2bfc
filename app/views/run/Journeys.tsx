/** The runs on a map: where each has been and will go, where it is now, and what the focused run is doing. */
import { type ReactNode, useCallback, useMemo } from "react";
import type { Vector } from "../../../core/linalg/vector.ts";
import type { Mark } from "../../../core/methods/scene.ts";
import { type Plane, projectOn } from "../../../core/pictures/plane.ts";
import { type Area, isInside, type Point, pixelsOf, useArea } from "../../plot/area.ts";
import { shortened } from "../../plot/Curves.tsx";
import { CanvasLayer, type Draw, SvgLayer } from "../../plot/layers.tsx";
import { Marker } from "../../plot/Marker.tsx";
import { labelsOf, Marks } from "../../plot/Marks.tsx";
import { type Label, PointLabels } from "../../plot/PointLabels.tsx";
import { runColour, runDash, usePalette } from "../../plot/palette.ts";
import { type Polyline, pointAt, rowAt, stroke, tracePolyline } from "../../plot/polyline.ts";
import { type Outcome, type RunOutcome, useFocus } from "../../state/outcome.ts";
import { useMoment } from "../../state/transport.ts";

/** A run's iterates in the picture's coordinates. */
export interface Journey extends Polyline {
  readonly run: RunOutcome;
  readonly ticks: Float64Array;
}

export function useJourneys({ runs }: Outcome, plane: Plane): readonly Journey[] {
  return useMemo(() => {
    const size = plane.origin.length;
    return runs
      .filter((run) => run.lastTick >= 0)
      .map((run) => {
        const { tick, leap, x } = run.trace.points;
        const [xs, ys] = [new Float64Array(tick.length), new Float64Array(tick.length)];
        for (let row = 0; row < tick.length; row++) [xs[row], ys[row]] = projectOn(plane, x, row * size);
        return { run, ticks: tick, xs, ys, gaps: leap };
      });
  }, [runs, plane]);
}

/** In pixels. Iterates closer than this to the last dot get none of their own. */
const DOT_SPACING = 9;
const MOST_DOTS = 300;

function drawDots(context: CanvasRenderingContext2D, area: Area, { xs, ys }: Journey, upTo: number): void {
  context.beginPath();
  let last: Point | undefined;
  for (let row = 0; row <= Math.min(upTo, MOST_DOTS); row++) {
    const at = pixelsOf(area, xs[row], ys[row]);
    if (at && last && Math.hypot(at[0] - last[0], at[1] - last[1]) >= DOT_SPACING) {
      context.moveTo(at[0] + 2.8, at[1]);
      context.arc(at[0], at[1], 2.8, 0, 2 * Math.PI);
    }
    last = at;
  }
}

/** The last row to draw. A run that blows up would rule lines across the whole picture, so it ends where it leaves for good. */
export function lastRow(area: Area, { run, xs, ys }: Journey): number {
  if (run.result?.status !== "diverged") return xs.length - 1;
  let row = xs.length - 1;
  while (row > 0 && !isInside(area, pixelsOf(area, xs[row - 1], ys[row - 1]) ?? [-9, -9])) row--;
  return row;
}

interface Props {
  readonly outcome: Outcome;
  readonly journeys: readonly Journey[];
  /** From problem coordinates to the picture's. */
  readonly flatten: (x: Vector) => Point;
  /** In place of the focused step's own marks. */
  readonly marks?: readonly Mark[];
}

/** The whole of each path, faintly, so that a slider shows its effect at any position. */
function Ahead({ journeys }: Pick<Props, "journeys">): ReactNode {
  const palette = usePalette();
  const draw = useCallback<Draw>(
    (context, area) => {
      for (const journey of journeys.toReversed()) {
        tracePolyline(context, area, journey, lastRow(area, journey));
        stroke(context, { colour: palette.run(journey.run.index), width: 1.3, opacity: 0.42 });
      }
    },
    [journeys, palette],
  );
  return <CanvasLayer draw={draw} />;
}

function Now({ outcome, journeys, flatten, marks: given }: Props): ReactNode {
  const area = useArea();
  const palette = usePalette();
  const focus = useFocus(outcome);
  const { travel, frame, past } = useMoment(outcome);
  const stacked = useMemo(
    () => journeys.toReversed().sort((a, b) => Number(a.run === focus) - Number(b.run === focus)),
    [journeys, focus],
  );
  const draw = useCallback<Draw>(
    (context, inArea) => {
      for (const journey of stacked) {
        const { index } = journey.run;
        const upTo = Math.min(rowAt(journey.ticks, travel), lastRow(inArea, journey));
        tracePolyline(context, inArea, journey, upTo);
        stroke(context, { colour: palette.surface, width: 4.2, opacity: 0.7 });
        stroke(context, { colour: palette.run(index), width: 2.2, dash: runDash(index) });
        drawDots(context, inArea, journey, upTo);
        stroke(context, { colour: palette.surface, width: 2 });
        context.fillStyle = palette.run(index);
        context.fill();
      }
    },
    [stacked, travel, palette],
  );

  const place = (x: Vector): Point | undefined => pixelsOf(area, ...flatten(x));
  const { start, optimum, dimension } = outcome.plan.problem;
  const scene = { marks: given ?? (past ? undefined : frame?.marks) ?? [], place, run: focus.index };
  const heads = stacked.flatMap(({ run, ...line }) => {
    // Past the iterates that the trace keeps, the replayed frame is the exact one.
    const exact = run === focus && frame && Number.isInteger(travel) && !line.ticks.includes(travel) && dimension > 1;
    const at = exact ? place(frame.x) : pixelsOf(area, ...pointAt(line, rowAt(line.ticks, travel)));
    return at ? [{ run, at }] : [];
  });
  const optima = (optimum?.points ?? [])
    .map((point) => place(new Float64Array(point)))
    .filter((at) => at !== undefined);
  const startAt = place(start);
  const labels: Label[] = [
    ...(startAt ? [{ text: "start", at: startAt, colour: "var(--ink)" }] : []),
    ...labelsOf(scene),
    ...optima.map((at) => ({ text: "optimum", at, colour: "var(--ink)", towards: [1, -1] as const })),
    ...(travel > 0 ? heads : []).toReversed().map(({ run, at }) => ({
      text: shortened(run.plan.name),
      at,
      colour: runColour(run.index),
      towards: [1, 1] as const,
    })),
  ];
  return (
    <>
      <CanvasLayer draw={draw} />
      <SvgLayer>
        {optima.map((at) => (
          <path key={String(at)} className="optimum" d="M-4,-4L4,4M-4,4L4,-4" transform={`translate(${at})`} />
        ))}
        {heads.map(({ run, at }) => (
          <Marker key={run.index} run={run.index} at={at} />
        ))}
        <Marks {...scene} />
        <PointLabels labels={labels} within={area} />
      </SvgLayer>
    </>
  );
}

export function Journeys(props: Props): ReactNode {
  return (
    <>
      <Ahead journeys={props.journeys} />
      <Now {...props} />
    </>
  );
}
