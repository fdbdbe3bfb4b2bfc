import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Pause, Play } from "lucide-react";
import { type CSSProperties, type KeyboardEvent as ReactKeyboardEvent, type ReactNode, useEffect } from "react";
import { IconButton } from "../controls/IconButton.tsx";
import { Select } from "../controls/Select.tsx";
import { useLab } from "../state/lab.ts";
import { tickAt } from "../state/moment.ts";
import { focusOf, isRunning, lastTickOf, useOutcome } from "../state/outcome.ts";
import { haltRuns } from "../state/rerun.ts";
import { pause, play, seek, step, useTransport } from "../state/transport.ts";

const SPEEDS = [0.25, 0.5, 1, 2, 4, 16].map((speed) => [String(speed), `${speed}×`] as const);

const toggle = (): void => (useTransport.getState().playing ? pause() : play());

/** Arrows step by phase, and by iteration with Shift. Page Up and Page Down are what a clicker sends. */
function steer(event: KeyboardEvent | ReactKeyboardEvent): void {
  const direction = ({ ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 } as const)[event.key];
  if (!direction || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  step(direction, event.shiftKey ? "iteration" : "phase");
}

function onKey(event: KeyboardEvent): void {
  if (!(event.target instanceof Element) || event.target.closest("input, textarea, select, dialog")) return;
  if (event.key !== " " || event.target.closest("button, a, summary")) return steer(event);
  event.preventDefault();
  toggle();
}

function Scrubber(): ReactNode {
  const end = useOutcome(({ outcome }) => lastTickOf(outcome));
  const chosen = useLab(({ view }) => view.focus);
  const noun = useOutcome(({ outcome }) => outcome && focusOf(outcome, chosen).plan.tick) ?? "step";
  const position = Math.min(
    useTransport((state) => state.position),
    end,
  );
  const [now, all] = [tickAt(position), end].map((count) => count.toLocaleString("en"));
  return (
    <>
      <input
        type="range"
        className="slider scrubber"
        aria-label="Position"
        aria-valuetext={`${noun} ${now} of ${all}`}
        min={0}
        max={end}
        step="any"
        value={position}
        style={{ "--to": `${(100 * position) / (end || 1)}%` } as CSSProperties}
        onChange={({ target }) => seek(Math.round(target.valueAsNumber))}
        onKeyDown={steer}
      />
      <span className="position" style={{ minWidth: `${noun.length + 4 + 2 * all.length}ch` }}>
        {noun} <strong>{now}</strong> of {all}
      </span>
    </>
  );
}

export function TransportBar(): ReactNode {
  const playing = useTransport((state) => state.playing);
  const speed = useTransport((state) => state.speed);
  const running = useOutcome(({ outcome, fault }) => isRunning(outcome) && !fault);
  useEffect(() => {
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);
  const Icon = playing ? Pause : Play;
  return (
    <section className="transport" aria-label="Transport">
      <div className="transport-buttons">
        <IconButton
          className="button"
          name="Previous iteration"
          icon={ChevronFirst}
          onClick={() => step(-1, "iteration")}
        />
        <IconButton className="button" name="Previous step" icon={ChevronLeft} onClick={() => step(-1, "phase")} />
        <button type="button" className="button primary play" onClick={toggle}>
          <Icon size={14} fill="currentColor" aria-hidden="true" />
          {playing ? "Pause" : "Play"}
        </button>
        <IconButton className="button" name="Next step" icon={ChevronRight} onClick={() => step(1, "phase")} />
        <IconButton className="button" name="Next iteration" icon={ChevronLast} onClick={() => step(1, "iteration")} />
      </div>
      <Scrubber />
      {running && (
        <button type="button" className="button halt" onClick={haltRuns}>
          Stop computing
        </button>
      )}
      <Select
        name="Speed"
        value={String(speed)}
        options={SPEEDS}
        onChange={(value) => useTransport.setState({ speed: Number(value) })}
      />
    </section>
  );
}
