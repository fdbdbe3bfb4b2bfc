import { type ReactNode, useCallback } from "react";
import { type Point, useArea } from "../../plot/area.ts";
import { shown } from "../../plot/labels.ts";
import { CanvasLayer, type Draw, SvgLayer } from "../../plot/layers.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { Pointer } from "../../plot/Pointer.tsx";
import { usePalette } from "../../plot/palette.ts";
import { rowAt } from "../../plot/polyline.ts";
import type { Outcome } from "../../state/outcome.ts";
import { seek, useMoment } from "../../state/transport.ts";
import type { Falling } from "./readings.ts";

interface Props {
  readonly outcome: Outcome;
  readonly falling: Falling;
  /** Whether a bar above the rule is a true breach, and not rounding. */
  readonly breached: boolean;
}

const WIDEST_BAR = 26;
const TALLEST = 2;

function Bars({ outcome, falling: { ratios, limit, period }, breached }: Props): ReactNode {
  const area = useArea();
  const palette = usePalette();
  const { tick } = useMoment(outcome);
  const draw = useCallback<Draw>(
    (context, { x, y, width: across, height }) => {
      const width = Math.max(1, Math.min(WIDEST_BAR, 0.72 * (x(period) - x(0))));
      const stride = Math.ceil(ratios.xs.length / across);
      for (let i = 0; i < ratios.xs.length; i += stride) {
        const [k, ratio] = [ratios.xs[i], Math.max(...ratios.ys.subarray(i, i + stride))];
        context.fillStyle = breached && ratio > limit ? palette.bad : palette.ink;
        context.globalAlpha = k - period >= tick ? 0.16 : k >= tick ? 1 : 0.5;
        context.fillRect(x(k) - width / 2, y(ratio), width, height - y(ratio));
      }
    },
    [ratios, limit, period, breached, tick, palette],
  );
  const top = area.y(limit);
  return (
    <>
      <CanvasLayer draw={draw} />
      <SvgLayer spill>
        <line x2={area.width} y1={top} y2={top} stroke="var(--good)" strokeWidth={2} strokeDasharray="6 4" />
        <text className="label" x={area.width + 6} y={top} dy="0.34em" fill="var(--good)">
          {period === 1 ? "ρ²" : "ρ²ᴿ"} = {shown(limit, limit > 0.999 ? 6 : 3)}
        </text>
      </SvgLayer>
    </>
  );
}

/** Each V over the one before it, under the rule that the certificate sets. */
export function Ratios(props: Props): ReactNode {
  const { ratios, period } = props.falling;
  const tallest = ratios.ys.reduce((most, ratio) => Math.max(most, ratio), 1);
  const nearest = ([k]: Point): number => Math.round(rowAt(ratios.xs, k));
  return (
    <Plot
      x={{ domain: [0, ratios.xs[ratios.xs.length - 1] + period / 2], label: "step k", whole: true }}
      y={{ domain: [0, Math.min(TALLEST, 1.04 * tallest)], label: "share of V left" }}
      margin={{ right: 92 }}
      grid
    >
      <Bars {...props} />
      <Pointer
        describe={(at) => `step ${ratios.xs[nearest(at)]}: ${shown(ratios.ys[nearest(at)], 5)}`}
        onPick={(at) => seek(ratios.xs[nearest(at)])}
      />
    </Plot>
  );
}
