/** The counters that a sweep's threads share. Each takes the next cell when it is free, so the load balances itself. */

const SLOTS = { next: 0, head: 1, held: 2, unread: 3, stopping: 4, changes: 5 } as const;

/** Output that waits for an earlier cell, in thousands of characters. Past this, the threads that are ahead wait too. */
const MOST_HELD = 32_000;
/** Messages that the writer has not dealt with. Past this, every thread waits, as it must for a slow reader. */
const MOST_UNREAD = 16;

export class Board {
  readonly memory: SharedArrayBuffer;
  private readonly slots: Int32Array;

  constructor(memory = new SharedArrayBuffer(Object.keys(SLOTS).length * Int32Array.BYTES_PER_ELEMENT)) {
    this.memory = memory;
    this.slots = new Int32Array(memory);
  }

  get stopping(): boolean {
    return this.read("stopping") === 1;
  }

  beginAt(turn: number): void {
    Atomics.store(this.slots, SLOTS.next, turn);
    Atomics.store(this.slots, SLOTS.head, turn);
  }

  claim(): number {
    return Atomics.add(this.slots, SLOTS.next, 1);
  }

  posted(): void {
    Atomics.add(this.slots, SLOTS.unread, 1);
  }

  /** The writer has dealt with a message. It now needs the cell `head`, and holds this many characters of later ones. */
  written(head: number, held: number): void {
    Atomics.store(this.slots, SLOTS.head, head);
    Atomics.store(this.slots, SLOTS.held, held / 1000);
    Atomics.sub(this.slots, SLOTS.unread, 1);
    this.wake();
  }

  stop(): void {
    Atomics.store(this.slots, SLOTS.stopping, 1);
    this.wake();
  }

  /** Blocks a thread that has got as far as `turn` until there is room for more of its output. */
  waitForRoom(turn: number): void {
    for (;;) {
      const changes = this.read("changes");
      const ahead = turn > this.read("head") && this.read("held") > MOST_HELD;
      if (this.stopping || (!ahead && this.read("unread") <= MOST_UNREAD)) return;
      Atomics.wait(this.slots, SLOTS.changes, changes);
    }
  }

  private read(name: keyof typeof SLOTS): number {
    return Atomics.load(this.slots, SLOTS[name]);
  }

  private wake(): void {
    Atomics.add(this.slots, SLOTS.changes, 1);
    Atomics.notify(this.slots, SLOTS.changes);
  }
}
