import { create } from "zustand";

export type Theme = "light" | "dark";

const KEY = "descent-lab.theme";
const system = matchMedia("(prefers-color-scheme: dark)");

/** Storage may be blocked, and a theme is not worth a message. */
function stored(): Theme | undefined {
  try {
    return (["light", "dark"] as const).find((theme) => theme === localStorage.getItem(KEY));
  } catch {
    return undefined;
  }
}

function apply(theme: Theme = stored() ?? (system.matches ? "dark" : "light")): { theme: Theme } {
  document.documentElement.dataset.theme = theme;
  return { theme };
}

export const useTheme = create(() => apply());

system.addEventListener("change", () => useTheme.setState(apply()));

export function chooseTheme(theme: Theme): void {
  useTheme.setState(apply(theme));
  try {
    localStorage.setItem(KEY, theme);
  } catch {
    // The choice then lasts for this visit.
  }
}
