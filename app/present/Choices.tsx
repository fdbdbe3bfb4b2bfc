import type { ReactNode } from "react";

interface Props {
  readonly name: string;
  /** Values, each with its label. */
  readonly options: readonly (readonly [string, string])[];
  readonly chosen: readonly string[];
  readonly onChange: (chosen: string[]) => void;
}

export function Choices({ name, options, chosen, onChange }: Props): ReactNode {
  if (options.length === 0) return null;
  const toggled = (toggle: string): string[] =>
    options.map(([value]) => value).filter((value) => chosen.includes(value) !== (value === toggle));
  return (
    <fieldset className="tick-list">
      <legend>{name}</legend>
      {options.map(([value, label]) => (
        <label key={value}>
          <input type="checkbox" checked={chosen.includes(value)} onChange={() => onChange(toggled(value))} />
          {label}
        </label>
      ))}
    </fieldset>
  );
}
