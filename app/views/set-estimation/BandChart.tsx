/** A bracket against something, as a band, among curves to compare it with. */
import { extent } from "d3";
import type { ReactNode } from "react";
import type { Axis } from "../../plot/Axes.tsx";
import { Bands } from "../../plot/Bands.tsx";
import { type Curve, Curves, marginForNames } from "../../plot/Curves.tsx";
import { Blank } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { usePalette } from "../../plot/palette.ts";

export interface Reference {
  readonly label: string;
  readonly ys: readonly number[];
}

interface Props {
  readonly xs: readonly number[];
  readonly lower: readonly number[];
  readonly upper?: readonly number[];
  readonly references: readonly Reference[];
  readonly x: Omit<Axis, "domain">;
  readonly y: Omit<Axis, "domain">;
  readonly run: number;
  readonly children?: ReactNode;
}

const DASHES = [
  [6, 3],
  [2, 3],
  [9, 3, 2, 3],
  [4, 4],
];

export function BandChart({ xs, lower, upper, references, x, y, run, children }: Props): ReactNode {
  const palette = usePalette();
  const colour = palette.run(run);
  const isExact = upper?.every((end, i) => !(end > 1.002 * lower[i]));
  const curves: Curve[] = [
    ...references.map((curve, i) => ({
      ...curve,
      xs,
      colour: palette.ink,
      dash: DASHES[i],
      width: 1.2,
      opacity: 0.75,
    })),
    { xs, ys: lower, colour, width: 2.6, label: isExact ? "worst case" : "reached" },
    ...(upper && !isExact ? [{ xs, ys: upper, colour, width: 1.2, label: "proved" }] : []),
  ];
  const [low = 0, high = 1] = extent(
    curves.flatMap(({ ys }) => Array.from(ys)).filter((value) => value > 0 && value < Infinity),
  );
  if (!lower.some(Number.isFinite)) return <Blank>Solving…</Blank>;
  const room = marginForNames(curves);
  return (
    <Plot
      x={{ ...x, domain: [Math.min(...xs), Math.max(...xs)] }}
      y={{ ...y, domain: [y.log ? low / 1.2 || 0.1 : 0, 1.1 * high] }}
      margin={{ right: room }}
      grid
    >
      {upper && <Bands bands={[{ xs, low: lower, high: upper, colour }]} />}
      <Curves curves={curves} room={room} />
      {children}
    </Plot>
  );
}
