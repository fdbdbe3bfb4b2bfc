/** A composite problem, put together from its terms. */
import type { ReactNode } from "react";
import { toArray } from "../../core/linalg/vector.ts";
import type { BlockSpec, CompositeSpec } from "../../core/problems/composite.ts";
import type { PresetSpec } from "../../core/problems/index.ts";
import { NumberList } from "../controls/NumberList.tsx";
import { TextInput } from "../controls/TextInput.tsx";
import { showData } from "../data/state.ts";
import { Constants } from "../panels/Constants.tsx";
import { FaultNote } from "../panels/FaultNote.tsx";
import { Typeset } from "../panels/ObjectiveEditor.tsx";
import { ParamRow } from "../panels/ParamRow.tsx";
import { PresetMenu, PresetOptions } from "../panels/Presets.tsx";
import { changed, usePaneSetting } from "../state/lab.ts";
import { useFaultAt, useProblemPlan } from "../state/outcome.ts";
import { adjustProblem, reframe } from "../state/problem-edits.ts";
import { sweepStart } from "../sweep/edits.ts";
import { SweepButton } from "../sweep/SweepButton.tsx";
import "./composite.css";
import { blocksOf, joinTerms, rewriteBlocks, rewriteTerms } from "./edits.ts";
import { MapField } from "./MapField.tsx";
import { TermField } from "./TermField.tsx";

const SMOOTHING = {
  label: "Smoothing",
  help: "Above 0, the term's corners are rounded off over this width.",
  control: { type: "number", range: [0, 2] },
} as const;

/** In characters of LaTeX. A longer sum has a line for each term. */
const LONGEST_LINE = 70;

function Terms({ spec }: { readonly spec: CompositeSpec }): ReactNode {
  const plan = useProblemPlan();
  const size = spec.dimension ?? (Array.isArray(spec.start) ? spec.start.length : undefined) ?? plan?.dimension ?? 2;
  const shape = { size, onInterval: spec.interval !== undefined };
  const blocks = blocksOf(spec);
  const slots: Partial<BlockSpec>[] = blocks.length > 0 ? blocks : [{}];
  function change(at: number, fields: Partial<BlockSpec>): void {
    const block = changed(slots[at], fields);
    rewriteBlocks(blocks.toSpliced(at, 1, ...(block?.function === undefined ? [] : [block as BlockSpec])));
  }
  return (
    <>
      <TermField
        {...shape}
        smooth
        label="Smooth term"
        path="problem.smooth"
        term={spec.smooth}
        onChange={(smooth) => rewriteTerms({ smooth: smooth as CompositeSpec["smooth"] })}
      />
      <TermField
        {...shape}
        label="First term"
        path="problem.first"
        term={spec.first}
        onChange={(first) => rewriteTerms({ first })}
      />
      {slots.map((block, at) => {
        const [name, map] = spec.blocks ? [`blocks.${at}.function`, `blocks.${at}.K`] : ["second", "K"];
        const own = Array.isArray(block.K)
          ? block.K.length
          : plan?.composite?.terms.find((term) => term.name === name)?.size;
        return (
          <TermField
            {...shape}
            key={at}
            size={block.K ? (own ?? size) : size}
            label={at === 0 ? "Second term" : `Term ${at + 2}`}
            path={`problem.${name}`}
            term={block.function}
            onChange={(term) => change(at, { function: term })}
          >
            {block.function !== undefined && (
              <MapField {...shape} symbol="K" map={block.K} onChange={(K) => change(at, { K })} />
            )}
            {(block.K || spec.blocks) && (
              <div className="whole">
                <ParamRow
                  path={`problem.blocks.${at}.smoothing`}
                  param={SMOOTHING}
                  given={block.smoothing ?? 0}
                  plain
                  onChange={(given) => change(at, { smoothing: (given as number) || undefined })}
                />
              </div>
            )}
            <FaultNote path={`problem.${map}`} />
          </TermField>
        );
      })}
      {blocks.length > 0 ? (
        <button
          type="button"
          className="link-button"
          onClick={() => rewriteBlocks([...blocks, { function: { type: "l1", weight: 1 } }])}
        >
          Add a term
        </button>
      ) : (
        !spec.interval && (
          <button type="button" className="link-button" onClick={joinTerms}>
            Join the terms into one objective
          </button>
        )
      )}
    </>
  );
}

function Start({ given }: { readonly given: unknown }): ReactNode {
  const plan = useProblemPlan();
  const spec = plan?.composite?.spec;
  const start = (given ?? spec?.start) as CompositeSpec["start"];
  if (plan?.image) return null;
  function place(to: number[] | string | undefined): void {
    adjustProblem({ start: to });
    reframe();
  }
  return (
    <>
      {spec?.interval && !Array.isArray(start) ? (
        <div className="field">
          <span>Start, as a formula in t</span>
          <TextInput
            aria-label="Start"
            placeholder="0"
            value={start ?? ""}
            onText={(text) => place(text.trim() ? text : undefined)}
          />
        </div>
      ) : (
        <div className="start-field">
          <NumberList
            label="Start"
            numbers={Array.isArray(start) ? start : toArray(plan?.start ?? [])}
            placeholder="the origin"
            onChange={place}
          />
          <SweepButton what="the start" path="problem.start" onSweep={sweepStart} />
        </div>
      )}
      <FaultNote path="problem.start" />
    </>
  );
}

export default function CompositePanel({ problem }: { readonly problem: CompositeSpec | PresetSpec }): ReactNode {
  const terms = useProblemPlan()?.composite?.terms;
  const stale = useFaultAt("problem") !== undefined;
  const [open, setOpen] = usePaneSetting<boolean>("terms", false);
  const editing = (open || stale) && !("preset" in problem);
  function toggle(): void {
    if ("preset" in problem) rewriteTerms({});
    setOpen(!editing);
  }
  const parts = terms?.map(({ latex }, i) => `${i > 0 ? "{}+{}" : ""}${latex}`) ?? [];
  const lines = parts.join(parts.join().length > LONGEST_LINE ? "\\\\" : "");
  return (
    <section className="panel" aria-label="Problem">
      <h2>Problem</h2>
      <PresetMenu onOwn={() => rewriteTerms({})} />
      <button type="button" className="link-button" onClick={showData}>
        Fit your data…
      </button>
      {lines && <Typeset tex={`\\begin{gathered}${lines}\\end{gathered}`} stale={stale} />}
      {"preset" in problem && <PresetOptions problem={problem} />}
      <button type="button" className="link-button" aria-expanded={editing} onClick={toggle}>
        {editing ? "Fold the terms away" : "Edit the terms"}
      </button>
      {editing && <Terms spec={problem as CompositeSpec} />}
      {!("preset" in problem) && <Constants fields={{ constants: problem.constants }} />}
      <Start given={problem.start} />
    </section>
  );
}
