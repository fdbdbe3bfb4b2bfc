import type { ScaleContinuousNumeric } from "d3";
import { createContext, useContext } from "react";
import type { Size } from "./use-size.ts";

export type Scale = ScaleContinuousNumeric<number, number>;
export type Point = readonly [number, number];

/** The inside of a plot's axes. The scales go from data to pixels from its top left corner. */
export interface Area extends Size {
  readonly x: Scale;
  readonly y: Scale;
}

export const AreaContext = createContext<Area | undefined>(undefined);

export function useArea(): Area {
  const area = useContext(AreaContext);
  if (!area) throw new Error("A layer must be inside a Plot.");
  return area;
}

/** Canvases and SVG both misdraw lines to points much farther off than this, in pixels. */
const FAR = 1e5;

/** A point in pixels. One that is very far off is drawn nearer, in the same direction; one that is not finite is undefined. */
export function pixelsOf({ x, y }: Area, a: number, b: number): Point | undefined {
  const [left, top] = [x(a), y(b)];
  const reach = Math.max(Math.abs(left), Math.abs(top), FAR) / FAR;
  return Number.isFinite(reach) ? [left / reach, top / reach] : undefined;
}

export const isInside = ({ width, height }: Size, [left, top]: Point): boolean =>
  left >= -1 && left <= width + 1 && top >= -1 && top <= height + 1;
