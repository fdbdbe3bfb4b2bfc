import { interpolateRgb } from "d3";
import { type ReactNode, useCallback, useMemo } from "react";
import { type Point, useArea } from "../../plot/area.ts";
import { COLOUR_BAR_MARGIN, ColourBar } from "../../plot/ColourBar.tsx";
import { shown } from "../../plot/labels.ts";
import { CanvasLayer, type Draw, SvgLayer } from "../../plot/layers.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { Pointer } from "../../plot/Pointer.tsx";
import { usePalette } from "../../plot/palette.ts";
import { rowAt } from "../../plot/polyline.ts";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import { seek, useMoment } from "../../state/transport.ts";
import { ITERATION } from "../run/curves.ts";

interface Props {
  readonly outcome: Outcome;
}

const BANDS = 32;
const PIXELS_PER_COLUMN = 2;
/** The colours end this far above the last iterate's largest entry. The first ones are vertices, and would wash it out. */
const HEADROOM = 1.25;

function Cursor({ outcome }: Props): ReactNode {
  const area = useArea();
  const at = area.x(Math.min(useMoment(outcome).travel, useFocus(outcome).lastTick));
  return (
    <SvgLayer>
      <line x1={at} x2={at} y2={area.height} stroke="var(--ink)" />
    </SvgLayer>
  );
}

function Heat({ outcome }: Props): ReactNode {
  const palette = usePalette();
  const { tick, x } = useFocus(outcome).trace.points;
  const { dimension, bounds } = outcome.plan.problem;
  const signed = bounds?.lower.some((low) => low < 0) ?? true;
  const top = HEADROOM * x.subarray(-dimension).reduce((most, entry) => Math.max(most, Math.abs(entry)), 0) || 1;
  const bottom = signed ? -top : 0;
  const colours = useMemo(
    () =>
      Array.from({ length: BANDS + 1 }, (_, band) => {
        const share = signed ? (2 * band) / BANDS - 1 : band / BANDS;
        return interpolateRgb(palette.surface, palette.run(share < 0 ? 1 : 0))(Math.abs(share));
      }),
    [palette, signed],
  );
  const entryAt = useCallback(
    (at: number, i: number): number => x[Math.round(rowAt(tick, at)) * dimension + i],
    [tick, x, dimension],
  );
  const draw = useCallback<Draw>(
    (context, area) => {
      const rows = Math.min(dimension, Math.ceil(area.height));
      const edge = (row: number): number => Math.round((row * area.height) / rows);
      for (let left = 0; left < area.width; left += PIXELS_PER_COLUMN) {
        const at = area.x.invert(left);
        for (let row = 0; row < rows; row++) {
          const share = (entryAt(at, Math.floor(((rows - 1 - row) * dimension) / rows)) - bottom) / (top - bottom);
          context.fillStyle = colours[Math.round(BANDS * Math.min(1, Math.max(0, share)))] ?? "transparent";
          context.fillRect(left, edge(row), PIXELS_PER_COLUMN, edge(row + 1) - edge(row));
        }
      }
    },
    [entryAt, dimension, colours, bottom, top],
  );
  function describe([at, up]: Point): string | undefined {
    const entry = entryAt(at, Math.round(up) - 1);
    return entry === undefined ? undefined : `entry ${Math.round(up)}: ${shown(entry, 4)}`;
  }
  return (
    <>
      <CanvasLayer draw={draw} />
      <ColourBar
        label="x"
        colours={colours}
        ticks={[0, 1].map((at) => ({ at, text: at ? `≥${shown(top, 2)}` : shown(bottom, 2) }))}
      />
      <Cursor outcome={outcome} />
      <Pointer describe={describe} onPick={([at]) => seek(Math.round(at))} />
    </>
  );
}

const CAPTIONS: Readonly<Record<string, string>> = {
  simplex: "Each row is the weight of one vertex.",
  birkhoff: "The matrix, row by row. Blank entries are 0.",
};

/** Every entry of the focused run's x, along the whole run. */
export function EntriesPane({ outcome, wide }: Props & { readonly wide?: boolean }): ReactNode {
  const { lastTick } = useFocus(outcome);
  const { dimension, spec } = outcome.plan.problem;
  return (
    <Pane
      title="Entries over time"
      caption={CAPTIONS[spec.set?.type ?? ""] ?? "Each row is one entry of $x$."}
      wide={wide}
      low
    >
      <Plot
        x={{ ...ITERATION, domain: [0, Math.max(1, lastTick)] }}
        y={{ label: "entry", whole: true, domain: [0.5, dimension + 0.5] }}
        margin={{ right: COLOUR_BAR_MARGIN }}
      >
        <Heat outcome={outcome} />
      </Plot>
    </Pane>
  );
}
