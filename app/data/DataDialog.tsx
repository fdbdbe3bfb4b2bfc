import { type ReactNode, useMemo, useRef } from "react";
import { type Fit, fitOf, usualChoices } from "../../core/data/models.ts";
import type { Table } from "../../core/data/table.ts";
import { counted } from "../../core/numerals.ts";
import { faultOf } from "../../workers/desk.ts";
import { Dialog } from "../controls/Dialog.tsx";
import { visitExperiment } from "../state/address.ts";
import { ChoicesForm } from "./ChoicesForm.tsx";
import { Preview } from "./Preview.tsx";
import { bringTable, hideData, useData } from "./state.ts";
import "./data.css";

const Alert = ({ text }: { readonly text: string }): ReactNode => (
  <p className="fault" role="alert">
    {text}
  </p>
);

function Fitting({ table, name }: { readonly table: Table; readonly name: string }): ReactNode {
  const changes = useData((state) => state.choices);
  const choices = useMemo(() => ({ ...usualChoices(table), ...changes }), [table, changes]);
  const fit = useMemo((): Fit | string => {
    try {
      return fitOf(table, choices, name);
    } catch (error) {
      return faultOf(error).message;
    }
  }, [table, choices, name]);
  const ready = typeof fit === "string" ? undefined : fit;
  const notes = [...new Set([...table.notes, ...(ready?.notes ?? [])])];

  function begin(): void {
    if (!ready) return;
    hideData();
    visitExperiment(ready.experiment);
  }

  return (
    <>
      <p role="status">
        <strong>{name}</strong>: {counted(table.rows, "row")} and {counted(table.columns.length, "column")}, read as{" "}
        {table.format}.
      </p>
      <Preview table={table} choices={choices} />
      <ChoicesForm table={table} choices={choices} />
      {notes.length > 0 && (
        <ul className="data-notes hint">
          {notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      )}
      {typeof fit === "string" && <Alert text={`${fit[0].toUpperCase()}${fit.slice(1)}.`} />}
      <button type="button" className="button primary data-fit" disabled={!ready} onClick={begin}>
        Fit
      </button>
    </>
  );
}

export default function DataDialog(): ReactNode {
  const { name, table, progress, fault } = useData();
  const picker = useRef<HTMLInputElement>(null);
  return (
    <Dialog title="Fit your data" large={table !== undefined} onClose={hideData}>
      <div className="data-sources">
        <button type="button" className="button" onClick={() => picker.current?.click()}>
          Choose a file
        </button>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ target }) => {
            const [file] = target.files ?? [];
            if (file) void bringTable(file, file.name);
            target.value = "";
          }}
        />
        <textarea
          className="cells"
          aria-label="Cells"
          rows={1}
          placeholder="or paste cells here"
          value=""
          onChange={() => {}}
        />
      </div>
      {!table && (
        <p className="hint">
          CSV, TSV, columns split by spaces, LIBSVM or xlsx, up to 64 MB. You can also drop a file anywhere on the page.
          It never leaves this computer.
        </p>
      )}
      {progress !== undefined && <progress className="data-progress" aria-label="Reading" value={progress} />}
      {fault && <Alert text={fault} />}
      {table && progress === undefined && !fault && <Fitting table={table} name={name} />}
    </Dialog>
  );
}
