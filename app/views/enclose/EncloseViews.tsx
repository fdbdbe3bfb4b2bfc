import type { ReactNode } from "react";
import { EdgeGain } from "./EdgeGain.tsx";
import { Progress } from "./Progress.tsx";
import { Section } from "./Section.tsx";
import { Solid } from "./Solid.tsx";
import type { Props } from "./use-enclosure.ts";
import { Variances } from "./Variances.tsx";
import "./enclose.css";

export default function EncloseViews({ outcome }: Props): ReactNode {
  const Shape = outcome.plan.problem.points[0].length === 3 ? Solid : Section;
  return (
    <div className="enclosure">
      <Shape outcome={outcome} />
      <Progress outcome={outcome} />
      <Variances outcome={outcome} />
      <EdgeGain outcome={outcome} />
    </div>
  );
}
