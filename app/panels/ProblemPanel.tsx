import { lazy, type ReactNode } from "react";
import type { CompositeSpec } from "../../core/problems/composite.ts";
import { findPreset, type PresetSpec } from "../../core/problems/index.ts";
import { splitIntoTerms } from "../composite/edits.ts";
import { Tex } from "../controls/Tex.tsx";
import { showData } from "../data/state.ts";
import { shown } from "../plot/labels.ts";
import { useLab } from "../state/lab.ts";
import { useProblemPlan } from "../state/outcome.ts";
import { fieldsOf, rewriteProblem } from "../state/problem-edits.ts";
import { Constants } from "./Constants.tsx";
import { ObjectiveEditor } from "./ObjectiveEditor.tsx";
import { PresetMenu, PresetOptions } from "./Presets.tsx";
import { Region } from "./Region.tsx";

const CompositePanel = lazy(() => import("../composite/CompositePanel.tsx"));

function Found(): ReactNode {
  const problem = useProblemPlan();
  if (!problem || problem.integer) return null;
  const { curvature } = problem;
  if (!curvature)
    return (
      <p className="hint">
        Its curvature is not known. A method can be told <Tex tex="L" /> and <Tex tex="\mu" /> under its “More”.
      </p>
    );
  return (
    <p className="hint">
      Curvature: <Tex tex="L" /> = {shown(curvature.L)}, <Tex tex="\mu" /> = {shown(curvature.mu)}
      {!curvature.convex && " (not convex)"}
    </p>
  );
}

export function ProblemPanel(): ReactNode {
  const problem = useLab(({ experiment }) => experiment.problem);
  const expanded = useProblemPlan()?.spec;
  if ("preset" in problem ? findPreset(problem.preset).kind === "composite" : problem.kind === "composite")
    return <CompositePanel problem={problem as CompositeSpec | PresetSpec} />;
  const fields = fieldsOf(problem, expanded);
  const preset = "preset" in problem ? problem : undefined;
  return (
    <section className="panel" aria-label="Problem">
      <h2>Problem</h2>
      <PresetMenu onOwn={() => rewriteProblem({})} />
      <button type="button" className="link-button" onClick={showData}>
        Fit your data…
      </button>
      <ObjectiveEditor fields={fields} />
      <Constants key={preset?.preset} fields={fields} />
      {preset && <PresetOptions problem={preset} />}
      <Region fields={fields} />
      {!fields.integer && !fields.constraints?.length && (
        <button type="button" className="link-button" onClick={() => splitIntoTerms(fields)}>
          Split into terms
        </button>
      )}
      <Found />
    </section>
  );
}
