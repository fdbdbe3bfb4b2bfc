/** The form of one step of the draft. */
import type { ReactNode } from "react";
import { isControlled } from "../../core/lessons/controls.ts";
import type { Challenge, Prediction } from "../../core/lessons/lesson.ts";
import { readNumber } from "../controls/numbers.ts";
import { Select } from "../controls/Select.tsx";
import { TextInput } from "../controls/TextInput.tsx";
import { Choices } from "../present/Choices.tsx";
import { controlChoices, runName } from "../present/Controls.tsx";
import { changed } from "../state/lab.ts";
import { type DraftStep, editStep } from "./draft.ts";

interface WordsProps {
  readonly name: string;
  readonly value: string | undefined;
  readonly rows?: number;
  readonly onChange: (text: string) => void;
}

export function Words({ name, value = "", rows = 1, onChange }: WordsProps): ReactNode {
  return (
    <div className="field">
      <span>{name}</span>
      <textarea aria-label={name} rows={rows} value={value} onChange={({ target }) => onChange(target.value)} />
    </div>
  );
}

interface PartProps<Part> {
  readonly part: Part;
  readonly onChange: (part: Part) => void;
}

function PredictionForm({ part, onChange }: PartProps<Prediction>): ReactNode {
  function list(text: string): void {
    const choices = text.split("\n");
    onChange({ ...part, choices, answer: Math.min(part.answer, choices.length - 1) });
  }
  return (
    <>
      <Words name="Question" value={part.question} onChange={(question) => onChange({ ...part, question })} />
      <Words name="Choices, one a line" rows={3} value={part.choices.join("\n")} onChange={list} />
      <div className="field">
        <span>Right choice</span>
        <Select
          name="Right choice"
          value={String(part.answer)}
          options={part.choices.map((choice, i) => [String(i), choice] as const)}
          onChange={(answer) => onChange({ ...part, answer: Number(answer) })}
        />
      </div>
      <Words
        name="Why, shown afterwards"
        value={part.explanation}
        onChange={(explanation) => onChange({ ...part, explanation })}
      />
    </>
  );
}

const BOUNDS = { value: "Value at most", iterations: "Iterations at most" };

function ChallengeForm({ part, step, onChange }: PartProps<Challenge> & { readonly step: DraftStep }): ReactNode {
  function bound(name: string, text: string): string | undefined {
    const read = readNumber(text);
    if (text.trim() !== "" && read === undefined) return "Expected a number.";
    onChange({ ...part, atMost: changed(part.atMost, { [name]: read }) ?? {} });
    return undefined;
  }
  return (
    <>
      <Words name="Task" value={part.text} onChange={(text) => onChange({ ...part, text })} />
      <div className="field-row">
        <div className="field">
          <span>Run to judge</span>
          <Select
            name="Run to judge"
            value={String(part.run ?? 0)}
            options={step.experiment.runs.map((_, i) => [String(i), runName(step.experiment, i)] as const)}
            onChange={(run) => onChange({ ...part, run: Number(run) })}
          />
        </div>
        {Object.entries(BOUNDS).map(([name, label]) => (
          <div key={name} className="field">
            <span>{label}</span>
            <TextInput
              aria-label={label}
              placeholder="any"
              value={String(part.atMost[name] ?? "")}
              onText={(text) => bound(name, text)}
            />
          </div>
        ))}
      </div>
      <Words name="Hint" value={part.hint} onChange={(hint) => onChange({ ...part, hint })} />
      <p className="hint">
        The run's last value is judged. Students may change the sliders chosen above, and nothing else.
      </p>
    </>
  );
}

const FIRST_PREDICTION = { question: "Will it converge?", choices: ["Yes", "No"], answer: 0 };
const FIRST_CHALLENGE = { text: "Get the value below $10^{-6}$.", atMost: { value: 1e-6 } };

export function StepForm({ step, index }: { readonly step: DraftStep; readonly index: number }): ReactNode {
  const { prediction, challenge } = step;
  const change = (part: Partial<DraftStep>): void => editStep(index, part);
  function choose(controls: string[]): void {
    const solves = Object.keys(challenge?.solution ?? {}).every((path) => isControlled(path, controls));
    change({ controls, challenge: challenge && !solves ? { ...challenge, solution: undefined } : challenge });
  }
  return (
    <>
      <Words name="Step title" value={step.title} onChange={(title) => change({ title })} />
      <Words name="Text, in Markdown with $maths$" rows={4} value={step.text} onChange={(text) => change({ text })} />
      <Choices
        name="Panes"
        options={step.offered.map((title) => [title, title])}
        chosen={step.panes ?? []}
        onChange={(panes) => change({ panes })}
      />
      <Choices
        name="Sliders"
        options={controlChoices(step.experiment)}
        chosen={step.controls ?? []}
        onChange={choose}
      />
      <label className="tick-box">
        <input
          type="checkbox"
          checked={prediction !== undefined}
          onChange={({ target }) => change({ prediction: target.checked ? FIRST_PREDICTION : undefined })}
        />
        Ask for a prediction first
      </label>
      {prediction && <PredictionForm part={prediction} onChange={(part) => change({ prediction: part })} />}
      <label className="tick-box">
        <input
          type="checkbox"
          checked={challenge !== undefined}
          onChange={({ target }) => change({ challenge: target.checked ? FIRST_CHALLENGE : undefined })}
        />
        Set a challenge
      </label>
      {challenge && <ChallengeForm part={challenge} step={step} onChange={(part) => change({ challenge: part })} />}
    </>
  );
}
