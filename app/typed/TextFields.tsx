/** The form of a typed method, in a run's card and in a question's alike. */
import "./typed.css";
import { lazy, type ReactNode, Suspense, useState } from "react";
import { OPERATIONS } from "../../core/language/operations.ts";
import type { Given } from "../../core/params.ts";
import { TextInput } from "../controls/TextInput.tsx";
import { FaultNote } from "../panels/FaultNote.tsx";
import { ConstantRows } from "./ConstantRows.tsx";

const CodeEditor = lazy(() => import("./CodeEditor.tsx"));

const SECTIONS = [
  { field: "setup", name: "Set-up", heading: "Once, at the start", hint: "such as xPrev = x" },
  { field: "steps", name: "Steps", heading: "Then, for k = 0, …, N − 1", hint: "x = x - grad(f, x)/L" },
] as const;

function Help(): ReactNode {
  return (
    <details className="code-help">
      <summary>What can I write?</summary>
      <p>
        Each line is <code>name = expression</code>. <code>x</code> begins at the start, <code>x0</code>. Vectors can be
        added, and multiplied by numbers such as <code>k</code>, <code>N</code>, <code>L</code> and <code>mu</code>.
      </p>
      <dl>
        {Object.values(OPERATIONS).map(({ usage, meaning }) => (
          <div key={usage}>
            <dt>
              <code>{usage}</code>
            </dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
      <p>
        Steps that read lengths or values can be run, but not analysed. There are no random or block-coordinate methods,
        Bregman steps or linear maps.
      </p>
    </details>
  );
}

interface Props {
  /** Of the object that holds the text. */
  readonly path: string;
  readonly given: Given;
  readonly more: boolean;
  readonly onChange: (change: Given) => void;
}

export default function TextFields({ path, given, more, onChange }: Props): ReactNode {
  // A section that has been on show stays, though its last line be deleted.
  const [hadSetup, setHadSetup] = useState(given.setup !== undefined);
  const output = typeof given.output === "string" ? given.output : "x";
  return (
    <>
      {SECTIONS.filter(({ field }) => field === "steps" || hadSetup || given.setup).map(
        ({ field, heading, ...named }) => (
          <div key={field}>
            <p className="code-heading">{heading}</p>
            <Suspense fallback={<div className="code-editor" />}>
              <CodeEditor
                {...named}
                path={`${path}.${field}`}
                lines={Array.isArray(given[field]) ? given[field].map(String) : []}
                onChange={(lines) =>
                  onChange({ [field]: field === "setup" && lines.join("") === "" ? undefined : lines })
                }
              />
            </Suspense>
            <FaultNote path={`${path}.${field}`} />
          </div>
        ),
      )}
      <ConstantRows
        path={`${path}.constants`}
        given={given.constants}
        more={more}
        onChange={(constants) => onChange({ constants })}
      >
        {!hadSetup && !given.setup && (
          <button type="button" className="link-button" onClick={() => setHadSetup(true)}>
            Add a set-up
          </button>
        )}
      </ConstantRows>
      {(more || output !== "x") && (
        <div className="param">
          <span className="param-name">Output</span>
          <TextInput
            className="param-word"
            aria-label="Output"
            value={output}
            onText={(text) => void onChange({ output: text || undefined })}
          />
          <FaultNote path={`${path}.output`} text={output} />
        </div>
      )}
      <Help />
    </>
  );
}
