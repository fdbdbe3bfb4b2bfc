/** The form of a question: the class, the method that is asked about, and what is measured. */

import { type ReactNode, useState } from "react";
import type { QuestionPlan } from "../../core/experiment/plan.ts";
import type { AlgorithmType } from "../../core/methods/algorithm.ts";
import { algorithmTypes, findAlgorithm } from "../../core/methods/algorithms.ts";
import { findForm, findMethod } from "../../core/methods/index.ts";
import { ANALYSIS_DEFAULTS, type AnalysisSpec, INITIALS, MEASURES } from "../../core/problems/analysis.ts";
import type { ClassSpec } from "../../core/problems/function-classes.ts";
import { Select } from "../controls/Select.tsx";
import { FaultNote } from "../panels/FaultNote.tsx";
import { ParamRow } from "../panels/ParamRow.tsx";
import { changed, edit, useLab } from "../state/lab.ts";
import { isAnswer, useOutcome } from "../state/outcome.ts";
import { adjustProblem } from "../state/problem-edits.ts";
import { KnownMethods } from "../typed/TermsFields.tsx";
import TextFields from "../typed/TextFields.tsx";
import { TypedQuantity } from "../typed/TypedQuantity.tsx";
import { ClassFields, type Row } from "./ClassFields.tsx";

const ASKED: Readonly<Record<"horizon" | keyof typeof ANALYSIS_DEFAULTS, Row>> = {
  horizon: {
    label: "Steps",
    symbol: "N",
    help: "The worst case is taken after this many steps.",
    control: { type: "number", whole: true, range: [1, 20] },
  },
  measure: {
    label: "Measure",
    help: "What is to be small at the end.",
    control: { type: "choice", words: MEASURES },
  },
  initial: {
    label: "Start bounded in",
    help: "What is known of the start.",
    control: { type: "choice", words: INITIALS },
  },
  iterate: {
    label: "Taken at",
    help: "Which iterate is measured.",
    control: { type: "choice", words: { last: "The last iterate", best: "The best iterate" } },
  },
  radius: {
    label: "Radius",
    symbol: "R",
    help: "The start's distance is at most R, or its value at most R² above the optimum.",
    control: { type: "number" },
  },
};

/** What a class ranges over, if that is not one smooth function. */
const SUBJECTS: Readonly<Record<string, string>> = { composite: "terms", terms: "terms", "lipschitz-map": "map" };

const isOffered = ({ about, classes, typed }: AlgorithmType, type: ClassSpec["type"]): boolean =>
  (typed && SUBJECTS[type] !== undefined) ||
  classes?.includes(type) ||
  (isStandard(type) && !classes && about === SUBJECTS[type]);

const isStandard = (type: string): boolean =>
  type in SUBJECTS || ["smooth-convex", "sector-bounded", "smooth-nonconvex", "weakly-convex"].includes(type);

interface Props {
  readonly spec: AnalysisSpec;
  readonly plan: QuestionPlan | undefined;
}

