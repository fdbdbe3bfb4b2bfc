import { range } from "d3";
import type { ReactNode } from "react";
import { findMethod } from "../../../core/methods/index.ts";
import { pixelsOf, useArea } from "../../plot/area.ts";
import { SvgLayer } from "../../plot/layers.tsx";
import { useOutcome } from "../../state/outcome.ts";
import type { Ruler } from "./grid.ts";

const POINTS = 80;

/** On a map of inertia and relaxation, the curve up to which convergence is proven. */
export function ProvenEdge({ rulers, run }: { readonly rulers: readonly Ruler[]; readonly run: number }): ReactNode {
  const area = useArea();
  const plan = useOutcome(({ outcome }) => outcome?.plan.runs[run]);
  const names = rulers.map(({ axis }) => /^runs\.[^.]+\.params\.(\w+)$/.exec(axis.at)?.[1]);
  const along = names.indexOf("inertia");
  const share = findMethod(plan?.method ?? "")?.relaxationShare;
  if (!plan?.covered.relaxation || !share || along < 0 || !names.includes("relaxation")) return null;
  const unit = plan.covered.relaxation[1] / share(Number(plan.values.inertia), plan.values);
  const points = range(POINTS + 1).flatMap((i) => {
    const inertia = rulers[along].at(((rulers[along].axis.count - 1) * i) / POINTS);
    const relaxation = unit * share(inertia, plan.values);
    const at = along === 0 ? pixelsOf(area, inertia, relaxation) : pixelsOf(area, relaxation, inertia);
    return at ? [at] : [];
  });
  const middle = points[points.length >> 2];
  return (
    <SvgLayer>
      <polyline points={points.join(" ")} fill="none" stroke="var(--surface)" strokeWidth={4} />
      <polyline points={points.join(" ")} fill="none" stroke="var(--ink)" strokeWidth={1.6} />
      {middle && (
        <text className="label" x={middle[0] - 8} y={middle[1] + 16} textAnchor="end" fill="var(--ink)">
          proven up to here
        </text>
      )}
    </SvgLayer>
  );
}
