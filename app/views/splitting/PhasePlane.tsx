import type { ReactNode } from "react";
import type { Steering } from "../../../core/problems/preset.ts";
import { useArea } from "../../plot/area.ts";
import { Curves } from "../../plot/Curves.tsx";
import { Handle } from "../../plot/Handle.tsx";
import { SvgLayer } from "../../plot/layers.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { runDash, usePalette } from "../../plot/palette.ts";
import type { Outcome } from "../../state/outcome.ts";
import { adjustProblem } from "../../state/problem-edits.ts";
import { useAnswers } from "../exterior/answers.ts";

function Goal(): ReactNode {
  const { x, y } = useArea();
  return (
    <SvgLayer>
      <path className="optimum" d="M-5,-5L5,5M-5,5L5,-5" transform={`translate(${x(0)},${y(0)})`} />
      <text x={x(0) - 8} y={y(0) - 8} textAnchor="end" fill="var(--ink)" fontSize={12}>
        at rest
      </text>
    </SvgLayer>
  );
}

/** Where each run's control of the moment would take the mass. */
export function PhasePlane({
  outcome,
  steering,
}: {
  readonly outcome: Outcome;
  readonly steering: Steering;
}): ReactNode {
  const palette = usePalette();
  const { from, step } = steering;
  const curves = useAnswers(outcome).map(({ run, x }) => {
    const [xs, ys] = [new Float64Array(x.length + 1).fill(from[0]), new Float64Array(x.length + 1).fill(from[1])];
    for (let j = 0; j < x.length; j++)
      [xs[j + 1], ys[j + 1]] = step.map((row) => row[0] * xs[j] + row[1] * ys[j] + row[2] * x[j]);
    return { xs, ys, colour: palette.run(run.index), dash: runDash(run.index) };
  });
  const reach = Math.max(3, 1.2 * Math.hypot(...from) ** 1.5);
  return (
    <Pane title="The mass" caption="Where that control takes it. It should end at rest at 0. Drag where it begins.">
      <Plot
        x={{ domain: [-reach / 2, reach], label: "position" }}
        y={{ domain: [-reach / 2, reach / 2], label: "velocity" }}
        equal="widen"
        grid
      >
        <Curves curves={curves} />
        <Goal />
        <Handle
          at={from}
          name="First position and velocity"
          onMove={([position, velocity]) => adjustProblem({ position, velocity })}
        />
      </Plot>
    </Pane>
  );
}
