/** The numbers of one term's class. */
import { type ReactNode, useState } from "react";
import type { ClassSpec } from "../../core/problems/function-classes.ts";
import { ParamRow } from "../panels/ParamRow.tsx";
import type { Row } from "./ClassFields.tsx";

const row = (label: string, symbol: string, help: string, usual?: number): Row => ({
  label,
  symbol,
  help,
  control: usual === 0 ? { type: "number", range: [0, 1] } : { type: "number", scale: "log", range: [0.1, 10] },
  default: usual,
});

const L = row("Smoothness", "L", "The gradient changes by at most L times the distance.");
const mu = row("Convexity", "\\mu", "The least curvature.", 0);
const M = row("Slope", "M", "No subgradient is longer than this. Leave it empty for no limit.");

const ROWS: Readonly<Partial<Record<ClassSpec["type"], Readonly<Record<string, Row>>>>> = {
  "smooth-convex": { L, mu },
  convex: { mu, M },
  "smooth-nonconvex": { L },
  "weakly-convex": {
    rho: row("Concavity", "\\rho", "Adding rho/2 times the squared length makes the function convex.", 1),
    M: { ...M, help: "No subgradient is longer than this." },
  },
  quadratic: { L, mu },
  "quadratic-growth": { L: row("Growth", "L", "f - f* is at most L/2 times the squared distance to the minimiser.") },
  "restricted-secant": { L, mu },
  epismooth: { L: row("Epismoothness", "L", "A ball of radius 1/L rolls freely inside the epigraph.") },
  "convex-set": {
    diameter: row("Diameter", "D", "No two points are further apart. Leave it empty for no limit."),
    containsStart: {
      label: "Holds the start",
      help: "Whether the start is known to lie in it.",
      control: { type: "flag" },
    },
  },
  monotone: {
    mu: row("Monotonicity", "\\mu", "How strongly monotone it is.", 0),
    L: row("Lipschitz", "L", "It changes by at most L times the distance. Leave it empty for no limit."),
  },
  cocoercive: {
    beta: row("Cocoercivity", "\\beta", "For the gradient of an L-smooth convex function this is 1/L."),
    mu: row("Monotonicity", "\\mu", "How strongly monotone it is.", 0),
  },
  "lipschitz-map": {
    L: row("Contraction", "L", "It multiplies distances by at most this.", 1),
    averagedness: {
      ...row("Averagedness", "a", "The share of that map in T.", 1),
      control: { type: "number", range: [0.1, 1] },
    },
  },
};

interface Props {
  readonly path: string;
  readonly term: ClassSpec;
  /** Whether to fold away the numbers that are not given. */
  readonly brief?: boolean;
  readonly onChange: (change: Record<string, unknown>) => void;
}

export function TermRows({ path, term, brief, onChange }: Props): ReactNode {
  const [more, setMore] = useState(!brief);
  const given: Readonly<Record<string, unknown>> = term;
  const rows = Object.entries({ ...ROWS[term.type], ...(given.M !== undefined && !ROWS[term.type]?.M && { M }) });
  const folded = rows.filter(([name]) => !more && given[name] === undefined);
  return (
    <>
      {rows
        .filter((each) => !folded.includes(each))
        .map(([name, param]) => (
          <ParamRow
            key={name}
            path={`${path}.${name}`}
            param={param}
            given={given[name]}
            plain
            onChange={(value) => onChange({ [name]: value })}
          />
        ))}
      {folded.length > 0 && (
        <button
          type="button"
          className="link-button"
          onClick={() => setMore(true)}
        >{`Set its ${folded.map(([, { label }]) => label.toLowerCase()).join(" or ")}`}</button>
      )}
    </>
  );
}
