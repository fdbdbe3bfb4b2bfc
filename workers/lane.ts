import { type Fault, faultOf, type Slice } from "./desk.ts";
import { type Engine, WorkerLost } from "./engine.ts";
import type { JobName, NewsOf, RequestOf } from "./jobs/index.ts";

export interface Listener<News> {
  news(news: News): void;
  fault?(fault: Fault): void;
}

/** In milliseconds, for each try. A slice that is only slow gets longer the next time. */
const PATIENCE = [2500, 10_000, 60_000];
/** In milliseconds: how long a newer request waits for an older one's slice before the worker is replaced. */
const IMPATIENCE = 1000;

const LOST =
  "The computation stopped answering three times, and was given up. The experiment is kept; edit it to try again.";
const HALTED = "The computation was stopped before it had anything to show.";
const plainFault = (message: string): Fault => ({ message, path: "", reason: message });

let lanes = 0;

/** One kind of job, of which only the newest request matters. */
export class Lane<Name extends JobName> {
  private readonly id = lanes++;
  private readonly engine: Engine;
  private readonly name: Name;
  private readonly onBusy: (busy: boolean) => void;
  private wanted: { request: RequestOf<Name>; listener: Listener<NewsOf<Name>> } | undefined;
  private working = false;
  private halting = false;
  private hurry: ReturnType<typeof setTimeout> | undefined;

  constructor(engine: Engine, name: Name, onBusy: (busy: boolean) => void = () => {}) {
    this.engine = engine;
    this.name = name;
    this.onBusy = onBusy;
  }

  /**
   * Cancels any older request. The slice that the worker is in is still delivered, because it is newer than what is on
   * screen: dropping it would leave the picture frozen for as long as a slider keeps moving.
   */
  request(request: RequestOf<Name>, listener: Listener<NewsOf<Name>>): void {
    this.wanted = { request, listener };
    this.halting = false;
    if (this.working) this.hurryUp();
    else void this.work();
  }

  /** Asks the job to finish now, with what it has. */
  halt(): void {
    if (!this.working) return;
    this.halting = true;
    this.hurryUp();
  }

  cancel(): void {
    this.wanted = undefined;
  }

  private hurryUp(): void {
    // Loading is not hanging, so the wait begins once the worker is up.
    const { generation } = this.engine;
    this.engine.warm().then(
      () => {
        if (!this.working || generation !== this.engine.generation) return;
        this.hurry ??= setTimeout(() => this.engine.replace(), IMPATIENCE);
      },
      () => {},
    );
  }

  private async work(): Promise<void> {
    this.working = true;
    this.onBusy(true);
    for (let job = this.wanted, tries = 0; job; job = this.wanted) {
      try {
        await this.follow(job, PATIENCE[tries]);
      } catch (error) {
        if (job === this.wanted && error instanceof WorkerLost && !this.halting && ++tries < PATIENCE.length) continue;
        const lost = plainFault(this.halting ? HALTED : LOST);
        if (job === this.wanted) job.listener.fault?.(error instanceof WorkerLost ? lost : faultOf(error));
      }
      if (job === this.wanted) this.wanted = undefined;
      tries = 0;
    }
    this.engine.tell((desk) => desk.drop(this.id));
    this.relax();
    this.working = false;
    this.onBusy(false);
  }

  private async follow(job: NonNullable<Lane<Name>["wanted"]>, patience: number): Promise<void> {
    const { engine, id } = this;
    const { generation } = engine;
    let coming: Promise<Slice> | undefined = engine.ask<Slice>(patience, (desk) =>
      desk.begin(id, this.name, job.request),
    );
    while (coming) {
      const slice: Slice = await coming.finally(() => this.relax());
      if ("fault" in slice) return job === this.wanted ? job.listener.fault?.(slice.fault) : undefined;
      const goesOn: boolean = !slice.done && job === this.wanted;
      if (goesOn && generation !== engine.generation) throw new WorkerLost();
      // Asked for before the news is handed on, so that the worker computes while the page draws.
      coming = goesOn ? engine.ask<Slice>(patience, (desk) => desk.resume(id, { halt: this.halting })) : undefined;
      if (slice.news !== undefined && this.wanted) job.listener.news(slice.news as NewsOf<Name>);
    }
  }

  private relax(): void {
    clearTimeout(this.hurry);
    this.hurry = undefined;
  }
}
