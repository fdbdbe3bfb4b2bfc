import { X } from "lucide-react";
import type { ReactNode } from "react";
import { layoutOf, type SourcesSpec } from "../../core/problems/sources.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { readNumbers } from "../controls/numbers.ts";
import { TextInput } from "../controls/TextInput.tsx";
import { FaultNote } from "../panels/FaultNote.tsx";
import { addSource, moveSource, removeSource } from "./edits.ts";

/** The true sources, to type, add and remove without a pointer. */
export function SourceList({ spec }: { readonly spec: SourcesSpec }): ReactNode {
  const { domain } = layoutOf(spec);
  const columns = domain.length === 1 ? "place, weight" : "x₁, x₂, weight";
  function type(index: number, text: string): string | undefined {
    const row = readNumbers(text);
    if (typeof row === "string") return row;
    if (row.length !== domain.length + 1) return `Expected ${columns}.`;
    moveSource(index, row);
    return undefined;
  }
  return (
    <div className="source-list">
      <p className="hint">True sources: {columns}</p>
      {spec.truth?.map((row, i) => (
        <div key={i}>
          <TextInput aria-label={`Source ${i + 1}`} value={row.join(", ")} onText={(text) => type(i, text)} />
          <IconButton name={`Remove source ${i + 1}`} icon={X} onClick={() => removeSource(i)} />
        </div>
      ))}
      <FaultNote path="problem.truth" />
      <button
        type="button"
        className="link-button"
        onClick={() => addSource([...domain.map(([low, high]) => (low + high) / 2), 5])}
      >
        Add a source
      </button>
    </div>
  );
}
