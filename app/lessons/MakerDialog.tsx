import { ArrowDown, ArrowUp, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { controlsOf } from "../../core/lessons/controls.ts";
import { packed } from "../../core/lessons/link.ts";
import { readLesson } from "../../lessons/index.ts";
import { faultOf } from "../../workers/desk.ts";
import { Dialog } from "../controls/Dialog.tsx";
import { IconButton } from "../controls/IconButton.tsx";
import { LinkBox } from "../present/LinkBox.tsx";
import { outgrowsLink, visitExperiment } from "../state/address.ts";
import { useLab } from "../state/lab.ts";
import {
  addOpenExperiment,
  copyIntoDraft,
  type DraftStep,
  editDraft,
  editStep,
  lessonOf,
  moveStep,
  openExperimentAsStep,
  saveLesson,
  useDraft,
} from "./draft.ts";
import { visitLesson } from "./open.ts";
import { useLesson } from "./route.ts";
import { StepForm, Words } from "./StepForm.tsx";
import "../present/share.css";

const close = (): void => useLesson.setState({ making: false });

/** A refusal as the form counts its steps, which is from 1. */
const inWords = (error: unknown): string =>
  faultOf(error).message.replace(/^steps\.(\d+)\./, (_, step) => `Step ${Number(step) + 1}, `);

function StepCard({
  step,
  index,
  onRemove,
}: {
  readonly step: DraftStep;
  readonly index: number;
  readonly onRemove: () => void;
}): ReactNode {
  const { steps, current } = useDraft((state) => state.draft);
  const name = `step ${index + 1}`;
  function reopen(): void {
    visitExperiment({ ...step.experiment, title: step.title });
    close();
  }
  function replace(): void {
    const { experiment, offered } = openExperimentAsStep();
    const kept = (paths: string[] | undefined, known: readonly string[]) =>
      paths?.filter((path) => known.includes(path));
    const controls = kept(
      step.controls,
      controlsOf(experiment).map(({ path }) => path),
    );
    editStep(index, { experiment, offered, panes: kept(step.panes, offered), controls });
  }
  return (
    <li className="draft-step">
      <div className="draft-head">
        <button
          type="button"
          aria-expanded={index === current}
          onClick={() => editDraft({ current: index === current ? -1 : index })}
        >
          {index + 1}. {step.title}
        </button>
        <IconButton
          name={`Move ${name} up`}
          icon={ArrowUp}
          disabled={index === 0}
          onClick={() => moveStep(index, index - 1)}
        />
        <IconButton
          name={`Move ${name} down`}
          icon={ArrowDown}
          disabled={index === steps.length - 1}
          onClick={() => moveStep(index, index + 1)}
        />
        <IconButton name={`Remove ${name}`} icon={Trash2} onClick={onRemove} />
      </div>
      {index === current && (
        <>
          <StepForm step={step} index={index} />
          <div className="actions-row">
            <button type="button" className="link-button" onClick={reopen}>
              Open its experiment in the lab
            </button>
            <button type="button" className="link-button" onClick={replace}>
              Replace it with the open experiment
            </button>
          </div>
        </>
      )}
    </li>
  );
}

export default function MakerDialog(): ReactNode {
  const { draft, unsaved } = useDraft();
  const open = useLesson((route) => route.open);
  const hasExperiment = useLab(({ opened }) => opened > 0);
  // Each belongs to one state of the draft, and goes with the next edit.
  const [said, setSaid] = useState<{ of: unknown; fault?: string; link?: string }>();
  const [removed, setRemoved] = useState<{ step: DraftStep; index: number }>();
  const now = said?.of === draft ? said : undefined;
  const lesson = lessonOf(draft);
  const refuse = (error: unknown): void => setSaid({ of: draft, fault: inWords(error) });
  async function share(): Promise<void> {
    await readLesson(lesson);
    setSaid({
      of: draft,
      link: outgrowsLink(lesson) ? undefined : new URL(`#lesson=${packed(lesson)}`, location.href).href,
    });
  }
  function remove(index: number): void {
    setRemoved({ step: draft.steps[index], index });
    editDraft({ steps: draft.steps.toSpliced(index, 1), current: -1 });
  }
  function restore(): void {
    if (removed) editDraft({ steps: draft.steps.toSpliced(removed.index, 0, removed.step) });
    setRemoved(undefined);
  }
  const empty = draft.steps.length === 0;
  return (
    <Dialog title="Make a lesson" large onClose={close}>
      <p className="hint">
        Each step is an experiment with your words beside it. To add another, close this, set the experiment up, and
        choose Share, then “Add to my lesson”. The draft stays in this browser.
      </p>
      {unsaved && (
        <p className="warning" role="alert">
          The browser's storage is full or blocked, so the draft would not survive a reload. Share it as a file to keep
          it.
        </p>
      )}
      <Words name="Lesson title" value={draft.title} onChange={(title) => editDraft({ title })} />
      <ol className="draft-steps" aria-label="Steps">
        {draft.steps.map((step, index) => (
          <StepCard key={index} step={step} index={index} onRemove={() => remove(index)} />
        ))}
      </ol>
      <div className="actions-row">
        <button type="button" className="button" disabled={!hasExperiment} onClick={addOpenExperiment}>
          Add the open experiment
        </button>
        {open && (
          <button type="button" className="button" onClick={() => copyIntoDraft(open.lesson)}>
            Add the open lesson's steps
          </button>
        )}
        {removed && (
          <button type="button" className="button" onClick={restore}>
            Put the removed step back
          </button>
        )}
        <button
          type="button"
          className="button"
          disabled={empty}
          onClick={() => visitLesson(lesson, Math.max(0, draft.current)).then(close, refuse)}
        >
          Try it
        </button>
        <button type="button" className="button primary" disabled={empty} onClick={() => share().catch(refuse)}>
          Share the lesson
        </button>
      </div>
      {now && (
        <div className="draft-result" ref={(element) => void element?.scrollIntoView({ block: "nearest" })}>
          {now.fault ? (
            <p className="fault" role="alert">
              {now.fault}
            </p>
          ) : (
            <LinkBox what="lesson" link={now.link} onSave={() => saveLesson(lesson)} />
          )}
        </div>
      )}
    </Dialog>
  );
}
