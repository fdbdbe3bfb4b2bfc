import type { ReactNode } from "react";
import { shown } from "../../plot/labels.ts";
import { useSize } from "../../plot/use-size.ts";

interface Props {
  /** The weight of the condition from sample i to sample j. */
  readonly weights: readonly (readonly number[])[];
  readonly names: readonly string[];
}

/** Relative to the heaviest. A lighter weight is only the solver keeping off the boundary. */
const LIGHTEST = 0.01;
const THICKEST = 7;
/** With more arrows than this their numbers would run into each other. */
const MOST_NUMBERED = 7;

/** Samples on a line, with an arc for each condition in use: above the line if it points right, and below if left. */
export function Multipliers({ weights, names }: Props): ReactNode {
  const [ref, size] = useSize();
  const { width = 0, height = 0 } = size ?? {};
  const heaviest = Math.max(...weights.flat()) || 1;
  const arcs = weights.flatMap((row, i) =>
    row.flatMap((weight, j) => (weight >= LIGHTEST * heaviest ? [{ i, j, weight }] : [])),
  );
  const gap = width / names.length;
  const radius = Math.min(19, 0.42 * gap);
  const place = (i: number): number => (i + 0.5) * gap;
  const longest = Math.max(1, ...arcs.map(({ i, j }) => Math.abs(i - j)));
  return (
    <div ref={ref} className="plot">
      <svg className="layer" width={width} height={height} aria-hidden="true">
        <g transform={`translate(0,${height / 2})`}>
          {arcs.map(({ i, j, weight }) => {
            const [way, span] = [Math.sign(j - i), Math.abs(j - i)];
            const thickness = 0.8 + (THICKEST - 0.8) * (weight / heaviest);
            const head = 4 + 0.7 * thickness;
            // Longer arcs land farther round the sample, so that the heads stay apart.
            const inset = way * radius * (0.75 - (1.2 * (span - 1)) / Math.max(1, longest - 1));
            const [from, to] = [place(i) + inset, place(j) - inset];
            const foot = -way * (radius + 1);
            const neck = foot - way * 1.4 * head;
            const rise = Math.max(6, (height / 2 - radius - 26) * (span / longest));
            const bend = neck - (way * rise * 4) / 3;
            return (
              <g key={`${i} ${j}`} className="multiplier" opacity={0.45 + (0.5 * weight) / heaviest}>
                <path
                  d={`M${from},${foot}V${neck}C${from},${bend} ${to},${bend} ${to},${neck}`}
                  strokeWidth={thickness}
                />
                <polygon points={`${to},${foot} ${to - 0.8 * head},${neck} ${to + 0.8 * head},${neck}`} />
                {arcs.length <= MOST_NUMBERED && (
                  <text className="label" x={(from + to) / 2} y={neck - way * rise} dy="0.34em" textAnchor="middle">
                    {shown(weight, 2)}
                  </text>
                )}
              </g>
            );
          })}
          {names.map((name, i) => (
            <g key={name} className="sample" transform={`translate(${place(i)},0)`}>
              <circle r={radius} />
              <text dy="0.34em" textAnchor="middle" fontSize={Math.min(13, 1.1 * radius)}>
                {name}
              </text>
            </g>
          ))}
        </g>
      </svg>
    </div>
  );
}
