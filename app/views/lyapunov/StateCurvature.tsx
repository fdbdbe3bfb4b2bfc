import type { ReactNode } from "react";
import { curvatureParams } from "../../../core/methods/curvature-params.ts";
import { readSum } from "../../controls/numbers.ts";
import { Tex } from "../../controls/Tex.tsx";
import { TextInput } from "../../controls/TextInput.tsx";
import { editParams, useLab } from "../../state/lab.ts";

/** Boxes for a run's L and mu, where their lack shows. */
export function StateCurvature({ run }: { readonly run: number }): ReactNode {
  const given = useLab(({ experiment }) => experiment.runs[run]?.params);
  function state(name: string, text: string): string | undefined {
    const value = readSum(text);
    if (value === undefined && text.trim() !== "") return "Expected a number.";
    editParams(run, { [name]: value });
    return undefined;
  }
  return (
    <div className="state-curvature">
      {Object.entries(curvatureParams).map(([name, { label, symbol = name }]) => (
        <span key={name}>
          {label} <Tex tex={symbol} />
          <TextInput
            aria-label={`State ${name}`}
            inputMode="decimal"
            value={String(given?.[name] ?? "")}
            onText={(text) => state(name, text)}
          />
        </span>
      ))}
    </div>
  );
}
