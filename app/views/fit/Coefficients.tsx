import { ascending, range } from "d3";
import { type ReactNode, useMemo } from "react";
import { coefficientsOf } from "../../../core/data/legend.ts";
import { Scroller } from "../../controls/Scroller.tsx";
import { shown } from "../../plot/labels.ts";
import { Pane } from "../../plot/Pane.tsx";
import { runColour } from "../../plot/palette.ts";
import type { FitProps } from "./fitted.ts";

const MOST_LISTED = 100;
/** About as many as fit on a projector. */
const IN_SIGHT = 11;

export function Coefficients({ fitted: { legend }, x, last, run }: FitProps): ReactNode {
  const { features } = legend;
  const listed = useMemo(() => {
    const bySize = range(features.length).sort((a, b) => Math.abs(last[b]) - Math.abs(last[a]));
    return bySize.slice(0, MOST_LISTED).sort(ascending);
  }, [features, last]);
  const { slopes, intercept } = coefficientsOf(legend, x);
  const longest = Math.max(...listed.flatMap((j) => [x[j], last[j]].filter(Number.isFinite).map(Math.abs)), 0) || 1;
  const caption = [
    legend.scales
      ? "Numbers are in the table's units; bars show the effect of one standard deviation."
      : "What one unit of each column adds to the fit.",
    listed.length < features.length ? `These are the ${listed.length} largest of ${features.length}.` : "",
    listed.length > IN_SIGHT ? "The list scrolls." : "",
  ];
  return (
    <Pane title="Coefficients" caption={caption.join(" ")}>
      <Scroller name="Coefficients" className="fit-coefficients">
        <table aria-label="Coefficients">
          <tbody>
            {listed.map((j) => {
              const half = (50 * x[j]) / longest || 0;
              return (
                <tr key={j} data-zero={x[j] === 0}>
                  <th scope="row" title={features[j]}>
                    {features[j]}
                  </th>
                  <td className="fit-bar">
                    <div
                      style={{
                        marginLeft: `${50 + Math.min(0, half)}%`,
                        width: `${Math.abs(half)}%`,
                        background: runColour(run),
                      }}
                    />
                  </td>
                  <td>{shown(slopes[j])}</td>
                </tr>
              );
            })}
            {(x.length > features.length || legend.offset !== undefined) && (
              <tr>
                <th scope="row">
                  <em>intercept</em>
                </th>
                <td />
                <td>{shown(intercept)}</td>
              </tr>
            )}
          </tbody>
        </table>
      </Scroller>
    </Pane>
  );
}
