import type { ReactNode } from "react";
import { Select } from "../controls/Select.tsx";
import { TextInput } from "../controls/TextInput.tsx";
import { FaultNote } from "../panels/FaultNote.tsx";
import { adjustProblem } from "../state/problem-edits.ts";

interface Props {
  readonly field: "measure" | "initial";
  readonly label: string;
  readonly words: Readonly<Record<string, string>>;
  readonly value: string;
}

/** The measure or the start's condition of a typed method: one of the usual words, or an expression. */
export function TypedQuantity({ field, label, words, value }: Props): ReactNode {
  const named = Object.hasOwn(words, value);
  return (
    <>
      <div className="param">
        <span className="param-name">{label}</span>
        <Select
          name={label}
          className="param-word"
          value={named ? value : ""}
          options={[...Object.entries(words), ["", "An expression"]]}
          onChange={(word) => adjustProblem({ [field]: word || "norm2(x - xStar)" })}
        />
      </div>
      {!named && (
        <div className="param">
          <TextInput
            className="param-word code"
            aria-label={`${label} expression`}
            value={value}
            onText={(text) => void adjustProblem({ [field]: text })}
          />
        </div>
      )}
      <FaultNote path={`problem.${field}`} text={value} />
    </>
  );
}
