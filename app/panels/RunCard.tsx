import { X } from "lucide-react";
import { lazy, type ReactNode, Suspense, useState } from "react";
import { DEFAULT_SEED, type RunSpec } from "../../core/experiment/experiment.ts";
import { methodAt } from "../../core/experiment/schema.ts";
import { findForm } from "../../core/methods/index.ts";
import { usesSeed } from "../../core/methods/method.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { TextInput } from "../controls/TextInput.tsx";
import { PaperLinks } from "../papers/links.tsx";
import { Swatch } from "../plot/Marker.tsx";
import { edit, editParams, editRun, setView, useLab } from "../state/lab.ts";
import { useOutcome } from "../state/outcome.ts";
import { ParamRow } from "./ParamRow.tsx";

const SEED = {
  label: "Seed",
  help: "The same seed gives the same random numbers.",
  control: { type: "number", whole: true },
  default: DEFAULT_SEED,
} as const;

function removeRun(index: number): void {
  const { runs, sweep } = useLab.getState().experiment;
  const axes = (sweep?.axes ?? [])
    .filter(({ at }) => !`${at}.`.startsWith(`runs.${index}.`))
    .map((axis) => ({
      ...axis,
      at: axis.at.replace(/^runs\.(\d+)/, (_, run) => `runs.${run > index ? run - 1 : run}`),
    }));
  edit({ runs: runs.toSpliced(index, 1), sweep: axes.length > 0 ? { axes } : undefined });
  setView({ focus: undefined });
}

const TextFields = lazy(() => import("../typed/TextFields.tsx"));

export function RunCard({
  run,
  index,
  alone,
}: {
  readonly run: RunSpec;
  readonly index: number;
  readonly alone: boolean;
}): ReactNode {
  const [more, setMore] = useState(false);
  const planned = useOutcome(({ outcome }) => outcome?.plan.runs[index]);
  const plan = planned?.method === run.method ? planned : undefined;
  const method = (plan && findForm(plan)) ?? methodAt(run.method, "");
  const name = run.label || (plan?.name.startsWith(method.name) ? plan.name : method.name);
  const given = run.params ?? {};
  const params = Object.entries({ ...methodAt(run.method, "").params, ...method.params }).filter(
    ([key, param]) => key in given || (key in method.params && (more || (!plan?.misfit && !param.advanced))),
  );
  const typed = method.algorithm?.typed ? method.algorithm.params : undefined;
  const shaded = method.coverage && params.some(([key]) => plan?.covered[key]);
  return (
    <fieldset className="card" aria-label={name}>
      <div className="card-head">
        <Swatch run={index} />
        <h3>{name}</h3>
        <button type="button" className="link-button" aria-expanded={more} onClick={() => setMore(!more)}>
          {more ? "Less" : "More"}
        </button>
        {!alone && <IconButton name={`Remove ${name}`} icon={X} onClick={() => removeRun(index)} />}
      </div>
      {plan?.misfit ? (
        <p className="warning">{plan.misfit}</p>
      ) : (
        (more || params.length < 2) && <p className="hint">{method.idea}</p>
      )}
      {typed && (
        <Suspense>
          <TextFields
            path={`runs.${index}.params`}
            given={given}
            more={more}
            onChange={(change) => editParams(index, change)}
          />
        </Suspense>
      )}
      {params
        .filter(([key]) => !typed || (more && !(key in typed)))
        .map(([key, param]) => (
          <ParamRow
            key={key}
            path={`runs.${index}.params.${key}`}
            param={param}
            given={given[key]}
            value={plan?.values[key]}
            range={plan?.ranges[key]}
            covered={plan?.covered[key]}
            roomy={more}
            onChange={(value) => editParams(index, { [key]: value })}
          />
        ))}
      {shaded && (more || index === 0) && <p className="hint covered-key">{method.coverage}</p>}
      {more && (
        <>
          {usesSeed(method, run.params) && (
            <ParamRow
              path={`runs.${index}.seed`}
              param={SEED}
              given={run.seed}
              plain
              onChange={(seed) => editRun(index, { seed: seed as number | undefined })}
            />
          )}
          <div className="param">
            <span className="param-name">Label</span>
            <TextInput
              className="param-word"
              aria-label="Label"
              placeholder={method.name}
              value={run.label ?? ""}
              onText={(label) => editRun(index, { label: label || undefined })}
            />
          </div>
          {method.source && <p className="hint">{`${method.source.authors}, “${method.source.title}”`}</p>}
          <PaperLinks method={method.id} />
        </>
      )}
      {(more || (run.params && !typed)) && (
        <div className="card-foot">
          {more &&
            Object.entries(method.tunings ?? {}).map(([label, tuning]) => (
              <button key={label} type="button" className="link-button" onClick={() => editParams(index, tuning)}>
                {label}
              </button>
            ))}
          {run.params && !typed && (
            <button type="button" className="link-button" onClick={() => editRun(index, { params: undefined })}>
              Back to the defaults
            </button>
          )}
        </div>
      )}
    </fieldset>
  );
}
