import { type ReactNode, useId } from "react";
import { readings } from "../../core/data/cells.ts";
import { type Choices, MODELS } from "../../core/data/models.ts";
import type { Table } from "../../core/data/table.ts";
import { Select } from "../controls/Select.tsx";
import { TextInput } from "../controls/TextInput.tsx";
import { choose } from "./state.ts";

/** The one number that a model has to tune. */
const DIALS = {
  lasso: { field: "penalty", label: "Penalty (1 keeps no feature)", whole: false },
  logistic: { field: "ridge", label: "Ridge", whole: false },
  sparse: { field: "count", label: "Features to keep", whole: true },
} as const;
const SWITCHES = [
  ["intercept", "Intercept"],
  ["standardise", "Standardise"],
] as const;
const MOST_TARGETS = 2000;

export function ChoicesForm({ table, choices }: { readonly table: Table; readonly choices: Choices }): ReactNode {
  const id = useId();
  const { model } = choices;
  const dial = model === "enclose" || model === "least-squares" ? undefined : DIALS[model];
  const targets = table.columns.flatMap(({ name }, j) =>
    j < MOST_TARGETS || j === table.columns.length - 1 ? [[String(j), name] as const] : [],
  );

  function tune(text: string): string | undefined {
    const value = readings(text.trim()).find(Number.isFinite) ?? NaN;
    if (dial?.whole && !(Number.isInteger(value) && value >= 1)) return "Expected a whole number, 1 or more.";
    if (!dial || !(value >= 0)) return "Expected a number, 0 or more.";
    return void choose({ [dial.field]: value });
  }

  return (
    <div className="data-choices">
      <div className="field">
        <span>Model</span>
        <Select
          name="Model"
          value={model}
          options={Object.entries(MODELS) as [Choices["model"], string][]}
          onChange={(next) => choose({ model: next })}
        />
      </div>
      {model !== "enclose" && (
        <div className="field">
          <span>Target</span>
          <Select
            name="Target"
            value={String(choices.target)}
            options={targets}
            onChange={(j) => choose({ target: Number(j) })}
          />
        </div>
      )}
      {dial && (
        <div className="field">
          <label htmlFor={id}>{dial.label}</label>
          <TextInput key={model} id={id} value={String(choices[dial.field])} onText={tune} />
        </div>
      )}
      {model !== "enclose" &&
        SWITCHES.map(([field, label]) => (
          <label key={field} className="check">
            <input
              type="checkbox"
              checked={choices[field]}
              onChange={({ target }) => choose({ [field]: target.checked })}
            />
            {label}
          </label>
        ))}
    </div>
  );
}
