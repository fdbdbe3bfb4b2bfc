import { type Remote, wrap } from "comlink";
import type { Desk } from "./desk.ts";

/** The worker died, hung or was replaced before it answered. */
export class WorkerLost extends Error {}

export interface Connection {
  readonly desk: Remote<Desk>;
  terminate(): void;
}

/** Starts a worker, and calls `onDeath` if it reports a crash. */
export type Connect = (onDeath: () => void) => Connection;

const connectToWorker: Connect = (onDeath) => {
  const worker = new Worker(new URL("./lab.worker.ts", import.meta.url), { type: "module" });
  worker.addEventListener("error", onDeath);
  worker.addEventListener("messageerror", onDeath);
  return { desk: wrap<Desk>(worker), terminate: () => worker.terminate() };
};

/** In milliseconds. A new worker has its script to fetch first, perhaps over a slow line. */
const LOADING_PATIENCE = 30_000;

/** One worker, started when it is first needed and replaced when it dies or hangs. */
export class Engine {
  private readonly connect: Connect;
  private current: { connection: Connection; ready: Promise<unknown> } | undefined;
  private readonly waiting = new Set<(lost: WorkerLost) => void>();
  /** Counts the workers that there have been. A job that began on one cannot be resumed on the next. */
  generation = 0;

  constructor(connect: Connect = connectToWorker) {
    this.connect = connect;
  }

  /** Resolves once a worker is ready to be asked. */
  async warm(): Promise<Connection> {
    if (!this.current) {
      const { generation } = this;
      const connection = this.connect(() => generation === this.generation && this.replace());
      this.current = { connection, ready: this.within(LOADING_PATIENCE, connection.desk.ready()) };
    }
    const { connection, ready } = this.current;
    await ready;
    return connection;
  }

  /** Rejects with `WorkerLost`, and replaces the worker, if no answer comes within `patience` milliseconds. */
  async ask<T>(patience: number, question: (desk: Remote<Desk>) => Promise<T>): Promise<T> {
    const { generation } = this;
    const { desk } = await this.warm();
    if (generation !== this.generation) throw new WorkerLost();
    return this.within(patience, question(desk));
  }

  /** Says something that needs no answer, if there is a worker to hear it. */
  tell(remark: (desk: Remote<Desk>) => unknown): void {
    if (this.current) remark(this.current.connection.desk);
  }

  replace(): void {
    this.current?.connection.terminate();
    this.current = undefined;
    this.generation++;
    for (const reject of this.waiting) reject(new WorkerLost());
  }

  private async within<T>(patience: number, answer: Promise<T>): Promise<T> {
    const timer = setTimeout(() => this.replace(), patience);
    let giveUp: (lost: WorkerLost) => void = () => {};
    try {
      return await new Promise<T>((resolve, reject) => {
        giveUp = reject;
        this.waiting.add(reject);
        answer.then(resolve, reject);
      });
    } finally {
      clearTimeout(timer);
      this.waiting.delete(giveUp);
    }
  }
}
