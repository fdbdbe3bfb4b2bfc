import { Plus } from "lucide-react";
import { type ReactNode, Suspense, useState } from "react";
import { lazyWithCatalogue } from "../state/catalogue.ts";
import { useLab } from "../state/lab.ts";
import { RunCard } from "./RunCard.tsx";

const MethodPicker = lazyWithCatalogue(() => import("./MethodPicker.tsx"));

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
      <Suspense>{picking && <MethodPicker onClose={() => setPicking(false)} />}</Suspense>
    </section>
  );
}
