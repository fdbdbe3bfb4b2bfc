/** The table that the user has brought. It is kept after a fit, so that other choices can be tried on it. */
import { create } from "zustand";
import type { Choices } from "../../core/data/models.ts";
import { isTable, OPENING_BYTES } from "../../core/data/opening.ts";
import type { Table } from "../../core/data/table.ts";
import { refuseOversize } from "../../core/experiment/document.ts";
import { type Fault, faultOf } from "../../workers/desk.ts";
import { Lane } from "../../workers/lane.ts";
import { pictureEngine } from "../state/engines.ts";
import { setPending } from "../state/pending.ts";

interface Brought {
  readonly shown: boolean;
  readonly name: string;
  /** While it is being read. */
  readonly progress?: number;
  readonly table?: Table;
  readonly fault?: string;
  /** Those that differ from the usual ones for this table. */
  readonly choices?: Partial<Choices>;
}

export const useData = create<Brought>(() => ({ shown: false, name: "" }));

const reader = new Lane(pictureEngine, "data", (busy) => setPending("data", busy));

export const showData = (): void => useData.setState({ shown: true });

export function hideData(): void {
  reader.cancel();
  useData.setState({ shown: false, progress: undefined, fault: undefined });
}

export const choose = (change: Partial<Choices>): void =>
  useData.setState(({ choices }) => ({ choices: { ...choices, ...change } }));

export const holdsTable = async (file: File): Promise<boolean> =>
  isTable(new Uint8Array(await file.slice(0, OPENING_BYTES).arrayBuffer()));

export async function bringTable(source: Blob, name: string): Promise<void> {
  const fault = ({ message }: Fault): void =>
    useData.setState({ progress: undefined, fault: `${name} could not be read: ${message}` });
  useData.setState({ shown: true, progress: 0, fault: undefined });
  try {
    refuseOversize(source.size, "the file");
    reader.request(new Uint8Array(await source.arrayBuffer()), {
      news: (news) =>
        useData.setState(
          typeof news === "number"
            ? { progress: news }
            : { name, table: news, progress: undefined, choices: undefined },
        ),
      fault,
    });
  } catch (error) {
    fault(faultOf(error));
  }
}

/** Several lines with a number in them, pasted anywhere but into a box, are cells of a table. */
export function acceptPastedCells(): void {
  addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain").trimEnd() ?? "";
    const typing = event.target instanceof Element && event.target.closest("textarea:not(.cells), input[type=text]");
    const table = useData.getState().shown ? text !== "" : /[\r\n].*\d/.test(text) && !/^\s*[{`]/.test(text);
    if (typing || !table) return;
    event.preventDefault();
    void bringTable(new Blob([event.clipboardData?.getData("text/plain") ?? ""]), "Pasted cells");
  });
}
