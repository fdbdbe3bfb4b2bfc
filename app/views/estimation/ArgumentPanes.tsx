import { lowered } from "../../../core/numerals.ts";
import "../lyapunov/lyapunov.css";
import type { ReactNode } from "react";
import type { Argument } from "../../../core/analysis/estimation/account.ts";
import { MatrixMap } from "../../plot/MatrixMap.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { Multipliers } from "../lyapunov/Multipliers.tsx";

/** With more samples than this, neither picture can be read. */
const MOST_SAMPLES = 24;
const MOST_NAMES = 12;
/** Relative to the heaviest weight. A smaller matrix is only the margin that the re-check needs. */
const NOTHING_LEFT = 1e-6;

/** The proof: which inequalities it adds up, and the matrix that they leave. */
export function ArgumentPanes({ argument }: { readonly argument: Argument }): ReactNode {
  const { weights, leftover, withStart, split } = argument;
  if (weights.length > MOST_SAMPLES) return null;
  const places = weights.slice(1).map((_, i) => lowered(i));
  const basis = [...(withStart ? ["x₀"] : []), ...places.map((place) => (split ? "u" : "g") + place)];
  const largest = (rows: Argument["weights"]): number => Math.max(...rows.flat().map(Math.abs));
  const leaves = largest(leftover) > NOTHING_LEFT * largest(weights);
  return (
    <>
      <Pane
        title="Why none is worse"
        caption="Each arrow is a fact about $f$ between two of the method's points, as thick as its weight in the proof."
        wide={!leaves}
      >
        <Multipliers weights={weights} names={[...places.map((place) => `p${place}`), "x*"]} />
      </Pane>
      {leaves && (
        <Pane
          title="What is left over"
          caption="The facts add up to the bound, less a quadratic form with this matrix. It is never negative."
        >
          <div className="certificate-map">
            <MatrixMap entries={leftover} rows={basis} columns={basis} label="S" mostNames={MOST_NAMES} />
          </div>
        </Pane>
      )}
    </>
  );
}
