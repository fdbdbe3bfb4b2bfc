import { range } from "d3";
import { type ReactNode, useCallback, useMemo } from "react";
import type { WorstStep } from "../../../core/analysis/splitting/contraction.ts";
import { moveCircles } from "../../../core/analysis/splitting/rotations.ts";
import { arrow, path } from "../../../core/methods/scene.ts";
import { type Point, pixelsOf, useArea } from "../../plot/area.ts";
import { type Curve, Curves } from "../../plot/Curves.tsx";
import { shown } from "../../plot/labels.ts";
import { CanvasLayer, type Draw, SvgLayer } from "../../plot/layers.tsx";
import { Marks } from "../../plot/Marks.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { runColour, usePalette } from "../../plot/palette.ts";
import { type Spot, Spots } from "./LevelMap.tsx";
import type { Tuned } from "./tuning.ts";

const ANGLES = range(121).map((i) => (2 * Math.PI * i) / 120);

/** The unit circle, and the circle of the rate. */
function Circles({ rate }: { readonly rate: number }): ReactNode {
  const palette = usePalette();
  const curves = useMemo(() => {
    const circle = (radius: number): Pick<Curve, "xs" | "ys"> => ({
      xs: ANGLES.map((angle) => radius * Math.cos(angle)),
      ys: ANGLES.map((angle) => radius * Math.sin(angle)),
    });
    return [
      { ...circle(rate), colour: rate < 1 ? palette.good : palette.bad },
      { ...circle(1), colour: palette.muted, width: 1, dash: [4, 4] },
    ];
  }, [rate, palette]);
  return <Curves curves={curves} />;
}

export function Cloud({
  setting,
  tuning: { step, relaxation },
  run,
  rate,
}: Tuned & { readonly rate: number }): ReactNode {
  const palette = usePalette();
  const far = 1.12 * Math.max(1, rate);
  const colour = rate < 1 ? "var(--good)" : "var(--bad)";
  const draw = useCallback<Draw>(
    (context, { x, y }) => {
      const free = [setting.smooth, setting.first].filter(({ mu, L }) => mu < L).length;
      const circles = moveCircles(setting, step, free > 1 ? 18 : 64);
      context.strokeStyle = context.fillStyle = palette.run(run.index);
      for (const circle of circles) {
        const radius = relaxation * circle.radius * (x(1) - x(0));
        context.beginPath();
        context.arc(x(1 + relaxation * circle.x), y(relaxation * circle.y), Math.max(radius, 1.5), 0, 2 * Math.PI);
        context.globalAlpha = radius < 2 ? 0.9 : free > 1 ? 0.2 : 0.45;
        context.stroke();
      }
    },
    [setting, step, relaxation, palette, run.index],
  );
  return (
    <Pane
      title="The worst-case cloud"
      caption="Let each term turn and scale the plane, as its class allows. A step then multiplies the error by a point of this cloud, which leaves the dashed unit circle just as the proof fails."
    >
      <Plot
        x={{ domain: [-far, far], label: "real part" }}
        y={{ domain: [-far, far], label: "imaginary part" }}
        equal="widen"
      >
        <CanvasLayer draw={draw} />
        <Circles rate={rate} />
        <Spots
          spots={[{ at: [-0.71 * rate, -0.71 * rate], text: `ρ = ${shown(rate, 4)}`, colour, towards: [-1, 1] }]}
        />
      </Plot>
    </Pane>
  );
}

const NAMES = { s: "s", next: "next s", y: "y", z: "z", r: "r" } as const;

function StepLines({ worst, run }: { readonly worst: WorstStep; readonly run: number }): ReactNode {
  const area = useArea();
  const [s, y, r, z, next] = [worst.s, worst.y, worst.r, worst.z, worst.next].map(([a, b = 0]) =>
    Float64Array.of(a, b),
  );
  const marks = [path([s, y, r, z], { tone: "muted", dashed: true }), arrow(s, next)];
  return (
    <SvgLayer>
      <Marks marks={marks} place={(at) => pixelsOf(area, at[0], at[1])} run={run} />
    </SvgLayer>
  );
}

export function WorstStepPane({ worst, rate, run }: { worst: WorstStep; rate: number; run: number }): ReactNode {
  const flat = Math.hypot(...worst.next.slice(2)) < 1e-3;
  const spots = (Object.keys(NAMES) as (keyof WorstStep)[]).map(
    (name): Spot => ({
      at: [worst[name][0], worst[name][1] ?? 0],
      text: NAMES[name],
      dot: true,
      ...(name === "next" && { colour: runColour(run), towards: [0, 1] }),
    }),
  );
  spots.push({ at: [0, 0], text: "fixed point", dot: true, colour: "var(--muted)", towards: [0, 1] });
  const [across, up] = [0, 1].map((axis): Point => {
    const places = spots.map(({ at }) => at[axis]);
    return [Math.min(...places) - 0.18, Math.max(...places) + 0.18];
  });
  return (
    <Pane
      title="A worst step"
      caption={`The dual program gives a step that the class allows, from distance 1 to $\\rho$. So no smaller rate is true.${flat ? "" : " This is its shadow on a plane."}`}
    >
      <Plot x={{ domain: across, label: "along s" }} y={{ domain: up, label: "across" }} equal="widen">
        <Circles rate={rate} />
        <StepLines worst={worst} run={run} />
        <Spots spots={spots} />
      </Plot>
    </Pane>
  );
}
