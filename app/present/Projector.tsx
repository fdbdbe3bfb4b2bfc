import { Maximize, QrCode as QrIcon, SlidersHorizontal, X } from "lucide-react";
import { type ReactNode, useEffect, useLayoutEffect, useState } from "react";
import { Dialog } from "../controls/Dialog.tsx";
import { IconButton } from "../controls/IconButton.tsx";
import { Select } from "../controls/Select.tsx";
import { predict, turnTo } from "../lessons/open.ts";
import { useLesson } from "../lessons/route.ts";
import { setView, useLab } from "../state/lab.ts";
import { step } from "../state/transport.ts";
import { Controls, usualControls } from "./Controls.tsx";
import { shownPanes, useMagnification, usePanes } from "./panes.ts";
import { QrCode } from "./QrCode.tsx";
import { sharedLink } from "./shared-link.ts";

/** The page is laid out at about this size and then enlarged, so that the plots' type and lines grow with the rest. */
const SLIDE = { width: 853, height: 480 };

function magnify(by: number): void {
  useMagnification.setState(by, true);
  document.documentElement.style.setProperty("--magnification", String(by));
}

function turnPane(by: 1 | -1): void {
  const { titles } = usePanes.getState();
  const now = titles.indexOf(shownPanes(titles, useLab.getState().view)[0]);
  setView({ pane: titles.at((now + by) % titles.length) });
}

/** A clicker's two buttons. In a lesson they reveal a prediction and turn the steps; otherwise they step the method. */
function click(by: 1 | -1): void {
  const { open } = useLesson.getState();
  const prediction = open?.lesson.steps[open.place.step].prediction;
  if (!open) step(by, "phase");
  else if (by > 0 && prediction && open.place.answer === undefined) predict(prediction.answer);
  else turnTo(open.place.step + by);
}

function toggleFullScreen(): void {
  // A phone or a frame may refuse, and the window then serves.
  (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen?.())?.catch(
    () => {},
  );
}

function leave(): void {
  if (document.fullscreenElement) toggleFullScreen();
  setView({ layout: undefined, pane: undefined });
}

const toggleSliders = (): void => {
  const { experiment, view } = useLab.getState();
  const all = usualControls(experiment).filter(({ type }) => type !== "start");
  setView({ controls: view.controls ? undefined : all.map(({ path }) => path) });
};

function RoomCode({ onClose }: { readonly onClose: () => void }): ReactNode {
  const [link] = useState(() => sharedLink(true));
  return (
    <Dialog title="Open this on your own device" large onClose={onClose}>
      {link ? (
        <QrCode link={link} />
      ) : (
        <p className="warning">This has too much data for a link, and so for a QR code.</p>
      )}
    </Dialog>
  );
}

export function Projector({ inLesson }: { readonly inLesson: boolean }): ReactNode {
  const title = useLab(({ experiment }) => experiment.title);
  const view = useLab((state) => state.view);
  const titles = usePanes((state) => state.titles);
  const [coded, setCoded] = useState(false);
  const [blank, setBlank] = useState(false);
  useLayoutEffect(() => {
    const fit = (): void => magnify(Math.max(1, Math.min(innerWidth / SLIDE.width, innerHeight / SLIDE.height)));
    fit();
    addEventListener("resize", fit);
    return () => {
      removeEventListener("resize", fit);
      magnify(1);
    };
  }, []);
  useEffect(() => {
    const toggleBlank = (): void => setBlank((was) => !was);
    const anywhere: Record<string, () => void> = { PageDown: () => click(1), PageUp: () => click(-1), Escape: leave };
    const letters: Record<string, () => void> = {
      f: toggleFullScreen,
      q: () => setCoded(true),
      b: toggleBlank,
      ".": toggleBlank,
    };
    const arrows: Record<string, () => void> = { ArrowDown: () => turnPane(1), ArrowUp: () => turnPane(-1) };
    function onKey(event: KeyboardEvent): void {
      const within = (selector: string): boolean =>
        event.target instanceof Element && event.target.closest(selector) !== null;
      if (event.altKey || event.ctrlKey || event.metaKey || within("dialog, [contenteditable]")) return;
      const action =
        anywhere[event.key] ??
        (within("input[type=text], textarea, select") ? undefined : letters[event.key.toLowerCase()]) ??
        (within("input, textarea, select, .handle") ? undefined : arrows[event.key]);
      if (!action) return;
      event.preventDefault();
      if (action !== toggleBlank) setBlank(false);
      action();
    }
    addEventListener("keydown", onKey, true);
    return () => removeEventListener("keydown", onKey, true);
  }, []);
  return (
    <>
      <div className="projector">
        <h1>{title ?? "Descent Lab"}</h1>
        {titles.length > 1 && (
          <Select
            name="Pane"
            value={shownPanes(titles, view)[0]}
            options={titles.map((each) => [each, each] as const)}
            onChange={(pane) => setView({ pane })}
          />
        )}
        {!inLesson && (
          <IconButton
            name="Sliders"
            icon={SlidersHorizontal}
            aria-pressed={view.controls !== undefined}
            onClick={toggleSliders}
          />
        )}
        <IconButton name="QR code (Q)" icon={QrIcon} onClick={() => setCoded(true)} />
        <IconButton name="Full screen (F)" icon={Maximize} onClick={toggleFullScreen} />
        <IconButton name="Stop presenting (Esc)" icon={X} onClick={leave} />
      </div>
      {!inLesson && <Controls paths={view.controls} />}
      {coded && <RoomCode onClose={() => setCoded(false)} />}
      {blank && (
        <button type="button" className="blackout" aria-label="Show the screen again" onClick={() => setBlank(false)} />
      )}
    </>
  );
}
