/** The method as a feedback loop: controller, function and integrator, with the signals between them. */
import type { ReactNode } from "react";
import { type Controller, recurrenceOf } from "../../../core/analysis/iqc/controller.ts";
import { texNumber } from "../../../core/analysis/proof.ts";
import type { LoopPhase, Signals } from "../../../core/methods/control/loop.ts";
import { Typeset } from "../../panels/ObjectiveEditor.tsx";
import type { Point } from "../../plot/area.ts";
import { shownPoint } from "../../plot/labels.ts";
import { Pane } from "../../plot/Pane.tsx";
import { runColour } from "../../plot/palette.ts";
import { pointAt } from "../../plot/polyline.ts";

interface Part {
  readonly name: string;
  readonly detail: string;
  readonly centre: Point;
  /** The wire that leaves it, and what that carries. */
  readonly wire: readonly Point[];
  readonly signal: string;
  readonly labelAt: Point;
  read(signals: Signals): Float64Array;
}

const BLOCK = { width: 104, height: 46 };

const PARTS: Readonly<Record<LoopPhase, Part>> = {
  gradient: {
    name: "∇f",
    detail: "the function",
    centre: [170, 38],
    wire: [
      [222, 38],
      [326, 38],
      [326, 150],
      [304, 150],
    ],
    signal: "g",
    labelAt: [274, 84],
    read: ({ gradient }) => gradient,
  },
  update: {
    name: "Σ",
    detail: "adds up gradients",
    centre: [252, 150],
    wire: [
      [200, 150],
      [140, 150],
    ],
    signal: "w",
    labelAt: [170, 192],
    read: ({ sum }) => sum,
  },
  output: {
    name: "K",
    detail: "the controller",
    centre: [88, 150],
    wire: [
      [36, 150],
      [14, 150],
      [14, 38],
      [118, 38],
    ],
    signal: "y",
    labelAt: [68, 84],
    read: ({ y }) => y,
  },
};

/** Terms smaller than this are what is left of a cancelled pole. */
const NEGLIGIBLE = 5e-4;

function ruleOf(controller: Controller): string | undefined {
  const recurrence = recurrenceOf(controller);
  if (!recurrence) return undefined;
  const terms = (weights: number[], symbol: string): string =>
    weights
      .map((weight, j) =>
        Math.abs(weight) < NEGLIGIBLE
          ? ""
          : `${weight < 0 ? "-" : "+"} ${texNumber(Math.abs(weight), 4).replace(/^1$/, "")}\\,${symbol}_{k${j > 0 ? `-${j}` : ""}}`,
      )
      .join(" ")
      .replace(/^\+/, "");
  return `\\begin{aligned} y_{k+1} ={} & ${terms(recurrence.points, "y")} \\\\ & + \\tfrac1L (${terms(recurrence.gradients, "g")}) \\end{aligned}`;
}

interface Props {
  readonly controller: Controller | undefined;
  /** During a run: the signals, the part at work, how far its output has got, and whose run it is. */
  readonly live?: {
    readonly signals: Signals;
    readonly phase: string | undefined;
    readonly progress: number;
    readonly run: number;
  };
}

export function LoopDiagram({ controller, live }: Props): ReactNode {
  const rule = controller && ruleOf(controller);
  return (
    <Pane
      title="The loop"
      caption={
        live
          ? "The signals go round once in each iteration."
          : "Every linear method is a controller $K$ in this loop. Below is this one's rule."
      }
    >
      <div className="loop">
        <svg
          viewBox="0 0 340 204"
          role="img"
          aria-label="The function's gradient g goes to an integrator, its sum w to the controller, and the controller's point y back to the function"
        >
          {Object.entries(PARTS).map(([phase, { name, detail, centre, wire, signal, labelAt, read }]) => {
            const colour = live?.phase === phase ? runColour(live.run) : "var(--muted)";
            const [end, before] = wire.toReversed();
            const pulse = pointAt(
              { xs: wire.map(([x]) => x), ys: wire.map(([, y]) => y) },
              (wire.length - 1) * (live?.progress ?? 1),
            );
            return (
              <g key={phase} color={colour} data-lit={live?.phase === phase}>
                <polyline points={wire.join(" ")} />
                <path
                  d="M0,0L-9,-4.5V4.5Z"
                  transform={`translate(${end}) rotate(${end[0] < before[0] ? 180 : 0})`}
                  fill="currentColor"
                />
                <rect x={centre[0] - BLOCK.width / 2} y={centre[1] - BLOCK.height / 2} {...BLOCK} rx={8} />
                <text className="loop-name" x={centre[0]} y={centre[1] - 2}>
                  {name}
                </text>
                <text className="loop-detail" x={centre[0]} y={centre[1] + 14}>
                  {detail}
                </text>
                <text
                  className="loop-signal"
                  x={live ? labelAt[0] : (labelAt[0] + 3 * wire[1][0]) / 4 + (phase === "update" ? 22 : 0)}
                  y={labelAt[1] - (!live && phase === "update" ? 52 : 0)}
                >
                  {signal}
                  {live && (
                    <tspan x={phase === "update" ? undefined : labelAt[0]} dy={phase === "update" ? 0 : 14}>
                      {phase === "update" && " "}
                      {shownPoint(read(live.signals), 3, 2)}
                    </tspan>
                  )}
                </text>
                {live?.phase === phase && live.progress < 1 && (
                  <circle cx={pulse[0]} cy={pulse[1]} r={5} fill="currentColor" />
                )}
              </g>
            );
          })}
        </svg>
        {rule && <Typeset tex={rule} stale={false} />}
      </div>
    </Pane>
  );
}
