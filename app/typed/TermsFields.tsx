/** The form of a class of named terms, with the known methods to begin from. */
import "./typed.css";
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { KNOWN_METHODS } from "../../core/methods/custom/known.ts";
import { CLASS_NAMES, type TermSpec } from "../../core/problems/function-classes.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { Select } from "../controls/Select.tsx";
import { FaultNote } from "../panels/FaultNote.tsx";
import { open } from "../prove/actions.ts";
import { TermRows } from "../prove/TermRows.tsx";
import { changed } from "../state/lab.ts";
import { adjustProblem } from "../state/problem-edits.ts";
import { TYPED_ANALYSIS } from "./conversions.ts";

const FRESH: readonly TermSpec[] = [
  { type: "smooth-convex", L: 1 },
  { type: "convex" },
  { type: "smooth-nonconvex", L: 1 },
  { type: "quadratic", L: 1 },
  { type: "quadratic-growth", L: 1 },
  { type: "restricted-secant", L: 1, mu: 0.1 },
  { type: "convex-set" },
  { type: "monotone" },
  { type: "cocoercive", beta: 1 },
  { type: "lipschitz-map" },
];

const NAMES = [..."fghpqrABCDT"];

export function KnownMethods(): ReactNode {
  return (
    <Select
      name="Begin from a known method"
      value=""
      options={[["", "Begin from a known method…"], ...Object.keys(KNOWN_METHODS).map((name) => [name, name] as const)]}
      onChange={(title) => open({ title, problem: KNOWN_METHODS[title], runs: [TYPED_ANALYSIS] })}
    />
  );
}

export function TermsFields({ terms }: { readonly terms: Readonly<Record<string, TermSpec>> }): ReactNode {
  const set = (name: string, term: TermSpec | undefined): void =>
    adjustProblem({ class: { type: "terms", terms: changed(terms, { [name]: term }) ?? {} } });
  const next = NAMES.find((name) => !(name in terms));
  return (
    <>
      {Object.entries(terms).map(([name, term]) => (
        <div key={name} className="named-term">
          <div className="param">
            <strong className="param-name">
              <code>{name}</code> is
            </strong>
            <Select
              name={`Class of ${name}`}
              className="param-word"
              value={term.type}
              options={FRESH.map(({ type }) => [type, CLASS_NAMES[type]] as const)}
              onChange={(chosen) =>
                set(
                  name,
                  FRESH.find(({ type }) => type === chosen),
                )
              }
            />
            {Object.keys(terms).length > 1 && (
              <IconButton name={`Remove ${name}`} icon={X} onClick={() => set(name, undefined)} />
            )}
          </div>
          <TermRows
            path={`problem.class.terms.${name}`}
            term={term}
            brief
            onChange={(change) => set(name, changed<TermSpec>(term, change))}
          />
        </div>
      ))}
      {Object.keys(terms).length === 0 && <FaultNote path="problem.class" />}
      {next && (
        <button type="button" className="link-button" onClick={() => set(next, { type: "convex" })}>
          Add a term
        </button>
      )}
    </>
  );
}
