import { Engine } from "./engine.ts";
import type { JobName, NewsOf, RequestOf } from "./jobs/index.ts";
import type { Share } from "./jobs/job.ts";
import { Lane, type Listener } from "./lane.ts";

/** More workers than this cost more memory than they save time. */
const MOST_WORKERS = 16;

/** One for each core, shared by every pool. A worker is not started until it gets work. */
const engines = Array.from({ length: Math.min(MOST_WORKERS, navigator.hardwareConcurrency || 2) }, () => new Engine());

/** A lane on each core, for a job that can be split into shares. A newer request cancels an older one. */
export class Pool<Name extends JobName> {
  private readonly lanes: readonly Lane<Name>[];

  constructor(name: Name, onBusy: (busy: boolean) => void) {
    const working = new Set<Engine>();
    this.lanes = engines.map(
      (engine) =>
        new Lane(engine, name, (busy) => {
          if (busy) working.add(engine);
          else working.delete(engine);
          onBusy(working.size > 0);
        }),
    );
  }

  /** `pieces` is how many parts the work has, so that no worker is started for nothing. */
  request(requestFor: (share: Share) => RequestOf<Name>, pieces: number, listener: Listener<NewsOf<Name>>): void {
    const shares = Math.min(pieces, this.lanes.length);
    for (const [share, lane] of this.lanes.entries()) {
      if (share < shares) lane.request(requestFor({ share, shares }), listener);
      else lane.cancel();
    }
  }

  cancel(): void {
    for (const lane of this.lanes) lane.cancel();
  }
}
