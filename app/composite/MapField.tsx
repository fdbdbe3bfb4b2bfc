import type { ReactNode } from "react";
import type { BlockSpec } from "../../core/problems/composite.ts";
import { Select } from "../controls/Select.tsx";
import { TextInput } from "../controls/TextInput.tsx";
import { MatrixText } from "./MatrixText.tsx";

type MapSpec = BlockSpec["K"];

const NAMES = {
  identity: "x itself",
  matrix: "A matrix times x",
  gradient: "Differences of x",
  blur: "A blur of x",
  mask: "Some entries of x",
  volterra: "The running integral",
  integral: "An integral operator",
  sparse: "A sparse matrix times x",
};
type Name = keyof typeof NAMES;

function exampleOf(name: Name, size: number): MapSpec {
  const entries = (entry: (j: number) => number): number[] => Array.from({ length: size }, (_, j) => entry(j));
  switch (name) {
    case "matrix":
      return [entries(() => 1)];
    case "gradient":
      return { type: name, rows: 1, columns: size };
    case "blur":
      return { type: name, rows: 1, columns: size, size: 3, deviation: 1 };
    case "mask":
      return { type: name, keep: entries((j) => 1 - (j % 2)) };
    case "volterra":
      return { type: name };
    case "integral":
      return { type: name, kernel: "exp(-(t - s)^2)" };
    default:
      return undefined;
  }
}

interface Props {
  /** What it is called in the formula. */
  readonly symbol: string;
  readonly map: MapSpec;
  readonly size: number;
  readonly onInterval: boolean;
  readonly onChange: (map: MapSpec) => void;
}

/** The linear map that a term is applied through. */
export function MapField({ symbol, map, size, onInterval, onChange }: Props): ReactNode {
  const chosen: Name = !map ? "identity" : Array.isArray(map) ? "matrix" : "type" in map ? map.type : "sparse";
  const hidden = ["sparse", ...(onInterval ? [] : ["volterra", "integral"])];
  const options = (Object.entries(NAMES) as [Name, string][]).filter(
    ([name]) => name === chosen || !hidden.includes(name),
  );
  return (
    <>
      <div className="field whole">
        <span>Applied to</span>
        <Select
          name={`Map ${symbol}`}
          value={chosen}
          options={options}
          onChange={(name) => onChange(exampleOf(name, size))}
        />
      </div>
      {Array.isArray(map) && <MatrixText label={symbol} rows={map} onChange={onChange} />}
      {map && "type" in map && map.type === "mask" && (
        <MatrixText label="1 to keep, 0 to drop" rows={[map.keep]} onChange={([keep]) => onChange({ ...map, keep })} />
      )}
      {map && "type" in map && map.type === "integral" && (
        <TextInput
          className="whole"
          aria-label="Kernel, in t and s"
          value={map.kernel}
          onText={(kernel) => onChange({ ...map, kernel })}
        />
      )}
    </>
  );
}
