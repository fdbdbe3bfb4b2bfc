import type { ReactNode } from "react";
import { isQuestion, prove, showRuns } from "../prove/actions.ts";
import { modeOf, useLab } from "../state/lab.ts";
import { showSweep } from "../sweep/edits.ts";

/** The things that can be done with one experiment. */
export function Modes(): ReactNode {
  const mode = useLab((lab) => (modeOf(lab) === "run" && isQuestion(lab.experiment) ? "prove" : modeOf(lab)));
  return (
    <nav className="modes" aria-label="Mode">
      <button type="button" aria-pressed={mode === "run"} onClick={showRuns}>
        Run
      </button>
      <button type="button" aria-pressed={mode === "sweep"} onClick={showSweep}>
        Sweep
      </button>
      <button type="button" aria-pressed={mode === "prove"} onClick={prove}>
        Prove
      </button>
    </nav>
  );
}
