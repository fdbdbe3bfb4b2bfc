/** The forms of the classes that are about a set. */
import type { ReactNode } from "react";
import type { ClassSpec } from "../../core/problems/function-classes.ts";
import type { SetClassSpec } from "../../core/problems/set-classes.ts";
import { ParamRow } from "../panels/ParamRow.tsx";
import { changed } from "../state/lab.ts";
import { adjustProblem } from "../state/problem-edits.ts";
import type { Row } from "./ClassFields.tsx";
import { TermRows } from "./TermRows.tsx";

const SET_ROWS = {
  diameter: {
    label: "Diameter",
    symbol: "D",
    help: "No two points of the set are further apart. Leave it empty for no limit.",
    control: { type: "number", scale: "log", range: [0.5, 20] },
  },
  smoothness: {
    label: "Smooth set",
    symbol: "\\beta",
    help: "A ball of radius 1/beta rolls freely inside the set. Leave it empty to allow corners.",
    control: { type: "number", scale: "log", range: [0.5, 50] },
  },
  strongConvexity: {
    label: "Curved set",
    symbol: "\\alpha",
    help: "The set rolls freely inside a ball of radius 1/alpha. At 0 it may have flat faces.",
    control: { type: "number", range: [0, 2] },
    default: 0,
  },
} satisfies Record<string, Row>;

const DEPTH: Row = {
  label: "Depth",
  symbol: "\\delta",
  help: "The radius of a ball that is known to lie inside.",
  control: { type: "number", range: [0, 0.5] },
  default: 0,
};

const OPTIMUM: Row = {
  label: "Minimiser",
  help: "Where in the set the minimiser may lie.",
  control: { type: "choice", words: { anywhere: "Anywhere", boundary: "On the boundary", inside: "Inside" } },
  default: "anywhere",
};

type Size = keyof typeof SET_ROWS;

interface SetProps {
  readonly path: string;
  readonly set: Partial<SetClassSpec> | undefined;
  /** These are left out unless they are given. */
  readonly idle?: readonly string[];
  readonly onChange: (set: Partial<SetClassSpec> | undefined) => void;
}

export function SetRows({ path, set, idle = [], onChange }: SetProps): ReactNode {
  return (Object.keys(SET_ROWS) as Size[])
    .filter((name) => !idle.includes(name) || set?.[name] !== undefined)
    .map((name) => (
      <ParamRow
        key={name}
        path={`${path}.${name}`}
        param={SET_ROWS[name]}
        given={set?.[name]}
        plain
        onChange={(value) => onChange(changed(set, { [name]: value }))}
      />
    ));
}

export function SetClassFields({
  given,
}: {
  readonly given: Extract<ClassSpec, { type: "constrained" | "feasibility" }>;
}): ReactNode {
  const change = (fields: Record<string, unknown>): void => adjustProblem({ class: changed(given, fields) });
  const ofFunction = given.type === "constrained" ? given : undefined;
  return (
    <>
      {ofFunction && (
        <TermRows
          path="problem.class.objective"
          term={ofFunction.objective}
          onChange={(fields) => change({ objective: changed(ofFunction.objective, fields) })}
        />
      )}
      <SetRows
        path="problem.class.set"
        set={given.set}
        idle={ofFunction ? [] : ["diameter", "strongConvexity"]}
        onChange={(set) => change({ set })}
      />
      {ofFunction && (
        <ParamRow
          path="problem.class.optimum"
          param={OPTIMUM}
          given={ofFunction.optimum}
          value="anywhere"
          onChange={(optimum) => change({ optimum, depth: undefined })}
        />
      )}
      {(!ofFunction || ofFunction.optimum === "inside" || Boolean(given.depth)) && (
        <ParamRow
          path="problem.class.depth"
          param={DEPTH}
          given={given.depth}
          plain
          onChange={(depth) => change({ depth })}
        />
      )}
    </>
  );
}
