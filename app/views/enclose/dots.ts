import type { StepType } from "../../../core/methods/cylinder/design.ts";
import type { Enclosure } from "../../../core/methods/cylinder/scenes.ts";
import type { Point } from "../../plot/area.ts";
import type { Palette } from "../../plot/palette.ts";

/** Steps towards a point, steps away from one, and those that only change what pins the axis. */
export const STEP_COLOURS = {
  add: "good",
  increase: "good",
  decrease: "bad",
  drop: "bad",
  defer: "accent",
  exchange: "accent",
} as const satisfies Record<StepType, keyof Palette>;

/** In pixels: the radius that all the weight would have. */
const FULL_RADIUS = 17;

/** The points, with their areas by weight. Deferred ones are hollow, and the step's own is ringed and named. */
export function drawDots(
  context: CanvasRenderingContext2D,
  places: readonly (Point | undefined)[],
  enclosure: Enclosure | undefined,
  palette: Palette,
  run: number,
): void {
  const { weights, floor = 0, deferred = [], choice } = enclosure ?? {};
  const least = places.length > 1000 ? 1 : places.length > 100 ? 2 : 3;
  const radiusOf = (i: number): number => Math.max(least, FULL_RADIUS * Math.sqrt(weights?.[i] ?? 0));
  const circle = (at: Point, radius: number): void => {
    context.beginPath();
    context.arc(at[0], at[1], radius, 0, 2 * Math.PI);
  };
  context.setLineDash([]);
  for (const weighted of [false, true]) {
    context.fillStyle = weighted ? palette.run(run) : palette.muted;
    for (const [i, at] of places.entries()) {
      if (!at || (weights?.[i] ?? 0) > floor !== weighted) continue;
      if (least === 1 && radiusOf(i) === 1) context.fillRect(at[0] - 1, at[1] - 1, 2, 2);
      else {
        circle(at, radiusOf(i));
        context.fill();
      }
    }
  }
  context.lineWidth = 2;
  context.fillStyle = palette.surface;
  context.strokeStyle = palette.accent;
  for (const at of deferred.map((i) => places[i])) {
    if (!at) continue;
    circle(at, 6);
    context.fill();
    context.stroke();
  }
  const at = choice && places[choice.point];
  if (!at) return;
  const radius = Math.max(radiusOf(choice.point), 6) + 4;
  context.strokeStyle = context.fillStyle = palette[STEP_COLOURS[choice.type]];
  circle(at, radius);
  context.stroke();
  context.font = `600 12px ${getComputedStyle(context.canvas).fontFamily}`;
  context.textAlign = "center";
  context.strokeStyle = palette.surface;
  context.lineWidth = 3;
  const label = [choice.type, at[0], at[1] > 40 ? at[1] - radius - 5 : at[1] + radius + 14] as const;
  context.strokeText(...label);
  context.fillText(...label);
}
