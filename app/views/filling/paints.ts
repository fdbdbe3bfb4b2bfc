/** The colours of land, water and Psi, as ramps that are cheap to look up for every cell of every frame. */
import { interpolateLab, lab, rgb } from "d3";
import { useMemo } from "react";
import { type Palette, usePalette } from "../../plot/palette.ts";
import { PSI } from "./tide.ts";

export type Rgb = readonly [number, number, number];
/** From a share in 0..1. */
export type Ramp = (share: number) => Rgb;

export interface Paints {
  readonly palette: Palette;
  /** By elevation: on a map, and on a relief, which needs more body to stand out from the page. */
  readonly ground: Ramp;
  readonly rock: Ramp;
  /** For infeasible points, on each. */
  readonly barred: Rgb;
  readonly barredRock: Rgb;
  /** By depth. */
  readonly water: Ramp;
  /** By the drawn height of Psi. */
  psi(height: number): Rgb;
}

const SHADES = 128;

function ramp(from: string, to: string): Ramp {
  const blend = interpolateLab(from, to);
  const shades = Array.from({ length: SHADES + 1 }, (_, i): Rgb => {
    const { r, g, b } = rgb(blend(i / SHADES));
    return [r, g, b];
  });
  return (share) => shades[share > 0 ? Math.round(Math.min(share, 1) * SHADES) : 0];
}

export const mixed = (a: Rgb, b: Rgb, share: number): Rgb => [
  a[0] + share * (b[0] - a[0]),
  a[1] + share * (b[1] - a[1]),
  a[2] + share * (b[2] - a[2]),
];

export const css = ([r, g, b]: Rgb, light = 1): string =>
  `rgb(${(r * light) | 0},${(g * light) | 0},${(b * light) | 0})`;

function paintsOf(palette: Palette): Paints {
  const dark = lab(palette.surface).l < 50;
  const tint = (colour: string, share: number): string => interpolateLab(palette.surface, colour)(share);
  const water = ramp(
    tint(palette.water, dark ? 0.62 : 0.5),
    dark ? palette.water : lab(palette.water).darker(0.6).formatHex(),
  );
  const hill = dark ? ramp("#3d4456", "#e8c48e") : ramp("#c9c6cc", "#ffe9c2");
  return {
    palette,
    ground: ramp(palette["ground-low"], palette["ground-high"]),
    rock: dark ? ramp("#34496b", "#9aa9c2") : ramp(palette["ground-low"], palette["ground-high"]),
    barred: ramp(palette.surface, palette.muted)(dark ? 0.2 : 0.16),
    barredRock: ramp(palette.surface, palette.bad)(dark ? 0.35 : 0.25),
    water,
    psi: (height) =>
      height < PSI.rim ? water(1 - height / PSI.rim) : hill(Math.sqrt((height - PSI.rim) / (PSI.peak - PSI.rim))),
  };
}

export function usePaints(): Paints {
  const palette = usePalette();
  return useMemo(() => paintsOf(palette), [palette]);
}
