import type { Window } from "../../../core/problems/preset.ts";
import type { Point } from "../../plot/area.ts";
import { useLab } from "../../state/lab.ts";

/** The user's window, or else the preset's, or else a square around these points. It holds still while sliders move. */
export function useWindow(preset: Window | undefined, points: readonly Point[]): Window {
  const zoomed = useLab(({ view }) => view.window);
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]).filter(Number.isFinite));
  const middle = (values: number[]): number => (Math.min(...values) + Math.max(...values)) / 2;
  const half = 0.9 * Math.max(2, ...[xs, ys].map((values) => Math.max(...values) - Math.min(...values)));
  return zoomed ?? preset ?? [middle(xs) - half, middle(xs) + half, middle(ys) - half, middle(ys) + half];
}
