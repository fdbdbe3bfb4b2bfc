import { group } from "d3";
import type { ReactNode } from "react";
import { findPreset, type PresetSpec } from "../../core/problems/index.ts";
import { presets } from "../../core/problems/presets/index.ts";
import { Tex } from "../controls/Tex.tsx";
import { shown } from "../plot/labels.ts";
import { useLab } from "../state/lab.ts";
import { useOutcome, useProblemPlan } from "../state/outcome.ts";
import { adjustProblem, fieldsOf, pickPreset, reframe, rewriteProblem } from "../state/problem-edits.ts";
import { Constants } from "./Constants.tsx";
import { ObjectiveEditor } from "./ObjectiveEditor.tsx";
import { ParamRow } from "./ParamRow.tsx";
import { Region } from "./Region.tsx";

const PRESET_GROUPS = [...group(presets, (preset) => preset.group)].map(([name, members]) => (
  <optgroup key={name} label={name}>
    {members.map(({ id, name: label }) => (
      <option key={id} value={id}>
        {label}
      </option>
    ))}
  </optgroup>
));

function PresetOptions({ problem }: { readonly problem: PresetSpec }): ReactNode {
  const defaults = useOutcome(({ outcome }) => outcome?.plan.defaults.problem);
  return Object.entries(findPreset(problem.preset).options).map(([name, param]) => (
    <ParamRow
      key={name}
      path={`problem.${name}`}
      param={param}
      given={problem[name]}
      value={defaults?.[name]}
      plain
      onChange={(given) => {
        // An option may change the problem's size or scale, which a start of its own would no longer fit.
        adjustProblem({ [name]: given, start: undefined });
        reframe();
      }}
    />
  ));
}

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
  const fields = fieldsOf(problem, expanded);
  const preset = "preset" in problem ? problem : undefined;
  return (
    <section className="panel" aria-label="Problem">
      <h2>Problem</h2>
      <select
        aria-label="Preset"
        value={preset?.preset ?? ""}
        onChange={({ target }) => (target.value ? pickPreset(target.value) : rewriteProblem({}))}
      >
        <option value="">Your own problem</option>
        {PRESET_GROUPS}
      </select>
      <ObjectiveEditor fields={fields} />
      <Constants key={preset?.preset} fields={fields} />
      {preset && <PresetOptions problem={preset} />}
      <Region fields={fields} />
      <Found />
    </section>
  );
}
