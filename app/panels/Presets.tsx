import { group } from "d3";
import { type ReactNode, useMemo } from "react";
import { presets } from "#catalogue";
import { pictureOption } from "../../core/images/packed.ts";
import { findPreset, type PresetSpec } from "../../core/problems/index.ts";
import { useCatalogue } from "../state/catalogue.ts";
import { useLab } from "../state/lab.ts";
import { useOutcome } from "../state/outcome.ts";
import { adjustProblem, pickPreset, reframe } from "../state/problem-edits.ts";
import { PictureRow } from "../views/images/PictureRow.tsx";
import { ParamRow } from "./ParamRow.tsx";

const groupsOfPresets = (): ReactNode =>
  [...group(presets, (preset) => preset.group)].map(([name, members]) => (
    <optgroup key={name} label={name}>
      {members.map(({ id, name: label }) => (
        <option key={id} value={id}>
          {label}
        </option>
      ))}
    </optgroup>
  ));

/** The presets of every kind of problem. `onOwn` writes the present one out. */
export function PresetMenu({ onOwn }: { readonly onOwn: () => void }): ReactNode {
  const chosen = useLab(({ experiment: { problem } }) => ("preset" in problem ? problem.preset : ""));
  const whole = useCatalogue((state) => state.whole);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the list of presets grows when the catalogue comes.
  const groups = useMemo(groupsOfPresets, [whole]);
  return (
    <select
      aria-label="Preset"
      value={chosen}
      onChange={({ target }) => (target.value ? pickPreset(target.value) : onOwn())}
    >
      <option value="">Your own problem</option>
      {groups}
    </select>
  );
}

export function PresetOptions({ problem }: { readonly problem: PresetSpec }): ReactNode {
  const defaults = useOutcome(({ outcome }) => outcome?.plan.defaults.problem);
  return Object.entries(findPreset(problem.preset).options).map(([name, param]) =>
    param === pictureOption ? (
      <PictureRow key={name} chosen={problem[name] !== undefined} />
    ) : (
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
    ),
  );
}
