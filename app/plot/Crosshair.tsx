import type { KeyboardEvent, ReactNode } from "react";
import { type Point, useArea } from "./area.ts";

/** Every place here is in pixels from the plot's top left corner. */
interface Props {
  readonly at: Point | undefined;
  readonly onMove: (to: Point | undefined) => void;
  readonly onPick?: (at: Point) => void;
  /** Asks for the window that has these corners now. */
  readonly onFrame?: (topLeft: Point, bottomRight: Point) => void;
}

const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const ZOOMS: Readonly<Record<string, number>> = { "+": 0.8, "=": 0.8, "-": 1.25 };
const KEY_PIXELS = 6;

/** The keyboard's stand-in for the pointer. Pushed past an edge, it pans. */
export function Crosshair({ at, onMove, onPick, onFrame }: Props): ReactNode {
  const { width, height } = useArea();
  const [left, top] = at ?? [width / 2, height / 2];

  function move([across, down]: Point, reach: number): void {
    const wanted = [left + across * reach, top + down * reach];
    const to: Point = [Math.min(Math.max(wanted[0], 0), width), Math.min(Math.max(wanted[1], 0), height)];
    const past: Point = [wanted[0] - to[0], wanted[1] - to[1]];
    if (past.some(Boolean)) onFrame?.(past, [width + past[0], height + past[1]]);
    onMove(to);
  }

  function steer(event: KeyboardEvent): void {
    const [arrow, zoom] = [ARROWS[event.key], ZOOMS[event.key]];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (arrow) move(arrow, KEY_PIXELS * (event.shiftKey ? 5 : 1));
    else if (zoom && onFrame) {
      const shrunk = (x: number, y: number): Point => [left + (x - left) * zoom, top + (y - top) * zoom];
      onFrame(shrunk(0, 0), shrunk(width, height));
    } else return;
    event.preventDefault();
  }

  const keys = ["Arrows move", onPick && "Enter picks", onFrame && "+ and − zoom"].filter(Boolean).join(", ");
  return (
    <button
      type="button"
      className="crosshair"
      aria-label={`Crosshair. ${keys}`}
      data-keys={keys}
      onFocus={() => onMove([left, top])}
      onBlur={() => onMove(undefined)}
      onKeyDown={steer}
      onClick={() => onPick?.([left, top])}
    >
      <span style={{ left, top }} />
    </button>
  );
}
