import { polygonHull } from "d3";
import { type ReactNode, useCallback, useMemo } from "react";
import { distance } from "../../../core/linalg/vector.ts";
import { variableName } from "../../plot/labels.ts";
import { Canvas } from "../../plot/layers.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { usePalette } from "../../plot/palette.ts";
import { stroke } from "../../plot/polyline.ts";
import { type Size, useSize } from "../../plot/use-size.ts";
import { useFocus } from "../../state/outcome.ts";
import { type Angles, useTurning } from "../global/use-turning.ts";
import { drawDots } from "./dots.ts";
import { extentsOf, type Place, placeOn, ringAt, wiresOf } from "./surfaces.ts";
import { type Props, useEnclosure } from "./use-enclosure.ts";

type Pixels = [number, number];

const USUAL: Angles = { turn: 20, tilt: 18 };
const TITLES = ["Slab", "Cylinder", "Ellipsoid"];
/** In pixels: the arms of the small axes in the corner. */
const ARM = 24;

/** A direction as it falls on the screen, with the third coordinate upright. */
function seen([a, b, c]: Place, angles: Angles): Pixels {
  const [turn, tilt] = [angles.turn, angles.tilt].map((degrees) => (degrees * Math.PI) / 180);
  const depth = a * Math.sin(turn) + b * Math.cos(turn);
  return [a * Math.cos(turn) - b * Math.sin(turn), -c * Math.cos(tilt) - depth * Math.sin(tilt)];
}

function traceLines(context: CanvasRenderingContext2D, lines: readonly (readonly Pixels[])[]): void {
  context.beginPath();
  for (const line of lines) {
    context.moveTo(...line[0]);
    for (const at of line) context.lineTo(...at);
  }
}

function drawAxes(context: CanvasRenderingContext2D, [left, top]: Pixels, angles: Angles, colour: string): void {
  context.font = `12px ${getComputedStyle(context.canvas).fontFamily}`;
  context.textAlign = "center";
  context.fillStyle = colour;
  for (const axis of [0, 1, 2]) {
    const [across, down] = seen([0, 0, 0].with(axis, ARM), angles);
    traceLines(context, [[0, 1].map((end): Pixels => [left + end * across, top + end * down])]);
    stroke(context, { colour, width: 1 });
    context.fillText(variableName({ lettered: false, dimension: 3 }, axis), left + 1.4 * across, top + 1.4 * down + 4);
  }
}

function Model({ outcome, size, angles }: Props & { readonly size: Size; readonly angles: Angles }): ReactNode {
  const palette = usePalette();
  const { index, details } = useFocus(outcome);
  const enclosure = useEnclosure(outcome);
  const { points, crossSection } = outcome.plan.problem;
  const last = details?.enclosure?.cylinder;
  const { extents, middle, reach } = useMemo(() => {
    const ends = extentsOf(points).map(([low, high]) => [low - (high - low) / 20, high + (high - low) / 20]);
    const all = [...points, ...(last ? wiresOf(last, ends).flat() : [])];
    const centre = extentsOf(all).map(([low, high]) => (low + high) / 2);
    const farthest = all.reduce((most, place) => Math.max(most, distance(place, centre)), 0);
    return { extents: ends, middle: centre, reach: farthest || 1 };
  }, [points, last]);

  const draw = useCallback(
    (context: CanvasRenderingContext2D) => {
      const unit = Math.min(0.48 * size.width, (crossSection === 3 ? 0.5 : 0.6) * size.height) / reach;
      const place = (point: Place): Pixels => {
        const [across, down] = seen(
          point.map((entry, axis) => entry - middle[axis]),
          angles,
        );
        return [size.width / 2 + unit * across, size.height / 2 + unit * down];
      };
      const colour = palette.run(index);
      const cylinder = enclosure?.cylinder;
      if (cylinder) {
        const wires = wiresOf(cylinder, extents).map((wire) => wire.map(place));
        traceLines(context, [polygonHull(wires.flat()) ?? wires[0]]);
        context.closePath();
        context.fillStyle = colour;
        context.globalAlpha = 0.1;
        context.fill();
        stroke(context, { colour, width: 1.6 });
        traceLines(context, wires);
        stroke(context, { colour, width: 1, opacity: 0.3 });
      }
      if (cylinder && crossSection === 2) {
        traceLines(context, [extents[0].map((z) => place(placeOn(cylinder, [z], [0, 0])))]);
        stroke(context, { colour: palette.ink, width: 1, opacity: 0.6 });
        traceLines(context, [ringAt(cylinder, [(extents[0][0] + extents[0][1]) / 2]).map(place)]);
        stroke(context, { colour, width: 2.2 });
      }
      drawDots(context, points.map(place), enclosure, palette, index);
      drawAxes(context, [1.8 * ARM, size.height - 1.8 * ARM], angles, palette.muted);
    },
    [size, reach, middle, extents, angles, palette, index, enclosure, points, crossSection],
  );
  return <Canvas {...size} draw={draw} />;
}

/** Points in space, inside their slab, cylinder or ellipsoid. */
export function Solid({ outcome }: Props): ReactNode {
  const [ref, size] = useSize();
  const [angles, grip] = useTurning(USUAL);
  const title = TITLES[outcome.plan.problem.crossSection - 1];
  return (
    <Pane title={title} caption="It holds every point, and in the end touches those with weight. Drag to turn.">
      <div ref={ref} className="plot">
        {size && <Model outcome={outcome} size={size} angles={angles} />}
        <button
          type="button"
          className="solid-grip"
          aria-label={`Turn the ${title.toLowerCase()}: drag it, or use the arrow keys`}
          {...grip}
        />
      </div>
    </Pane>
  );
}
