import { type ReactNode, useId, useLayoutEffect, useRef } from "react";
import { constantNameFault } from "../../core/formula/index.ts";
import type { MinimizeSpec } from "../../core/problems/minimize.ts";
import { Scroller } from "../controls/Scroller.tsx";
import { Tex } from "../controls/Tex.tsx";
import { useFaultAt, useProblemPlan } from "../state/outcome.ts";
import { rewriteProblem, typeObjective } from "../state/problem-edits.ts";
import { FaultNote } from "./FaultNote.tsx";

/** A formula is shrunk this far to fit, and beyond that it scrolls. */
const SMALLEST = 0.72;

/** A formula as it was read. While its text has a fault, the last good one is dimmed. */
export function Typeset({ tex, stale }: { readonly tex: string; readonly stale: boolean }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the width changes with the formula.
  useLayoutEffect(() => {
    const box = ref.current;
    if (!box) return;
    box.style.fontSize = "";
    if (box.scrollWidth > box.clientWidth)
      box.style.fontSize = `${Math.max(SMALLEST, (0.97 * box.clientWidth) / box.scrollWidth)}em`;
  }, [tex]);
  return (
    <Scroller name="As it was read" ref={ref} className="typeset" data-stale={stale}>
      <Tex tex={tex} display />
    </Scroller>
  );
}

export function ObjectiveEditor({ fields }: { readonly fields: Partial<MinimizeSpec> }): ReactNode {
  const id = useId();
  const latex = useProblemPlan()?.latex;
  const fault = useFaultAt("problem.objective");
  const text = typeof fields.objective === "string" ? fields.objective : "";
  const unknown = fault?.span && /unknown name/i.test(fault.reason) ? text.slice(fault.span.start, fault.span.end) : "";

  function addConstant(): void {
    rewriteProblem({ constants: { ...fields.constants, [unknown]: 1 } });
    typeObjective(text);
  }

  return (
    <div className="field">
      <label htmlFor={id}>Objective</label>
      <textarea
        id={id}
        className="formula"
        rows={Math.min(6, Math.max(2, Math.ceil(text.length / 32)))}
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        aria-invalid={fault !== undefined}
        placeholder={
          typeof fields.objective === "object" ? "Given by its data. Type a formula to replace it." : "x^2 + 3y^2"
        }
        value={text}
        onChange={(event) => typeObjective(event.target.value)}
      />
      <FaultNote path="problem.objective" text={text} />
      {unknown && !constantNameFault(unknown) && (
        <button type="button" className="link-button" onClick={addConstant}>
          Make {unknown} a constant with a slider
        </button>
      )}
      {latex && <Typeset tex={latex} stale={fault !== undefined} />}
    </div>
  );
}
