/** Keeps the address bar a permalink of what is on screen, and opens what is put there. */
import { withDefaults } from "../../core/experiment/defaults.ts";
import { type Experiment, FORMAT_VERSION } from "../../core/experiment/experiment.ts";
import { fragmentOf, readLink } from "../../core/experiment/link.ts";
import { checkShape } from "../../core/experiment/schema.ts";
import { readPlace } from "../../core/lessons/link.ts";
import { ExperimentError } from "../../core/refusal.ts";
import opening from "../../gallery/entries/momentum.json";
import { checkPaperId } from "../../papers/index.ts";
import { faultOf } from "../../workers/desk.ts";
import { followLesson, leaveLesson, lessonAddress } from "../lessons/route.ts";
import { usePaperRoute } from "../papers/route.ts";
import { stopSweep } from "../sweep/state.ts";
import { loadCatalogue, useCatalogue } from "./catalogue.ts";
import { changed, notify, openExperiment, useLab } from "./lab.ts";
import { useOutcome } from "./outcome.ts";
import { enterPage, leavePage, type Page, writePage } from "./pages.ts";
import { setPending } from "./pending.ts";
import { haltRuns, sameWork } from "./rerun.ts";

const OPENING_ENTRY = "momentum";
/** In milliseconds. Safari refuses more than 100 changes of address in 30 seconds. */
const WRITE_GAP = 320;

/** The experiment on screen, with its view and, if it ran, every default that it used. */
export function currentDocument(): Experiment {
  const { experiment, view } = useLab.getState();
  const { outcome } = useOutcome.getState();
  const ran = outcome && sameWork(outcome.experiment, experiment);
  const full = ran ? withDefaults(experiment, outcome.plan.defaults) : { version: FORMAT_VERSION, ...experiment };
  return { ...full, view: changed(view, {}) };
}

const currentLink = (): string => new URL(fragmentOf(currentDocument()), location.href).href;

/** Browsers refuse an address of about 2 MB, which this many characters of numbers come near once they are packed. */
const MOST_CHARACTERS = 2_500_000;

/** Whether there are too many numbers in `document` for any link. It stops counting there. */
export function outgrowsLink(document: unknown): boolean {
  let left = MOST_CHARACTERS;
  function spends(value: unknown): boolean {
    if (typeof value === "object" && value !== null) return Object.values(value).some(spends);
    left -= String(value).length + 1;
    return left < 0;
  }
  return spends(document);
}

/** An experiment that no link can hold leaves the address bare, rather than pointing at something else. */
const currentAddress = (): string =>
  lessonAddress() ?? (outgrowsLink(useLab.getState().experiment) ? "#" : currentLink());

/** While true, the address is left as it was found: a gallery id, or a damaged link that its owner may want back. */
let held = false;
let timer: ReturnType<typeof setTimeout> | undefined;
let stale = false;

const onPaper = (): boolean => usePaperRoute.getState().paper !== undefined;

function currentPage(): Page {
  const address = currentAddress();
  return { address, unlinked: address === "#" ? currentDocument() : undefined };
}

/** The last experiment that was written without a link. It is too large to copy again for each change of view. */
let written: Experiment | undefined;

function write(): void {
  if (written === useLab.getState().experiment) return void setPending("address", false);
  if (onPaper()) return void setPending("address", false);
  stale = true;
  if (timer === undefined) {
    stale = false;
    const page = currentPage();
    writePage(page);
    written = page.unlinked && useLab.getState().experiment;
    timer = setTimeout(() => {
      timer = undefined;
      if (stale && !held) write();
      else setPending("address", false);
    }, WRITE_GAP);
  }
  setPending("address", stale);
}

function leavePaper(): void {
  usePaperRoute.setState({ paper: undefined });
  setPending("paper", false);
}

function openPaper(id: string): void {
  if (id === usePaperRoute.getState().paper) return;
  usePaperRoute.setState({ paper: checkPaperId(id) });
  setPending("paper", true);
  leaveLesson();
  // The tables get the cores.
  haltRuns();
  stopSweep();
}

function openAddress(hash: string): void {
  const { whole } = useCatalogue.getState();
  if (!whole && hash.length > 1) {
    held = true;
    return void loadCatalogue().then(() => openAddress(hash), refuseLink);
  }
  try {
    const paper = /^#p=([\w-]*)/.exec(hash)?.[1];
    if (paper !== undefined) return void openPaper(paper);
    if (readPlace(hash)) {
      held = false;
      return void followLesson(hash).catch(refuseLink);
    }
    const link = readLink(hash);
    if (!link && hash.length > 1) throw new ExperimentError("", "it has neither #e= nor #g= nor #p=");
    const document = !link
      ? opening.experiment
      : "document" in link
        ? link.document
        : whole?.galleryExperiment(link.galleryId);
    openExperiment(checkShape(document));
    held = link !== undefined && "galleryId" in link;
  } catch (error) {
    refuseLink(error);
  }
}

function refuseLink(error: unknown): void {
  if (useLab.getState().opened === 0) openExperiment(checkShape(opening.experiment));
  leavePaper();
  notify(`This link could not be opened: ${faultOf(error).message}`);
  held = true;
}

/** Opens an experiment as a new page of the history, so that Back returns to the one before. */
export function visit(fragment: string): void {
  turnPage(fragment);
  openAddress(location.hash);
}

function turnPage(fragment: string): void {
  if (!held && !onPaper()) writePage(currentPage());
  history.pushState(null, "", fragment);
  enterPage();
}

function openPage({ address, unlinked }: Page): void {
  if (!unlinked) return openAddress(new URL(address, location.href).hash);
  if (!useCatalogue.getState().whole)
    return void loadCatalogue().then(() => openPage({ address, unlinked }), refuseLink);
  openExperiment(unlinked);
  held = false;
}

export function visitExperiment(experiment: Experiment): void {
  if (!outgrowsLink(experiment)) return visit(fragmentOf(experiment));
  if (!useCatalogue.getState().whole) return void loadCatalogue().then(() => visitExperiment(experiment), refuseLink);
  turnPage("#");
  writePage({ address: "#", unlinked: experiment });
  openExperiment(experiment);
  held = false;
  notify("This experiment has too much data for a link, so closing this tab would lose it. Export can save it.");
}

/** From a paper's page to the experiment that was open before it. */
export function returnToLab(): void {
  if (useLab.getState().opened > 0) visitExperiment(currentDocument());
  else visit(`#g=${OPENING_ENTRY}`);
}

export function keepAddress(): void {
  useLab.subscribe((now, before) => now.opened !== before.opened && leavePaper());
  openPage(enterPage());
  // Unlike "hashchange", this also comes between two entries with one address, and before anything can rewrite it.
  addEventListener("popstate", () => {
    if (!held && !onPaper()) leavePage(currentPage());
    openPage(enterPage());
  });
  useLab.subscribe((now, before) => {
    if (now.opened !== before.opened || (now.experiment === before.experiment && now.view === before.view)) return;
    const { outcome } = useOutcome.getState();
    // Opening rewrites the experiment once before its outcome comes. That is no edit.
    if (!outcome && !useOutcome.getState().fault) return;
    held = false;
    if (sameWork(now.experiment, before.experiment)) write();
  });
  useOutcome.subscribe((now, before) => {
    const answered = now.outcome?.revision !== before.outcome?.revision || now.fault !== before.fault;
    if (answered && !held && (now.outcome || now.fault)) write();
  });
}
