import { type ReactNode, useCallback, useLayoutEffect, useRef } from "react";
import { type Area, useArea } from "./area.ts";
import { usePixelRatio } from "./sharpness.ts";
import type { Size } from "./use-size.ts";

type Context = CanvasRenderingContext2D;

/** A canvas that is sharp on any screen. It is cleared and drawn again whenever `draw` changes, so memoise that. */
export function Canvas({ width, height, draw }: Size & { readonly draw: (context: Context) => void }): ReactNode {
  const ref = useRef<HTMLCanvasElement>(null);
  const ratio = usePixelRatio();
  // biome-ignore lint/correctness/useExhaustiveDependencies: a change of size wipes the canvas.
  useLayoutEffect(() => {
    const context = ref.current?.getContext("2d");
    if (!context) return;
    context.save();
    context.clearRect(0, 0, context.canvas.width, context.canvas.height);
    context.scale(ratio, ratio);
    context.lineJoin = context.lineCap = "round";
    draw(context);
    context.restore();
  }, [draw, ratio, width, height]);
  return (
    <canvas
      ref={ref}
      className="layer"
      width={Math.round(width * ratio)}
      height={Math.round(height * ratio)}
      style={{ width, height }}
    />
  );
}

export type Draw = (context: Context, area: Area) => void;

/** A dense layer of a plot. */
export function CanvasLayer({ draw }: { readonly draw: Draw }): ReactNode {
  const area = useArea();
  const drawInArea = useCallback((context: Context) => draw(context, area), [draw, area]);
  return <Canvas width={area.width} height={area.height} draw={drawInArea} />;
}

/** A sparse layer of a plot. What leaves the axes is cut off, unless it may `spill`. */
export function SvgLayer({ spill, children }: { readonly spill?: boolean; readonly children: ReactNode }): ReactNode {
  const { width, height } = useArea();
  return (
    <svg
      className="layer"
      width={width}
      height={height}
      style={{ overflow: spill ? "visible" : "hidden" }}
      aria-hidden="true"
    >
      {children}
    </svg>
  );
}

/** Diagonal lines over the present clip, for where a point may not go. */
export function hatch(context: Context, { width, height }: Size, colour: string): void {
  context.beginPath();
  for (let left = -height; left < width; left += 7) {
    context.moveTo(left, height);
    context.lineTo(left + height, 0);
  }
  context.strokeStyle = colour;
  context.lineWidth = 1;
  context.stroke();
}
