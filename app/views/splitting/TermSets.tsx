/** The sets of a composite problem in the plane, and the handles that reshape them. */
import type { ReactNode } from "react";
import type { TermPlan } from "../../../core/experiment/composite-plan.ts";
import type { ProblemPlan } from "../../../core/experiment/plan.ts";
import { isIndicator } from "../../../core/problems/composite.ts";
import { termAt } from "../../composite/edits.ts";
import { useArea } from "../../plot/area.ts";
import { Handle } from "../../plot/Handle.tsx";
import { SvgLayer } from "../../plot/layers.tsx";
import { gripsOf } from "../../sets/grips.ts";

const TONES = ["var(--ink)", "var(--good)", "var(--gradient)", "var(--muted)"];

const planarTerms = ({ composite }: ProblemPlan): TermPlan[] => composite?.terms.filter(({ planar }) => planar) ?? [];
const nameOf = ({ name }: TermPlan): string =>
  name.startsWith("blocks") ? `term ${Number(name.split(".")[1]) + 2}` : `${name} set`;

export function TermSets({ problem }: { readonly problem: ProblemPlan }): ReactNode {
  const { x, y, height } = useArea();
  const terms = planarTerms(problem);
  return (
    <SvgLayer>
      {terms.map((term, i) => {
        const colour = TONES[i % TONES.length];
        const top = height - 10 - 18 * (terms.length - 1 - i);
        return (
          <g
            key={term.name}
            fill={colour}
            stroke={colour}
            strokeOpacity={0.7}
            strokeLinejoin="round"
            strokeLinecap="round"
          >
            {term.planar?.outlines.map((outline, j) => (
              <path
                key={j}
                d={`M${outline.map(([a, b]) => [x(a), y(b)]).join("L")}Z`}
                fillOpacity={0.1}
                strokeWidth={outline.length === 1 ? 9 : 2}
              />
            ))}
            <rect x={10} y={top - 9} width={14} height={9} fillOpacity={0.15} strokeWidth={1.5} />
            <text className="label" x={30} y={top} stroke="none" fontSize={12}>
              {nameOf(term)}
            </text>
          </g>
        );
      })}
    </SvgLayer>
  );
}

export function TermHandles({
  problem,
  onHold,
}: {
  readonly problem: ProblemPlan;
  readonly onHold: (held: boolean) => void;
}): ReactNode {
  const { composite, start } = problem;
  if (!composite) return null;
  return planarTerms(problem).flatMap((plan) => {
    const [term, replace] = termAt(composite.spec, plan.name);
    if (!isIndicator(term) || !plan.planar) return [];
    const { bounds, outlines, fault } = plan.planar;
    const grips = gripsOf({
      ...problem,
      spec: { ...problem.spec, set: term.set },
      bounds,
      outline: outlines[0],
      setFault: fault,
      start,
    });
    return grips
      .filter(({ at }) => at.every(Number.isFinite))
      .map((grip) => (
        <Handle
          key={plan.name + grip.name}
          small
          name={`${grip.name} of the ${nameOf(plan)}`}
          at={grip.at}
          onHold={onHold}
          onMove={(to) => {
            const set = grip.move(to)?.set;
            if (set) replace({ type: "indicator", set });
          }}
        />
      ));
  });
}
