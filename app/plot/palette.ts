/** The stylesheet's colours, for canvases, which cannot read its variables themselves. */
import { useMemo } from "react";
import type { Tone } from "../../core/methods/scene.ts";
import { useTheme } from "../state/theme.ts";

const NAMES = [
  "ink",
  "muted",
  "line",
  "surface",
  "ground-low",
  "ground-high",
  "gradient",
  "good",
  "bad",
  "water",
  "accent",
] as const;
const RUN_COLOURS = 8;

/** Each run's second cue, beside its colour. The long dash is kept for bounds. */
const DASHES: readonly (readonly number[])[] = [[], [], [7, 3], [2, 3], [9, 3, 2, 3], [4, 2], [1, 3, 6, 3]];

export type Palette = Readonly<Record<(typeof NAMES)[number], string>> & { run(index: number): string };

export const runColour = (index: number): string => `var(--run-${index % RUN_COLOURS})`;
export const runDash = (index: number): readonly number[] =>
  DASHES[(index + Math.floor(index / RUN_COLOURS)) % DASHES.length];
export const toneColour = (tone: Tone | undefined, run: number): string =>
  !tone || tone === "run" ? runColour(run) : `var(--${tone})`;

export function usePalette(): Palette {
  const theme = useTheme((state) => state.theme);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the variables change with the theme.
  return useMemo(() => {
    const style = getComputedStyle(document.documentElement);
    const read = (name: string): string => style.getPropertyValue(`--${name}`).trim();
    const runs = Array.from({ length: RUN_COLOURS }, (_, i) => read(`run-${i}`));
    const named = Object.fromEntries(NAMES.map((name) => [name, read(name)])) as Omit<Palette, "run">;
    return { ...named, run: (index) => runs[index % RUN_COLOURS] };
  }, [theme]);
}
