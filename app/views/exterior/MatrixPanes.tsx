import { interpolateRgb } from "d3";
import { type ReactNode, useCallback, useMemo } from "react";
import type { Vector } from "../../../core/linalg/vector.ts";
import { type Point, useArea } from "../../plot/area.ts";
import { COLOUR_BAR_MARGIN, ColourBar } from "../../plot/ColourBar.tsx";
import { shown } from "../../plot/labels.ts";
import { CanvasLayer, type Draw, SvgLayer } from "../../plot/layers.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { Pointer } from "../../plot/Pointer.tsx";
import { usePalette } from "../../plot/palette.ts";
import type { Outcome } from "../../state/outcome.ts";
import { Convergence } from "../run/Convergence.tsx";
import { useAnswers } from "./answers.ts";
import type { MatrixData } from "./matrices.ts";

const BANDS = 41;
/** Relative to a matrix's height: the room for its name. */
const GAP = 0.16;

interface TilesProps {
  readonly data: MatrixData;
  readonly tiles: readonly { readonly name: string; readonly entries: Vector }[];
  readonly label: string;
}

function Names({
  names,
  pitch,
  gap,
}: {
  readonly names: string[];
  readonly pitch: number;
  readonly gap: number;
}): ReactNode {
  const area = useArea();
  return (
    <SvgLayer spill>
      {names.map((name, place) => (
        <text key={place} className="label" x={2} y={area.y(-place * pitch - gap) - 5} fill="var(--ink)">
          {name}
        </text>
      ))}
    </SvgLayer>
  );
}

/** Heat maps one above another, on one scale. An entry that is NaN is grey. */
function Tiles({ data: { rows, columns }, tiles, label }: TilesProps): ReactNode {
  const palette = usePalette();
  const [gap, pitch] = [GAP * rows, (1 + GAP) * rows];
  const largest =
    Math.max(
      0,
      ...tiles.map(({ entries }) => entries.reduce((most, entry) => Math.max(most, Math.abs(entry) || 0), 0)),
    ) || 1;
  const colours = useMemo(
    () =>
      Array.from({ length: BANDS }, (_, band) => {
        const share = (2 * band) / (BANDS - 1) - 1;
        return interpolateRgb(palette.surface, palette.run(share > 0 ? 0 : 1))(Math.abs(share) ** 0.7);
      }),
    [palette],
  );
  const draw = useCallback<Draw>(
    (context, area) => {
      for (const [place, { entries }] of tiles.entries()) {
        const left = (j: number): number => Math.round(area.x(j));
        const top = (i: number): number => Math.round(area.y(-place * pitch - gap - i));
        for (const [at, entry] of entries.entries()) {
          const [i, j] = [Math.floor(at / columns), at % columns];
          context.fillStyle = colours[Math.round(((entry / largest + 1) / 2) * (BANDS - 1))] ?? palette.line;
          context.fillRect(left(j), top(i), left(j + 1) - left(j), top(i + 1) - top(i));
        }
        context.strokeStyle = palette.line;
        context.strokeRect(left(0), top(0), left(columns) - left(0), top(rows) - top(0));
      }
    },
    [tiles, rows, columns, gap, pitch, largest, colours, palette],
  );
  function describe([across, up]: Point): string | undefined {
    const [i, j] = [Math.floor((-up % pitch) - gap), Math.floor(across)];
    const entry = tiles[Math.floor(-up / pitch)]?.entries[i * columns + j];
    return Number.isFinite(entry) ? `row ${i + 1}, column ${j + 1}: ${shown(entry, 3)}` : undefined;
  }
  return (
    <Plot
      x={{ domain: [0, columns], label: "", ticks: [] }}
      y={{ domain: [-Math.max(1, tiles.length) * pitch, 0], label: "", ticks: [] }}
      equal="shrink"
      margin={{ left: 10, right: COLOUR_BAR_MARGIN, bottom: 8 }}
    >
      <Names names={tiles.map(({ name }) => name)} pitch={pitch} gap={gap} />
      <CanvasLayer draw={draw} />
      <ColourBar
        label={label}
        colours={colours}
        ticks={[0.5, 0, 1].map((at) => ({ at, text: shown((2 * at - 1) * largest, 2) }))}
      />
      <Pointer describe={describe} />
    </Plot>
  );
}

/** The data with the focused run's estimate, and its errors with those of the next run. */
export function MatrixPanes({ outcome, data }: { readonly outcome: Outcome; readonly data: MatrixData }): ReactNode {
  const { given, target } = data;
  const estimates = useAnswers(outcome)
    .slice(0, 2)
    .map(({ run, x }) => ({ name: run.plan.name, entries: data.estimate(x) }));
  return (
    <>
      <Pane title="Estimate" caption={`The answer so far${given ? `, under ${given.name}` : ""}.`}>
        <Tiles
          data={data}
          tiles={[...(given ? [{ ...given, name: `T${given.name.slice(1)}` }] : []), ...estimates.slice(0, 1)]}
          label="entry"
        />
      </Pane>
      {target ? (
        <Pane title="Errors" caption={`Each answer less ${target.name}. The scale follows the largest.`}>
          <Tiles
            data={data}
            tiles={estimates.map(({ name, entries }) => ({
              name,
              entries: entries.map((entry, at) => entry - target.entries[at]),
            }))}
            label="error"
          />
        </Pane>
      ) : (
        <Convergence outcome={outcome} />
      )}
    </>
  );
}
