/** What a step asks of the student. */

import { Check, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { judge, type Reading } from "../../core/lessons/challenge.ts";
import type { Challenge, Prediction, Step } from "../../core/lessons/lesson.ts";
import { withValues } from "../../core/sweep/paths.ts";
import Markdown from "../controls/Markdown.tsx";
import { Prose } from "../controls/Tex.tsx";
import { shown } from "../plot/labels.ts";
import { useOutcome } from "../state/outcome.ts";
import { adopt, predict } from "./open.ts";

export function PredictionCard({
  prediction,
  answer,
}: {
  readonly prediction: Prediction;
  readonly answer: number | undefined;
}): ReactNode {
  const answered = answer !== undefined;
  return (
    <section className="task" aria-label="Prediction">
      <h3>Predict</h3>
      <Markdown text={prediction.question} />
      {prediction.choices.map((choice, i) => {
        const right = i === prediction.answer;
        const Mark = right ? Check : X;
        if (choice.trim() === "" || (answered && !right && i !== answer)) return null;
        return (
          <button
            key={i}
            type="button"
            className="task-choice"
            aria-disabled={answered}
            data-right={answered ? right : undefined}
            onClick={() => answered || predict(i)}
          >
            <span>
              <Prose text={choice} />
            </span>
            {answered && <Mark size={16} aria-hidden="true" />}
          </button>
        );
      })}
      <div role="status">
        {answered && (
          <Markdown
            text={`**${answer === prediction.answer ? "Right." : "Not quite."}** ${prediction.explanation ?? ""}`}
          />
        )}
      </div>
    </section>
  );
}

const NAMES: Readonly<Record<string, string>> = {
  "evaluations.objective": "evaluations",
  "evaluations.gradient": "gradients",
};

function ReadingLine({ name, found, bound, met }: Reading): ReactNode {
  return (
    <p className="task-reading" data-met={met}>
      <span>{NAMES[name] ?? name.replace("metrics.", "")}</span>{" "}
      <strong>{found === undefined ? "none" : shown(found, 4)}</strong> {met ? "is within" : "must come down to"}{" "}
      {shown(bound, 4)}
    </p>
  );
}

export function ChallengeCard({
  step,
  challenge,
  children,
}: {
  readonly step: Step;
  readonly challenge: Challenge;
  readonly children: ReactNode;
}): ReactNode {
  const [hinted, setHinted] = useState(false);
  const outcome = useOutcome((state) => (state.fault ? undefined : state.outcome));
  const verdict =
    outcome &&
    judge(step, challenge, {
      experiment: outcome.experiment,
      defaults: outcome.plan.defaults,
      results: outcome.runs.map(({ result }) => result),
    });
  const { hint, solution, explanation } = challenge;
  return (
    <section className="task" aria-label="Challenge" data-met={verdict?.met}>
      <h3>Challenge</h3>
      <Markdown text={challenge.text} />
      {children}
      <div role="status" className="task-verdict">
        {verdict?.readings.map((reading) => (
          <ReadingLine key={reading.name} {...reading} />
        ))}
        {verdict?.objection && <p className="warning">{verdict.objection}</p>}
        {verdict?.met && <Markdown text={`**Challenge met.** ${explanation ?? ""}`} />}
      </div>
      {!verdict?.met && hinted && hint && <Markdown text={hint} />}
      {!verdict?.met &&
        (hint && !hinted ? (
          <button type="button" className="link-button" onClick={() => setHinted(true)}>
            Give me a hint
          </button>
        ) : (
          solution && (
            <button type="button" className="link-button" onClick={() => adopt(withValues(step.experiment, solution))}>
              Show a solution
            </button>
          )
        ))}
    </section>
  );
}
