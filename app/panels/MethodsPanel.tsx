import { group } from "d3";
import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { findMethod, methods } from "../../core/methods/index.ts";
import { Dialog } from "../controls/Dialog.tsx";
import { edit, useLab } from "../state/lab.ts";
import { useOutcome } from "../state/outcome.ts";
import { RunCard } from "./RunCard.tsx";

/** Every method by family, with those that fit this problem first, and the reason beside each that does not. */
function MethodPicker({ onClose }: { readonly onClose: () => void }): ReactNode {
  const misfits = useOutcome(({ outcome }) => outcome?.plan.misfits);
  const kind = useOutcome(({ outcome }) => outcome?.plan.problem.kind) ?? "minimize";
  const ofKind = methods.filter((method) => [method, ...(method.alsoAs ?? [])].some((form) => form.kind === kind));
  const fitting = ofKind.toSorted((a, b) => Number(Boolean(misfits?.[a.id])) - Number(Boolean(misfits?.[b.id])));
  function add(method: string): void {
    edit({ runs: [...useLab.getState().experiment.runs, { method, params: findMethod(method)?.example }] });
    onClose();
  }
  return (
    <Dialog title="Add a method" large onClose={onClose}>
      {[...group(fitting, (method) => method.family)].map(([family, members]) => (
        <section key={family} className="shelf">
          <h3>{family}</h3>
          <div className="tiles">
            {members.map(({ id, name, idea }) => (
              <button
                key={id}
                type="button"
                className="tile"
                data-misfit={Boolean(misfits?.[id])}
                onClick={() => add(id)}
              >
                <strong>{name}</strong>
                <span>{misfits?.[id] ?? idea}</span>
              </button>
            ))}
          </div>
        </section>
      ))}
    </Dialog>
  );
}

export function MethodsPanel({ heading }: { readonly heading: "Methods" | "Analyses" }): ReactNode {
  const runs = useLab(({ experiment }) => experiment.runs);
  const [picking, setPicking] = useState(false);
  return (
    <section className="panel" aria-label={heading}>
      <h2>{heading}</h2>
      {runs.map((run, index) => (
        <RunCard key={`${index} ${run.method}`} run={run} index={index} alone={runs.length === 1} />
      ))}
      <button type="button" className="add-button" onClick={() => setPicking(true)}>
        <Plus size={15} aria-hidden="true" /> {heading === "Methods" ? "Add method" : "Add analysis"}
      </button>
      {picking && <MethodPicker onClose={() => setPicking(false)} />}
    </section>
  );
}
