import type { ReactNode } from "react";
import { findMethod } from "../../../core/methods/index.ts";
import type { Axis } from "../../../core/sweep/axes.ts";
import { useArea } from "../../plot/area.ts";
import { SvgLayer } from "../../plot/layers.tsx";
import { useOutcome } from "../../state/outcome.ts";

/** A strip narrower than this has no room for its words. */
const WORDED_WIDTH = 250;

/** The stretch of a swept parameter that theory covers, shaded as on its slider. Runs that are swept together must agree on it. */
export function Covered({ axis }: { readonly axis: Axis }): ReactNode {
  const area = useArea();
  const [, run, name] = /^runs\.(\d+|\*)\.params\.(\w+)$/.exec(axis.at) ?? [];
  const plan = useOutcome(({ outcome }) => outcome?.plan.runs[run === "*" ? 0 : Number(run)]);
  const covered = plan?.covered[name];
  const shared = useOutcome(({ outcome }) =>
    outcome?.plan.runs.every((other) => String(other.covered[name]) === String(covered)),
  );
  if (!plan || !covered || !axis.scale || (run === "*" && !shared)) return null;
  const [low, high] = area.x.domain();
  const [left, right] = covered.map((end) => area.x(Math.min(Math.max(end, low), high)));
  if (!(right > left)) return null;
  return (
    <SvgLayer>
      <rect x={left} width={right - left} height={area.height} fill="var(--good)" opacity={0.09} />
      {right - left > WORDED_WIDTH && (
        <text className="label" x={left + 8} y={area.height - 22} fill="var(--muted)">
          {findMethod(plan.method)?.coverage}
        </text>
      )}
    </SvgLayer>
  );
}
