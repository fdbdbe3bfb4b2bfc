/** A few of an experiment's sliders, chosen by their paths. */

import { lazy, type ReactNode, Suspense } from "react";
import type { Experiment } from "../../core/experiment/experiment.ts";
import { type Control, controlsOf } from "../../core/lessons/controls.ts";
import { findMethod } from "../../core/methods/index.ts";
import { getAt, withValues } from "../../core/sweep/paths.ts";
import { Constant } from "../panels/Constants.tsx";
import { ParamRow } from "../panels/ParamRow.tsx";
import { Swatch } from "../plot/Marker.tsx";
import { changed, edit, useLab } from "../state/lab.ts";
import { isAnswer, useOutcome } from "../state/outcome.ts";

const TextFields = lazy(() => import("../typed/TextFields.tsx"));

const HORIZON = {
  label: "Steps",
  symbol: "N",
  help: "The worst case is taken after this many steps.",
  control: { type: "number", whole: true, range: [1, 20] },
} as const;

export const runName = ({ runs }: Experiment, run: number): string =>
  runs[run].label || (findMethod(runs[run].method)?.name ?? "");

/** The controls worth offering: the advanced ones only if the experiment sets them. */
export const usualControls = (experiment: Experiment): Control[] =>
  controlsOf(experiment).filter(
    (control) =>
      control.type !== "parameter" ||
      !control.param.advanced ||
      (getAt(experiment, control.path.split(".")) ?? control.param.default) !== control.param.default,
  );

export const controlChoices = (experiment: Experiment): [string, string][] =>
  usualControls(experiment).map(({ path, label, run }) => [
    path,
    run === undefined || experiment.runs.length === 1 ? label : `${label} (${runName(experiment, run)})`,
  ]);

function Row({ control }: { readonly control: Control }): ReactNode {
  const { path, run } = control;
  const given = useLab(({ experiment }) => getAt(experiment, path.split(".")));
  const plan = useOutcome(({ outcome }) =>
    run !== undefined ? outcome?.plan.runs[run] : isAnswer(outcome) ? outcome.plan.problem.algorithm : undefined,
  );
  const set = (value: unknown): void => edit(withValues(useLab.getState().experiment, { [path]: value }));
  switch (control.type) {
    case "parameter": {
      const { name, param } = control;
      const found = { value: plan?.values[name], range: plan?.ranges[name], covered: plan?.covered[name] };
      return <ParamRow path={path} param={param} given={given} {...found} onChange={set} />;
    }
    case "constant":
      return <Constant name={control.name} value={typeof given === "number" ? given : control.usual} onChange={set} />;
    case "horizon":
      return <ParamRow path={path} param={HORIZON} given={given} plain onChange={set} />;
    case "start":
      return <p className="hint">Drag the ring marked “start” in the picture.</p>;
    case "text": {
      const fields = (given ?? {}) as Record<string, unknown>;
      return (
        <Suspense>
          <TextFields path={path} given={fields} more={false} onChange={(change) => set(changed(fields, change))} />
        </Suspense>
      );
    }
  }
}

export function Controls({ paths }: { readonly paths: readonly string[] | undefined }): ReactNode {
  const experiment = useLab((state) => state.experiment);
  const opened = useLab((state) => state.opened);
  const chosen = controlsOf(experiment).filter(({ path }) => paths?.includes(path));
  if (chosen.length === 0) return null;
  return (
    <div key={opened} className="chosen-controls">
      {[...new Set(chosen.map(({ run }) => run))].map((run) => (
        <fieldset
          key={run ?? "problem"}
          className="card"
          aria-label={run === undefined ? "Problem" : runName(experiment, run)}
        >
          {run !== undefined && (
            <div className="card-head">
              <Swatch run={run} />
              <h3>{runName(experiment, run)}</h3>
            </div>
          )}
          {chosen.map((control) => control.run === run && <Row key={control.path} control={control} />)}
        </fieldset>
      ))}
    </div>
  );
}
