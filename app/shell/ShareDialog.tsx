import { type ReactNode, useState } from "react";
import { Dialog } from "../controls/Dialog.tsx";
import { addOpenExperiment, saveLesson } from "../lessons/draft.ts";
import { useLesson } from "../lessons/route.ts";
import { EmbedForm } from "../present/EmbedForm.tsx";
import { LinkBox } from "../present/LinkBox.tsx";
import { QrCode } from "../present/QrCode.tsx";
import { sharedLink } from "../present/shared-link.ts";
import { currentDocument } from "../state/address.ts";
import { downloadJson } from "./files.ts";
import "../present/share.css";

const WAYS = ["QR code", "Embed"] as const;

export default function ShareDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const [link] = useState(() => sharedLink());
  const [way, setWay] = useState<(typeof WAYS)[number]>();
  const lesson = useLesson(({ open }) => open?.lesson);
  const what = lesson ? "lesson" : "experiment";
  function addToLesson(): void {
    addOpenExperiment();
    onClose();
    useLesson.setState({ making: true });
  }
  return (
    <Dialog title={`Share this ${what}`} onClose={onClose}>
      <LinkBox
        what={what}
        link={link}
        onSave={() => (lesson ? saveLesson(lesson) : downloadJson(currentDocument(), ".json"))}
      />
      <div className="actions-row">
        {link &&
          WAYS.map((name) => (
            <button
              key={name}
              type="button"
              className="button"
              aria-expanded={way === name}
              onClick={() => setWay(way === name ? undefined : name)}
            >
              {name}
            </button>
          ))}
        <button type="button" className="button" onClick={addToLesson}>
          Add to my lesson
        </button>
      </div>
      {link && way === "QR code" && <QrCode link={link} />}
      {way === "Embed" && <EmbedForm />}
    </Dialog>
  );
}
