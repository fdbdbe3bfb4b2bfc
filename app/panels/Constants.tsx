import { type ReactNode, useRef } from "react";
import { FormulaError, parseFormula } from "../../core/formula/index.ts";
import type { NumberControl } from "../../core/params.ts";
import type { MinimizeSpec } from "../../core/problems/minimize.ts";
import { adjustProblem } from "../state/problem-edits.ts";
import { ParamRow } from "./ParamRow.tsx";

/** A slider around a value of which nothing else is known: a few decades for a large one, and both signs for a small one. */
function controlAround(value: number): NumberControl {
  const decade = 10 ** Math.ceil(Math.log10(Math.abs(value) || 1));
  if (value >= 5) return { type: "number", range: [1, 10 * decade], scale: "log" };
  const reach = Math.abs(value) > decade / 2 ? 5 * decade : decade;
  return { type: "number", range: [-reach, reach] };
}

function parsed<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof FormulaError) return undefined;
    throw error;
  }
}

export function Constant({
  name,
  value,
  onChange,
}: {
  readonly name: string;
  readonly value: number;
  readonly onChange: (value: number) => void;
}): ReactNode {
  // The slider keeps its ends until a typed value leaves them.
  const control = useRef(controlAround(value));
  const [low, high] = control.current.range ?? [];
  if (value < Number(low) || value > Number(high)) control.current = controlAround(value);
  const symbol = parsed(() => parseFormula(name, [name]).latex());
  return (
    <ParamRow
      path={`problem.constants.${name}`}
      param={{ label: name, symbol, help: `The constant ${name} of the formula.`, control: control.current }}
      given={value}
      plain
      terse={symbol !== undefined}
      onChange={(given) => typeof given === "number" && onChange(given)}
    />
  );
}

/** A slider for each constant that the problem's formulas use. */
export function Constants({
  fields: { constants = {}, objective, constraints },
}: {
  readonly fields: Partial<MinimizeSpec>;
}): ReactNode {
  const names = Object.keys(constants);
  const used =
    typeof objective === "string" && !constraints?.length
      ? parsed(() => parseFormula(objective, names).uses)
      : undefined;
  return names
    .filter((name) => used?.includes(name) ?? true)
    .map((name) => (
      <Constant
        key={name}
        name={name}
        value={constants[name]}
        onChange={(value) => adjustProblem({ constants: { ...constants, [name]: value } })}
      />
    ));
}
