import type { ReactNode } from "react";

export interface KeyEntry {
  readonly sign: string;
  readonly colour: string;
  readonly text: string;
}

/** What the colours in a plot mean, in one of its left corners. */
export function Key({
  entries,
  bottom,
}: {
  readonly entries: readonly KeyEntry[];
  readonly bottom?: boolean;
}): ReactNode {
  return (
    <ul className="step-key" data-bottom={bottom || undefined}>
      {entries.map(({ sign, colour, text }) => (
        <li key={text}>
          <b style={{ color: colour }}>{sign}</b>
          {text}
        </li>
      ))}
    </ul>
  );
}
