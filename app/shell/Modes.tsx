import type { ReactNode } from "react";
import { loadCatalogue } from "../state/catalogue.ts";
import { isQuestion, modeOf, notify, useLab } from "../state/lab.ts";
import { showSweep } from "../sweep/edits.ts";

const turnTo = (action: "prove" | "showRuns") => (): Promise<void> =>
  Promise.all([import("../prove/actions.ts"), loadCatalogue()]).then(
    ([actions]) => actions[action](),
    (error) => notify(error.message),
  );

/** The things that can be done with one experiment. */
export function Modes(): ReactNode {
  const mode = useLab((lab) => (modeOf(lab) === "run" && isQuestion(lab.experiment) ? "prove" : modeOf(lab)));
  return (
    <nav className="modes" aria-label="Mode">
      <button type="button" aria-pressed={mode === "run"} onClick={turnTo("showRuns")}>
        Run
      </button>
      <button type="button" aria-pressed={mode === "sweep"} onClick={showSweep}>
        Sweep
      </button>
      <button type="button" aria-pressed={mode === "prove"} onClick={turnTo("prove")}>
        Prove
      </button>
    </nav>
  );
}
