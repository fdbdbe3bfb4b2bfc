/** The two sides of a typed method's answer: the weights of its proof, and its worst instance. */

import { extent } from "d3";
import { type ReactNode, useMemo } from "react";
import type { TypedAccount } from "../../../core/analysis/typed/account.ts";
import { lowered } from "../../../core/numerals.ts";
import { Select } from "../../controls/Select.tsx";
import { type Point, useArea } from "../../plot/area.ts";
import { Curves } from "../../plot/Curves.tsx";
import { SvgLayer } from "../../plot/layers.tsx";
import { MatrixMap } from "../../plot/MatrixMap.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Plot } from "../../plot/Plot.tsx";
import { PointLabels } from "../../plot/PointLabels.tsx";
import { runColour, usePalette } from "../../plot/palette.ts";
import { usePaneSetting } from "../../state/lab.ts";

/** Relative to the heaviest. A lighter weight is left blank. */
const LIGHTEST = 1e-5;
const MOST_NAMES = 7;

export function WeightsPane({ terms }: Pick<TypedAccount, "terms">): ReactNode {
  const [chosen, choose] = usePaneSetting<string>("term", "");
  const { name, labels, weights } = terms.find((term) => term.name === chosen) ?? terms[0];
  const heaviest = Math.max(...weights.map((row) => Math.max(...row.map(Math.abs))));
  const entries = weights.map((row) => row.map((weight) => (Math.abs(weight) > LIGHTEST * heaviest ? weight : NaN)));
  return (
    <Pane
      title="Why none is worse"
      caption="Each square is the weight of one fact about the term, between two of its points."
      tools={
        <Select
          name="Term"
          className="quiet"
          value={name}
          options={terms.map((term) => [term.name, `term ${term.name}`])}
          onChange={choose}
        />
      }
    >
      <MatrixMap entries={entries} rows={labels} columns={labels} label="weight" mostNames={MOST_NAMES} />
    </Pane>
  );
}

type Placed = Pick<TypedAccount, "outputs" | "points">;

function Points({ outputs, points, run }: Placed & { readonly run: number }): ReactNode {
  const area = useArea();
  const pixels = ([across, up]: readonly number[]): Point => [area.x(across), area.y(up)];
  const optimum = points.find(({ label }) => label === "x*");
  const ends = [0, outputs.length - 1].filter((k) => outputs[k]);
  const labels = [
    ...(optimum ? [{ text: "x*", at: pixels(optimum.at), colour: "var(--ink)" }] : []),
    ...ends.map((k) => ({
      text: k === 0 ? "start" : `x${lowered(k)}`,
      at: pixels(outputs[k]),
      colour: runColour(run),
    })),
  ];
  const dots = (list: readonly (readonly number[])[], radius: number, paint: object): ReactNode =>
    list.map(pixels).map(([left, top], i) => <circle key={i} cx={left} cy={top} r={radius} {...paint} />);
  return (
    <SvgLayer>
      {dots(
        points.map(({ at }) => at),
        4.5,
        { fill: "none", stroke: "var(--muted)" },
      )}
      {dots(outputs, 3, { fill: runColour(run) })}
      {dots(optimum ? [optimum.at] : [], 4, { fill: "var(--ink)" })}
      <PointLabels labels={labels} within={area} />
    </SvgLayer>
  );
}

export function InstancePane({ outputs, points, share, run }: TypedAccount & { readonly run: number }): ReactNode {
  const palette = usePalette();
  const path = useMemo(
    () => [{ xs: outputs.map(([x]) => x), ys: outputs.map(([, y]) => y), colour: palette.run(run) }],
    [outputs, palette, run],
  );
  const all = [...outputs, ...points.map(({ at }) => at)];
  const ends = [0, 1].map((axis) => extent(all, (at) => at[axis]) as [number, number]);
  const pad = 0.14 * Math.max(...ends.map(([low, high]) => high - low)) || 1;
  const [x, y] = ends.map(([low = 0, high = 0], axis) => ({
    domain: [low - pad, high + pad] as const,
    label: axis ? "second axis" : "first axis",
  }));
  const held = share > 0.999 ? "It fits in this plane." : `This plane holds ${Math.round(100 * share)}% of its spread.`;
  return (
    <Pane
      title="The worst instance"
      caption={`The output after each pass, and a ring wherever a term was asked. ${held}`}
    >
      <Plot x={x} y={y} equal="widen" grid>
        <Curves curves={path} />
        <Points outputs={outputs} points={points} run={run} />
      </Plot>
    </Pane>
  );
}
