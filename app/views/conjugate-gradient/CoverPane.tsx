/** The certificate: boxes that cover every beta, each with its bound. */
import { type ReactNode, useMemo } from "react";
import type { BetaCover } from "../../../core/analysis/conjugate-gradient/account.ts";
import { useArea } from "../../plot/area.ts";
import { Curves } from "../../plot/Curves.tsx";
import { SvgLayer } from "../../plot/layers.tsx";
import { Marker } from "../../plot/Marker.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { usePalette } from "../../plot/palette.ts";

interface Props {
  readonly cover: BetaCover;
  readonly run: number;
}

/** Relative to the best value. A box with a lower bound is too dull to be framed. */
const DULL = 0.02;

function spanOf({ boxes, best, curve }: BetaCover, side: number): [number, number] {
  if (curve) return [curve.xs[0], curve.xs[curve.xs.length - 1]];
  const ends = boxes.flatMap(({ lower, upper, bound }) =>
    bound > DULL * best.value ? [lower[side], upper[side]] : [],
  );
  return [Math.min(...ends), Math.max(...ends)];
}

function Boxes({ cover: { boxes, best }, run }: Props): ReactNode {
  const { x, y } = useArea();
  const flat = best.point.length === 1;
  return (
    <SvgLayer>
      {boxes.map(({ lower, upper, bound, open }, i) => {
        const [bottom, top] = flat ? [0, Math.max(0, bound)] : [lower[1], upper[1]];
        const colour = open ? "var(--bad)" : "var(--good)";
        return (
          <rect
            key={i}
            x={x(lower[0])}
            y={y(top)}
            width={x(upper[0]) - x(lower[0])}
            height={y(bottom) - y(top)}
            fill={colour}
            fillOpacity={flat ? 0.12 : 0.4 * Math.max(0, Math.min(1, bound / best.value))}
            stroke={colour}
            strokeOpacity={0.7}
          />
        );
      })}
      <Marker run={run} at={[x(best.point[0]), y(flat ? best.value : best.point[1])]} />
    </SvgLayer>
  );
}

export function CoverPane({ cover, run }: Props): ReactNode {
  const palette = usePalette();
  const { curve, boxes } = cover;
  const curves = useMemo(() => (curve ? [{ ...curve, colour: palette.run(run) }] : []), [curve, palette, run]);
  const lead = curve
    ? "The curve is the relaxed worst case at each $\\beta_0$. Each bar is a bound over its whole width."
    : "No pair of coefficients in a box beats its bound. Darker boxes have higher bounds.";
  const top = 1.12 * Math.max(...boxes.map(({ bound }) => bound));
  return (
    <Pane
      title="The certificate"
      caption={boxes.some(({ open }) => open) ? `${lead} Red ones are still open.` : lead}
      low
    >
      <Plot
        x={{ domain: spanOf(cover, 0), label: "β₀" }}
        y={curve ? { domain: [0, top], label: "share left" } : { domain: spanOf(cover, 1), label: "β₁" }}
      >
        <Curves curves={curves} />
        <Boxes cover={cover} run={run} />
      </Plot>
    </Pane>
  );
}
