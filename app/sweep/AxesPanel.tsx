import { X } from "lucide-react";
import type { ReactNode } from "react";
import { findMethod } from "../../core/methods/index.ts";
import { usesSeed } from "../../core/methods/method.ts";
import { counted } from "../../core/numerals.ts";
import type { AxisSpec } from "../../core/sweep/axes.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { readNumbers, readSum } from "../controls/numbers.ts";
import { TextInput } from "../controls/TextInput.tsx";
import { Swatch } from "../plot/Marker.tsx";
import { useLab } from "../state/lab.ts";
import { useProblemPlan } from "../state/outcome.ts";
import { setAxes, sweepSeeds } from "./edits.ts";
import { axisName, isSeedAxis, valueName } from "./layout.ts";

interface Props {
  readonly axis: AxisSpec;
  readonly name: string;
  readonly onChange: (axis: AxisSpec) => void;
}

const ENDS = { from: "From", to: "To", count: "Cells" } as const;

function Range({ axis, name, onChange }: Props): ReactNode {
  function type(field: keyof typeof ENDS, text: string): string | undefined {
    const value = readSum(text);
    if (value === undefined) return "Expected a number.";
    if (field === "count" && !(Number.isSafeInteger(value) && value >= 1)) return "Expected a whole number, 1 or more.";
    onChange({ ...axis, [field]: value });
    return undefined;
  }
  return (
    <div className="axis-range">
      {(Object.keys(ENDS) as (keyof typeof ENDS)[]).map((field) => (
        <div key={field} className="field">
          <span>{ENDS[field]}</span>
          <TextInput
            aria-label={`${ENDS[field]}, for ${name}`}
            value={String(axis[field] ?? "")}
            onText={(text) => type(field, text)}
          />
        </div>
      ))}
      <label className="check">
        <input
          type="checkbox"
          checked={axis.scale === "log"}
          onChange={({ target }) => onChange({ ...axis, scale: target.checked ? "log" : undefined })}
        />
        Log
      </label>
    </div>
  );
}

function Values({ axis, name, onChange }: Props): ReactNode {
  const values = axis.values ?? [];
  if (values.some((value) => typeof value !== "number")) {
    return (
      <p className="hint">{`${counted(values.length, "value")}: ${values.slice(0, 4).map(valueName).join("; ")}${values.length > 4 ? "; …" : ""}`}</p>
    );
  }
  function type(text: string): string | undefined {
    const read = readNumbers(text);
    if (typeof read === "string" || read.length === 0)
      return typeof read === "string" ? read : "Expected one or more numbers.";
    onChange({ ...axis, values: read });
    return undefined;
  }
  return <TextInput aria-label={`Values, for ${name}`} value={values.join(", ")} onText={type} />;
}

export function AxesPanel(): ReactNode {
  const experiment = useLab((lab) => lab.experiment);
  const lettered = useProblemPlan()?.lettered;
  const axes = experiment.sweep?.axes ?? [];
  const random = experiment.runs.some(({ method, params }) => usesSeed(findMethod(method), params));
  return (
    <section className="panel" aria-label="Axes">
      <div className="panel-head">
        <h2>Axes</h2>
        {random && !axes.some(isSeedAxis) && (
          <button type="button" className="link-button" onClick={sweepSeeds}>
            Repeat over seeds
          </button>
        )}
      </div>
      {axes.map((axis, index) => {
        const name = axisName(experiment, axis, lettered);
        const run = /^runs\.(\d+)/.exec(axis.at)?.[1];
        const Editor = axis.values ? Values : Range;
        return (
          <fieldset key={axis.at} className="card" aria-label={`Axis of ${name}`}>
            <div className="card-head">
              {run && <Swatch run={Number(run)} />}
              <h3>{name.replace(/^[a-z]{2}/, (start) => start[0].toUpperCase() + start[1])}</h3>
              <IconButton
                name={`Remove the axis of ${name}`}
                icon={X}
                onClick={() => setAxes(axes.toSpliced(index, 1))}
              />
            </div>
            <Editor axis={axis} name={name} onChange={(changed) => setAxes(axes.with(index, changed))} />
          </fieldset>
        );
      })}
    </section>
  );
}
