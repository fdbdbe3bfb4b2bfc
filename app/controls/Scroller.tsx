import type { ComponentProps, KeyboardEvent, ReactNode } from "react";

/** The transport would otherwise take these keys for its steps. */
function keepScrollingKeys(event: KeyboardEvent): void {
  if (/^(Arrow|Page)/.test(event.key)) event.stopPropagation();
}

/** A box that may scroll, and so one that the keyboard must be able to reach. */
export function Scroller({ name, ...rest }: ComponentProps<"div"> & { readonly name: string }): ReactNode {
  // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the keys that scroll it.
  // biome-ignore lint/a11y/useSemanticElements: a fieldset is for a form, and a section would be a landmark.
  return <div role="group" aria-label={name} tabIndex={0} onKeyDown={keepScrollingKeys} {...rest} />;
}
