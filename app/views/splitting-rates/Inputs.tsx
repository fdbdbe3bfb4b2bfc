import { range } from "d3";
import { type ReactNode, useMemo } from "react";
import { CONTROL_SIZES } from "../../../core/problems/presets/splitting-rates.ts";
import { type Curve, Curves } from "../../plot/Curves.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { usePalette } from "../../plot/palette.ts";
import { rowAt } from "../../plot/polyline.ts";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import { useMoment } from "../../state/transport.ts";

const REACH = 2.5;
const NAME_ROOM = 44;

/** The inputs of the control problem, as the followed run has them at the moment on show. */
export function Inputs({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const palette = usePalette();
  const { trace, plan } = useFocus(outcome);
  const { dimension } = outcome.plan.problem;
  const sizes = { ...CONTROL_SIZES, ...outcome.experiment.problem };
  const [inputs, horizon] = [Number(sizes.inputs), Number(sizes.horizon)];
  const row = Math.floor(rowAt(trace.points.tick, useMoment(outcome).travel));
  const curves = useMemo(() => {
    const first = (row + 1) * dimension - inputs * horizon;
    const held = range(inputs).map(
      (input): Curve => ({
        xs: range(horizon).flatMap((t) => [t, t + 1]),
        ys: range(2 * horizon).map((i) => trace.points.x[first + (i >> 1) * inputs + input]),
        colour: palette.run(input + outcome.runs.length),
        label: `u${input + 1}`,
      }),
    );
    const limits = [-1, 1].map((end) => ({
      xs: [0, horizon],
      ys: [end, end],
      colour: palette.ink,
      width: 1,
      dash: [5, 4],
      label: "limit",
    }));
    return [...held, ...limits];
  }, [trace, row, dimension, inputs, horizon, palette, outcome.runs.length]);
  return (
    <Pane
      title="The inputs"
      caption={`${plan.name.replaceAll("$", "")}: every iterate obeys the dynamics exactly. Its inputs come within their limits only as the iterations pass.`}
      wide
    >
      <Plot
        x={{ domain: [0, horizon], label: "time step", whole: true }}
        y={{ domain: [-REACH, REACH], label: "input" }}
        margin={{ right: NAME_ROOM }}
      >
        <Curves curves={curves} room={NAME_ROOM} />
      </Plot>
    </Pane>
  );
}
