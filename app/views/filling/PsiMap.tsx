import { range } from "d3";
import { type ReactNode, useCallback } from "react";
import { filled, heightOf } from "../../../core/methods/lattice/height.ts";
import { type Point, useArea } from "../../plot/area.ts";
import { ColourBar } from "../../plot/ColourBar.tsx";
import { shown, shownPoint } from "../../plot/labels.ts";
import { CanvasLayer, type Draw } from "../../plot/layers.tsx";
import { Pointer } from "../../plot/Pointer.tsx";
import { showWindow } from "../run/MapTools.tsx";
import { cellAt, fillCells } from "./cells.ts";
import { BAR_BANDS, flatSurface, LatticePlot, type MapProps } from "./LatticeMap.tsx";
import { css, mixed, usePaints } from "./paints.ts";
import { usePsi } from "./psi.ts";
import { Trails } from "./Trails.tsx";
import type { Terrain } from "./terrain.ts";
import { PSI, psiScale } from "./tide.ts";
import { useTide } from "./use-tide.ts";

function Layers({ outcome, journeys, terrain }: MapProps & { readonly terrain: Terrain }): ReactNode {
  const area = useArea();
  const paints = usePaints();
  const now = useTide(outcome);
  const { peak, morph = 0 } = now.tide ?? {};
  const psi = usePsi(terrain, peak);
  const draw = useCallback<Draw>(
    (context, inArea) =>
      fillCells(context, inArea, terrain, (at) => {
        const land = terrain.elevations[at] > 1 ? paints.barred : paints.ground(terrain.elevations[at]);
        return psi ? mixed(land, paints.psi(psi[at]), morph) : land;
      }),
    [terrain, psi, morph, paints],
  );
  function describe(point: Point): string | undefined {
    const at = cellAt(terrain, point);
    if (at === undefined || !peak) return undefined;
    const [a, b] = [terrain.xs[at % terrain.xs.length], terrain.ys[Math.floor(at / terrain.xs.length)]];
    const height = heightOf(terrain.values[at], terrain.violations[at]);
    return `${shownPoint([a, b])}  Ψ = ${shown(filled(height, (a - peak.x[0]) ** 2 + (b - peak.x[1]) ** 2, peak), 6)}`;
  }
  return (
    <>
      <CanvasLayer draw={draw} />
      {morph > 0 && (
        <ColourBar
          label="Ψ"
          colours={range(BAR_BANDS).map((band) => css(paints.psi(psiScale.invert((band + 0.5) / BAR_BANDS))))}
          ticks={[
            { at: 1, text: "π" },
            { at: psiScale(PSI.rim), text: "π/2" },
            { at: psiScale(PSI.rim / 2), text: "< 0" },
          ]}
        />
      )}
      <Trails outcome={outcome} journeys={journeys} now={now} surface={flatSurface(area)} />
      <Pointer describe={describe} onWindow={showWindow} />
    </>
  );
}

/** The land turning into Psi, from above. */
export function PsiMap(props: MapProps): ReactNode {
  return (
    <LatticePlot slice={props.slice}>{props.land && <Layers {...props} terrain={props.land.terrain} />}</LatticePlot>
  );
}
