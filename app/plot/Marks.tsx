/** Draws a scene's marks without knowing the method that made them. */
import { easeCubicInOut } from "d3";
import { createContext, type ReactNode, useContext } from "react";
import { shifted, type Vector } from "../../core/linalg/vector.ts";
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

/** How far the step on show has played, from 0 to 1. Where nothing provides it, clouds have already arrived. */
export const StepProgress = createContext(1);

type Of<Type extends Mark["type"]> = Extract<Mark, { type: Type }>;

function Cloud({
  mark,
  place,
  colour,
}: {
  readonly mark: Of<"cloud">;
  readonly place: Place;
  readonly colour: string;
}): ReactNode {
  const share = easeCubicInOut(useContext(StepProgress));
  const radius = mark.points.length > 120 ? 1.9 : 3.2;
  const dots = mark.points.map((end, i) => {
    const start = share < 1 ? mark.from?.[i] : undefined;
    const at = place(start ? start.map((entry, j) => entry + share * (end[j] - entry)) : end);
    return at ? `M${at[0] - radius},${at[1]}a${radius},${radius} 0 1 0 0,-0.01Z` : "";
  });
  const paint = mark.hollow
    ? { fill: "var(--surface)", fillOpacity: 0.55, stroke: colour, strokeWidth: 1.3 }
    : { fill: colour, stroke: "var(--surface)", strokeWidth: 1.6, paintOrder: "stroke" };
  return <path className="cloud" d={dots.join("")} {...paint} />;
}

/** An ellipse's shadow in pixels, with `turn` in radians. A graph of one variable has no room for one. */
function shadowOf(
  { centre, axes }: Of<"ellipse">,
  place: Place,
): { at: Point; long: number; short: number; turn: number } | undefined {
  const at = centre.length > 1 ? place(centre) : undefined;
  if (!at) return undefined;
  let [xx, xy, yy] = [0, 0, 0];
  for (const axis of axes) {
    const end = place(shifted(centre, 1, axis));
    if (!end) return undefined;
    const [across, down] = [end[0] - at[0], end[1] - at[1]];
    [xx, xy, yy] = [xx + across * across, xy + across * down, yy + down * down];
  }
  const [middle, spread] = [(xx + yy) / 2, Math.hypot((xx - yy) / 2, xy)];
  const [long, short] = [Math.sqrt(middle + spread), Math.sqrt(Math.max(0.25, middle - spread))];
  return { at, long, short, turn: Math.atan2(2 * xy, xx - yy) / 2 };
}

const region = (colour: string) => ({ fill: colour, fillOpacity: 0.07, stroke: colour, strokeWidth: 1.5 });

function drawn(mark: Mark, place: Place, colour: string): ReactNode {
  switch (mark.type) {
    case "point": {
      const at = place(mark.at);
      const paint = mark.hollow
        ? { fill: "var(--surface)", stroke: colour, strokeWidth: 2 }
        : { fill: colour, stroke: "var(--surface)", strokeWidth: 1.2 };
      return at && <circle cx={at[0]} cy={at[1]} r={4} {...paint} />;
    }
    case "atoms":
      return mark.points
        .map(place)
        .map(
          (at, i) =>
            at && (
              <circle
                key={i}
                cx={at[0]}
                cy={at[1]}
                r={2 + 17 * Math.sqrt(mark.weights[i])}
                fill={colour}
                fillOpacity={0.28}
                stroke={colour}
                strokeWidth={1.2}
              />
            ),
        );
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
    case "polygon": {
      const points = mark.points.map(place).filter(Boolean).join(" ");
      return (
        <polygon
          points={points}
          {...region(colour)}
          strokeLinejoin="round"
          strokeDasharray={mark.dashed ? "4 3" : undefined}
        />
      );
    }
    case "cloud":
      return <Cloud mark={mark} place={place} colour={colour} />;
    case "ellipse": {
      const shadow = shadowOf(mark, place);
      const transform = shadow && `translate(${shadow.at}) rotate(${(shadow.turn * 180) / Math.PI})`;
      return shadow && <ellipse rx={shadow.long} ry={shadow.short} transform={transform} {...region(colour)} />;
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
  if (mark.type === "ellipse") {
    const shadow = shadowOf(mark, place);
    if (!shadow || shadow.long < NAMED_LENGTH) return undefined;
    const { at, short, turn } = shadow;
    const towards = [Math.sin(turn), -Math.cos(turn)] as const;
    return { at: [at[0] + short * towards[0], at[1] + short * towards[1]], towards };
  }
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
