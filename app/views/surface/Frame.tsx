import { ticks } from "d3";
import type { ReactNode } from "react";
import type { Point } from "../../plot/area.ts";
import { shown } from "../../plot/labels.ts";
import { across, type Ground, type Place } from "./ground.ts";

interface Props {
  readonly ground: Ground;
  readonly names: readonly [string, string];
  readonly pixels: (place: Place) => Point;
  /** The signs of the corner of the floor that is nearest to the eye. */
  readonly near: Point;
}

/** In pixels. An axis seen more nearly end on than this has no room for numbers. */
const SHORTEST = 45;

/** The floor of the ground's box, with numbers on its two near edges and up its leftmost corner. */
export function Frame({ ground, names, pixels, near }: Props): ReactNode {
  const length = (from: Place, to: Place): number => Math.hypot(...pixels(from).map((at, i) => at - pixels(to)[i]));
  const floor = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([u, v]): Place => [u, v, 0]);
  const [u, v] = floor.reduce((most, corner) => (pixels(corner)[0] < pixels(most)[0] ? corner : most));
  function edge(axis: 0 | 1): ReactNode {
    const samples = axis === 0 ? ground.xs : ground.ys;
    const place = (along: number, out = 1): Place =>
      axis === 0 ? [along, near[1] * out, 0] : [near[0] * out, along, 0];
    const span = length(place(-1), place(1));
    if (span < SHORTEST) return null;
    const [[x0, y0], [x1, y1]] = [pixels(place(-1)), pixels(place(1))];
    const down = Math.sign(x1 - x0) / span;
    const label = (along: number, away: number, text: string, className?: string): ReactNode => {
      const [x, y] = pixels(place(along));
      return (
        <text
          key={text}
          className={className}
          x={x - away * down * (y1 - y0)}
          y={y + away * down * (x1 - x0)}
          dy="0.34em"
          textAnchor="middle"
        >
          {text}
        </text>
      );
    };
    const values = ticks(samples[0], samples[samples.length - 1], Math.max(2, span / 60));
    return (
      <g>
        {values.map(
          (value) => Math.abs(across(samples, value)) < 0.9 && label(across(samples, value), 13, shown(value, 4)),
        )}
        {label(0, 31, names[axis], "axis-label")}
      </g>
    );
  }
  const [x, top] = pixels([u, v, 1]);
  return (
    <>
      <path d={`M${floor.map(pixels).join("L")}ZM${pixels([u, v, 0])}L${x},${top}`} />
      {edge(0)}
      {edge(1)}
      {length([u, v, 0], [u, v, 1]) > SHORTEST && (
        <g textAnchor="end">
          <text className="axis-label" x={x - 5} y={top - 14}>
            f
          </text>
          {ground.ticks.map(({ value, at }) => (
            <text key={at} x={x - 5} y={pixels([u, v, at])[1]} dy="0.34em">
              {shown(value, 3)}
            </text>
          ))}
        </g>
      )}
    </>
  );
}
