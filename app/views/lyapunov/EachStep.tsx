import type { ReactNode } from "react";
import { Prose } from "../../controls/Tex.tsx";
import { shown } from "../../plot/labels.ts";
import { Blank, Pane } from "../../plot/Pane.tsx";
import type { Outcome, RunOutcome } from "../../state/outcome.ts";
import { Ratios } from "./Ratios.tsx";
import type { Falling } from "./readings.ts";
import { StateCurvature } from "./StateCurvature.tsx";

interface Props {
  readonly outcome: Outcome;
  readonly run: RunOutcome;
  readonly falling: Falling | undefined;
}

const typeset = (words: string): string => words.replace(/\bmu\b/g, "$\\mu$").replace(/\b[LV]\b/g, "$$$&$$");

/** The certificate's promise at each step, or why there is none and what to do about it. */
export function EachStep({ outcome, run, falling }: Props): ReactNode {
  const { lack, breach } = run.details?.lyapunovRun ?? {};
  const { L, mu, derived } = run.plan.curvature ?? {};
  const stated = !derived && lack?.cause !== "setting";
  const broken = breach !== undefined;
  const bar = falling && falling.period > 1 ? `V_k/V_{k-${falling.period}}` : "V_k/V_{k-1}";
  const caption = falling
    ? `Each bar is $${bar}$. None can cross the line, from any start, on any function with $L$ = ${shown(L)} and $\\mu$ = ${shown(mu)}.`
    : "A certificate bounds the share of $V$ that each step leaves.";
  return (
    <Pane title="The promise at each step" caption={caption} wide low>
      <div className="promise">
        {lack ? (
          <div className="promise-lack" role="status">
            <strong>No certificate</strong>
            <p>
              <Prose text={typeset(lack.words)} />
            </p>
            {lack.cause === "tuning" && <p className="hint">Change the tuning, and the proof is tried again.</p>}
          </div>
        ) : falling && falling.ratios.xs.length > 0 ? (
          <Ratios outcome={outcome} falling={falling} breached={broken} />
        ) : (
          <Blank>{run.result ? "The run ended before V had two values to compare." : "Waiting for the run…"}</Blank>
        )}
        {(stated || broken || lack?.cause === "curvature") && (
          <div className="promise-foot">
            {broken ? (
              <p className="fault" role="alert">
                <Prose text={typeset(`V broke its bound at step ${breach}, so L or mu is wrong for this objective.`)} />
              </p>
            ) : (
              <p className="hint">A certificate rests on these two being true of the objective:</p>
            )}
            <StateCurvature run={run.index} />
          </div>
        )}
      </div>
    </Pane>
  );
}
