import type { Spikes } from "../../../core/sources/spikes.ts";
import type { Area } from "../../plot/area.ts";
import { type Stroke, stroke } from "../../plot/polyline.ts";

type Context = CanvasRenderingContext2D;

/** The same for every picture of a line, so that places line up from one to the next. */
export const LINE_MARGIN = { left: 60 };
/** In pixels: the radius of the heaviest disc. */
const LARGEST_DISC = 14;

export function drawDot(context: Context, left: number, top: number, radius: number, colour: string): void {
  context.beginPath();
  context.arc(left, top, radius, 0, 2 * Math.PI);
  context.fillStyle = colour;
  context.fill();
}

/** Each is `unit` times its weight high. Those that are not dashed have heads. */
export function drawStems(
  context: Context,
  { x, y }: Area,
  { places, weights }: Spikes,
  unit: number,
  style: Stroke,
): void {
  for (const [i, [at]] of places.entries()) {
    context.beginPath();
    context.moveTo(x(at), y(0));
    context.lineTo(x(at), y(unit * weights[i]));
    stroke(context, style);
    if (!style.dash) drawDot(context, x(at), y(unit * weights[i]), 4, style.colour);
  }
}

/** Rings, or discs if there is a `fill`. One of negative weight has a minus sign through it. */
export function drawDiscs(
  context: Context,
  { x, y }: Area,
  spikes: Spikes,
  heaviest: number,
  rim: string,
  fill?: string,
): void {
  for (const [i, [a, b]] of spikes.places.entries()) {
    const weight = spikes.weights[i];
    const radius = Math.max(3, LARGEST_DISC * Math.sqrt(Math.min(Math.abs(weight) / heaviest, 4)));
    drawDot(context, x(a), y(b), radius, fill ?? "transparent");
    if (weight < 0) context.lineTo(x(a) - radius, y(b));
    stroke(context, { colour: rim, width: fill ? 1 : 1.6 });
  }
}
