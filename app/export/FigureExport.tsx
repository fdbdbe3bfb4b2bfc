import "./export.css";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { faultOf } from "../../workers/desk.ts";
import { Select } from "../controls/Select.tsx";
import { download, slugOf } from "../shell/files.ts";
import { modeOf, useLab } from "../state/lab.ts";
import { isRunning, lastTickOf, useOutcome } from "../state/outcome.ts";
import { usePending } from "../state/pending.ts";
import { pause, useTransport } from "../state/transport.ts";
import { addressOf, figureOf, PRINT_SCALE, panesOnShow, pngOf, titleOf } from "./figure.ts";
import { gifOf } from "./film.ts";

function Preview({ pane, captioned }: { readonly pane: HTMLElement; readonly captioned: boolean }): ReactNode {
  const [address, setAddress] = useState<string>();
  useEffect(() => {
    let wanted = true;
    // A figure that cannot be made says why when it is asked for.
    figureOf(pane, { captioned, scale: 1 }).then(
      (figure) => wanted && setAddress(addressOf(figure)),
      () => {},
    );
    return () => {
      wanted = false;
    };
  }, [pane, captioned]);
  useEffect(() => () => URL.revokeObjectURL(address ?? ""), [address]);
  return address && <img src={address} alt={`${titleOf(pane)}, as it will be exported`} />;
}

/** The panes, looked for again each time that the page comes to rest. */
function usePanes(frozen: boolean): { panes: HTMLElement[]; rests: number } {
  const [found, setFound] = useState(() => ({ panes: panesOnShow(), rests: 0 }));
  const busy = usePending(({ work }) => work.size > 0);
  useEffect(() => {
    if (!busy && !frozen) setFound(({ rests }) => ({ panes: panesOnShow(), rests: rests + 1 }));
  }, [busy, frozen]);
  return found;
}

export function FigureExport(): ReactNode {
  const [chosen, setChosen] = useState("0");
  const [captioned, setCaptioned] = useState(true);
  const [progress, setProgress] = useState<number>();
  const [fault, setFault] = useState<string>();
  const filming = useRef<AbortController>(undefined);
  const { panes, rests } = usePanes(progress !== undefined);
  const ended = useOutcome(({ outcome }) => lastTickOf(outcome) > 0 && !isRunning(outcome));
  const playable = useLab(modeOf) === "run";
  useEffect(() => {
    if (useTransport.getState().playing) pause();
    return () => filming.current?.abort();
  }, []);
  const pane = panes[Number(chosen)] ?? panes[0];
  if (!pane) return <p className="hint">There is no figure yet.</p>;

  async function save(ending: string, type: string, make: () => Promise<BlobPart>): Promise<void> {
    setFault(undefined);
    try {
      download(await make(), `-${slugOf(titleOf(pane)) ?? "figure"}.${ending}`, type);
    } catch (error) {
      const cancelled = error instanceof DOMException && error.name === "AbortError";
      if (!cancelled) setFault(`The figure could not be exported: ${faultOf(error).message}`);
    }
  }
  const still = () => figureOf(pane, { captioned, scale: PRINT_SCALE });
  function film(): Promise<BlobPart> {
    filming.current = new AbortController();
    setProgress(0);
    const { signal } = filming.current;
    return gifOf(pane, { captioned, signal, onProgress: setProgress }).finally(() => setProgress(undefined));
  }

  return (
    <>
      <fieldset className="export-row" disabled={progress !== undefined}>
        <Select
          name="Figure"
          value={chosen}
          options={panes.map((one, i) => [String(i), titleOf(one)])}
          onChange={setChosen}
        />
        <label>
          <input type="checkbox" checked={captioned} onChange={({ target }) => setCaptioned(target.checked)} />
          With its caption
        </label>
      </fieldset>
      <div className="export-preview">
        <Preview key={rests} pane={pane} captioned={captioned} />
      </div>
      <div className="export-row">
        {progress === undefined ? (
          <>
            <button
              type="button"
              className="button"
              onClick={() => save("svg", "image/svg+xml", async () => (await still()).svg)}
            >
              SVG
            </button>
            <button
              type="button"
              className="button"
              onClick={() => save("png", "image/png", () => still().then(pngOf))}
            >
              PNG
            </button>
          </>
        ) : (
          <progress aria-label="Making the GIF" value={progress} />
        )}
        {playable && (
          <button
            type="button"
            className="button"
            disabled={!ended && progress === undefined}
            onClick={() => (progress === undefined ? save("gif", "image/gif", film) : filming.current?.abort())}
          >
            {progress === undefined ? "Animated GIF" : "Cancel"}
          </button>
        )}
      </div>
      {fault && (
        <p className="fault" role="alert">
          {fault}
        </p>
      )}
    </>
  );
}
