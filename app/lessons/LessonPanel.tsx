import { type ReactNode, useEffect, useRef } from "react";
import type { Lesson } from "../../core/lessons/lesson.ts";
import type { Place } from "../../core/lessons/link.ts";
import { lessons } from "../../lessons/index.ts";
import Markdown from "../controls/Markdown.tsx";
import { ResultsPanel } from "../panels/ResultsPanel.tsx";
import { VisitLink } from "../papers/links.tsx";
import { Controls } from "../present/Controls.tsx";
import { currentDocument, visitExperiment } from "../state/address.ts";
import { modeOf, useLab } from "../state/lab.ts";
import { useOutcome } from "../state/outcome.ts";
import { adopt, turnTo } from "./open.ts";
import { ChallengeCard, PredictionCard } from "./Tasks.tsx";
import "./lesson.css";

interface Props {
  readonly lesson: Lesson;
  readonly place: Place;
}

function openInLab(): void {
  const document = currentDocument();
  visitExperiment({ ...document, view: { ...document.view, layout: undefined, only: undefined, controls: undefined } });
}

function Results(): ReactNode {
  const outcome = useOutcome((state) => state.outcome);
  const sweeping = useLab(modeOf) === "sweep";
  return outcome && !sweeping && <ResultsPanel outcome={outcome} />;
}

function Turner({ lesson, place: { source, step } }: Props): ReactNode {
  const last = step === lesson.steps.length - 1;
  const known = lessons.findIndex(({ id }) => source === `l=${id}`);
  const next = known < 0 ? undefined : lessons[known + 1];
  return (
    <nav className="lesson-turner" aria-label="Lesson steps">
      {last && (
        <p>
          <strong>That is the end of the lesson.</strong>{" "}
          {next && <VisitLink href={`#l=${next.id}`}>Next: {next.title}</VisitLink>}
        </p>
      )}
      <button type="button" className="button" disabled={step === 0} onClick={() => turnTo(step - 1)}>
        Back
      </button>
      <div className="lesson-dots">
        {lesson.steps.map(({ title }, i) => (
          <button
            key={i}
            type="button"
            title={title}
            aria-label={`Step ${i + 1}: ${title}`}
            aria-current={i === step ? "step" : undefined}
            onClick={() => turnTo(i)}
          />
        ))}
      </div>
      <button type="button" className="button primary" onClick={last ? openInLab : () => turnTo(step + 1)}>
        {last ? "To the lab" : "Continue"}
      </button>
    </nav>
  );
}

export default function LessonPanel({ lesson, place }: Props): ReactNode {
  const step = lesson.steps[place.step];
  const waiting = step.prediction !== undefined && place.answer === undefined;
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (!step) return;
    scrollTo(0, 0);
    heading.current?.focus({ preventScroll: true });
  }, [step]);
  const controls = <Controls paths={step.controls} />;
  return (
    <>
      <div className="lesson" data-waiting={waiting}>
        <div key={`${place.source} ${place.step}`} className="lesson-page">
          <section className="lesson-text" aria-label="Lesson">
            <p className="hint">
              Step {place.step + 1} of {lesson.steps.length}
            </p>
            <h2 ref={heading} tabIndex={-1}>
              {step.title}
            </h2>
            <div className="lesson-words">
              <Markdown text={step.text ?? ""} />
            </div>
            {step.prediction && <PredictionCard prediction={step.prediction} answer={place.answer} />}
          </section>
          {!waiting && (
            <div className="lesson-work">
              {step.challenge ? (
                <ChallengeCard step={step} challenge={step.challenge}>
                  {controls}
                </ChallengeCard>
              ) : (
                controls
              )}
              <Results />
              <div className="actions-row">
                <button type="button" className="link-button" onClick={() => adopt(step.experiment)}>
                  Reset this step
                </button>
                <button type="button" className="link-button" onClick={openInLab}>
                  Open it in the full lab
                </button>
              </div>
            </div>
          )}
        </div>
        <Turner lesson={lesson} place={place} />
      </div>
      {waiting && <p className="lesson-veil">Make your prediction, and the picture appears.</p>}
    </>
  );
}
