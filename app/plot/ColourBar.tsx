import type { ReactNode } from "react";
import { useArea } from "./area.ts";
import { SvgLayer } from "./layers.tsx";

/** The right margin that a plot needs for one. */
export const COLOUR_BAR_MARGIN = 66;

interface Props {
  readonly label: string;
  /** Bands of equal height, from the bottom up. */
  readonly colours: readonly string[];
  /** `at` is 0 at the bottom and 1 at the top. Ticks that would crowd an earlier one are left out. */
  readonly ticks: readonly { readonly at: number; readonly text: string }[];
}

export function ColourBar({ label, colours, ticks }: Props): ReactNode {
  const area = useArea();
  const top = 22;
  const height = Math.min(area.height - top - 4, 260);
  const band = height / colours.length;
  const kept: Props["ticks"][number][] = [];
  for (const tick of ticks) if (kept.every(({ at }) => Math.abs(at - tick.at) * height > 26)) kept.push(tick);
  return (
    <SvgLayer spill>
      <g className="axes" transform={`translate(${area.width + 10},${top})`}>
        <text className="axis-label" y={-12}>
          {label}
        </text>
        {colours.map((colour, i) => (
          <rect key={i} y={height - (i + 1) * band} width={10} height={band + 0.5} fill={colour} />
        ))}
        <path d={`M0,0H10V${height}H0Z`} />
        {kept.map(({ at, text }) => (
          <g key={at} transform={`translate(10,${height * (1 - at)})`}>
            <line x2={3} />
            <text x={5} dy="0.34em">
              {text}
            </text>
          </g>
        ))}
      </g>
    </SvgLayer>
  );
}
