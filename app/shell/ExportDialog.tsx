import type { ReactNode } from "react";
import { Dialog } from "../controls/Dialog.tsx";
import { Citations } from "../export/Citations.tsx";
import { FigureExport } from "../export/FigureExport.tsx";
import { tracesAsCsv } from "../export/traces.ts";
import { SaveForm } from "../saved/SaveForm.tsx";
import { currentDocument } from "../state/address.ts";
import { isRunning, useOutcome } from "../state/outcome.ts";
import { sweepAsCsv } from "../sweep/csv.ts";
import { useSweep } from "../sweep/state.ts";
import { download, downloadJson } from "./files.ts";

interface FileProps {
  readonly name: string;
  readonly about: string;
  /** Undefined while there is nothing to put in it. */
  readonly save: (() => void) | undefined;
}

function FileTile({ name, about, save }: FileProps): ReactNode {
  return (
    <button type="button" className="tile" disabled={!save} onClick={save}>
      <strong>{name}</strong>
      <span>{about}</span>
    </button>
  );
}

export default function ExportDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const outcome = useOutcome((state) => (state.fault ? undefined : state.outcome));
  const ended = isRunning(outcome) ? undefined : outcome;
  const swept = useSweep((state) => state.swept);
  return (
    <Dialog title="Export" large onClose={onClose}>
      <div className="export">
        <section className="shelf">
          <h3>A figure</h3>
          <FigureExport />
        </section>
        <section className="shelf">
          <h3>The experiment</h3>
          <SaveForm />
          <FileTile
            name="The experiment, as JSON"
            about="Drop it on the page to open it again, or run it from the command line."
            save={() => downloadJson(currentDocument(), ".json")}
          />
          <h3>Its numbers</h3>
          <FileTile
            name="The results, as JSON"
            about="Each run's status, value, point and counts."
            save={ended && (() => downloadJson({ runs: ended.runs.map((run) => run.result) }, "-results.json"))}
          />
          <FileTile
            name="The traces, as CSV"
            about="A line for each step. Long runs are thinned."
            save={outcome && (() => download(new Blob(tracesAsCsv(outcome)), "-traces.csv", "text/csv"))}
          />
          {swept && (
            <FileTile
              name="The sweep, as CSV"
              about="A line for each run of each finished cell."
              save={() => download(sweepAsCsv(swept), "-sweep.csv", "text/csv")}
            />
          )}
          <Citations />
        </section>
      </div>
    </Dialog>
  );
}
