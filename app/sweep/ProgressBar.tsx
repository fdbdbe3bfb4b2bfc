import type { ReactNode } from "react";
import { counted } from "../../core/numerals.ts";
import { continueSweep, stopSweep, useSweep } from "./state.ts";

/** Takes the transport's place while a sweep is on show. */
export function ProgressBar(): ReactNode {
  const swept = useSweep((state) => state.swept);
  const running = useSweep((state) => state.running);
  const faulty = useSweep((state) => state.fault !== undefined);
  const { finished = 0, size = 0 } = swept?.table ?? {};
  return (
    <section className="transport" aria-label="Progress">
      <button
        type="button"
        className="button primary play"
        disabled={!running && (faulty || (size > 0 && finished === size))}
        onClick={running ? stopSweep : continueSweep}
      >
        {running ? "Stop" : size > 0 && finished === size ? "Done" : "Continue"}
      </button>
      <progress aria-label="Cells done" value={finished} max={Math.max(1, size)} />
      <span className="position">
        {size === 0
          ? "No cell yet"
          : finished === size
            ? counted(size, "cell")
            : `${finished.toLocaleString("en")} of ${counted(size, "cell")}`}
      </span>
    </section>
  );
}
