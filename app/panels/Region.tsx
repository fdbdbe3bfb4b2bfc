/** Where the variables may go, and where they begin. */
import { type ReactNode, useId, useState } from "react";
import { toArray } from "../../core/linalg/vector.ts";
import type { MinimizeSpec } from "../../core/problems/minimize.ts";
import { NumberList } from "../controls/NumberList.tsx";
import { Select } from "../controls/Select.tsx";
import { shownPoint } from "../plot/labels.ts";
import { USUAL_BOX } from "../sets/catalogue.ts";
import { SetForm } from "../sets/SetForm.tsx";
import { SetMenu } from "../sets/SetMenu.tsx";
import { drawsStart, useFaultAt, useOutcome, useProblemPlan } from "../state/outcome.ts";
import { adjustProblem, reframe, rewriteProblem } from "../state/problem-edits.ts";
import { sweepStart } from "../sweep/edits.ts";
import { SweepButton } from "../sweep/SweepButton.tsx";
import { FaultNote } from "./FaultNote.tsx";
import { Typeset } from "./ObjectiveEditor.tsx";

interface Props {
  readonly fields: Partial<MinimizeSpec>;
}

function Constraints({ fields: { constraints = [] } }: Props): ReactNode {
  const id = useId();
  const [draft, setDraft] = useState<string>();
  const typeset = useProblemPlan()?.constraints;
  const fault = useFaultAt("problem.constraints");
  function type(text: string): void {
    const lines = text.split("\n").filter((line) => line.trim() !== "");
    setDraft(text);
    rewriteProblem({ constraints: lines.length > 0 ? lines : undefined });
  }
  if (constraints.length === 0 && draft === undefined) {
    return (
      <button type="button" className="link-button" onClick={() => setDraft("")}>
        Add constraints
      </button>
    );
  }
  return (
    <div className="field whole">
      <label htmlFor={id}>Constraints, one on each line</label>
      <textarea
        id={id}
        className="formula"
        rows={Math.min(6, constraints.length + 1)}
        spellCheck={false}
        placeholder="x + y <= 4"
        // biome-ignore lint/a11y/noAutofocus: it appears in place of the button that asked for it.
        autoFocus={draft === ""}
        aria-invalid={fault !== undefined}
        value={draft ?? constraints.join("\n")}
        onChange={(event) => type(event.target.value)}
        onBlur={() => setDraft(undefined)}
      />
      <FaultNote path="problem.constraints" text={constraints[Number(fault?.path.split(".")[2])]} />
      {typeset && typeset.length > 0 && (
        <Typeset tex={`\\begin{gathered}${typeset.join("\\\\")}\\end{gathered}`} stale={fault !== undefined} />
      )}
    </div>
  );
}

export function Region({ fields }: Props): ReactNode {
  const problem = useProblemPlan();
  const drawn = useOutcome(({ outcome }) => drawsStart(outcome)) && !fields.start;
  const start = fields.start ?? toArray(problem?.start ?? []);
  const starts = [...new Map(problem?.starts.map((point) => [String(point), point])).values()];

  function setStart(to: number[] | undefined): void {
    adjustProblem({ start: to });
    reframe();
  }

  return (
    <div className="field-grid">
      <SetMenu fields={fields} />
      <div className="start-field">
        <NumberList
          label="Start"
          numbers={drawn ? [] : start}
          placeholder={drawn ? "random" : "the default"}
          onChange={setStart}
        />
        <SweepButton what="the start" path="problem.start" onSweep={sweepStart} />
      </div>
      {fields.set && <SetForm key={fields.set.type} set={fields.set} />}
      <FaultNote path="problem.start" />
      <FaultNote path="problem.set" />
      {starts.length > 1 && (
        <Select
          name="Published starts"
          className="whole"
          value={String(starts.findIndex((other) => String(other) === String(start)))}
          options={[
            ["-1", "Published starts…"],
            ...starts.map((point, i) => [String(i), `Published start ${shownPoint(point, 6, 6)}`] as const),
          ]}
          onChange={(i) => i !== "-1" && setStart([...starts[Number(i)]])}
        />
      )}
      <label className="check">
        <input
          type="checkbox"
          checked={fields.integer ?? false}
          onChange={({ target: { checked } }) => {
            rewriteProblem({
              integer: checked || undefined,
              set: checked && fields.set?.type !== "box" ? USUAL_BOX : fields.set,
              start: checked ? start.map(Math.round) : start,
            });
            reframe();
          }}
        />
        Integer variables
      </label>
      <Constraints fields={fields} />
    </div>
  );
}
