import { create } from "zustand";
import { useMagnification } from "../present/panes.ts";

/** An export asks for more pixels than the screen has, for as long as it takes to copy them. */
export const useSharpness = create<{ readonly least: number }>(() => ({ least: 0 }));

/** The pixels of a canvas to one of the page's. */
export function usePixelRatio(): number {
  const magnification = useMagnification();
  const least = useSharpness((state) => state.least);
  return Math.max(least, Math.min(devicePixelRatio * magnification, Math.max(2, magnification)));
}
