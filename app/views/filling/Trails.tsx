/** What moves over the land, on a map or a relief alike: descents, walks, minimisers and the moving points. */
import type { ReactNode } from "react";
import type { Walk } from "../../../core/methods/lattice/filling.ts";
import { isInside, type Point } from "../../plot/area.ts";
import { shortened } from "../../plot/Curves.tsx";
import { Canvas } from "../../plot/layers.tsx";
import { Marker } from "../../plot/Marker.tsx";
import { type Label, PointLabels } from "../../plot/PointLabels.tsx";
import { runColour, runDash, usePalette } from "../../plot/palette.ts";
import { pointAt, rowAt, type Stroke, stroke } from "../../plot/polyline.ts";
import type { Size } from "../../plot/use-size.ts";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import type { Journey } from "../run/Journeys.tsx";
import type { Now } from "./use-tide.ts";

type Context = CanvasRenderingContext2D;
type Place = ArrayLike<number>;

export interface Surface extends Size {
  /** From the lattice to pixels; undefined off the picture. */
  place(a: number, b: number): Point | undefined;
  /** On a surface that is not flat, a line is drawn in pieces of this many lattice steps at most. */
  readonly piece?: number;
  /** Whether a point is behind nearer land. Its marker is then faint. */
  hides?(a: number, b: number): boolean;
}

/** A line has no more pieces than this, however far off the picture it runs. */
const MOST_PIECES = 400;

function traceLeg(context: Context, { place, piece = Infinity }: Surface, from: Place, to: Place): void {
  const pieces = Math.min(MOST_PIECES, Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1]) / piece)) || 1;
  let joined = false;
  for (let i = 0; i <= pieces; i++) {
    const at = place(from[0] + (i / pieces) * (to[0] - from[0]), from[1] + (i / pieces) * (to[1] - from[1]));
    if (at && joined) context.lineTo(...at);
    else if (at) context.moveTo(...at);
    joined = at !== undefined;
  }
}

/** A long descent is drawn through about this many of its points. */
const MOST_POINTS = 600;

function traceDescents(context: Context, surface: Surface, journey: Journey, first: number, upTo: number): void {
  const stride = Math.ceil(journey.xs.length / MOST_POINTS);
  let from = pointAt(journey, first);
  for (let row = first + 1; row < upTo + 1; row++) {
    const leapt = journey.gaps?.[row];
    if (!leapt && row % stride !== 0 && row < upTo && !journey.gaps?.[row + 1]) continue;
    const to = pointAt(journey, Math.min(row, upTo));
    if (!leapt) traceLeg(context, surface, from, to);
    from = to;
  }
}

interface Props {
  readonly outcome: Outcome;
  readonly journeys: readonly Journey[];
  readonly now: Now;
  readonly surface: Surface;
  /** Whether to show the whole story, with the other runs and the earlier rounds, and not this round alone. */
  readonly history?: boolean;
}

export function Trails({ outcome, journeys, now: { filling, tide, travel }, surface, history }: Props): ReactNode {
  const palette = usePalette();
  const focus = useFocus(outcome);
  const own = palette.run(focus.index);
  const shown = journeys
    .filter(({ run }) => history || run === focus)
    .sort((a, b) => +(a.run === focus) - +(b.run === focus));
  const visited = (history && filling?.minimisers) || [];
  const styles: Record<Walk["outcome"], Stroke> = {
    going: { colour: own, width: 2.4 },
    failed: { colour: palette.muted, width: 1.8, opacity: 0.85 },
    escaped: { colour: own, width: 3.2 },
  };

  function draw(context: Context): void {
    function outlined(style: Stroke): void {
      stroke(context, { colour: palette.surface, width: (style.width ?? 2) + 2, opacity: 0.6 });
      stroke(context, style);
    }
    function traceWalk({ corners }: Walk): void {
      context.beginPath();
      for (let i = 1; i < corners.length; i++) traceLeg(context, surface, corners[i - 1], corners[i]);
    }
    for (const { escape: way, number } of visited) {
      if (typeof way !== "object" || number === filling?.centre?.number) continue;
      traceWalk(way);
      stroke(context, { colour: own, width: 1.6, dash: [3, 3] });
    }
    for (const journey of shown) {
      const upTo = rowAt(journey.ticks, travel);
      const sinceLeap = Math.max(0, Array.prototype.lastIndexOf.call(journey.gaps, 1, Math.floor(upTo)));
      if (!history && tide?.water && tide.walks.length === 0) continue;
      context.beginPath();
      traceDescents(context, surface, journey, history ? 0 : sinceLeap, upTo);
      const { index } = journey.run;
      outlined({ colour: palette.run(index), width: journey.run === focus ? 2.2 : 4.6, dash: runDash(index) });
    }
    for (const walk of tide?.walks ?? []) {
      traceWalk(walk);
      if (walk.outcome === "escaped") stroke(context, { colour: own, width: 10, opacity: 0.25 });
      outlined(styles[walk.outcome]);
    }
  }

  function place(x: Place): Point | undefined {
    const at = surface.place(x[0], x[1]);
    return at && isInside(surface, at) ? at : undefined;
  }
  const labelled = (text: string, x: Place | undefined, colour: string, towards?: Point): Label[] => {
    const at = x && place(x);
    return at ? [{ text, at, colour, towards }] : [];
  };
  const heads = shown.map(({ run, ...line }) => ({
    run,
    x: (run === focus && tide?.walker) || pointAt(line, rowAt(line.ticks, travel)),
  }));
  const { start, optimum } = outcome.plan.problem;
  const centre = labelled("c", tide?.peak?.x, "var(--ink)", [-1, -1]);
  const optima = history ? (optimum?.points ?? []).flatMap((x) => labelled("optimum", x, "var(--ink)", [0, 1])) : [];
  const others = heads.filter(({ run }) => run !== focus && travel > 0);
  const labels = [
    ...centre,
    ...labelled("start", history ? start : undefined, "var(--ink)", [0, 1]),
    ...optima,
    ...others.flatMap(({ run, x }) => labelled(shortened(run.plan.name), x, runColour(run.index), [1, 1])),
  ];
  const dots = (points: readonly (Place | undefined)[]): string =>
    points.map((x) => (x && place(x) ? `M${place(x)}h0` : "")).join("");
  const deadEnds = tide?.walks.filter(({ outcome: end }) => end === "failed").map(({ corners }) => corners.at(-1));
  const { width, height } = surface;
  return (
    <>
      <Canvas width={width} height={height} draw={draw} />
      <svg className="layer trails" width={width} height={height} aria-hidden="true">
        <path className="dots" d={dots(deadEnds ?? [])} stroke="var(--muted)" />
        <path className="dots" d={dots(visited.map(({ x }) => x))} stroke={own} />
        {optima.map(({ at }) => (
          <path key={String(at)} className="optimum" d="M-4,-4L4,4M-4,4L4,-4" transform={`translate(${at})`} />
        ))}
        {heads.map(({ run, x }) => {
          const at = place(x);
          return (
            at && (
              <g key={run.index} opacity={surface.hides?.(x[0], x[1]) ? 0.45 : 1}>
                <Marker run={run.index} at={at} size={run === focus ? 130 : 90} />
              </g>
            )
          );
        })}
        <path className="dots" d={dots([tide?.peak?.x])} stroke="var(--ink)" />
        <PointLabels labels={labels} within={surface} />
      </svg>
    </>
  );
}
