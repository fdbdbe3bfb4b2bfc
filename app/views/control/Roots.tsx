import { range } from "d3";
import { type ReactNode, useMemo } from "react";
import {
  type Complex,
  type Controller,
  polesAndZeros,
  twoStepController,
} from "../../../core/analysis/iqc/controller.ts";
import { closedFormRate } from "../../../core/analysis/iqc/synthesis.ts";
import { findAlgorithm } from "../../../core/methods/algorithms.ts";
import { evaluateIn, type Given } from "../../../core/params.ts";
import { Slider } from "../../controls/Slider.tsx";
import { type Point, pixelsOf, useArea } from "../../plot/area.ts";
import { Curves } from "../../plot/Curves.tsx";
import { shown } from "../../plot/labels.ts";
import { SvgLayer } from "../../plot/layers.tsx";
import { Marker } from "../../plot/Marker.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { type Label, PointLabels } from "../../plot/PointLabels.tsx";
import { runColour, usePalette } from "../../plot/palette.ts";
import { editParams, useLab } from "../../state/lab.ts";
import type { RunOutcome } from "../../state/outcome.ts";

function tripleMomentum(q: number): Controller | undefined {
  const scope = { L: 1, mu: q, known: true, convex: true };
  const tuning = findAlgorithm("triple-momentum")?.defaults?.({}, scope);
  if (typeof tuning !== "object") return undefined;
  const [step, momentum, extrapolation] = ["step", "momentum", "extrapolation"].map((name) =>
    Number(evaluateIn(String((tuning as Given)[name]), scope)),
  );
  return twoStepController(step, momentum, extrapolation);
}

interface RootsProps {
  readonly controller: Controller | undefined;
  readonly q: number;
  readonly run: number;
}

function Plane({ controller, q, run }: RootsProps): ReactNode {
  const area = useArea();
  const place = ({ re, im }: Complex): Point => pixelsOf(area, re, im) ?? [0, 0];
  const layers = [
    {
      of: tripleMomentum(q),
      colour: "var(--muted)",
      size: 10,
      width: 1.2,
      name: (what: string) => what === "pole" && "triple momentum's",
      towards: [0.3, 1] as const,
    },
    {
      of: controller,
      colour: runColour(run),
      size: 5.5,
      width: 2.5,
      name: (what: string) => what,
      towards: [0, -1] as const,
    },
  ].map((layer) => ({ ...layer, ...(layer.of ? polesAndZeros(layer.of) : { poles: [], zeros: [] }) }));
  const labels = layers.toReversed().flatMap(({ poles, zeros, colour, name, towards }): Label[] =>
    Object.entries({ pole: poles, zero: zeros }).flatMap(([what, [root]]) => {
      const text = name(what);
      return root && text
        ? [
            {
              text,
              at: [place(root)[0], place(root)[1] + 6 * towards[1]],
              colour,
              towards: what === "zero" ? [-1, -1] : towards,
            },
          ]
        : [];
    }),
  );
  const [left, top] = place({ re: 0, im: 0 });
  return (
    <SvgLayer>
      <g fill="none" stroke="var(--track)">
        <circle cx={left} cy={top} r={area.x(1) - left} />
        <path d={`M0,${top}H${area.width}M${left},0V${area.height}`} />
      </g>
      {layers.map(({ poles, zeros, colour, size, width }) => (
        <g key={size} fill="none" stroke={colour} strokeWidth={width} strokeLinecap="round">
          {poles.map((pole, i) => (
            <path
              key={i}
              d={`M${-size},${-size}L${size},${size}M${-size},${size}L${size},${-size}`}
              transform={`translate(${place(pole)})`}
            />
          ))}
          {zeros.map((zero, i) => (
            <circle key={i} r={size} transform={`translate(${place(zero)})`} />
          ))}
        </g>
      ))}
      <PointLabels labels={labels} within={area} />
    </SvgLayer>
  );
}

export function Roots(props: RootsProps): ReactNode {
  const { poles = [], zeros = [] } = props.controller ? polesAndZeros(props.controller) : {};
  const roots = [...poles, ...zeros];
  const height = Math.min(2, Math.max(0.3, ...roots.map(({ im }) => 1.2 * Math.abs(im))));
  const [left, right] = [Math.max(-2, Math.min(-0.15, ...roots.map(({ re }) => re - 0.15))), 1.05];
  const caption =
    roots.length > 0 || !props.controller
      ? "The controller's pole is its momentum. At weight 1 both land on triple momentum's."
      : "This controller has no pole or zero left: it is gradient descent.";
  return (
    <Pane title="Poles and zeros" caption={caption}>
      <Plot
        x={{ domain: [left, right], label: "real part" }}
        y={{ domain: [-height, height], label: "imaginary part" }}
        equal="widen"
      >
        <Plane {...props} />
      </Plot>
    </Pane>
  );
}

function Found({
  weight,
  rate,
  run,
}: {
  readonly weight: number;
  readonly rate: number;
  readonly run: number;
}): ReactNode {
  const area = useArea();
  const at = pixelsOf(area, weight, rate);
  return (
    <SvgLayer spill>
      {at && <Marker run={run} at={at} />}
      <PointLabels
        labels={at ? [{ text: `solver: ${shown(rate, 5)}`, at, colour: runColour(run), towards: [1, -1] }] : []}
        within={area}
      />
    </SvgLayer>
  );
}

/** The best rate against the weight of a one-step constraint, with the solver's answer on the closed form's curve. */
export function WeightCurve({ q, run }: { readonly q: number; readonly run: RunOutcome }): ReactNode {
  const palette = usePalette();
  const { index, result, plan } = run;
  const typed = useLab(({ experiment }) => experiment.runs[index]?.params?.weights);
  const weightsOf = (weights: unknown): number[] =>
    Array.isArray(weights) ? weights : [Number(plan.values.memory !== 0)];
  const [first = 0, ...rest] = weightsOf(plan.values.weights);
  const curves = useMemo(() => {
    const xs = range(41).map((i) => i / 40);
    return [
      {
        xs,
        ys: xs.map((weight) => closedFormRate({ q, weights: [weight] })),
        colour: palette.muted,
        dash: [5, 4],
        width: 1.5,
      },
    ];
  }, [q, palette]);
  const [top, bottom] = [curves[0].ys[0], curves[0].ys[40]];
  const pad = 0.15 * (top - bottom) || 0.01;
  return (
    <Pane
      title="Invent a method"
      caption="The more the constraint says of slopes, the better the rate. The dashes are a closed form."
      low
      tools={
        <Slider
          name="Weight"
          value={Number(weightsOf(typed)[0]) || 0}
          range={[0, 1]}
          onChange={(weight) => editParams(index, { weights: [weight], memory: undefined })}
        />
      }
    >
      <Plot
        x={{ domain: [-0.03, 1.03], label: "weight on the last step" }}
        y={{ domain: [bottom - pad, top + pad], label: "rate ρ" }}
        grid
      >
        <Curves curves={curves} />
        {rest.every((weight) => weight === 0) && <Found weight={first} rate={result?.value ?? NaN} run={index} />}
      </Plot>
    </Pane>
  );
}
