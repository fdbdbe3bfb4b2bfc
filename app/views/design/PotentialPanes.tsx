/** The step on weakly convex functions: its bound, and its potential at work on an example. */
import "../estimation/estimation.css";
import { max, min, range } from "d3";
import { type ReactNode, useMemo } from "react";
import {
  exampleAt,
  LONGEST_STEP,
  olderStep,
  potentialBound,
  simpleRule,
} from "../../../core/analysis/design/weakly-convex.ts";
import type { RunDetails } from "../../../core/methods/run.ts";
import { type Point, useArea } from "../../plot/area.ts";
import { type Curve, Curves, marginForNames } from "../../plot/Curves.tsx";
import { SvgLayer } from "../../plot/layers.tsx";
import { Marker } from "../../plot/Marker.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { PointLabels } from "../../plot/PointLabels.tsx";
import { runColour, usePalette } from "../../plot/palette.ts";
import { type Answer, useFocus } from "../../state/outcome.ts";
import { useMoment } from "../../state/transport.ts";
import { useSettled } from "../../state/use-settled.ts";

interface Props {
  readonly outcome: Answer;
  readonly run: number;
  readonly potential: RunDetails["potential"];
}

/** The replay begins after the start and the minimising. */
const FIRST_TICK = 2;
const PLACES = range(-200, 201).map((i) => i / 100);

function Choices({ run, choices }: { readonly run: number; readonly choices: [string, Point][] }): ReactNode {
  const area = useArea();
  const labels = choices.map(([text, [step, bound]], i) => ({
    text,
    at: [area.x(step), area.y(bound)] as const,
    colour: i === 0 ? runColour(run) : "var(--ink)",
    towards: i === 0 ? ([0, 1] as const) : ([-0.5, -1] as const),
  }));
  return (
    <SvgLayer spill>
      {labels.map(({ text, at }) => (
        <circle key={text} cx={at[0]} cy={at[1]} r={3.5} fill="var(--ink)" />
      ))}
      <Marker run={run} at={labels[0].at} />
      <PointLabels labels={labels} within={area} />
    </SvgLayer>
  );
}

function BoundCurve({ run, potential }: Props): ReactNode {
  const palette = usePalette();
  const { curves, choices, reach } = useMemo(() => {
    const { kappa, steps, step, rho, M } = potential;
    const at = (h: number): Point => [h / rho, M ** 2 * potentialBound(h, steps, kappa)];
    const named = { best: step, older: olderStep(steps, kappa), simple: simpleRule(steps, kappa).step };
    const covered = Object.entries(named).filter(([_, h]) => h <= LONGEST_STEP);
    const longest = Math.min(LONGEST_STEP, 1.8 * Math.max(...covered.map(([_, h]) => h)));
    const points = range(1, 201).map((i) => at((longest * i) / 200));
    return {
      curves: [{ xs: points.map(([h]) => h), ys: points.map(([_, bound]) => bound), colour: palette.muted, width: 2 }],
      choices: covered.map(([name, h]): [string, Point] => [name, at(h)]),
      reach: longest / rho,
    };
  }, [potential, palette]);
  const top = Math.min(max(curves[0].ys) ?? 0, 2 * (max(choices, ([_, [__, bound]]) => bound) ?? 0));
  return (
    <Pane
      title="Bound against the step"
      caption="What the potential proves for each step, with the best one and two rules of thumb."
    >
      <Plot x={{ domain: [0, reach], label: "step" }} y={{ domain: [0, 1.08 * top], label: "bound" }} grid>
        <Curves curves={curves} />
        <Choices run={run} choices={choices} />
      </Plot>
    </Pane>
  );
}

/** The replay's points up to the transport's position. */
function Trail({ outcome, run, points }: Omit<Props, "potential"> & { readonly points: readonly Point[] }): ReactNode {
  const area = useArea();
  const reached = Math.max(0, Math.floor(useMoment(outcome).travel + 1e-6) - FIRST_TICK);
  const pixels = points.slice(0, reached + 1).map(([a, b]): Point => [area.x(a), area.y(b)]);
  return (
    <SvgLayer>
      {pixels.map(([left, top], k) => (
        <circle key={k} cx={left} cy={top} r={2.5} fill={runColour(run)} />
      ))}
      <Marker run={run} at={pixels[pixels.length - 1]} />
    </SvgLayer>
  );
}

function Example({ outcome, run, potential: { example } }: Props): ReactNode {
  const palette = usePalette();
  const [functions, sides] = useMemo((): Curve[][] => {
    const xs = example.map((_, k) => k);
    return [
      [
        { xs: PLACES, ys: PLACES.map((x) => exampleAt(x).value), colour: palette.ink, label: "f" },
        {
          xs: PLACES,
          ys: PLACES.map((x) => exampleAt(x).envelope),
          colour: palette.muted,
          dash: [5, 3],
          label: "envelope",
        },
      ],
      [
        { xs, ys: example.map(({ spent }) => spent), colour: palette.run(run), label: "spent" },
        { xs, ys: example.map(({ allowed }) => allowed), colour: palette.ink, dash: [5, 3], label: "allowed" },
      ],
    ];
  }, [example, palette, run]);
  const room = marginForNames(functions);
  const [low, high] = [
    Math.min(0, min(example, ({ spent }) => spent) ?? 0),
    max(example, ({ allowed }) => allowed) ?? 0,
  ];
  const pad = 0.08 * (high - low) || 1;
  return (
    <>
      <Pane
        title="On one function"
        caption="The same step on $f = |x^2 - 1|/2$. Its envelope $e$ is smooth, and has the same minimisers."
      >
        <Plot x={{ domain: [-2, 2], label: "x" }} y={{ domain: [-0.1, 1.6], label: "value" }} margin={{ right: room }}>
          <Curves curves={functions} room={room} />
          <Trail outcome={outcome} run={run} points={example.map(({ x }) => [x, exampleAt(x).value])} />
        </Plot>
      </Pane>
      <Pane
        title="The potential's account"
        caption="A step spends $|\nabla e|^2$ plus the potential's rise, and never more than $h^2 b_{k+1} |f'|^2$. The allowances add up to the bound."
        wide
        low
      >
        <Plot
          x={{ domain: [0, Math.max(1, example.length - 1)], label: "step k", whole: true }}
          y={{ domain: [low - pad, high + pad], label: "each step" }}
          margin={{ right: room }}
          grid
        >
          <Curves curves={sides} room={room} />
          <Trail outcome={outcome} run={run} points={example.map(({ spent }, k) => [k, spent])} />
        </Plot>
      </Pane>
    </>
  );
}

export default function PotentialPanes({ outcome: latest }: { readonly outcome: Answer }): ReactNode {
  const outcome = useSettled(latest);
  const { details, result, index } = useFocus(outcome);
  if (!details?.potential) {
    return (
      <Pane title="Bound against the step" caption="What the potential proves for each step." wide>
        <Blank>{result?.message ?? "Solving…"}</Blank>
      </Pane>
    );
  }
  const shared = { outcome, run: index, potential: details.potential };
  return (
    <>
      <BoundCurve {...shared} />
      <Example {...shared} />
    </>
  );
}
