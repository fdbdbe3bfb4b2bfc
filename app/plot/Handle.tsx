import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef } from "react";
import { useMagnification } from "../present/panes.ts";
import { isInside, type Point, pixelsOf, useArea } from "./area.ts";

interface Props {
  readonly at: Point;
  /** For screen readers. */
  readonly name: string;
  /** The spacing of the places that it may take. By default, a round number near a pixel. */
  readonly snap?: number;
  /** Drawn as a small square, for a part of a shape. */
  readonly small?: boolean;
  /** In pixels: how far from its point to draw it, if something else is there. */
  readonly aside?: Point;
  readonly onMove: (to: Point) => void;
  /** Called when a drag begins and ends. */
  readonly onHold?: (held: boolean) => void;
}

const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const KEY_PIXELS = 8;
/** In milliseconds. A point that is drawn from a result lags behind the keys, for about this long at most. */
const LAG = 1000;

/** A point that can be dragged, or moved with the arrow keys. */
export function Handle({ at, name, snap, small, aside = [0, 0], onMove, onHold }: Props): ReactNode {
  const area = useArea();
  const magnification = useMagnification();
  const grip = useRef<Point>(undefined);
  const nudged = useRef<{ from: Point; to: Point; time: number }>(undefined);
  const pixels = pixelsOf(area, ...at);
  if (!pixels || (!grip.current && !isInside(area, pixels))) return null;
  const [left, top] = pixels;
  const units = [area.x, area.y].map((scale) => Math.abs(scale.invert(1) - scale.invert(0)));

  function moveTo(place: Point): void {
    const [a, b] = place.map((value, axis) => {
      const spacing = snap ?? 10 ** Math.floor(Math.log10(units[axis]));
      return Number((Math.round(value / spacing) * spacing).toPrecision(12));
    });
    if (a !== at[0] || b !== at[1]) onMove([a, b]);
  }

  function hold(event: PointerEvent<HTMLElement>): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    grip.current = [event.clientX / magnification - left, event.clientY / magnification - top];
    onHold?.(true);
  }

  function drag({ clientX, clientY }: PointerEvent): void {
    if (!grip.current) return;
    const within = (value: number, most: number): number => Math.min(Math.max(value, 0), most);
    moveTo([
      area.x.invert(within(clientX / magnification - grip.current[0], area.width)),
      area.y.invert(within(clientY / magnification - grip.current[1], area.height)),
    ]);
  }

  function release(): void {
    grip.current = undefined;
    onHold?.(false);
  }

  function nudge(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const reach = (axis: number): number => Math.max(snap ?? 0, KEY_PIXELS * units[axis]) * (event.shiftKey ? 5 : 1);
    const last = nudged.current;
    const lags = last && String(last.from) === String(at) && event.timeStamp - last.time < LAG;
    const [across, up] = lags ? last.to : at;
    const to: Point = [across + arrow[0] * reach(0), up + arrow[1] * reach(1)];
    nudged.current = { from: at, to, time: event.timeStamp };
    onHold?.(true);
    moveTo(to);
    onHold?.(false);
  }

  return (
    <button
      type="button"
      className={small ? "handle small" : "handle"}
      style={{ left: left + aside[0], top: top + aside[1] }}
      aria-label={`${name}: drag it, or use the arrow keys`}
      onPointerDown={hold}
      onPointerMove={drag}
      onLostPointerCapture={release}
      onKeyDown={nudge}
    />
  );
}
