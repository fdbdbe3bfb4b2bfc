import type { ReactNode } from "react";

function skip(): void {
  const target = document.querySelector<HTMLElement>(".stage") ?? document.querySelector("main");
  if (!target) return;
  target.tabIndex = -1;
  target.addEventListener("blur", () => target.removeAttribute("tabindex"), { once: true });
  target.focus();
}

/** The keyboard's way past the header and the forms. It is a button, since the address's fragment holds the experiment. */
export function SkipLink(): ReactNode {
  return (
    <button type="button" className="button primary skip-link" onClick={skip}>
      Skip to the results
    </button>
  );
}
