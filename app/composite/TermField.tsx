/** One term of a composite problem: a menu of what it can be, and the fields of what it is. */
import type { ReactNode } from "react";
import type { TermSpec } from "../../core/problems/composite.ts";
import type { SetSpec } from "../../core/sets/index.ts";
import { NumberList } from "../controls/NumberList.tsx";
import { Select } from "../controls/Select.tsx";
import { TextInput } from "../controls/TextInput.tsx";
import { FaultNote } from "../panels/FaultNote.tsx";
import { ParamRow } from "../panels/ParamRow.tsx";
import { KINDS, type KindName, kindOf } from "../sets/catalogue.ts";
import { SetForm } from "../sets/SetForm.tsx";
import { MapField } from "./MapField.tsx";
import { MatrixText } from "./MatrixText.tsx";

const NAMES = {
  none: "Nothing",
  formula: "A formula",
  "least-squares": "Least squares",
  "squared-distance": "Squared distance to a set",
  l1: "The l1 norm",
  indicator: "A set to stay in",
  "group-l1": "Lengths of groups",
  "nuclear-norm": "The nuclear norm",
  other: "Given by its data",
};
type Name = keyof typeof NAMES;

const ROUGH: readonly Name[] = ["l1", "indicator", "group-l1", "nuclear-norm"];
const BALL: SetSpec = { type: "lp-ball", p: 2, radius: 1 };
const WEIGHT = {
  label: "Weight",
  help: "What the term is multiplied by.",
  control: { type: "number", range: [0.001, 10], scale: "log" },
} as const;

function exampleOf(name: Name, size: number): TermSpec | undefined {
  const matrix = KINDS["nuclear-ball"].example(size);
  switch (name) {
    case "formula":
      return "sum(i, 1, n, (x[i] - 1)^2)/2";
    case "least-squares":
      return { type: name, b: Array<number>(size).fill(1) };
    case "squared-distance":
    case "indicator":
      return { type: name, set: BALL };
    case "l1":
      return { type: name, weight: 1 };
    case "group-l1":
      return { type: name, weight: 1, parts: size % 2 === 0 ? 2 : size };
    case "nuclear-norm":
      return matrix?.type === "nuclear-ball"
        ? { type: name, rows: matrix.rows, columns: matrix.columns, weight: 1 }
        : undefined;
    default:
      return undefined;
  }
}

interface Props {
  readonly label: string;
  /** In the experiment. */
  readonly path: string;
  readonly term: TermSpec | undefined;
  readonly size: number;
  readonly onInterval: boolean;
  /** Whether it is reached through its gradient. */
  readonly smooth?: boolean;
  readonly onChange: (term: TermSpec | undefined) => void;
  readonly children?: ReactNode;
}

function SetField({
  label,
  set,
  size,
  onChange,
}: Pick<Props, "label" | "size"> & { readonly set: SetSpec; readonly onChange: (set: SetSpec) => void }): ReactNode {
  const offered = (Object.keys(KINDS) as KindName[]).filter(
    (kind) => kind === kindOf(set) || KINDS[kind].example(size),
  );
  return (
    <>
      <Select
        name={`${label}: set`}
        className="whole"
        value={kindOf(set)}
        options={offered.map((kind) => [kind, KINDS[kind].label] as const)}
        onChange={(kind) => onChange(KINDS[kind].example(size) ?? set)}
      />
      {set.type === "affine" ? (
        <MatrixText
          label="A and b of Ax = b"
          rows={set.A.map((row, i) => [...row, set.b[i]])}
          onChange={(rows) =>
            onChange({ ...set, A: rows.map((row) => row.slice(0, -1)), b: rows.map((row) => row[row.length - 1]) })
          }
        />
      ) : set.type === "polytope" && set.vertices ? (
        <MatrixText label="Points" rows={set.vertices} onChange={(vertices) => onChange({ ...set, vertices })} />
      ) : (
        <SetForm key={set.type} set={set} onChange={onChange} />
      )}
    </>
  );
}

function Fields({ label, path, term, size, onInterval, onChange }: Props): ReactNode {
  if (term === undefined) return null;
  if (typeof term === "string")
    return (
      <textarea
        className="formula whole"
        aria-label={`${label}: formula`}
        rows={2}
        spellCheck={false}
        value={term}
        onChange={({ target }) => onChange(target.value)}
      />
    );
  const change = (fields: object): void => onChange({ ...term, ...fields });
  switch (term.type) {
    case "l1":
    case "group-l1":
    case "nuclear-norm":
      return (
        <div className="whole">
          <ParamRow
            path={`${path}.weight`}
            param={WEIGHT}
            given={term.weight ?? 1}
            plain
            onChange={(weight) => change({ weight: weight ?? 1 })}
          />
        </div>
      );
    case "indicator":
    case "squared-distance":
      return <SetField label={label} set={term.set} size={size} onChange={(set) => change({ set })} />;
    case "least-squares": {
      const { b } = term;
      const fitted = (A: typeof term.A): object => {
        const rows = Array.isArray(A) ? A.length : A && "type" in A && A.type === "gradient" ? 2 * size : size;
        return { A, b: typeof b === "string" ? b : Array.from({ length: rows }, (_, i) => b[i] ?? 0) };
      };
      return (
        <>
          <MapField symbol="A" map={term.A} size={size} onInterval={onInterval} onChange={(A) => change(fitted(A))} />
          <div className="whole">
            {typeof b === "string" ? (
              <TextInput aria-label="Data b, as a formula in t" value={b} onText={(text) => change({ b: text })} />
            ) : (
              <NumberList
                label="Data b"
                numbers={b}
                placeholder="a number for each row"
                onChange={(to) => to && change({ b: to })}
              />
            )}
          </div>
        </>
      );
    }
    default:
      return null;
  }
}

export function TermField(props: Props): ReactNode {
  const { label, path, term, size, smooth, onChange, children } = props;
  const type = term === undefined ? "none" : typeof term === "string" ? "formula" : term.type;
  const chosen = (type in NAMES ? type : "other") as Name;
  const offered = (name: Name): boolean =>
    name === chosen || name === "none" || (exampleOf(name, size) !== undefined && !(smooth && ROUGH.includes(name)));
  const options = (Object.entries(NAMES) as [Name, string][]).filter(([name]) => offered(name));
  return (
    <div className="field-grid term">
      <span className="term-name">{label}</span>
      <Select name={label} value={chosen} options={options} onChange={(name) => onChange(exampleOf(name, size))} />
      <Fields {...props} />
      {children}
      <FaultNote path={path} text={typeof term === "string" ? term : undefined} />
    </div>
  );
}
