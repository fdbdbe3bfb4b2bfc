import type { ReactNode } from "react";

export interface KeyEntry {
  readonly sign: string;
  readonly colour: string;
  readonly text: string;
}

/** What the colours in a plot mean, in its top left corner or above it. */
export function Key({
  entries,
  above,
}: {
  readonly entries: readonly KeyEntry[];
  readonly above?: boolean;
}): ReactNode {
  return (
    <ul className="step-key" data-above={above || undefined}>
      {entries.map(({ sign, colour, text }) => (
        <li key={text}>
          <b style={{ color: colour }}>{sign}</b>
          {text}
        </li>
      ))}
    </ul>
  );
}
