import { type ReactNode, useCallback } from "react";
import { type Area, isInside, type Point, pixelsOf, useArea } from "./area.ts";
import { spreadOut, textWidth } from "./labels.ts";
import { CanvasLayer, type Draw, SvgLayer } from "./layers.tsx";
import { type Polyline, type Stroke, stroke, tracePolyline } from "./polyline.ts";

export interface Curve extends Polyline, Stroke {
  readonly label?: string;
}

const LONGEST_LABEL = 26;

/** In pixels. Curves that end this close together have their names in one column. */
const NEAR = 30;

export const shortened = (label: string): string =>
  label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label;

/** The right margin that a plot needs for the names of these curves to stand after their ends. */
export const marginForNames = (curves: readonly Pick<Curve, "label">[]): number =>
  12 + Math.max(0, ...curves.map(({ label = "" }) => textWidth(shortened(label))));

/** Where a curve is last seen. */
function lastSeen(area: Area, { xs, ys }: Polyline): Point | undefined {
  for (let i = xs.length - 1; i >= 0; i--) {
    const at = pixelsOf(area, xs[i], ys[i]);
    if (at && isInside(area, at)) return at;
  }
  return undefined;
}

/** Each label goes just after its curve's end, and labels that would meet are moved apart. */
function placeLabels(
  area: Area,
  curves: readonly Curve[],
  room: number,
): { curve: Curve; text: string; left: number; top: number; end: boolean }[] {
  const ends = curves.map((curve) => (curve.label ? lastSeen(area, curve) : undefined));
  const labels = curves.flatMap((curve, i) => {
    const at = ends[i];
    if (!at || !curve.label) return [];
    const text = shortened(curve.label);
    const end = at[0] + textWidth(text) > area.width + room + 4;
    // A name that would run through the end of a later curve goes after it, or else above it.
    const crossed = ends.filter(
      (other) =>
        other && other[0] > at[0] && other[0] < at[0] + textWidth(text) + 12 && Math.abs(other[1] - at[1]) < 12,
    );
    const after = Math.max(at[0], ...crossed.map((other) => other?.[0] ?? 0));
    const left = end
      ? at[0] - textWidth(text)
      : (after - at[0] < NEAR && after + textWidth(text) <= area.width + room + 4 ? after : at[0]) + 8;
    if (!end && after > left) return [{ curve, text, left, top: at[1] + (at[1] < 24 ? 13 : -13), end }];
    return [{ curve, text, left, top: end ? at[1] + (at[1] < 24 ? 14 : -13) : at[1], end }];
  });
  labels.sort((a, b) => a.left - b.left);
  for (let first = 0, next = 1; first < labels.length; first = next++) {
    let reach = labels[first].left + textWidth(labels[first].text);
    for (; next < labels.length && labels[next].left < reach; next++)
      reach = Math.max(reach, labels[next].left + textWidth(labels[next].text));
    const group = labels.slice(first, next);
    for (const [i, top] of spreadOut(
      group.map((label) => label.top),
      14,
      7,
      area.height - 8,
    ).entries())
      group[i].top = top;
  }
  return labels;
}

/** Lines with their names on them. Memoise `curves`. `room` is the plot's right margin, which names may use. */
export function Curves({ curves, room = 0 }: { readonly curves: readonly Curve[]; readonly room?: number }): ReactNode {
  const area = useArea();
  const draw = useCallback<Draw>(
    (context, inArea) => {
      for (const curve of curves.toReversed()) {
        tracePolyline(context, inArea, curve);
        stroke(context, curve);
      }
    },
    [curves],
  );
  return (
    <>
      <CanvasLayer draw={draw} />
      <SvgLayer spill>
        {placeLabels(area, curves, room).map(({ curve, text, left, top, end }) => (
          <text
            key={curves.indexOf(curve)}
            className="label"
            x={end ? left + textWidth(text) : left}
            y={top}
            dy="0.34em"
            textAnchor={end ? "end" : "start"}
            fill={curve.colour}
          >
            {text}
          </text>
        ))}
      </SvgLayer>
    </>
  );
}
