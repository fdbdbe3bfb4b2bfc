import type { ReactNode } from "react";
import { findMethod } from "../../core/methods/index.ts";
import { boxAtMost, finiteBox, noSet } from "../../core/methods/needs.ts";
import type { MinimizeSpec } from "../../core/problems/minimize.ts";
import { draftSet } from "../../core/sets/index.ts";
import { type FeasibleSet, isBounded } from "../../core/sets/set.ts";
import { Select } from "../controls/Select.tsx";
import { edit, setView, useLab } from "../state/lab.ts";
import { useProblemPlan } from "../state/outcome.ts";
import { reframe, rewriteProblem, rewriteSet } from "../state/problem-edits.ts";
import { KINDS, type KindName, kindOf } from "./catalogue.ts";
import { carriedInto } from "./kept-inside.ts";

/** Adds a method that can keep to such a set, if the experiment has none. */
function addAbleRun(set: FeasibleSet): void {
  const { runs } = useLab.getState().experiment;
  const { nonconvex, type } = set;
  // A polytope's own bounds would take a linear program to find, and the menu's example is bounded.
  const open = type !== "polytope" && !isBounded(set.bounds);
  const unable = runs.every(({ method }) => {
    const found = findMethod(method);
    if (nonconvex) return !found?.nonconvex;
    return (open && found?.usesOracle) || [noSet, boxAtMost, finiteBox].some((need) => found?.needs.includes(need));
  });
  if (!unable) return;
  edit({ runs: [...runs, { method: nonconvex ? "exterior-point" : open ? "forward-backward" : "frank-wolfe" }] });
  setView({ focus: runs.length });
}

/** Every kind of set that suits the problem. */
export function SetMenu({ fields }: { readonly fields: Partial<MinimizeSpec> }): ReactNode {
  const problem = useProblemPlan();
  const size = fields.dimension ?? fields.start?.length ?? problem?.dimension ?? 2;
  const chosen = fields.set ? kindOf(fields.set) : "none";
  const offered = (Object.keys(KINDS) as KindName[]).filter(
    (kind) => kind === chosen || (fields.integer ? kind === "box" : KINDS[kind].example(size)),
  );

  function choose(kind: KindName | "none"): void {
    const set = kind === "none" ? undefined : KINDS[kind].example(size);
    if (!set) rewriteProblem({ set });
    else rewriteSet(set, fields.start?.length === size ? carriedInto(set, new Float64Array(fields.start)) : undefined);
    if (set && set.type !== "box") addAbleRun(draftSet(set, "problem.set").bind(size));
    reframe();
  }

  return (
    <div className="field">
      <span>Set</span>
      <Select<KindName | "none">
        name="Set"
        value={chosen}
        options={[["none", "Anywhere"], ...offered.map((kind) => [kind, KINDS[kind].label] as const)]}
        onChange={choose}
      />
    </div>
  );
}
