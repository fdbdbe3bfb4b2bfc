/** A chart of something along each run, with the transport's position on it. */
import type { ReactNode } from "react";
import type { Axis } from "../../plot/Axes.tsx";
import { isInside, type Point, pixelsOf, useArea } from "../../plot/area.ts";
import { type Curve, Curves, marginForNames } from "../../plot/Curves.tsx";
import { shown } from "../../plot/labels.ts";
import { SvgLayer } from "../../plot/layers.tsx";
import { Marker, Swatch } from "../../plot/Marker.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { Pointer } from "../../plot/Pointer.tsx";
import { pointAt, rowAt } from "../../plot/polyline.ts";
import { type AnyOutcome, type RunOutcome, useFocus } from "../../state/outcome.ts";
import { seek, useMoment } from "../../state/transport.ts";

/** A curve. If it names a run it has a row for each row of that run's trace, and carries the run's marker. */
export interface HistoryCurve extends Curve {
  readonly run?: RunOutcome;
}

interface Props {
  readonly outcome: AnyOutcome;
  /** Memoised. */
  readonly curves: readonly HistoryCurve[];
  readonly x: Omit<Axis, "domain">;
  readonly y: Axis;
  /** The margin above the plot, if it needs more than the usual. */
  readonly top?: number;
  /** Layers under the curves. */
  readonly children?: ReactNode;
}

function Cursor({ outcome, curves }: Pick<Props, "outcome" | "curves">): ReactNode {
  const area = useArea();
  const focus = useFocus(outcome);
  const { travel } = useMoment(outcome);
  const heads = curves.flatMap(({ run, ...line }) =>
    run ? [{ run, at: pointAt(line, rowAt(run.trace.columns.tick, travel)) }] : [],
  );
  const lead =
    heads.find(({ run }) => run === focus && travel <= run.lastTick)?.at[0] ??
    Math.max(...heads.map(({ at }) => at[0]));
  return (
    <SvgLayer spill>
      {Number.isFinite(lead) && <line className="cursor" x1={area.x(lead)} x2={area.x(lead)} y2={area.height} />}
      {heads.toReversed().map(({ run, at }) => {
        const pixels = pixelsOf(area, ...at);
        return pixels && isInside(area, pixels) && <Marker key={run.index} run={run.index} at={pixels} size={70} />;
      })}
    </SvgLayer>
  );
}

export function History({ outcome, curves, x, y, top, children }: Props): ReactNode {
  const focus = useFocus(outcome);
  const ofRuns = curves.flatMap(({ run, ...line }) => (run ? [{ run, ...line }] : []));
  const longest = Math.max(0, ...curves.map(({ xs }) => xs[xs.length - 1] ?? 0)) || 1;
  const room = marginForNames(curves);

  function describe([at]: Point): ReactNode {
    const going = ofRuns.filter(({ xs }) => at <= xs[xs.length - 1]);
    if (going.length === 0) return undefined;
    return going.map(({ run, xs, ys }) => (
      <div key={run.index}>
        <Swatch run={run.index} /> {shown(ys[Math.round(rowAt(xs, at))], 3)}
      </div>
    ));
  }

  function pick([at]: Point): void {
    const going = ofRuns.filter(({ xs }) => at <= xs[xs.length - 1]);
    const curve = going.find(({ run }) => run === focus) ?? going[0];
    seek(curve ? curve.run.trace.columns.tick[Math.round(rowAt(curve.xs, at))] : Infinity);
  }

  return (
    <Plot
      x={{ ...x, domain: x.log ? [1, Math.max(longest, 2)] : [0, longest] }}
      y={y}
      margin={{ right: room, ...(top && { top }) }}
      grid
    >
      {children}
      <Curves curves={curves} room={room} />
      <Cursor outcome={outcome} curves={curves} />
      <Pointer describe={describe} onPick={pick} />
    </Plot>
  );
}
