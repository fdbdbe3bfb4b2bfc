/** Figure 8 of Luner and Grimmer: the 24 settings as small multiples, with L = D = 1. */
import "./set-estimation.css";
import { cross, line, scaleLog } from "d3";
import type { ReactNode } from "react";
import { runColour } from "../../plot/palette.ts";
import type { ChartProps } from "./charts.tsx";
import { useBrackets } from "./use-brackets.ts";

const HORIZONS = [1, 2, 3, 4];
const PLACES = {
  boundary: { optimum: "boundary" },
  inside: { optimum: "inside" },
  "depth ¼": { optimum: "inside", depth: 0.25 },
};
const SHAPES = cross([0, 0.5], [0, 1]).flatMap(([mu, alpha]) => [undefined, 5].map((beta) => ({ mu, alpha, beta })));

const across = scaleLog([1, 4], [4, 96]);
const up = scaleLog([0.01, 0.6], [118, 2]).clamp(true);

export function Settings({ question: { spec }, run }: ChartProps): ReactNode {
  const problems = cross(Object.values(PLACES), SHAPES).flatMap(([place, { mu, alpha, beta }]) =>
    HORIZONS.map((horizon) => ({
      ...spec,
      horizon,
      class: {
        type: "constrained",
        objective: { type: "smooth-convex", L: 1, mu },
        set: { type: "convex-set", diameter: 1, strongConvexity: alpha, smoothness: beta },
        ...place,
      },
    })),
  );
  const values = useBrackets(problems, { maxNodes: 1, localStarts: 1, localSolves: 20 })("model");
  return (
    <table className="settings">
      <thead>
        <tr>
          <td />
          {SHAPES.map(({ mu, alpha, beta }, j) => (
            <th key={j} scope="col">
              μ = {mu}
              <br />α = {alpha}
              <br />β = {beta ?? "∞"}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {Object.keys(PLACES).map((place, i) => (
          <tr key={place}>
            <th scope="row">{place}</th>
            {SHAPES.map((_, j) => {
              const ys = HORIZONS.map((__, n) => values[(i * SHAPES.length + j) * HORIZONS.length + n]);
              const slope = Math.log2(ys[1] / ys[3]);
              const trace = line<number>((___, n) => across(HORIZONS[n]), up).defined((y) => y > 0);
              return (
                <td key={j}>
                  <svg viewBox="0 0 100 120" aria-hidden="true">
                    <path d={trace(ys) ?? ""} fill="none" stroke={runColour(run)} strokeWidth={3} />
                  </svg>
                  {Number.isFinite(slope) ? slope.toFixed(1) : "…"}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
