import type { ReactNode } from "react";
import type { MinimizeSpec } from "../../core/problems/minimize.ts";
import { Select } from "../controls/Select.tsx";
import { useProblemPlan } from "../state/outcome.ts";
import { reframe, rewriteProblem, rewriteSet } from "../state/problem-edits.ts";
import { KINDS, type KindName, kindOf } from "./catalogue.ts";
import { carriedInto } from "./kept-inside.ts";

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
