/** Draws a scene's marks without knowing the method that made them. */
import type { ReactNode } from "react";
import type { Vector } from "../../core/linalg/vector.ts";
import type { Mark } from "../../core/methods/scene.ts";
import type { Point } from "./area.ts";
import type { Label } from "./PointLabels.tsx";
import { toneColour } from "./palette.ts";

/** From problem coordinates to pixels; undefined for a point that cannot be drawn. */
export type Place = (x: Vector) => Point | undefined;

const HEAD = 9;
/** In pixels. A shorter arrow is not named, since its name would hide it. */
const NAMED_LENGTH = 16;

function Arrow({ from, to, colour }: { readonly from: Point; readonly to: Point; readonly colour: string }): ReactNode {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  if (length < 2) return null;
  const head = Math.min(HEAD, 0.7 * length);
  const angle = (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI;
  const outline = `M0,-1H${length - head}V${-head / 2.2}L${length},0L${length - head},${head / 2.2}V1H0Z`;
  return (
    <path className="arrow" d={outline} transform={`translate(${from[0]},${from[1]}) rotate(${angle})`} fill={colour} />
  );
}

function drawn(mark: Mark, place: Place, colour: string): ReactNode {
  switch (mark.type) {
    case "point": {
      const at = place(mark.at);
      const paint = mark.hollow
        ? { fill: "var(--surface)", stroke: colour, strokeWidth: 2 }
        : { fill: colour, stroke: "var(--surface)", strokeWidth: 1.2 };
      return at && <circle cx={at[0]} cy={at[1]} r={4} {...paint} />;
    }
    case "arrow": {
      const [from, to] = [place(mark.from), place(mark.to)];
      return from && to && <Arrow from={from} to={to} colour={colour} />;
    }
    case "path": {
      const points = mark.points.map(place).filter(Boolean).join(" ");
      return (
        <polyline
          points={points}
          fill="none"
          stroke={colour}
          strokeWidth={2}
          strokeLinejoin="round"
          strokeDasharray={mark.dashed ? "4 3" : undefined}
        />
      );
    }
  }
}

interface Props {
  readonly marks: readonly Mark[];
  readonly place: Place;
  readonly run: number;
}

/** For inside an SVG. Their names come from `labelsOf`, to be placed among the picture's other names. */
export function Marks({ marks, place, run }: Props): ReactNode {
  return marks.map((mark, i) => <g key={i}>{drawn(mark, place, toneColour(mark.tone, run))}</g>);
}

function anchorOf(mark: Mark, place: Place): Pick<Label, "at" | "towards"> | undefined {
  if (mark.type !== "arrow") {
    const point = mark.type === "point" ? mark.at : mark.points.at(-1);
    const at = point && place(point);
    return at && { at };
  }
  const [from, to] = [place(mark.from), place(mark.to)];
  if (!from || !to || Math.hypot(to[0] - from[0], to[1] - from[1]) < NAMED_LENGTH) return undefined;
  return { at: [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2], towards: [to[1] - from[1], from[0] - to[0]] };
}

export function labelsOf({ marks, place, run }: Props): Label[] {
  return marks.flatMap((mark) => {
    const anchor = mark.label ? anchorOf(mark, place) : undefined;
    return anchor && mark.label ? [{ ...anchor, text: mark.label, colour: toneColour(mark.tone, run) }] : [];
  });
}