function AlgorithmCard({ spec, plan }: Props): ReactNode {
  const [more, setMore] = useState(false);
  const { type, ...given } = spec.algorithm ?? {};
  const declared = findAlgorithm(type);
  const sliders = plan?.algorithm?.type === type ? plan?.algorithm : undefined;
  const params = Object.entries(declared?.params ?? {}).filter(
    ([name, param]) => !declared?.typed && (name in given || (more ? name !== "L" && name !== "mu" : !param.advanced)),
  );

  function pick(chosen: string): void {
    const { experiment } = useLab.getState();
    const axes = experiment.sweep?.axes.filter(({ at }) => !at.startsWith("problem.algorithm."));
    const example = findAlgorithm(chosen)?.example;
    const horizon = example?.rows
      ? undefined
      : (spec.horizon ?? (Array.isArray(given.rows) ? given.rows.length : undefined));
    edit({
      problem: changed(spec, { algorithm: { type: chosen, ...example }, horizon, ...findAlgorithm(chosen)?.question }),
      sweep: axes?.length ? { axes } : undefined,
    });
  }

  return (
    <fieldset className="card" aria-label="The method in question">
      <div className="card-head">
        <Select
          name="Method in question"
          className="quiet subject"
          value={declared?.type ?? ""}
          options={[
            ...(declared ? [] : [["", "Choose a method"] as const]),
            ...algorithmTypes()
              .filter((each) => each === declared || isOffered(each, spec.class.type))
              .map((each) => [each.type, each.name] as const),
          ]}
          onChange={pick}
        />
        <button type="button" className="link-button" aria-expanded={more} onClick={() => setMore(!more)}>
          {more ? "Less" : "More"}
        </button>
      </div>
      <FaultNote path="problem.algorithm.type" />
      {declared?.typed && (
        <TextFields
          path="problem.algorithm"
          given={given}
          more={more}
          onChange={(change) => adjustProblem({ algorithm: changed(spec.algorithm, change) })}
        />
      )}
      {params.map(([name, param]) => (
        <ParamRow
          key={name}
          path={`problem.algorithm.${name}`}
          param={param}
          given={given[name]}
          value={sliders?.values[name]}
          range={sliders?.ranges[name]}
          covered={sliders?.covered[name]}
          roomy={more || declared?.about === "terms"}
          onChange={(value) => adjustProblem({ algorithm: changed(spec.algorithm, { [name]: value }) })}
        />
      ))}
      {params.some(([name]) => sliders?.covered[name]) && (
        <p className="hint covered-key">{findMethod(String(type))?.coverage}</p>
      )}
    </fieldset>
  );
}

export default function QuestionPanel({ spec }: Pick<Props, "spec">): ReactNode {
  const [more, setMore] = useState(false);
  const plan = useOutcome(({ outcome }) => (isAnswer(outcome) ? outcome.plan.problem : undefined));
  const runs = useLab(({ experiment }) => experiment.runs);
  const planned = useOutcome(({ outcome }) => outcome?.plan.runs);
  const analyses = runs.flatMap(
    ({ method }, i) => (planned?.[i]?.method === method ? findForm(planned[i]) : findMethod(method)) ?? [],
  );
  const reads = new Set(analyses.flatMap((analysis) => analysis.reads ?? []));
  const words = { measure: analyses[0]?.measures, initial: analyses[0]?.initials };
  const typed = analyses[0]?.typedMeasures;
  function rowOf(name: keyof typeof ASKED): Row {
    const own = (name === "measure" || name === "initial") && words[name];
    return own ? { ...ASKED[name], control: { type: "choice", words: own } } : ASKED[name];
  }
  const usual: Readonly<Record<string, unknown>> = ANALYSIS_DEFAULTS;
  const asked = (Object.keys(ASKED) as (keyof typeof ASKED)[]).filter(
    (name) => reads.has(name) && !(name === "horizon" && spec.horizon === undefined && spec.algorithm?.rows),
  );
  const shownNow = asked.filter(
    (name) => more || name === "horizon" || name === "measure" || (spec[name] ?? usual[name]) !== usual[name],
  );
  return (
    <section className="panel" aria-label="Question">
      <h2>Question</h2>
      {typed && <KnownMethods />}
      <ClassFields spec={spec} terms={plan?.terms} />
      {reads.has("algorithm") && <AlgorithmCard spec={spec} plan={plan} />}
      {shownNow.map((name) =>
        typed && (name === "measure" || name === "initial") ? (
          <TypedQuantity
            key={name}
            field={name}
            label={ASKED[name].label}
            words={words[name] ?? MEASURES}
            value={spec[name] ?? ANALYSIS_DEFAULTS[name]}
          />
        ) : (
          <ParamRow
            key={name}
            path={`problem.${name}`}
            param={rowOf(name)}
            given={spec[name]}
            value={usual[name]}
            plain
            onChange={(value) => adjustProblem({ [name]: value })}
          />
        ),
      )}
      {shownNow.length < asked.length && (
        <button type="button" className="link-button" onClick={() => setMore(true)}>
          More of the question
        </button>
      )}
    </section>
  );
}
