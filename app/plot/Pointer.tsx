import { type D3ZoomEvent, select, zoom, zoomIdentity } from "d3";
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import type { Window } from "../../core/problems/preset.ts";
import { type Point, useArea } from "./area.ts";
import { Crosshair } from "./Crosshair.tsx";

interface Props {
  /** What to say of the point under the pointer. */
  readonly describe?: (at: Point) => ReactNode;
  /** Called with the point under the pointer, and with undefined when it leaves. */
  readonly onHover?: (at: Point | undefined) => void;
  readonly onPick?: (at: Point) => void;
  /** Turns on zooming and panning. */
  readonly onWindow?: (window: Window) => void;
  /** For a plot that has keys of its own, in place of the crosshair. */
  readonly keyless?: boolean;
}

/** Relative to where it lies. A narrower window has too few distinct numbers in it to draw. */
const NARROWEST = 1e-11;
const WIDEST = 1e15;

export function isDrawable([left, right, bottom, top]: Window): boolean {
  const fits = (low: number, high: number): boolean =>
    high - low > NARROWEST * Math.max(Math.abs(low), 1e-3) && high - low < WIDEST;
  return fits(left, right) && fits(bottom, top);
}

/** The layer that takes the pointer, or the keys: hovering, clicking, zooming and panning. Put handles above it. */
export function Pointer({ describe, onHover, onPick, onWindow, keyless }: Props): ReactNode {
  const area = useArea();
  const ref = useRef<HTMLDivElement>(null);
  const [hovered, setHovered] = useState<Point>();
  const dataAt = ([left, top]: Point): Point => [area.x.invert(left), area.y.invert(top)];
  const pixelsAt = ({ nativeEvent }: { nativeEvent: MouseEvent }): Point => [nativeEvent.offsetX, nativeEvent.offsetY];

  const latestArea = useEffectEvent(() => area);
  const reframe = useEffectEvent((window: Window) => isDrawable(window) && onWindow?.(window));
  const zooms = onWindow !== undefined;
  useEffect(() => {
    if (!zooms || !ref.current) return;
    const surface = select(ref.current);
    let began = latestArea();
    const behaviour = zoom<HTMLDivElement, unknown>()
      // One finger scrolls the page, and two move the picture.
      .filter((event) => (event.touches ? event.touches.length > 1 : !event.button))
      .clickDistance(4)
      .on("start", () => {
        began = latestArea();
      })
      .on("zoom", ({ transform }: D3ZoomEvent<HTMLDivElement, unknown>) => {
        const [[left, right], [bottom, top]] = [
          transform.rescaleX(began.x).domain(),
          transform.rescaleY(began.y).domain(),
        ];
        setHovered(undefined);
        reframe([left, right, bottom, top]);
      })
      // Each gesture starts afresh from the window that the last one left.
      .on("end", () => surface.property("__zoom", zoomIdentity));
    surface.call(behaviour).on("dblclick.zoom", null);
    return () => void surface.on(".zoom", null);
  }, [zooms]);

  function hover(at: Point | undefined): void {
    setHovered(at);
    onHover?.(at && dataAt(at));
  }

  function frame(topLeft: Point, bottomRight: Point): void {
    const [[left, top], [right, bottom]] = [dataAt(topLeft), dataAt(bottomRight)];
    if (isDrawable([left, right, bottom, top])) onWindow?.([left, right, bottom, top]);
  }

  const said = hovered && describe?.(dataAt(hovered));
  return (
    <>
      <div
        ref={ref}
        className="pointer-layer"
        data-cursor={onPick ? "pick" : zooms ? "pan" : undefined}
        aria-hidden="true"
        onPointerMove={(event) => hover(pixelsAt(event))}
        onPointerLeave={() => hover(undefined)}
        onClick={(event) => onPick?.(dataAt(pixelsAt(event)))}
      />
      {!keyless && (
        <Crosshair
          at={hovered}
          onMove={hover}
          onPick={onPick && ((at) => onPick(dataAt(at)))}
          onFrame={onWindow && frame}
        />
      )}
      {said && (
        <div
          className="readout"
          aria-live="polite"
          style={{
            ...(hovered[0] > area.width / 2 ? { right: area.width - hovered[0] + 12 } : { left: hovered[0] + 12 }),
            ...(hovered[1] > area.height / 2 ? { bottom: area.height - hovered[1] + 8 } : { top: hovered[1] + 12 }),
          }}
        >
          {said}
        </div>
      )}
    </>
  );
}
