import type { ReactNode } from "react";
import { Dialog } from "../controls/Dialog.tsx";
import { currentDocument } from "../state/address.ts";
import { isRunning, useOutcome } from "../state/outcome.ts";
import { sweepAsCsv } from "../sweep/csv.ts";
import { useSweep } from "../sweep/state.ts";
import { download, downloadJson } from "./files.ts";

export default function ExportDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const outcome = useOutcome((state) => (state.fault || isRunning(state.outcome) ? undefined : state.outcome));
  const swept = useSweep((state) => state.swept);
  return (
    <Dialog title="Export" onClose={onClose}>
      <div className="tiles">
        <button type="button" className="tile" onClick={() => downloadJson(currentDocument(), ".json")}>
          <strong>The experiment, as JSON</strong>
          <span>Drop it on the page to open it again, or run it from the command line.</span>
        </button>
        <button
          type="button"
          className="tile"
          disabled={!outcome}
          onClick={() => downloadJson({ runs: outcome?.runs.map((run) => run.result) }, "-results.json")}
        >
          <strong>The results, as JSON</strong>
          <span>Each run's status, value, point and counts, to full precision.</span>
        </button>
        {swept && (
          <button type="button" className="tile" onClick={() => download(sweepAsCsv(swept), "-sweep.csv", "text/csv")}>
            <strong>The sweep, as CSV</strong>
            <span>A line for each run of each finished cell.</span>
          </button>
        )}
      </div>
    </Dialog>
  );
}
