import type { ReactNode } from "react";
import { modeOf, useLab } from "../state/lab.ts";
import { showRun, showSweep } from "../sweep/edits.ts";

/** The things that can be done with one experiment. */
export function Modes(): ReactNode {
  const mode = useLab(modeOf);
  return (
    <nav className="modes" aria-label="Mode">
      <button type="button" aria-pressed={mode === "run"} onClick={showRun}>
        Run
      </button>
      <button type="button" aria-pressed={mode === "sweep"} onClick={showSweep}>
        Sweep
      </button>
    </nav>
  );
}
