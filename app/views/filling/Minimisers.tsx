import { interpolateRdBu, lab } from "d3";
import { memo, type ReactNode } from "react";
import type { ProblemPlan } from "../../../core/experiment/plan.ts";
import type { Vector } from "../../../core/linalg/vector.ts";
import type { Filling, Minimiser } from "../../../core/methods/lattice/filling.ts";
import type { Height } from "../../../core/methods/lattice/height.ts";
import type { Direction } from "../../../core/methods/lattice/route.ts";
import { counted } from "../../../core/numerals.ts";
import { shown, variableName } from "../../plot/labels.ts";
import { Pane } from "../../plot/Pane.tsx";
import type { Outcome } from "../../state/outcome.ts";
import { useTide } from "./use-tide.ts";

const MOST_CELLS = 100;
/** With more cells in a row there is no room for numbers in them. */
const MOST_NUMBERED = 25;

/** "+e₂" */
export const directionText = (direction: Direction): string =>
  `${direction > 0 ? "+" : "−"}e${variableName({ lettered: false, dimension: 0 }, Math.abs(direction) - 1).slice(1)}`;

interface RowProps {
  readonly problem: ProblemPlan;
  readonly name: string;
  readonly x: Vector;
  /** The point to mark its differences from. */
  readonly before: Vector | undefined;
  readonly height: Height;
  readonly story: string;
  readonly live?: boolean;
}

const Row = memo(function Row({ problem, name, x, before, height, story, live }: RowProps): ReactNode {
  const { lower = x, upper = x } = problem.bounds ?? {};
  const cells = Array.from(x.subarray(0, MOST_CELLS), (entry, i) => {
    const background = interpolateRdBu(0.9 - (0.8 * (entry - lower[i])) / (upper[i] - lower[i] || 1));
    const variable = variableName(problem, i);
    return (
      <span
        key={variable}
        title={`${variable} = ${shown(entry)}`}
        data-changed={before !== undefined && before[i] !== entry}
        style={{ background, color: lab(background).l < 52 ? "#fff" : "#000" }}
      >
        {x.length <= MOST_NUMBERED && shown(entry)}
      </span>
    );
  });
  return (
    <tr data-live={live}>
      <th scope="row">{name}</th>
      <td>
        <div className="cells">{cells}</div>
      </td>
      <td className="value">{height.violation > 0 ? `off by ${shown(height.violation)}` : shown(height.value, 6)}</td>
      <td className="story">{story}</td>
    </tr>
  );
});

function wayOut({ escape: way }: Minimiser): string {
  if (way === "rescue") return "by the rescue";
  return way ? `${directionText(way.direction)}, ${counted(way.steps, "step")}` : "none so far";
}

function doing({ stage, walks }: Filling): string {
  const walk = walks.at(-1);
  if (stage === "flood" || stage === "morph") return "filling";
  if (stage !== "walk" || !walk) return stage === "rescue" ? "rescue" : "descending";
  return `${directionText(walk.direction)}, ${{ going: "walking", failed: "in a corner", escaped: "in a pit" }[walk.outcome]}`;
}

const Table = memo(function Table({ problem, filling }: { readonly problem: ProblemPlan; readonly filling: Filling }) {
  const { minimisers, walker, height } = filling;
  const count = Math.min(problem.dimension, MOST_CELLS);
  const names = Array.from({ length: count }, (_, i) => variableName(problem, i));
  return (
    <table aria-label="Minimisers">
      <thead>
        <tr>
          <th>No.</th>
          <th>
            <div className="cells" data-ends={count > MOST_NUMBERED}>
              {(count > MOST_NUMBERED ? [names[0], names[count - 1]] : names).map((name) => (
                <span key={name}>{name}</span>
              ))}
            </div>
          </th>
          <th className="value">f</th>
          <th className="story">Way out</th>
        </tr>
      </thead>
      <tbody>
        {minimisers.map((minimiser, i) => (
          <Row
            key={minimiser.number}
            problem={problem}
            name={String(minimiser.number)}
            x={minimiser.x}
            before={minimisers[i - 1]?.x}
            height={minimiser}
            story={wayOut(minimiser)}
          />
        ))}
        <Row
          problem={problem}
          name="now"
          x={walker}
          before={minimisers.at(-1)?.x}
          height={height}
          story={doing(filling)}
          live
        />
      </tbody>
    </table>
  );
});

function Rows({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const { filling } = useTide(outcome);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it.
    <div className="minimisers" tabIndex={0}>
      {filling && <Table problem={outcome.plan.problem} filling={filling} />}
    </div>
  );
}

/** The minimisers so far as rows of cells, for a lattice that has no map. */
export function Minimisers({ outcome, wide }: { readonly outcome: Outcome; readonly wide?: boolean }): ReactNode {
  return (
    <Pane
      title="Minimisers visited"
      caption="Each is lower than the last. Blue is low in the box, red is high, and a frame marks what changed."
      wide={wide}
      low
    >
      <Rows outcome={outcome} />
    </Pane>
  );
}
