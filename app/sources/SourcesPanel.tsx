/** The form of a problem of point sources. */
import { type ReactNode, useMemo } from "react";
import { SOURCES_DEFAULTS, type SourcesSpec } from "../../core/problems/sources.ts";
import { NumberList } from "../controls/NumberList.tsx";
import { FaultNote } from "../panels/FaultNote.tsx";
import { ParamRow } from "../panels/ParamRow.tsx";
import { PresetMenu, PresetOptions } from "../panels/Presets.tsx";
import { useLab } from "../state/lab.ts";
import { ofKind, useOutcome } from "../state/outcome.ts";
import { adjustProblem } from "../state/problem-edits.ts";
import { rewrite, setSensors, specOf } from "./edits.ts";
import { OpticsInset } from "./OpticsInset.tsx";
import { PARTS, PLANE_WEIGHTS, ROWS, USUAL } from "./rows.ts";
import { SourceList } from "./SourceList.tsx";
import "./form.css";

function Part({ name, spec }: { readonly name: keyof typeof PARTS; readonly spec: SourcesSpec }): ReactNode {
  const part: Readonly<Record<string, unknown>> = spec[name] ?? { type: "none" };
  return (
    <>
      {/* Its own path, so that a fault in one of the numbers is not shown twice. */}
      <ParamRow
        path={`problem.${name}.type`}
        param={ROWS[name]}
        given={part.type}
        onChange={(type) => rewrite({ [name]: USUAL[String(type)] })}
      />
      {Object.entries(PARTS[name]).map(
        ([field, row]) =>
          field in part && (
            <ParamRow
              key={field}
              path={`problem.${name}.${field}`}
              param={row}
              given={part[field]}
              plain
              onChange={(value) => value !== undefined && rewrite({ [name]: { ...part, [field]: value } })}
            />
          ),
      )}
    </>
  );
}

export default function SourcesPanel(): ReactNode {
  const problem = useLab(({ experiment }) => experiment.problem);
  const plan = useOutcome(({ outcome }) => ofKind("sources", outcome)?.plan.problem);
  const spec = useMemo(() => specOf(problem), [problem]) ?? plan?.spec;
  const row = (name: Exclude<keyof typeof ROWS, keyof typeof PARTS>): ReactNode => (
    <ParamRow
      path={`problem.${name}`}
      param={ROWS[name]}
      range={name === "weight" && spec?.sensors.length === 2 ? PLANE_WEIGHTS : undefined}
      given={(problem as Partial<SourcesSpec>)[name] ?? undefined}
      value={({ ...SOURCES_DEFAULTS, ...spec } as SourcesSpec)[name]}
      plain
      onChange={(value) => adjustProblem({ [name]: value })}
    />
  );
  return (
    <section className="panel" aria-label="Problem">
      <h2>Problem</h2>
      <PresetMenu onOwn={() => rewrite({})} />
      {"preset" in problem && <PresetOptions problem={problem} />}
      {row("weight")}
      {spec && (
        <>
          <Part name="spread" spec={spec} />
          {plan && <OpticsInset layout={plan.layout} />}
          <details className="sources-more">
            <summary>Sources, noise and sensors</summary>
            {!spec.b && <SourceList spec={spec} />}
            {!spec.b && <Part name="noise" spec={spec} />}
            {row("dataTerm")}
            {row("nonnegative")}
            <NumberList
              label="Sensors"
              numbers={spec.sensors}
              placeholder="100, or 16, 16"
              onChange={(counts) => counts && setSensors(counts)}
            />
            <NumberList
              label="Readings"
              numbers={spec.b ?? []}
              placeholder="simulated; paste your own"
              onChange={(b) =>
                rewrite({ b, truth: spec.truth ?? (b ? undefined : []), noise: b ? undefined : spec.noise })
              }
            />
            <FaultNote path="problem.b" />
            {row("sensorRadius")}
            {row("domain")}
            {row("start")}
          </details>
        </>
      )}
    </section>
  );
}
