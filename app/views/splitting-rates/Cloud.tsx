import { range } from "d3";
import { type ReactNode, useCallback, useMemo } from "react";
import type { WorstStep } from "../../../core/analysis/splitting/contraction.ts";
import { moveCircles } from "../../../core/analysis/splitting/rotations.ts";
import { arrow, path, point } from "../../../core/methods/scene.ts";
import { pixelsOf, useArea } from "../../plot/area.ts";
import { type Curve, Curves } from "../../plot/Curves.tsx";
import { shown } from "../../plot/labels.ts";
import { CanvasLayer, type Draw, SvgLayer } from "../../plot/layers.tsx";
import { Marks } from "../../plot/Marks.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { usePalette } from "../../plot/palette.ts";
import { Spots } from "./LevelMap.tsx";
import type { Tuned } from "./tuning.ts";

const ANGLES = range(121).map((i) => (2 * Math.PI * i) / 120);

interface FrameProps {
  readonly rate: number;
  readonly reach?: number;
  readonly labels: readonly [string, string];
  readonly children: ReactNode;
}

/** The plane around the fixed point, with the unit circle and the circle of the rate. */
function Circles({ rate, reach = 1, labels, children }: FrameProps): ReactNode {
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
  const far = 1.12 * Math.max(1, rate, reach);
  const colour = rate < 1 ? "var(--good)" : "var(--bad)";
  return (
    <Plot x={{ domain: [-far, far], label: labels[0] }} y={{ domain: [-far, far], label: labels[1] }} equal="widen">
      <Curves curves={curves} />
      {children}
      <Spots spots={[{ at: [-0.71 * rate, -0.71 * rate], text: `ρ = ${shown(rate, 4)}`, colour, towards: [-1, 1] }]} />
    </Plot>
  );
}

export function Cloud({
  setting,
  tuning: { step, relaxation },
  run,
  rate,
}: Tuned & { readonly rate: number }): ReactNode {
  const palette = usePalette();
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
      <Circles rate={rate} labels={["real part", "imaginary part"]}>
        <CanvasLayer draw={draw} />
      </Circles>
    </Pane>
  );
}

function StepMarks({ worst, run }: { readonly worst: WorstStep; readonly run: number }): ReactNode {
  const area = useArea();
  const [s, y, r, z, next] = [worst.s, worst.y, worst.r, worst.z, worst.next].map(([a, b = 0]) =>
    Float64Array.of(a, b),
  );
  const marks = [
    path([s, y, r, z], { tone: "muted", dashed: true }),
    arrow(s, next),
    point(s, { label: "s", tone: "ink" }),
    point(next, { label: "next s" }),
    point(y, { label: "y", tone: "gradient" }),
    point(z, { label: "z", tone: "gradient" }),
    point(r, { label: "r", tone: "muted", hollow: true }),
    point(Float64Array.of(0, 0), { label: "fixed point", tone: "ink", hollow: true }),
  ];
  return (
    <SvgLayer>
      <Marks marks={marks} place={(at) => pixelsOf(area, at[0], at[1])} run={run} />
    </SvgLayer>
  );
}

export function WorstStepPane({ worst, rate, run }: { worst: WorstStep; rate: number; run: number }): ReactNode {
  const flat = Math.hypot(...worst.next.slice(2)) < 1e-3;
  const reach = Math.max(...Object.values(worst).map(([a, b = 0]) => Math.hypot(a, b)));
  return (
    <Pane
      title="A worst step"
      caption={`The dual program gives one step that the class allows, from distance 1 to distance $\\rho$, so no smaller rate is true.${flat ? "" : " This is its shadow on a plane."}`}
    >
      <Circles rate={rate} reach={reach} labels={["along s", "across"]}>
        <StepMarks worst={worst} run={run} />
      </Circles>
    </Pane>
  );
}
