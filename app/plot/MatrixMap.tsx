import { interpolateRgb } from "d3";
import type { ReactNode } from "react";
import { type Point, useArea } from "./area.ts";
import { COLOUR_BAR_MARGIN, ColourBar } from "./ColourBar.tsx";
import { shown, textWidth } from "./labels.ts";
import { SvgLayer } from "./layers.tsx";
import { Plot } from "./Plot.tsx";
import { Pointer } from "./Pointer.tsx";
import { usePalette } from "./palette.ts";

interface Props {
  /** Row by row, from the top. A row may be short, and an entry that is NaN is left blank. */
  readonly entries: readonly (readonly number[])[];
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  /** The name over the colour bar. */
  readonly label: string;
  /** With more rows than this, only every second or third is named on the axes. */
  readonly mostNames?: number;
}

const BANDS = 21;
/** How far towards the full colour the largest entry goes, so that ink can still be read on it. */
const DEPTH = 0.6;

function Cells({ entries, rows, columns, label }: Props): ReactNode {
  const area = useArea();
  const palette = usePalette();
  const largest = entries.flat().reduce((most, entry) => Math.max(most, Math.abs(entry) || 0), 0) || 1;
  const colourOf = (share: number): string =>
    interpolateRgb(palette.surface, palette.run(share > 0 ? 0 : 1))(DEPTH * Math.abs(share));
  const [width, height] = [area.width / columns.length, area.height / rows.length];
  function describe([across, up]: Point): string | undefined {
    const [i, j] = [Math.floor(rows.length - up), Math.floor(across)];
    return Number.isFinite(entries[i]?.[j]) ? `${rows[i]}, ${columns[j]}: ${shown(entries[i][j], 6)}` : undefined;
  }
  return (
    <>
      <SvgLayer>
        {entries.map((row, i) =>
          row.map((entry, j) => {
            const text = shown(entry, 2);
            return (
              Number.isFinite(entry) && (
                <g key={`${i} ${j}`} transform={`translate(${j * width},${i * height})`}>
                  <rect width={width} height={height} fill={colourOf(entry / largest)} stroke={palette.line} />
                  {textWidth(text) <= width && height >= 14 && (
                    <text x={width / 2} y={height / 2} dy="0.34em" textAnchor="middle" fontSize={11} fill={palette.ink}>
                      {text}
                    </text>
                  )}
                </g>
              )
            );
          }),
        )}
      </SvgLayer>
      <ColourBar
        label={label}
        colours={Array.from({ length: BANDS }, (_, band) => colourOf((2 * band) / (BANDS - 1) - 1))}
        ticks={[0.5, 0, 1].map((at) => ({ at, text: shown((2 * at - 1) * largest, 2) }))}
      />
      <Pointer describe={describe} />
    </>
  );
}

/** A small matrix as a heat map with named rows and columns, in one colour for each sign. It fills a pane. */
export function MatrixMap(props: Props): ReactNode {
  const { rows, columns, mostNames = rows.length } = props;
  const named = (_: unknown, i: number): boolean => i % Math.ceil(rows.length / mostNames) === 0;
  return (
    <Plot
      x={{
        domain: [0, columns.length],
        label: "",
        ticks: columns.map((text, j) => ({ at: j + 0.5, text })).filter(named),
      }}
      y={{
        domain: [0, rows.length],
        label: "",
        ticks: rows.map((text, i) => ({ at: rows.length - i - 0.5, text })).filter(named),
      }}
      equal="shrink"
      margin={{ right: COLOUR_BAR_MARGIN, bottom: 24 }}
    >
      <Cells {...props} />
    </Plot>
  );
}
