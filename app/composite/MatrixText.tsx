import { type ReactNode, useId, useState } from "react";
import { readPoints, writePoints } from "../enclose/points-text.ts";

/** More entries than this are not put in a box, where they would slow every edit. */
const MOST_ENTRIES = 600;

interface Props {
  readonly label: string;
  readonly rows: readonly (readonly number[])[];
  readonly onChange: (rows: number[][]) => void;
}

/** A matrix, a row to a line. Text that is not yet a matrix stays in the box, and changes nothing. */
export function MatrixText({ label, rows, onChange }: Props): ReactNode {
  const id = useId();
  const [draft, setDraft] = useState<{ text: string; complaint?: string }>();
  if (rows.length * rows[0].length > MOST_ENTRIES)
    return <p className="hint whole">{`${label} has ${rows.length} rows and ${rows[0].length} columns.`}</p>;
  function type(text: string): void {
    const read = readPoints(text);
    if (typeof read !== "string") onChange(read);
    setDraft({ text, complaint: typeof read === "string" ? read.replace("points", "rows") : undefined });
  }
  return (
    <div className="field whole">
      <label htmlFor={id}>{label}, a row to a line</label>
      <textarea
        id={id}
        className="formula"
        rows={Math.min(5, rows.length + 1)}
        wrap="off"
        spellCheck={false}
        aria-invalid={draft?.complaint !== undefined}
        value={draft?.text ?? writePoints(rows)}
        onChange={({ target }) => type(target.value)}
        onBlur={() => setDraft(undefined)}
      />
      {draft?.complaint && (
        <p className="fault" role="alert">
          {draft.complaint}
        </p>
      )}
    </div>
  );
}
