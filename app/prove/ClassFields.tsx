/** The form of a question's class. */

import type { ReactNode } from "react";
import { slotsOf } from "../../core/analysis/splitting/setting.ts";
import { compositeClassOf } from "../../core/experiment/splitting-conversions.ts";
import type { Param } from "../../core/params.ts";
import type { AnalysisSpec } from "../../core/problems/analysis.ts";
import {
  CLASS_NAMES,
  type ClassSpec,
  type CompositeClassSpec,
  SLOTS,
  type Slot,
  type TermClasses,
} from "../../core/problems/function-classes.ts";
import { Select } from "../controls/Select.tsx";
import { Prose } from "../controls/Tex.tsx";
import { ParamRow } from "../panels/ParamRow.tsx";
import { shown } from "../plot/labels.ts";
import { changed, edit } from "../state/lab.ts";
import { adjustProblem } from "../state/problem-edits.ts";
import { TermsFields } from "../typed/TermsFields.tsx";
import { FIRST_QUESTIONS } from "./first-questions.ts";
import { SetClassFields } from "./SetClassFields.tsx";
import { TermRows } from "./TermRows.tsx";

export type Row = Pick<Param, "label" | "symbol" | "help" | "control" | "default">;

const L: Row = {
  label: "Smoothness",
  symbol: "L",
  help: "The largest curvature of any function in the class.",
  control: { type: "number", scale: "log" },
};
const MU: Row = {
  label: "Convexity",
  symbol: "\\mu",
  help: "The least curvature. Type 0 for functions that are merely convex.",
  control: { type: "number", scale: "log" },
  default: 0,
};
const MAP_ROWS: Readonly<Record<"L" | "averagedness", Row>> = {
  L: {
    label: "Contraction",
    symbol: "q",
    help: "R multiplies distances by at most this. At 1 it merely does not expand them.",
    control: { type: "number", range: [0, 1] },
    default: 1,
  },
  averagedness: {
    label: "Averagedness",
    symbol: "\\gamma",
    help: "The share of R in T: 1/2 for Douglas-Rachford, and 1/(2 - step L/2) with a gradient step.",
    control: { type: "number", range: [0.1, 1] },
    default: 1,
  },
};

const SLOT_LABELS: Readonly<Record<Slot, string>> = {
  smooth: "Gradient term",
  first: "First term",
  second: "Second term",
};

const isOfOneFunction = (type: string): boolean => type === "smooth-convex" || type === "sector-bounded";

interface CurvatureProps {
  readonly path: string;
  readonly term: { readonly L?: number; readonly mu?: number };
  readonly onChange: (change: { L?: number; mu?: number }) => void;
}

function CurvatureRows({ path, term: { L: top, mu }, onChange }: CurvatureProps): ReactNode {
  return (
    <>
      {top !== undefined && (
        <ParamRow
          path={`${path}.L`}
          param={L}
          given={top}
          range={mu ? [mu, 1000 * mu] : [0.1, 100]}
          plain
          onChange={(value) => value !== undefined && onChange({ L: value as number })}
        />
      )}
      <ParamRow
        path={`${path}.mu`}
        param={MU}
        given={mu}
        range={top === undefined ? [0.01, 100] : top > 0 ? [top / 1000, top] : undefined}
        plain
        onChange={(value) => onChange({ mu: value as number })}
      />
    </>
  );
}

function SlotFields({ slot, sum }: { readonly slot: Slot; readonly sum: CompositeClassSpec }): ReactNode {
  const term = sum[slot];
  const set = (next: typeof term): void => adjustProblem({ class: changed(sum, { [slot]: next }) });
  const terms = {
    none: undefined,
    convex: changed(term, { L: undefined }) ?? {},
    smooth: { ...term, L: 10 * (term?.mu || 1) },
  };
  return (
    <>
      <div className="param">
        <strong className="param-name">{SLOT_LABELS[slot]}</strong>
        <Select
          name={SLOT_LABELS[slot]}
          className="param-word"
          value={!term ? "none" : term.L === undefined ? "convex" : "smooth"}
          options={[
            ["none", "None"],
            ["convex", "Convex"],
            ["smooth", "Smooth and convex"],
          ]}
          onChange={(chosen) => set(terms[chosen])}
        />
      </div>
      {term && (
        <CurvatureRows
          path={`problem.class.${slot}`}
          term={term}
          onChange={(change) => set(changed(term, change) ?? {})}
        />
      )}
    </>
  );
}

function Fields({ given }: { readonly given: ClassSpec }): ReactNode {
  const set = (change: Partial<ClassSpec>): void => adjustProblem({ class: changed(given, change) });
  if (given.type === "terms") return <TermsFields terms={given.terms} />;
  if (given.type === "composite") return SLOTS.map((slot) => <SlotFields key={slot} slot={slot} sum={given} />);
  if (given.type === "lipschitz-map") {
    return (
      <>
        {(["L", "averagedness"] as const).map((name) => (
          <ParamRow
            key={name}
            path={`problem.class.${name}`}
            param={MAP_ROWS[name]}
            given={given[name]}
            plain
            onChange={(value) => set({ [name]: value })}
          />
        ))}
        <p className="hint">
          <Prose text={"Every $T = (1 - \\gamma) I + \\gamma R$ whose $R$ is $q$-Lipschitz."} />
        </p>
      </>
    );
  }
  if (given.type === "constrained" || given.type === "feasibility") return <SetClassFields given={given} />;
  if (given.type !== "smooth-convex" && given.type !== "sector-bounded")
    return <TermRows path="problem.class" term={given} onChange={set} />;
  return (
    <>
      <CurvatureRows path="problem.class" term={given} onChange={set} />
      <p className="hint">
        <Prose
          text={`Every such function, in any dimension.${given.mu ? ` $L/\\mu$ = ${shown(given.L / given.mu)}.` : ""}`}
        />
      </p>
    </>
  );
}

/** `terms` is the class as it was last read. A class that is spelt as terms is edited in its short form, if it has one. */
export function ClassFields({ spec, terms }: { spec: AnalysisSpec; terms: TermClasses | undefined }): ReactNode {
  const slots = spec.class.type === "terms" && spec.algorithm?.type !== "custom" && terms && slotsOf(terms);
  const given = slots && typeof slots !== "string" ? compositeClassOf(slots) : spec.class;
  function pick(type: ClassSpec["type"]): void {
    if (isOfOneFunction(type) && isOfOneFunction(given.type)) adjustProblem({ class: { ...given, type } });
    else edit({ ...FIRST_QUESTIONS[type], sweep: undefined, stop: undefined });
  }
  const options = Object.entries(CLASS_NAMES).filter(([type]) => type in FIRST_QUESTIONS || type === given.type);
  return (
    <>
      <Select name="Class" value={given.type} options={options as [ClassSpec["type"], string][]} onChange={pick} />
      <Fields given={given} />
    </>
  );
}
