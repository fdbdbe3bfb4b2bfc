/** The curve -A*y/alpha, which at a solution stays under 1 and touches it at every spike. */
import { extent } from "d3";
import { type ReactNode, useCallback, useMemo } from "react";
import { NO_SPIKES } from "../../../core/sources/spikes.ts";
import { COLOUR_BAR_MARGIN } from "../../plot/ColourBar.tsx";
import { Curves } from "../../plot/Curves.tsx";
import { CanvasLayer, type Draw } from "../../plot/layers.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { usePalette } from "../../plot/palette.ts";
import { drawDot, LINE_MARGIN } from "./draw-spikes.ts";
import { Raster } from "./Raster.tsx";
import { placeAxis, type Shown } from "./use-snapshot.ts";

const LABEL = "−A*y/α";

function Picture(shown: Shown & { readonly dual: Float64Array }): ReactNode {
  const { problem, instrument, grid, snapshot, dual, run } = shown;
  const { weight, signed, dimension } = problem;
  const palette = usePalette();
  const values = useMemo(() => {
    const curve = instrument.sample({ sensors: dual, spikes: NO_SPIKES }, grid).map((value) => -value / weight);
    return signed && dimension === 2 ? curve.map(Math.abs) : curve;
  }, [instrument, dual, grid, weight, signed, dimension]);
  const places = snapshot?.spikes.places;
  const draw = useCallback<Draw>(
    (context, { x, y }) => {
      for (const place of places ?? [])
        drawDot(context, x(place[0]), y(place[1] ?? -instrument.adjoint(dual, place) / weight), 4, palette.run(run));
    },
    [places, instrument, dual, weight, palette, run],
  );
  const curves = useMemo(
    () => [
      { xs: grid[0], ys: values, colour: palette.run(run) },
      ...(signed ? [1, -1] : [1]).map((level) => ({
        xs: problem.layout.domain[0],
        ys: [level, level],
        colour: palette.bad,
        width: 1.3,
        dash: [10, 5],
      })),
    ],
    [grid, values, palette, run, signed, problem],
  );
  const [low = 0, high = 1] = extent(values);
  if (dimension === 2) {
    return (
      <Plot x={placeAxis(shown, 0)} y={placeAxis(shown, 1)} equal="shrink" margin={{ right: COLOUR_BAR_MARGIN }}>
        <Raster
          values={values}
          columns={grid[0].length}
          low={0}
          high={Math.max(1, high)}
          label={signed ? "|A*y|/α" : LABEL}
          tone="gradient"
          smooth
          contour={1}
        />
        <CanvasLayer draw={draw} />
      </Plot>
    );
  }
  const domain = [1.1 * Math.min(low, signed ? -1.2 : -0.2), 1.1 * Math.max(high, 1.2)] as const;
  return (
    <Plot x={placeAxis(shown, 0)} y={{ domain, label: LABEL }} margin={LINE_MARGIN}>
      <Curves curves={curves} />
      <CanvasLayer draw={draw} />
    </Plot>
  );
}

export function Certificate(shown: Shown): ReactNode {
  const caption =
    shown.problem.dimension === 1
      ? "Where more light would pay. At a solution it stays within the dashed limit, and touches it at each spike."
      : "More light would pay inside the outline at 1. At a solution that has shrunk to the spikes.";
  return (
    <Pane title="Certificate" caption={caption} low={shown.problem.dimension === 1}>
      {shown.snapshot ? <Picture {...shown} dual={shown.snapshot.dual} /> : <Blank>No step was taken.</Blank>}
    </Pane>
  );
}
