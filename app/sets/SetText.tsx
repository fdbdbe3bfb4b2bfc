import { type ReactNode, useId, useMemo, useState } from "react";
import { parseDocument } from "../../core/experiment/document.ts";
import { isRecord, readAs } from "../../core/fields.ts";
import { ExperimentError } from "../../core/refusal.ts";
import { type SetSpec, setField } from "../../core/sets/index.ts";

/** A longer text is not put in a box, where it would slow every edit. */
const LONGEST_TEXT = 20_000;
const LINE = 34;

/** A field on each line, and a row on each line where a table does not fit on one. */
function written({ type: _, ...fields }: SetSpec): string {
  const spaced = (value: unknown): string => JSON.stringify(value).replace(/[,:]/g, "$& ");
  const lines = Object.entries(fields).map(([name, value]) => {
    const line = `"${name}": ${spaced(value)}`;
    if (line.length <= LINE || !Array.isArray(value) || typeof value[0] !== "object") return line;
    return `"${name}": [\n  ${value.map(spaced).join(",\n  ")}]`;
  });
  return `{${lines.join(",\n ")}}`;
}

interface Props {
  readonly label: string;
  readonly set: SetSpec;
  readonly onChange: (set: SetSpec) => void;
}

/** A set's fields as JSON. Text that is not yet a set stays in the box, with what is wrong, and changes nothing. */
export function SetText({ label, set, onChange }: Props): ReactNode {
  const id = useId();
  const [draft, setDraft] = useState<{ text: string; of: SetSpec; complaint?: string }>();
  const saved = useMemo(() => written(set), [set]);
  if (saved.length > LONGEST_TEXT) return <p className="hint whole">This set is too long to edit here.</p>;
  const typed = draft?.of === set ? draft : undefined;
  const text = typed?.text ?? saved;

  function type(next: string): void {
    try {
      const given = parseDocument(next);
      const read = readAs(setField, isRecord(given) ? { type: set.type, ...given } : given, "");
      setDraft({ text: next, of: read });
      onChange(read);
    } catch (error) {
      if (!(error instanceof ExperimentError)) throw error;
      setDraft({ text: next, of: set, complaint: error.message });
    }
  }

  return (
    <div className="field whole">
      <label htmlFor={id}>{label}</label>
      <textarea
        id={id}
        className="formula"
        rows={Math.min(
          7,
          text.split("\n").reduce((rows, line) => rows + Math.ceil(line.length / LINE || 1), 0),
        )}
        spellCheck={false}
        aria-invalid={typed?.complaint !== undefined}
        value={text}
        onChange={(event) => type(event.target.value)}
      />
      {typed?.complaint && (
        <p className="fault" role="alert">
          {typed.complaint}
        </p>
      )}
    </div>
  );
}
