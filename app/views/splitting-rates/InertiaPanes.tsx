import { range } from "d3";
import { type ReactNode, useMemo } from "react";
import type { Inertial } from "../../../core/analysis/splitting/account.ts";
import {
  contractiveInertiaLimit,
  inertiaLimit,
  olderRelaxationLimit,
} from "../../../core/analysis/splitting/regions.ts";
import { LEAST_TURN, slowestTurn, spiralPath } from "../../../core/analysis/splitting/spirals.ts";
import { loneMap, type MapClass } from "../../../core/problems/function-classes.ts";
import type { Axis } from "../../plot/Axes.tsx";
import { Bands } from "../../plot/Bands.tsx";
import { COLOUR_BAR_MARGIN } from "../../plot/ColourBar.tsx";
import { type Curve, Curves } from "../../plot/Curves.tsx";
import { Handle } from "../../plot/Handle.tsx";
import { shown } from "../../plot/labels.ts";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { usePalette } from "../../plot/palette.ts";
import { usePaneSetting } from "../../state/lab.ts";
import { type Answer, useFocus } from "../../state/outcome.ts";
import { LevelMap, placesOn, type Spot, Spots } from "./LevelMap.tsx";
import { retune } from "./tuning.ts";

interface Props {
  readonly map: MapClass;
  readonly loop: Inertial;
}

/** The older condition has a free constant, and this is the more generous of its two published values. */
const OLDER_CONSTANT = 0.01;
const SHRINKAGE = 1e-6;
const STEP_COUNTS = [1e5, 5000, 2000, 1000, 500, 200, 100, 50, 20, 10];
const PATH_STEPS = 120;

function Regions({ map: { L: q, averagedness }, loop }: Props): ReactNode {
  const palette = usePalette();
  const [heat, setHeat] = usePaneSetting<boolean>("iterations", false);
  const { alternate } = loop;
  const { x, y, curves, bands, spots } = useMemo(() => {
    const top = alternate ? 2.05 : 1.03;
    const etas = range(401).map((i) => Math.min(Math.max(i / 400, 1e-9), 1 - 1e-9));
    const xs = etas.map((eta) => eta / averagedness);
    const inertias = range(101).map((i) => 1 - i / 100);
    const named = (text: string, at: number, colour: string, line: Pick<Curve, "xs" | "ys">) => ({
      curve: { ...line, colour },
      spot: { at: [line.xs[at], line.ys[at]], text, colour, towards: [1, -1] } as Spot,
    });
    const regions = [
      named("every second step", alternate ? 180 : 240, palette.run(1), {
        xs,
        ys: etas.map((eta) => inertiaLimit(eta, true)),
      }),
      named(q < 1 ? `every step, q = ${shown(q)}` : "every step", 120, palette.run(0), {
        xs,
        ys: etas.map((eta) => contractiveInertiaLimit(q, eta)),
      }),
    ];
    const older = { xs: inertias.map((a) => olderRelaxationLimit(a, OLDER_CONSTANT)), ys: inertias };
    const { curve, spot } = named("older result", 72, palette.run(2), older);
    regions.push({ curve, spot: { ...spot, towards: [-1, 1] } });
    return {
      x: { domain: [0, 1.05 / averagedness], label: "relaxation λ" } as Axis,
      y: { domain: [0, top], label: "inertia a" } as Axis,
      curves: regions.map(({ curve }) => curve),
      bands: regions.map(({ curve: { xs, ys, colour } }) => ({
        xs,
        low: new Float64Array(xs.length),
        high: Array.from(ys, (a) => Math.min(a, top)),
        colour,
      })),
      spots: regions.map(({ spot }) => spot),
    };
  }, [q, averagedness, alternate, palette]);
  const columns = useMemo(() => {
    if (!heat) return undefined;
    return placesOn(x).map((relaxation) =>
      placesOn(y).map((inertia) => {
        const { rate } = slowestTurn({ q, inertia, alternate, relaxation: averagedness * relaxation });
        return rate < 1 ? Math.log(SHRINKAGE) / Math.log(rate) : 2 * STEP_COUNTS[0];
      }),
    );
  }, [heat, x, y, q, alternate, averagedness]);
  const colours = heat
    ? ` Colour is the steps that six digits take on the slowest rotation by ${LEAST_TURN}° or more.`
    : "";
  return (
    <Pane
      title="How much inertia is safe"
      caption={`Under each curve, convergence is proved for every map of the class. Drag the point.${colours}`}
      wide
      tools={
        <label className="check hint">
          <input type="checkbox" checked={heat} onChange={({ target }) => setHeat(target.checked)} />
          Iterations
        </label>
      }
    >
      <Plot x={x} y={y} margin={heat ? { right: COLOUR_BAR_MARGIN } : undefined} grid={!heat}>
        {columns ? (
          <LevelMap columns={columns} levels={STEP_COUNTS} label="steps" opacity={0.45} />
        ) : (
          <Bands bands={bands} />
        )}
        <Curves curves={curves} />
        <Spots spots={spots} />
        <Handle
          name="Relaxation and inertia"
          at={[loop.relaxation, loop.inertia]}
          onMove={([relaxation, inertia]) => relaxation > 0 && inertia >= 0 && retune({ relaxation, inertia })}
        />
      </Plot>
    </Pane>
  );
}

function Spirals({ map: { L: q, averagedness }, loop: { inertia, relaxation, alternate } }: Props): ReactNode {
  const palette = usePalette();
  const { turn, curves } = useMemo(() => {
    const spiral = { q, inertia, alternate, relaxation: averagedness * relaxation };
    const slowest = slowestTurn(spiral).turn;
    const loops = [
      { label: "every step", colour: palette.run(0), alternate: false },
      { label: "every second step", colour: palette.run(1), alternate: true },
      { label: "no inertia", colour: palette.muted, inertia: 0, dash: [5, 4], width: 1.4 },
    ];
    const lines = loops.map((each) => {
      const { xs, ys } = spiralPath({ ...spiral, ...each }, slowest, PATH_STEPS);
      return { ...each, xs: range(xs.length), ys: xs.map((x, k) => Math.hypot(x, ys[k])) };
    });
    return { turn: slowest, curves: lines };
  }, [q, averagedness, inertia, relaxation, alternate, palette]);
  const distances = curves.flatMap(({ ys }) => ys).filter(Number.isFinite);
  const domain = [Math.max(1e-8, Math.min(0.1, ...distances) / 2), Math.min(1e4, 2 * Math.max(...distances))] as const;
  return (
    <Pane
      title="On a rotation"
      caption={`The loop itself, when $R$ turns the plane by ${Math.round((turn * 180) / Math.PI)}°. Rotations are what inertia handles worst.`}
      wide
      low
    >
      <Plot
        x={{ domain: [0, PATH_STEPS], label: "iteration" }}
        y={{ domain, label: "distance", log: true }}
        margin={{ right: 124 }}
        grid
      >
        <Curves curves={curves} room={124} />
      </Plot>
    </Pane>
  );
}

export default function InertiaPanes({ outcome }: { readonly outcome: Answer }): ReactNode {
  const { misfit } = useFocus(outcome).plan;
  const { terms, algorithm } = outcome.plan.problem;
  const map = loneMap(terms);
  if (misfit || !map || !algorithm) return <Blank>{misfit}</Blank>;
  const loop = algorithm.values as unknown as Inertial;
  return (
    <>
      <Regions map={map} loop={loop} />
      <Spirals map={map} loop={loop} />
    </>
  );
}
