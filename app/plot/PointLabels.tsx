import type { ReactNode } from "react";
import { isInside, type Point } from "./area.ts";
import { type Box, overlap, textWidth } from "./labels.ts";
import type { Size } from "./use-size.ts";

export interface Label {
  readonly text: string;
  /** In pixels. */
  readonly at: Point;
  readonly colour: string;
  /** The way that it would rather lie from its point. */
  readonly towards?: Point;
}

const HEIGHT = 14;
const CLEARANCE = 10;
const TURNS = [0, 1, -1, 2, -2, 3, -3, 4].map((eighths) => (eighths * Math.PI) / 4);

function boxBeside({ text, at, towards = [0, -1] }: Label, turn: number): Box {
  const angle = Math.atan2(towards[1], towards[0]) + turn;
  const width = textWidth(text);
  const [across, down] = [Math.cos(angle), Math.sin(angle)];
  const lean = (share: number): number => Math.max(-1, Math.min(1, 1.6 * share));
  return {
    x: at[0] + across * CLEARANCE + ((lean(across) - 1) * width) / 2,
    y: at[1] + down * CLEARANCE + ((lean(down) - 1) * HEIGHT) / 2,
    width,
    height: HEIGHT,
  };
}

/** Names beside points, for inside an SVG. Earlier ones choose first, and one that finds no free place is left out. */
export function PointLabels({
  labels,
  within,
}: {
  readonly labels: readonly Label[];
  readonly within: Size;
}): ReactNode {
  const taken: Box[] = labels.map(({ at }) => ({ x: at[0] - 4, y: at[1] - 4, width: 8, height: 8 }));
  const isFree = (box: Box): boolean =>
    isInside(within, [box.x, box.y]) &&
    isInside(within, [box.x + box.width, box.y + box.height]) &&
    !taken.some((other) => overlap(box, other));
  return labels.map((label, i) => {
    const box = isInside(within, label.at) ? TURNS.map((turn) => boxBeside(label, turn)).find(isFree) : undefined;
    if (!box) return null;
    taken.push(box);
    return (
      <text
        key={i}
        className="label"
        x={box.x + box.width / 2}
        y={box.y + HEIGHT / 2}
        dy="0.34em"
        textAnchor="middle"
        fill={label.colour}
      >
        {label.text}
      </text>
    );
  });
}
