/**
 * Parts that are too big to load until an experiment needs them. The core is synchronous, so work that needs such a
 * part throws `NotLoaded`, and whoever began the work waits for the part and begins again.
 */
export class NotLoaded extends Error {
  override readonly name = "NotLoaded";
  /** Nothing is fetched until this is called, so a thread that must not load the part simply does not. */
  readonly load: () => Promise<void>;

  constructor(part: string, load: () => Promise<void>) {
    super(`${part} is not loaded yet`);
    this.load = load;
  }
}

/** A function that gives the part, or throws `NotLoaded`. A load that failed is tried afresh the next time. */
export function onDemand<T extends object>(name: string, fetch: () => Promise<T>): () => T {
  let part: T | undefined;
  let coming: Promise<void> | undefined;
  async function arrive(): Promise<void> {
    try {
      part = await fetch();
    } catch (cause) {
      coming = undefined;
      throw new Error(`${name} could not be loaded (${cause instanceof Error ? cause.message : cause})`, { cause });
    }
  }
  return () => {
    if (part) return part;
    throw new NotLoaded(name, () => (coming ??= arrive()));
  };
}

/** Does `work`, and again after loading whatever it lacked. */
export async function whenLoaded<T>(work: () => T): Promise<T> {
  for (;;) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof NotLoaded)) throw error;
      await error.load();
    }
  }
}
