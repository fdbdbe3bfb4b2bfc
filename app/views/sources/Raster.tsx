import { contours, interpolateRgb, range, rgb } from "d3";
import { type ReactNode, useCallback } from "react";
import { ColourBar } from "../../plot/ColourBar.tsx";
import { shown } from "../../plot/labels.ts";
import { CanvasLayer, type Draw } from "../../plot/layers.tsx";
import { type Palette, usePalette } from "../../plot/palette.ts";
import { stroke } from "../../plot/polyline.ts";

interface Props {
  /** Over equal cells that fill the plot, row by row from the bottom. Memoised. */
  readonly values: Float64Array;
  readonly columns: number;
  /** The ends of the colour bar. The colour is deepest at `high`, and is that of the ground at `low`. */
  readonly low: number;
  readonly high: number;
  readonly label: string;
  readonly tone: Exclude<keyof Palette, "run">;
  /** Whether the values sample a continuous function. Otherwise the cells are drawn as squares. */
  readonly smooth?: boolean;
  /** A level to outline. */
  readonly contour?: number;
}

const BANDS = 48;
/** How far towards the full colour the highest value goes, so that marks stand out on it. */
const DEPTH = 0.7;

const rampOf = (from: string, to: string): string[] =>
  range(BANDS).map((band) => interpolateRgb(from, to)((DEPTH * band) / (BANDS - 1)));

export function Raster({ values, columns, low, high, label, tone, smooth = false, contour }: Props): ReactNode {
  const palette = usePalette();
  const draw = useCallback<Draw>(
    (context, { width, height }) => {
      const rows = values.length / columns;
      const ramp = rampOf(palette.surface, palette[tone]).map((colour) => rgb(colour));
      const image = new ImageData(columns, rows);
      values.forEach((value, i) => {
        const share = Math.max(0, Math.min((value - low) / (high - low) || 0, 1));
        const { r, g, b } = ramp[Math.round(share * (BANDS - 1))];
        image.data.set([r, g, b, 255], 4 * i);
      });
      const tile = Object.assign(document.createElement("canvas"), { width: columns, height: rows });
      tile.getContext("2d")?.putImageData(image, 0, 0);
      context.save();
      context.transform(width / columns, 0, 0, -height / rows, 0, height);
      context.imageSmoothingEnabled = smooth;
      context.drawImage(tile, 0, 0);
      context.beginPath();
      const regions =
        contour === undefined
          ? []
          : contours()
              .size([columns, rows])
              .contour([...values], contour).coordinates;
      for (const ring of regions.flat())
        for (const [i, [a, b]] of ring.entries()) context[i ? "lineTo" : "moveTo"](a, b);
      context.restore();
      stroke(context, { colour: palette.bad, width: 1.8 });
    },
    [values, columns, low, high, tone, smooth, contour, palette],
  );
  const ticks = [0, 1, 0.5].map((at) => ({ at, text: shown(low + at * (high - low), 2) }));
  return (
    <>
      <CanvasLayer draw={draw} />
      <ColourBar label={label} colours={rampOf(palette.surface, palette[tone])} ticks={ticks} />
    </>
  );
}
