/** The constants of a typed method: a slider for each number, and a box for each formula or list. */
import { X } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { isRecord } from "../../core/fields.ts";
import type { Given } from "../../core/params.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { TextInput } from "../controls/TextInput.tsx";
import { FaultNote } from "../panels/FaultNote.tsx";
import { ParamRow } from "../panels/ParamRow.tsx";
import { changed } from "../state/lab.ts";

/** From 0 to a little over twice the value, which holds most steps and weights. */
function rangeAround(value: number): [number, number] {
  const reach = Number((2.2 * Math.abs(value) || 1).toPrecision(2));
  return value < 0 ? [-reach, 0] : [0, reach];
}

/** It keeps its ends until a value leaves them. */
export function useRangeAround(value: number | undefined): [number, number] | undefined {
  const range = useRef<[number, number]>(undefined);
  if (value === undefined) return undefined;
  if (!range.current || value < range.current[0] || value > range.current[1]) range.current = rangeAround(value);
  return range.current;
}

function Constant({
  path,
  name,
  value,
  onChange,
}: {
  path: string;
  name: string;
  value: unknown;
  onChange: (value: unknown) => void;
}): ReactNode {
  const range = useRangeAround(typeof value === "number" ? value : undefined);
  const control = Array.isArray(value) ? ({ type: "data" } as const) : ({ type: "number", range } as const);
  return (
    <ParamRow
      path={`${path}.${name}`}
      param={{ label: name, help: "A number, or a formula in k, N, L, mu and the other constants.", control }}
      given={value}
      onChange={(next) => next !== undefined && onChange(next)}
    />
  );
}

const DEFINITION = /^\s*(\p{L}[\p{L}\d_]*)\s*(?:=\s*(.*\S))?\s*$/u;

function valueIn(text = "1"): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === "number" || Array.isArray(value) ? value : text;
  } catch {
    return text;
  }
}

interface Props {
  readonly path: string;
  readonly given: unknown;
  readonly more: boolean;
  readonly onChange: (constants: Given | undefined) => void;
  /** More links for the last row. */
  readonly children: ReactNode;
}

export function ConstantRows({ path, given, more, onChange, children }: Props): ReactNode {
  const [draft, setDraft] = useState<string>();
  const constants = isRecord(given) ? given : {};
  const set = (name: string, value: unknown): void => onChange(changed(constants, { [name]: value }));
  return (
    <>
      {Object.entries(constants).map(([name, value]) => (
        <div key={name} className="named-row">
          <Constant path={path} name={name} value={value} onChange={(next) => set(name, next)} />
          {more && <IconButton name={`Remove ${name}`} icon={X} onClick={() => set(name, undefined)} />}
        </div>
      ))}
      {!isRecord(given) && <FaultNote path={path} />}
      {draft !== undefined && (
        <form
          className="param"
          onSubmit={(event) => {
            event.preventDefault();
            const [, name, value] = DEFINITION.exec(draft) ?? [];
            if (!name) return;
            set(name, valueIn(value));
            setDraft(undefined);
          }}
        >
          <TextInput
            className="param-word"
            aria-label="New constant"
            placeholder="b = 0.5"
            autoFocus
            value={draft}
            onText={(text) => void setDraft(text)}
          />
          <button type="submit" className="button" disabled={!DEFINITION.test(draft)}>
            Add
          </button>
        </form>
      )}
      <div className="card-foot">
        <button type="button" className="link-button" onClick={() => setDraft(draft === undefined ? "" : undefined)}>
          {draft === undefined ? "Add a constant" : "Cancel"}
        </button>
        {children}
      </div>
    </>
  );
}
