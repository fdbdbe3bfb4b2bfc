import type { ReactNode } from "react";

const plain = (text: string): string =>
  text.normalize("NFD").replace(/\p{M}/gu, "").replace(/[-–]/g, " ").toLowerCase();

/** Whether each word of the query is somewhere in these texts, whatever its case, accents and hyphens. */
export function matches(query: string, ...texts: readonly (string | undefined)[]): boolean {
  const whole = plain(texts.join(" "));
  return plain(query)
    .split(/\s+/)
    .every((word) => whole.includes(word));
}

interface Props {
  readonly name: string;
  readonly hint: string;
  readonly query: string;
  readonly onChange: (query: string) => void;
}

/** For the top of a dialog, which gives it the focus unless that would raise a phone's keyboard. */
export function SearchBox({ name, hint, query, onChange }: Props): ReactNode {
  return (
    <input
      ref={(input) => void input?.toggleAttribute("autofocus", matchMedia("(pointer: fine)").matches)}
      type="search"
      className="search"
      aria-label={name}
      placeholder={hint}
      value={query}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}
