/** The fields of the chosen set. */
import { type ReactNode, useId } from "react";
import type { SetSpec } from "../../core/sets/index.ts";
import { NumberList } from "../controls/NumberList.tsx";
import { readSum } from "../controls/numbers.ts";
import { TextInput } from "../controls/TextInput.tsx";
import { changed } from "../state/lab.ts";
import { useProblemPlan } from "../state/outcome.ts";
import { reframe, rewriteSet } from "../state/problem-edits.ts";
import { SetText } from "./SetText.tsx";

const READERS = {
  any: { wanted: "a number", fits: Number.isFinite },
  positive: { wanted: "a number above 0", fits: (value: number) => value > 0 },
  whole: { wanted: "a whole number, 1 or more", fits: (value: number) => Number.isSafeInteger(value) && value >= 1 },
  exponent: { wanted: "a number, 1 or more, or inf", fits: (value: number) => value >= 1 },
};

function replaceOwn(set: SetSpec): void {
  rewriteSet(set);
  reframe();
}

interface Props {
  readonly set: SetSpec;
  /** By default the set is the problem's own. */
  readonly onChange?: (set: SetSpec) => void;
}

interface FieldProps {
  readonly label: string;
  readonly value: number | "inf";
  readonly reads: keyof typeof READERS;
  readonly onChange: (value: number | "inf") => void;
}

function Field({ label, value, reads, onChange }: FieldProps): ReactNode {
  const id = useId();
  function type(text: string): string | undefined {
    const read = reads === "exponent" && /^\s*(inf|infinity|∞)\s*$/i.test(text) ? "inf" : readSum(text);
    if (read === undefined || (read !== "inf" && !READERS[reads].fits(read))) return `Give ${READERS[reads].wanted}.`;
    onChange(read);
    return undefined;
  }
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <TextInput id={id} value={String(value)} onText={type} />
    </div>
  );
}

function Fields({ set, onChange: replace = replaceOwn }: Props): ReactNode {
  const change = (fields: object): void => replace(changed(set, fields) ?? set);
  const field = (label: string, name: string, value: number | "inf" = 1, reads: FieldProps["reads"] = "positive") => (
    <Field label={label} value={value} reads={reads} onChange={(to) => change({ [name]: to })} />
  );
  const text = (label: string): ReactNode => <SetText label={label} set={set} onChange={replace} />;
  const bound = (value: number | undefined): ReactNode => (
    <NumberList
      label="Bound"
      numbers={value === undefined ? [] : [value]}
      placeholder="none"
      onChange={(ends) => change({ bound: ends?.[0] })}
    />
  );
  const arrow = (label: string, name: string, entries: number[] | string): ReactNode =>
    typeof entries === "string" ? (
      text(`${label}, as a formula in t`)
    ) : (
      <NumberList
        label={label}
        numbers={entries}
        placeholder="a number for each variable"
        onChange={(to) => to && change({ [name]: to })}
      />
    );
  switch (set.type) {
    case "half-space":
      return (
        <>
          {arrow("Normal a", "normal", set.normal)}
          {field("a·x at most", "offset", set.offset, "any")}
        </>
      );
    case "ray":
      return arrow("Direction", "direction", set.direction);
    case "box":
      return (["lower", "upper"] as const).map((side) => (
        <NumberList
          key={side}
          label={side === "lower" ? "From" : "To"}
          numbers={[set[side] ?? []].flat()}
          placeholder="no bound"
          onChange={(ends) => change({ [side]: ends?.length === 1 ? ends[0] : ends })}
        />
      ));
    case "simplex":
      return (
        <>
          {field("Sum", "radius", set.radius)}
          <label className="check">
            <input
              type="checkbox"
              checked={set.solid ?? false}
              onChange={({ target }) => change({ solid: target.checked || undefined })}
            />
            or less
          </label>
        </>
      );
    case "lp-ball":
      return (
        <>
          {field("Norm p", "p", set.p, "exponent")}
          {field("Radius", "radius", set.radius)}
          <NumberList
            label="Centre"
            numbers={set.center ?? []}
            placeholder="the origin"
            onChange={(center) => change({ center })}
          />
        </>
      );
    case "nuclear-ball":
    case "spectral-ball":
      return (
        <>
          {field("Rows", "rows", set.rows, "whole")}
          {field("Columns", "columns", set.columns, "whole")}
          {field("Radius", "radius", set.radius)}
        </>
      );
    case "birkhoff":
      return field("Matrix size", "size", set.size, "whole");
    case "spectraplex":
      return (
        <>
          {field("Matrix size", "size", set.size, "whole")}
          {field("Trace", "trace", set.trace)}
        </>
      );
    case "polytope":
      return text(set.vertices ? "Points" : "A x ≤ b, Aeq x = beq, lower ≤ x ≤ upper");
    case "affine":
      return text("A x = b");
    case "flow-polytope":
      return text("Edges, one for each variable");
    case "sparse":
      return (
        <>
          {field("Nonzeros", "count", set.count, "whole")}
          {bound(set.bound)}
        </>
      );
    case "low-rank":
    case "factor-model":
      return (
        <>
          {set.type === "low-rank" && field("Rows", "rows", set.rows, "whole")}
          {set.type === "low-rank" && field("Columns", "columns", set.columns, "whole")}
          {field("Rank", "rank", set.rank, "whole")}
          {bound(set.bound)}
        </>
      );
    case "union":
      return text("Sets, of which x must lie in one");
    case "product":
      return text("Blocks of variables, each with its set");
  }
}

export function SetForm(props: Props): ReactNode {
  const fault = useProblemPlan()?.setFault;
  return (
    <div className="field-grid whole set-form">
      <Fields {...props} />
      {fault?.status === "infeasible" && (
        <p className="fault" role="alert">
          {fault.message}
        </p>
      )}
    </div>
  );
}
