/** The form of a set of points to enclose. */

import { type ReactNode, useMemo, useState } from "react";
import type { EnclosePlan } from "../../core/experiment/plan.ts";
import { counted } from "../../core/numerals.ts";
import type { Param } from "../../core/params.ts";
import type { EncloseSpec } from "../../core/problems/enclose.ts";
import { showData } from "../data/state.ts";
import { FaultNote } from "../panels/FaultNote.tsx";
import { ParamRow } from "../panels/ParamRow.tsx";
import { PresetMenu, PresetOptions } from "../panels/Presets.tsx";
import { useLab } from "../state/lab.ts";
import { ofKind, useOutcome } from "../state/outcome.ts";
import { adjustProblem, reframe } from "../state/problem-edits.ts";
import { setPoints, usePoints } from "./edits.ts";
import { readPoints, writePoints } from "./points-text.ts";

const ROWS = {
  crossSection: {
    label: "Cross-section",
    symbol: "k",
    help: "How many of the last coordinates it has. With all of them the cylinder is an ellipsoid, and with one a slab.",
    control: { type: "number", whole: true },
  },
  centered: { label: "Centred on the origin", help: "Otherwise the centre is free.", control: { type: "flag" } },
  start: { label: "Start", help: "A weight for each point, such as [1, 1, 0].", control: { type: "data" } },
} as const satisfies Record<string, Pick<Param, "label" | "symbol" | "help" | "control">>;

/** A box with more numbers than this makes every edit slow. */
const MOST_LISTED = 5000;
/** Generated points have many more, which would hide all but their first coordinates. */
const PRESET_DIGITS = 5;

function PointsBox({ plan }: { readonly plan: EnclosePlan | undefined }): ReactNode {
  const points = usePoints(plan);
  const [draft, setDraft] = useState<{ text: string; complaint?: string; over: unknown }>();
  const long = points !== undefined && points.length * points[0].length > MOST_LISTED;
  const digits = useLab(({ experiment }) => ("preset" in experiment.problem ? PRESET_DIGITS : undefined));
  const listed = useMemo(() => (points && !long ? writePoints(points, digits) : ""), [points, long, digits]);
  // What was typed stays, even when it is wrong, until the points are changed some other way.
  const typed = draft?.over === points ? draft : undefined;

  function type(text: string): void {
    const read = readPoints(text);
    if (typeof read === "string") return setDraft({ text, complaint: read, over: points });
    setDraft({ text, over: read });
    setPoints(plan, read);
    reframe();
  }

  return (
    <>
      <textarea
        aria-label="Points"
        aria-invalid={typed?.complaint !== undefined}
        rows={long ? 2 : 5}
        wrap="off"
        spellCheck={false}
        placeholder={long ? "Too many to list. Paste others here." : undefined}
        value={typed?.text ?? listed}
        onChange={({ target }) => type(target.value)}
      />
      {typed?.complaint && (
        <p className="fault" role="alert">
          {typed.complaint}
        </p>
      )}
      <FaultNote path="problem.points" />
      {points && (
        <p className="hint">
          {counted(points.length, "point")} with {counted(points[0].length, "coordinate")}, one to a line.
        </p>
      )}
    </>
  );
}

export default function EnclosePanel(): ReactNode {
  const problem = useLab(({ experiment }) => experiment.problem);
  const plan = useOutcome(({ outcome }) => ofKind("enclose", outcome)?.plan.problem);
  const points = usePoints(plan);
  const given = problem as Partial<EncloseSpec>;
  const width = points?.[0].length ?? 1;
  const row = (name: keyof typeof ROWS) => ({
    path: `problem.${name}`,
    param: ROWS[name],
    given: given[name] ?? undefined,
    value: name === "start" ? undefined : plan?.[name],
    onChange: (value: unknown) => adjustProblem({ [name]: value }),
  });
  const start =
    given.start === null ? undefined : (given.start ?? ("preset" in problem ? plan?.spec.start : undefined));
  return (
    <section className="panel" aria-label="Problem">
      <h2>Problem</h2>
      <PresetMenu onOwn={() => points && setPoints(plan, points)} />
      <button type="button" className="link-button" onClick={showData}>
        Fit your data…
      </button>
      {"preset" in problem && <PresetOptions problem={problem} />}
      <PointsBox plan={plan} />
      <ParamRow {...row("crossSection")} range={width > 1 ? [1, width] : undefined} plain />
      <ParamRow {...row("centered")} />
      <ParamRow
        {...row("start")}
        given={start}
        onChange={(value) => adjustProblem({ start: value ?? ("preset" in problem ? null : undefined) })}
      />
    </section>
  );
}
