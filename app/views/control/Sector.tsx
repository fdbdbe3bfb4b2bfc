import { range } from "d3";
import { type ReactNode, useMemo } from "react";
import { Bands } from "../../plot/Bands.tsx";
import { Curves } from "../../plot/Curves.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { usePalette } from "../../plot/palette.ts";

const POINTS = range(-200, 201).map((i) => i / 200);
const WIGGLE = 17;
const ROOM = 34;

interface Props {
  readonly L: number;
  readonly mu: number;
  /** Whether the slopes are bounded too. */
  readonly sloped: boolean;
  readonly onSloped?: (sloped: boolean) => void;
  readonly low?: boolean;
}

/** What the constraint says of a gradient in one variable, with a gradient that obeys it and no more. */
export function Sector({ L, mu, sloped, onSloped, low }: Props): ReactNode {
  const palette = usePalette();
  const { bands, curves } = useMemo(() => {
    const [middle, half] = [(L + mu) / 2, (L - mu) / 2];
    const [steep, flat] = [L, mu].map((slope) => POINTS.map((y) => slope * y));
    const gradient = POINTS.map(
      (y) => middle * y + half * (sloped ? Math.sin((WIGGLE * y) / 2) / (WIGGLE / 2) : y * Math.cos(WIGGLE * y)),
    );
    const edge = { xs: POINTS, colour: palette.muted, width: 1.2 };
    return {
      bands: [{ xs: POINTS, low: flat, high: steep, colour: palette.accent }],
      curves: [
        { xs: POINTS, ys: gradient, colour: palette.gradient, label: "∇f" },
        { ...edge, ys: steep, label: "Ly" },
        { ...edge, ys: flat, label: "μy" },
      ],
    };
  }, [L, mu, sloped, palette]);
  return (
    <Pane
      title="The sector"
      caption={
        sloped
          ? "With its slope between $\\mu$ and $L$ too, the gradient cannot turn back."
          : "The gradient may do anything at all inside the wedge."
      }
      low={low}
      tools={
        onSloped && (
          <label className="check hint">
            <input type="checkbox" checked={sloped} onChange={({ target }) => onSloped(target.checked)} />
            Slopes bounded
          </label>
        )
      }
    >
      <Plot
        x={{ domain: [-1, 1], label: "y, from the minimiser" }}
        y={{ domain: [-L, L], label: "gradient" }}
        margin={{ right: ROOM }}
      >
        <Bands bands={bands} />
        <Curves curves={curves} room={ROOM} />
      </Plot>
    </Pane>
  );
}
