import "./export.css";
import { type ReactNode, useState } from "react";
import { bibtexOf } from "../../core/tables/bibtex.ts";
import type { Paper } from "../../core/tables/paper.ts";
import { saveFile } from "../shell/files.ts";

interface Props {
  readonly id: string;
  readonly citation: Paper["citation"];
  readonly summary: string;
}

export function Bibtex({ id, citation, summary }: Props): ReactNode {
  const entry = bibtexOf(id, citation);
  const [said, setSaid] = useState("");
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(entry);
      setSaid("Copied.");
    } catch {
      setSaid("This browser would not copy it. Select the text above.");
    }
  }
  return (
    <details className="bibtex">
      <summary>{summary}</summary>
      <pre>
        <code>{entry}</code>
      </pre>
      <div className="export-row">
        <button type="button" className="button" onClick={copy}>
          Copy
        </button>
        <button type="button" className="button" onClick={() => saveFile(`${entry}\n`, `${id}.bib`, "text/plain")}>
          Download
        </button>
        <span className="hint" aria-live="polite">
          {said || (!citation.venue && "The lab has no year or venue for this paper: add them before you cite it.")}
        </span>
      </div>
    </details>
  );
}
