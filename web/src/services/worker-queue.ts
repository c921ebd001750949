/**
 * Jobs for one worker, one at a time. A worker cannot be interrupted, so a job that is given up and does not end at
 * once is ended with its worker. Nothing is lost by that: all that matters lives on this side.
 */

import { delivery, type WorkerName } from "./delivery.ts";

export interface JobOptions {
  signal?: AbortSignal;
  /** Waits for all other jobs. */
  inBackground?: boolean;
  onProgress?: (amount: number) => void;
}

interface Job<Task, Answer> extends JobOptions {
  task: Task;
  resolve(answer: Answer): void;
  reject(reason: unknown): void;
}

/** Starting again costs about this long, in milliseconds, so a job is first given that long to finish. */
const GRACE = 150;

export class WorkerQueue<Task, Answer> {
  #worker?: Promise<Worker>;
  #waiting: Job<Task, Answer>[] = [];
  #running?: Job<Task, Answer>;

  constructor(readonly name: WorkerName) {}

  submit(task: Task, options: JobOptions = {}): Promise<Answer> {
    return new Promise((resolve, reject) => {
      options.signal?.throwIfAborted();
      const job = { task, ...options, resolve, reject };
      options.signal?.addEventListener("abort", () => {
        reject(options.signal?.reason);
        this.#waiting = this.#waiting.filter((other) => other !== job);
        if (this.#running === job) setTimeout(() => this.#running === job && this.#restart(), GRACE);
      });
      this.#waiting.push(job);
      this.#next();
    });
  }

  /** Starts the worker ahead of its first job. If it cannot be started, that job will say why. */
  warmUp(): void {
    this.#started().catch(() => {});
  }

  /** Ends the worker, and whatever it is doing. A later job starts another. */
  stop(): void {
    this.#worker?.then((worker) => worker.terminate()).catch(() => {});
    this.#worker = undefined;
    this.#running = undefined;
  }

  #started(): Promise<Worker> {
    this.#worker ??= delivery()
      .startWorker(this.name)
      .then((worker) => Object.assign(worker, { onmessage: this.#hear, onerror: this.#crashed }));
    return this.#worker;
  }

  readonly #hear = ({ data }: MessageEvent): void => {
    if ("progress" in data) this.#running?.onProgress?.(data.progress);
    if ("failure" in data) this.#fail(data.failure);
    if (!("answer" in data)) return;
    this.#running?.resolve(data.answer);
    this.#running = undefined;
    this.#next();
  };

  readonly #crashed = (event: ErrorEvent): void => {
    event.preventDefault();
    this.#fail(
      event.message ??
        "The page's security policy may forbid it. It needs worker-src blob: and script-src 'wasm-unsafe-eval'.",
    );
  };

  #fail(cause: string): void {
    this.#running?.reject(new Error(`A worker stopped. ${cause}`));
    this.#restart();
  }

  #restart(): void {
    this.stop();
    this.#next();
  }

  #next(): void {
    if (this.#running || this.#waiting.length === 0) return;
    const urgent = this.#waiting.findIndex((job) => !job.inBackground);
    const [job] = this.#waiting.splice(Math.max(0, urgent), 1);
    this.#running = job;
    this.#started()
      .then((worker) => worker.postMessage(job?.task))
      .catch((error) => this.#running === job && this.#fail(String(error)));
  }
}
