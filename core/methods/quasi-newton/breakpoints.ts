import { type Vector, zeros } from "../../linalg/vector.ts";

/** The times at which variables meet their walls, soonest first. A heap, since most are never reached. */
export class Breakpoints {
  /** By variable. Infinity if it never meets a wall. */
  readonly times: Vector;
  private readonly heap: Int32Array;
  private count = 0;

  constructor(size: number) {
    this.times = zeros(size);
    this.heap = new Int32Array(size);
  }

  /** Queues the variables whose `times` are still to come. */
  arrange(): void {
    const { times, heap } = this;
    this.count = 0;
    for (let i = 0; i < times.length; i++) if (times[i] > 0 && times[i] < Infinity) heap[this.count++] = i;
    for (let place = (this.count >> 1) - 1; place >= 0; place--) this.sink(place);
  }

  get soonest(): number {
    return this.count > 0 ? this.times[this.heap[0]] : Infinity;
  }

  /** Removes the soonest, and returns its variable. */
  take(): number {
    const variable = this.heap[0];
    this.heap[0] = this.heap[--this.count];
    this.sink(0);
    return variable;
  }

  private sink(from: number): void {
    const { times, heap, count } = this;
    const variable = heap[from];
    let place = from;
    for (let child = 2 * place + 1; child < count; child = 2 * place + 1) {
      if (child + 1 < count && times[heap[child + 1]] < times[heap[child]]) child++;
      if (times[heap[child]] >= times[variable]) break;
      heap[place] = heap[child];
      place = child;
    }
    heap[place] = variable;
  }
}
