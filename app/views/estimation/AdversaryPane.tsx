/** The worst function, with the method's iterates replayed on it. */
import { extent } from "d3";
import { type ReactNode, useMemo } from "react";
import type { Adversary } from "../../../core/analysis/estimation/adversary.ts";
import { coordinatePlane } from "../../../core/pictures/plane.ts";
import type { Window } from "../../../core/problems/preset.ts";
import type { FieldRequest } from "../../../workers/jobs/field.ts";
import { COLOUR_BAR_MARGIN } from "../../plot/ColourBar.tsx";
import { Curves } from "../../plot/Curves.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { usePalette } from "../../plot/palette.ts";
import type { Answer, RunOutcome } from "../../state/outcome.ts";
import { useJob } from "../../state/use-job.ts";
import { CONTOUR_LEVELS, Ground } from "../run/Ground.tsx";
import { Replay } from "./Replay.tsx";

/** The request carries its adversary, so that a path is never drawn on the function of another. */
type Request = FieldRequest & { readonly adversary: Adversary };

const CURVE_SAMPLES = 401;
const MAP_SAMPLES = 90;

function requestFor(adversary: Adversary): Request {
  const { problem, dimension, path } = adversary;
  const reach = Math.max(...path.map(({ x }) => Math.hypot(...x)));
  function span(axis: number, share: number): [number, number] {
    const [low = 0, high = 0] = extent([0, ...path.map(({ x }) => x[axis])]);
    const pad = Math.max(share * (high - low), 0.05 * reach);
    return [low - pad, high + pad];
  }
  const plane = coordinatePlane(new Float64Array(dimension), 0, Math.min(1, dimension - 1));
  if (dimension > 1) {
    const window: Window = [...span(0, 0.2), ...span(1, 0.5)];
    return { adversary, problem, plane, window, columns: MAP_SAMPLES, rows: MAP_SAMPLES, levels: CONTOUR_LEVELS };
  }
  const [left, right] = span(0, 0.12);
  const window: Window = [Math.min(left, -0.3 * right), right, 0, 0];
  return { adversary, problem, plane: { ...plane, up: new Float64Array(1) }, window, columns: CURVE_SAMPLES, rows: 1 };
}

function captionOf(dimension: number | undefined, lead = "No function of the class is harder for this method"): string {
  if (dimension === undefined || dimension === 1) return `${lead}. Play to watch it run.`;
  if (dimension === 2) return `${lead}. It has two variables, each drawn to its own scale.`;
  return `${lead}. This is a slice of its ${dimension} dimensions, through the minimiser, with the path's shadow.`;
}

interface Props {
  readonly outcome: Answer;
  readonly run: RunOutcome;
  /** What the caption claims, for a function that is not known to be the worst. */
  readonly lead?: string;
  readonly tools?: ReactNode;
}

export function AdversaryPane({ outcome, run, lead, tools }: Props): ReactNode {
  const palette = usePalette();
  const latest = run.details?.adversary;
  const answer = useJob(
    "field",
    useMemo(() => latest && requestFor(latest), [latest]),
  );
  const request = latest && (answer?.request as Request | undefined);
  const field = answer?.news;
  const curves = useMemo(
    () => (field ? [{ xs: field.xs, ys: field.values, colour: palette.muted, width: 2.2 }] : []),
    [field, palette],
  );
  function picture(): ReactNode {
    if (!request || !field) return <Blank>{latest || !run.result ? "Solving…" : run.result.message}</Blank>;
    const { adversary, window } = request;
    const replay = <Replay outcome={outcome} run={run.index} adversary={adversary} />;
    const across = [window[0], window[1]] as const;
    if (adversary.dimension === 1) {
      const top = 1.25 * Math.max(...adversary.path.map(({ value }) => value));
      return (
        <Plot x={{ domain: across, label: "x" }} y={{ domain: [-0.1 * top, top], label: "f − f*" }}>
          <Curves curves={curves} />
          {replay}
        </Plot>
      );
    }
    return (
      <Plot
        x={{ domain: across, label: "first variable" }}
        y={{ domain: [window[2], window[3]], label: "second variable" }}
        margin={{ right: COLOUR_BAR_MARGIN }}
      >
        <Ground field={field} box={undefined} />
        {replay}
      </Plot>
    );
  }
  return (
    <Pane title="Meet the adversary" caption={captionOf(request?.adversary.dimension, lead)} tools={tools}>
      {picture()}
    </Pane>
  );
}
