import { Moon, Presentation, Sun } from "lucide-react";
import { lazy, type ReactNode, Suspense, useEffect, useState } from "react";
import { papers } from "../../papers/index.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { usePaperRoute } from "../papers/route.ts";
import { returnToLab } from "../state/address.ts";
import { lazyWithCatalogue } from "../state/catalogue.ts";
import { edit, setView, useLab } from "../state/lab.ts";
import { chooseTheme, useTheme } from "../state/theme.ts";
import { Modes } from "./Modes.tsx";
import { SkipLink } from "./SkipLink.tsx";
import { UndoButtons } from "./UndoButtons.tsx";

const ExportDialog = lazy(() => import("./ExportDialog.tsx"));
const GalleryDialog = lazyWithCatalogue(() => import("../gallery/GalleryDialog.tsx"));
const ShareDialog = lazy(() => import("./ShareDialog.tsx"));

const DIALOGS = { Gallery: GalleryDialog, Export: ExportDialog, Share: ShareDialog };

export function Header(): ReactNode {
  const paper = usePaperRoute((route) => papers.find(({ id }) => id === route.paper));
  const title = useLab(({ experiment }) => paper?.name ?? experiment.title);
  const dark = useTheme(({ theme }) => theme === "dark");
  const [open, setOpen] = useState<keyof typeof DIALOGS>();
  const Open = open && DIALOGS[open];
  useEffect(() => {
    document.title = title ? `${title} · Descent Lab` : "Descent Lab";
  }, [title]);
  return (
    <header className="header">
      <SkipLink />
      <h1>
        <a href="index.html">Descent Lab</a>
      </h1>
      {!paper && (
        <input
          className="title"
          type="text"
          aria-label="Title"
          placeholder="Untitled experiment"
          value={title ?? ""}
          onChange={({ target }) => edit({ title: target.value || undefined })}
        />
      )}
      {!paper && <UndoButtons />}
      {!paper && <Modes />}
      <div className="header-buttons">
        <IconButton
          name={dark ? "Light theme" : "Dark theme"}
          icon={dark ? Sun : Moon}
          onClick={() => chooseTheme(dark ? "light" : "dark")}
        />
        {!paper && <IconButton name="Present" icon={Presentation} onClick={() => setView({ layout: "projector" })} />}
        {paper && (
          <button type="button" className="button" onClick={returnToLab}>
            Back to the lab
          </button>
        )}
        {((paper ? ["Gallery"] : Object.keys(DIALOGS)) as (keyof typeof DIALOGS)[]).map((name) => (
          <button
            key={name}
            type="button"
            className={name === "Share" ? "button primary" : "button"}
            onClick={() => setOpen(name)}
          >
            {name}
          </button>
        ))}
      </div>
      <Suspense>{Open && <Open onClose={() => setOpen(undefined)} />}</Suspense>
    </header>
  );
}
