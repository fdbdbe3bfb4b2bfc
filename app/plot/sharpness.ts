import { create } from "zustand";

/** An export asks for more pixels than the screen has, for as long as it takes to copy them. */
export const useSharpness = create<{ readonly least: number }>(() => ({ least: 0 }));

/** The pixels of a canvas to one of the page's. */
export const usePixelRatio = (): number =>
  Math.max(
    Math.min(devicePixelRatio, 2),
    useSharpness(({ least }) => least),
  );
