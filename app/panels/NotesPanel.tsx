import { lazy, type ReactNode, Suspense, useState } from "react";
import { findPreset } from "../../core/problems/index.ts";
import { Prose } from "../controls/Tex.tsx";
import { Origin } from "../gallery/Origin.tsx";
import { edit, useLab } from "../state/lab.ts";

const Markdown = lazy(() => import("../controls/Markdown.tsx"));

/** One paragraph of words and inline maths, for which the Markdown parser need not be fetched. */
const isPlain = (text: string): boolean =>
  text.length < 2000 && /^\p{L}[\p{L}\d ,.;:'?()]*$/u.test(text.replace(/\$[\w\\ ]+\$/g, "x"));

/** The experiment's notes, or else what its preset says of itself. */
export function NotesPanel(): ReactNode {
  const [editing, setEditing] = useState(false);
  const notes = useLab(({ experiment }) => experiment.notes);
  const note = useLab(({ experiment: { problem } }) =>
    "preset" in problem ? findPreset(problem.preset).note : undefined,
  );
  return (
    <section className="panel">
      <div className="panel-head">
        <h2>Notes</h2>
        <button type="button" className="link-button" onClick={() => setEditing(!editing)}>
          {editing ? "Done" : notes ? "Edit notes" : "Add notes"}
        </button>
      </div>
      {editing && (
        <textarea
          aria-label="Notes"
          rows={6}
          placeholder="Markdown, with $maths$"
          value={notes ?? ""}
          onChange={({ target }) => edit({ notes: target.value || undefined })}
        />
      )}
      <div className="notes">
        {notes && (
          <Suspense>
            {isPlain(notes) ? (
              <p>
                <Prose text={notes} />
              </p>
            ) : (
              <Markdown text={notes} />
            )}
          </Suspense>
        )}
        {note && <p className="hint">{note}</p>}
        <Origin />
      </div>
    </section>
  );
}
