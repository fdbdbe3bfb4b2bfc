import type { ReactNode } from "react";
import type { SetSpec } from "../../core/sets/index.ts";
import { NumberList } from "../controls/NumberList.tsx";
import { Select } from "../controls/Select.tsx";
import { FaultNote } from "../panels/FaultNote.tsx";
import { KINDS, type KindName, kindOf } from "../sets/catalogue.ts";
import { SetText } from "../sets/SetText.tsx";
import { useLab } from "../state/lab.ts";
import { ofKind, useOutcome } from "../state/outcome.ts";
import { adjustProblem } from "../state/problem-edits.ts";

const OFFERED: readonly string[] = ["lp-ball", "box", "half-space", "polytope", "simplex", "affine"];

export default function FeasibilityPanel(): ReactNode {
  const spec = useLab(({ experiment }) => experiment.problem);
  const size = useOutcome(({ outcome }) => ofKind("feasibility", outcome)?.plan.problem.dimension) ?? 2;
  if ("preset" in spec || spec.kind !== "feasibility") return null;
  const { sets, start = [] } = spec;
  const put = (i: number, set: SetSpec | undefined): void => set && adjustProblem({ sets: sets.toSpliced(i, 1, set) });
  return (
    <section className="panel" aria-label="Problem">
      <h2>A point in every set</h2>
      {sets.map((set, i) => (
        <fieldset key={i} className="card" aria-label={`Set ${i + 1}`}>
          <div className="card-head">
            <Select
              name={`Kind of set ${i + 1}`}
              className="quiet subject"
              value={kindOf(set)}
              options={Object.entries(KINDS)
                .filter(([name]) => OFFERED.includes(name) || name === kindOf(set))
                .map(([name, { label }]) => [name as KindName, label] as const)}
              onChange={(name) => put(i, KINDS[name].example(size))}
            />
            {sets.length > 1 && (
              <button
                type="button"
                className="link-button"
                onClick={() => adjustProblem({ sets: sets.toSpliced(i, 1) })}
              >
                Remove
              </button>
            )}
          </div>
          <SetText label={`Set ${i + 1}`} set={set} onChange={(next) => put(i, next)} />
          <FaultNote path={`problem.sets.${i}`} />
        </fieldset>
      ))}
      <button type="button" className="link-button" onClick={() => put(sets.length, KINDS["lp-ball"].example())}>
        Add a set
      </button>
      <NumberList
        label="Start"
        numbers={start}
        placeholder="the origin"
        onChange={(numbers) => adjustProblem({ start: numbers })}
      />
      <FaultNote path="problem.start" />
      <FaultNote path="problem.dimension" />
    </section>
  );
}
