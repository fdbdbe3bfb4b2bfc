import type { ReactNode } from "react";
import { NumberList } from "../controls/NumberList.tsx";
import { FaultNote } from "../panels/FaultNote.tsx";
import { ParamRow } from "../panels/ParamRow.tsx";
import type { Row } from "../prove/ClassFields.tsx";
import { SetRows } from "../prove/SetClassFields.tsx";
import { useLab } from "../state/lab.ts";
import { adjustProblem } from "../state/problem-edits.ts";
import { changeDatum, removeDatum } from "./edits.ts";

const DEPTH: Row = {
  label: "Depth",
  symbol: "\\delta",
  help: "The set holds a ball of this radius around the point.",
  control: { type: "number", range: [0, 1] },
  default: 0,
};

function Remove({ list, i }: { readonly list: "boundary" | "interior"; readonly i: number }): ReactNode {
  return (
    <button type="button" className="link-button" onClick={() => removeDatum(list, i)}>
      Remove {list} point {i + 1}
    </button>
  );
}

export default function SetDataPanel(): ReactNode {
  const spec = useLab(({ experiment }) => experiment.problem);
  const find = useLab(({ experiment }) => experiment.runs[0].params?.find ?? "smoothness");
  if ("preset" in spec || spec.kind !== "set-data") return null;
  const { boundary = [], interior = [] } = spec;
  return (
    <section className="panel" aria-label="Problem">
      <h2>Data of a set</h2>
      <SetRows
        path="problem.set"
        set={spec.set}
        idle={[find === "strong-convexity" ? "strongConvexity" : String(find)]}
        onChange={(set) => adjustProblem({ set })}
      />
      {interior.map(({ depth }, i) => (
        <ParamRow
          key={i}
          path={`problem.interior.${i}.depth`}
          param={{ ...DEPTH, label: `Depth ${i + 1}` }}
          given={depth}
          plain
          onChange={(value) => changeDatum("interior", i, { depth: value })}
        />
      ))}
      <details>
        <summary className="link-button">The points as numbers</summary>
        {boundary.map((datum, i) => (
          <div key={i}>
            {(["point", "normal"] as const).map((name) => (
              <NumberList
                key={name}
                label={`${name === "point" ? "Point" : "Normal"} ${i + 1}`}
                numbers={datum[name]}
                placeholder=""
                onChange={(numbers) => numbers && changeDatum("boundary", i, { [name]: numbers })}
              />
            ))}
            <Remove list="boundary" i={i} />
          </div>
        ))}
        {interior.map(({ point }, i) => (
          <div key={i}>
            <NumberList
              label={`Inside ${i + 1}`}
              numbers={point}
              placeholder=""
              onChange={(numbers) => numbers && changeDatum("interior", i, { point: numbers })}
            />
            <Remove list="interior" i={i} />
          </div>
        ))}
      </details>
      <FaultNote path="problem.boundary" />
      <FaultNote path="problem.interior" />
    </section>
  );
}
