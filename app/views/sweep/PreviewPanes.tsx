import { type ReactNode, Suspense, useCallback } from "react";
import { projectOn } from "../../../core/pictures/plane.ts";
import { pixelsOf, useArea } from "../../plot/area.ts";
import { Curves, marginForNames } from "../../plot/Curves.tsx";
import { CanvasLayer, type Draw, SvgLayer } from "../../plot/layers.tsx";
import { Marks } from "../../plot/Marks.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { runDash, usePalette } from "../../plot/palette.ts";
import { stroke, tracePolyline } from "../../plot/polyline.ts";
import type { Glance } from "../../sweep/use-preview.ts";
import { ImagePreview } from "../images/index.ts";
import { useGroundField } from "../run/ContourMap.tsx";
import { useConvergenceCurves } from "../run/Convergence.tsx";
import { Ground } from "../run/Ground.tsx";
import { lastRow, useJourneys } from "../run/Journeys.tsx";
import { type Slice, useSlice } from "../run/slice.ts";
import { hasSecondSet } from "../splitting/index.ts";

interface Props {
  readonly glance: Glance;
}

function Paths({ glance, slice: { plane, box, outline } }: Props & { readonly slice: Slice }): ReactNode {
  const area = useArea();
  const palette = usePalette();
  const field = useGroundField(glance, plane);
  const journeys = useJourneys(glance, plane);
  const draw = useCallback<Draw>(
    (context, inArea) => {
      for (const journey of journeys.toReversed()) {
        tracePolyline(context, inArea, journey, lastRow(inArea, journey));
        stroke(context, { colour: palette.run(journey.run.index), width: 1.6, dash: runDash(journey.run.index) });
      }
    },
    [journeys, palette],
  );
  const start = { type: "point", at: glance.plan.problem.start, hollow: true, tone: "ink" } as const;
  return (
    <>
      {field && <Ground field={field} box={box} outline={outline} bare />}
      <CanvasLayer draw={draw} />
      <SvgLayer>
        <Marks marks={[start]} place={(x) => pixelsOf(area, ...projectOn(plane, x))} run={0} />
      </SvgLayer>
    </>
  );
}

function PathPreview({ glance }: Props): ReactNode {
  const slice = useSlice(glance);
  const [left, right, bottom, top] = slice.window;
  const whose = glance.cell === undefined ? "As the sliders have it" : "Of the cell under the pointer";
  return (
    <Pane title="Path" caption={`${whose}${glance.plan.problem.dimension > 2 ? ", on a slice" : ""}.`} low>
      <Plot
        x={{ domain: [left, right], label: slice.names[0] }}
        y={{ domain: [bottom, top], label: slice.names[1] }}
        equal="widen"
      >
        <Paths glance={glance} slice={slice} />
      </Plot>
    </Pane>
  );
}

function ConvergencePreview({ glance, wide }: Props & { readonly wide: boolean }): ReactNode {
  const { lines, y } = useConvergenceCurves(
    glance,
    hasSecondSet(glance.plan.problem) ? "residual" : "gap",
    "iteration",
  );
  const room = marginForNames(lines);
  const end = Math.max(1, ...lines.map(({ xs }) => xs[xs.length - 1]));
  return (
    <Pane
      title="Convergence"
      caption={glance.cell === undefined ? "As the sliders have it." : "Of the cell under the pointer."}
      wide={wide}
      low
    >
      {lines.length > 0 ? (
        <Plot x={{ domain: [0, end], label: "iteration", whole: true }} y={y} margin={{ right: room }} grid>
          <Curves curves={lines} room={room} />
        </Plot>
      ) : (
        <Blank>No method can run in this cell.</Blank>
      )}
    </Pane>
  );
}

/** One cell's runs at a glance, under the sweep's own picture. */
export function PreviewPanes({ glance }: Props): ReactNode {
  const { dimension, pieces, image } = glance.plan.problem;
  // A slice would draw such a set's hull, which is not the set.
  const flat =
    dimension === 1 || (!image && hasSecondSet(glance.plan.problem)) || (dimension > 2 && pieces !== undefined);
  return (
    <>
      {image ? (
        <Suspense>
          <ImagePreview glance={glance} />
        </Suspense>
      ) : (
        !flat && <PathPreview glance={glance} />
      )}
      <ConvergencePreview glance={glance} wide={flat} />
    </>
  );
}
