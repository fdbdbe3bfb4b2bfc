import { memo, type ReactNode, useRef } from "react";
import type { Frame } from "../../core/experiment/frames.ts";
import { Select } from "../controls/Select.tsx";
import { Prose, Tex } from "../controls/Tex.tsx";
import { shown, shownPoint } from "../plot/labels.ts";
import { Swatch } from "../plot/Marker.tsx";
import { runColour } from "../plot/palette.ts";
import { setView } from "../state/lab.ts";
import { type AnyOutcome, type RunOutcome, useFocus } from "../state/outcome.ts";
import { useMoment } from "../state/transport.ts";

interface StepProps {
  readonly run: RunOutcome;
  readonly frame: Frame | undefined;
  readonly ended: boolean;
}

const Step = memo(function Step({ run, frame, ended }: StepProps): ReactNode {
  const { phases } = run.plan;
  const phase = frame?.phase === undefined ? undefined : phases[frame.phase];
  const own = Object.entries(frame?.numbers ?? {});
  const numbers = own.length > 0 || !frame?.x.length ? own : Object.entries({ x: frame.x, "f(x)": frame.value });
  const words = frame?.words ?? phase?.words ?? "This is the start. Play, or take one step at a time.";
  return (
    <>
      <ol className="pseudocode" style={{ color: runColour(run.index) }}>
        {Object.entries(phases).map(([name, { line, code }]) => (
          <li key={name} aria-current={name === frame?.phase ? "step" : undefined}>
            <span>{code ? <code>{line}</code> : <Prose text={line} />}</span>
          </li>
        ))}
      </ol>
      <p className="step-words">{ended && run.result ? run.result.message : <Prose text={words} />}</p>
      <dl className="numbers">
        {numbers.map(([symbol, value]) => (
          <div key={symbol}>
            <dt>
              <Tex tex={symbol} />
            </dt>
            <dd>{typeof value === "number" ? shown(value) : shownPoint(value, 4, 3)}</dd>
          </div>
        ))}
      </dl>
    </>
  );
});

/** The focused run's step in pseudocode, words and numbers. */
function CurrentStep({ outcome, run }: { readonly outcome: AnyOutcome; readonly run: RunOutcome }): ReactNode {
  const { frame, position } = useMoment(outcome);
  // While a frame is being fetched the last one stays, so that the panel does not blink.
  const kept = useRef(frame);
  if (frame || run.lastTick < 0) kept.current = frame;
  return <Step run={run} frame={kept.current} ended={position >= run.lastTick} />;
}

export function StepPanel({ outcome }: { readonly outcome: AnyOutcome }): ReactNode {
  const run = useFocus(outcome);
  return (
    <section className="panel" aria-label="This step">
      <div className="panel-head">
        <h2>This step</h2>
        <Swatch run={run.index} />
        <Select
          name="Run to follow"
          className="quiet"
          value={String(run.index)}
          options={outcome.runs.map(({ index, plan }) => [String(index), plan.name])}
          onChange={(index) => setView({ focus: Number(index) })}
        />
      </div>
      <CurrentStep key={run.plan.method} outcome={outcome} run={run} />
    </section>
  );
}
