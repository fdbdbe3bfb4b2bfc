import { type ReactNode, useCallback } from "react";
import type { Vector } from "../../../core/linalg/vector.ts";
import { type Plane, projectOn } from "../../../core/pictures/plane.ts";
import type { ContouredField } from "../../../workers/jobs/field.ts";
import { type Point, useArea } from "../../plot/area.ts";
import { COLOUR_BAR_MARGIN } from "../../plot/ColourBar.tsx";
import { shown, shownPoint } from "../../plot/labels.ts";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { Pointer } from "../../plot/Pointer.tsx";
import { SetHandles } from "../../sets/SetHandles.tsx";
import type { Outcome } from "../../state/outcome.ts";
import { Surface, useSurface } from "../surface/switch.tsx";
import { CONTOUR_LEVELS, Ground } from "./Ground.tsx";
import { Journeys, useJourneys } from "./Journeys.tsx";
import { MapTools, showWindow } from "./MapTools.tsx";
import { StartHandle } from "./StartHandle.tsx";
import { type Slice, useSlice } from "./slice.ts";
import { useField, valueIn } from "./use-field.ts";

const PIXELS_PER_SAMPLE = 3.5;
const MOST_SAMPLES = 260;
/** A window more oblong than this is stretched to fill the pane, and right angles no longer look right. */
const MOST_OBLONG = 5;

/** The objective's contours over the whole of the plot that this is called in. */
export function useGroundField(outcome: Outcome, plane: Plane): ContouredField | undefined {
  const area = useArea();
  const [[left, right], [bottom, top]] = [area.x.domain(), area.y.domain()];
  const samples = (pixels: number): number => Math.min(MOST_SAMPLES, Math.ceil(pixels / PIXELS_PER_SAMPLE) + 2);
  return useField(outcome, {
    plane,
    window: [left, right, bottom, top],
    columns: samples(area.width),
    rows: samples(area.height),
    levels: CONTOUR_LEVELS,
  });
}

interface Props {
  readonly outcome: Outcome;
  readonly wide?: boolean;
  /** In place of the usual one, in two dimensions. */
  readonly caption?: string;
  /** Layers between the ground and the paths. */
  readonly under?: (flatten: (x: Vector) => Point) => ReactNode;
  /** Layers on top, such as more handles. */
  readonly children?: ReactNode;
}

function Layers({ outcome, slice, under }: Props & { readonly slice: Slice }): ReactNode {
  const { plane } = slice;
  const field = useGroundField(outcome, plane);
  const journeys = useJourneys(outcome, plane);
  const flatten = useCallback((x: Vector) => projectOn(plane, x), [plane]);
  function describe(at: Point): string {
    const value = field ? valueIn(field, ...at) : NaN;
    return `${shownPoint(at, 3)}${Number.isFinite(value) ? `  f ≈ ${shown(value, 3)}` : ""}`;
  }
  return (
    <>
      {field && <Ground field={field} box={slice.box} outline={slice.outline} />}
      {under?.(flatten)}
      <Journeys outcome={outcome} journeys={journeys} flatten={flatten} />
      <Pointer describe={describe} onWindow={showWindow} />
      <SetHandles outcome={outcome} slice={slice} />
      <StartHandle outcome={outcome} slice={slice} />
    </>
  );
}

/** The runs on the contours of the objective, or of a slice through it. */
export function ContourMap({ outcome, wide, caption: given, under, children }: Props): ReactNode {
  const slice = useSlice(outcome);
  const surface = useSurface();
  const { dimension, landmark } = outcome.plan.problem;
  const [left, right, bottom, top] = slice.window;
  const through = slice.axes ? (landmark ? "a minimiser" : "the start") : "the end of the path";
  const caption =
    dimension === 2
      ? (given ?? "Drag the start. The marks show this step, and faint lines the way still to go.")
      : `A slice of ${dimension} dimensions, through ${through}. The paths ${slice.outline ? "and the set " : ""}are their shadows on it.`;
  return (
    <>
      <Pane
        title={dimension === 2 ? "Trajectory" : "Trajectory on a slice"}
        caption={surface.excuse ?? caption}
        wide={wide && !surface.shown}
        keyed
        tools={
          <>
            <MapTools outcome={outcome} slice={slice} />
            {surface.button}
          </>
        }
      >
        <Plot
          x={{ domain: [left, right], label: slice.names[0] }}
          y={{ domain: [bottom, top], label: slice.names[1] }}
          equal={Math.abs(Math.log((right - left) / (top - bottom))) < Math.log(MOST_OBLONG) ? "widen" : undefined}
          margin={{ right: COLOUR_BAR_MARGIN }}
        >
          <Layers outcome={outcome} slice={slice} under={under} />
          {children}
        </Plot>
      </Pane>
      {surface.shown && <Surface outcome={outcome} slice={slice} />}
    </>
  );
}
