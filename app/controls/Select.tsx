import type { ReactNode } from "react";

interface Props<T extends string> {
  /** For screen readers. */
  readonly name: string;
  readonly value: T;
  /** Each value with its label. */
  readonly options: readonly (readonly [T, string])[];
  readonly onChange: (value: T) => void;
  readonly className?: string;
}

export function Select<T extends string>({ name, value, options, onChange, className }: Props<T>): ReactNode {
  return (
    <select
      className={className}
      aria-label={name}
      title={name}
      value={value}
      onChange={(event) => onChange(event.target.value as T)}
    >
      {options.map(([option, label]) => (
        <option key={option} value={option}>
          {label}
        </option>
      ))}
    </select>
  );
}
