import { interpolateLab } from "d3";
import { type ReactNode, useCallback } from "react";
import type { Outline } from "../../../core/pictures/outline.ts";
import type { Window } from "../../../core/problems/preset.ts";
import type { ContouredField, Region } from "../../../workers/jobs/field.ts";
import type { Area } from "../../plot/area.ts";
import { ColourBar } from "../../plot/ColourBar.tsx";
import { shown } from "../../plot/labels.ts";
import { CanvasLayer, type Draw, hatch } from "../../plot/layers.tsx";
import { type Palette, usePalette } from "../../plot/palette.ts";
import { stroke } from "../../plot/polyline.ts";

type Context = CanvasRenderingContext2D;

export const CONTOUR_LEVELS = 15;

function traceRegion(context: Context, area: Area, { xs, ys }: ContouredField, region: Region): void {
  const [across, up] = [area.x(xs[1]) - area.x(xs[0]), area.y(ys[1]) - area.y(ys[0])];
  const [left, bottom] = [area.x(xs[0]) - across / 2, area.y(ys[0]) - up / 2];
  context.beginPath();
  for (const ring of region) {
    context.moveTo(left + across * ring[0], bottom + up * ring[1]);
    for (let i = 2; i < ring.length; i += 2) context.lineTo(left + across * ring[i], bottom + up * ring[i + 1]);
  }
}

/** Veils and hatches the inside of the present path. */
function bar(context: Context, area: Area, palette: Palette, veil = 0.72): void {
  context.save();
  context.clip("evenodd");
  context.globalAlpha = veil;
  context.fillStyle = palette.surface;
  context.fillRect(0, 0, area.width, area.height);
  context.globalAlpha = 0.22;
  hatch(context, area, palette.muted);
  context.restore();
}

/** Marks what lies outside a box as out of bounds. */
export function drawBox(context: Context, area: Area, box: Window, palette: Palette): void {
  const within = (pixels: number, most: number): number => Math.min(Math.max(pixels, -9), most + 9);
  const [left, right] = [box[0], box[1]].map((side) => within(Number.isFinite(side) ? area.x(side) : side, area.width));
  const [bottom, top] = [box[2], box[3]].map((side) =>
    within(Number.isFinite(side) ? area.y(side) : -side, area.height),
  );
  context.beginPath();
  context.rect(left, top, right - left, bottom - top);
  stroke(context, { colour: palette.muted, width: 2 });
  context.rect(-10, -10, area.width + 20, area.height + 20);
  bar(context, area, palette);
}

/** The same for any convex set. One with no inside is a strong line on a light veil, so that the contours still read. */
function drawOutline(context: Context, area: Area, outline: Outline, palette: Palette): void {
  const thin = outline.length === 1 || outline.length === 2;
  function trace(): void {
    context.beginPath();
    for (const [a, b] of outline) context.lineTo(area.x(a), area.y(b));
    if (outline.length === 1) context.arc(area.x(outline[0][0]), area.y(outline[0][1]), 1, 0, 2 * Math.PI);
    context.closePath();
  }
  trace();
  context.rect(-10, -10, area.width + 20, area.height + 20);
  bar(context, area, palette, thin ? 0.3 : 0.62);
  trace();
  stroke(context, { colour: palette.muted, width: thin ? 4 : 2 });
}

interface Props {
  readonly field: ContouredField;
  readonly box: Window | undefined;
  /** Of any other set. */
  readonly outline?: Outline;
  /** Leaves out the colour bar. */
  readonly bare?: boolean;
}

/** Filled contours, darker where lower, with their colour bar. */
export function Ground({ field, box, outline, bare }: Props): ReactNode {
  const palette = usePalette();
  const count = field.contours.length;
  const shade = useCallback(
    (depth: number) => interpolateLab(palette["ground-high"], palette["ground-low"])(depth / Math.max(1, count)),
    [palette, count],
  );
  const draw = useCallback<Draw>(
    (context, area) => {
      context.fillStyle = shade(0);
      context.fillRect(0, 0, area.width, area.height);
      for (const [i, { below }] of field.contours.entries()) {
        traceRegion(context, area, field, below);
        context.fillStyle = shade(i + 1);
        context.fill("evenodd");
        stroke(context, { colour: palette.surface, width: 0.8, opacity: 0.55 });
      }
      traceRegion(context, area, field, field.barred);
      if (field.barred.length > 0) bar(context, area, palette);
      if (outline) drawOutline(context, area, outline, palette);
      else if (box) drawBox(context, area, box, palette);
    },
    [field, box, outline, palette, shade],
  );
  return (
    <>
      <CanvasLayer draw={draw} />
      {count > 0 && !bare && (
        <ColourBar
          label="f"
          colours={Array.from({ length: count + 1 }, (_, i) => shade(count - i))}
          ticks={field.contours
            .map(({ level }, i) => ({ at: (count - i) / (count + 1), text: shown(level, 3) }))
            .toReversed()}
        />
      )}
    </>
  );
}
