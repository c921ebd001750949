/**
 * Jobs for one worker, one at a time. A worker cannot be interrupted, so a job that is given up and does not end at
 * once is ended with its worker. Nothing is lost by that: all that matters lives on this side.
 */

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
  readonly #source: string;
  #address?: string;
  #worker?: Worker;
  #waiting: Job<Task, Answer>[] = [];
  #running?: Job<Task, Answer>;

  constructor(source: string) {
    this.#source = source;
  }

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
    try {
      this.#start();
    } catch {}
  }

  #start(): Worker {
    if (this.#worker) return this.#worker;
    this.#address ??= URL.createObjectURL(new Blob([this.#source], { type: "text/javascript" }));
    this.#worker = new Worker(this.#address);
    this.#worker.onmessage = ({ data }) => {
      if ("progress" in data) return this.#running?.onProgress?.(data.progress);
      if ("failure" in data) return this.#fail(data.failure);
      this.#running?.resolve(data.answer);
      this.#running = undefined;
      this.#next();
    };
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.#fail(
        event.message ??
          "The page's security policy may forbid it. It needs worker-src blob: and script-src 'wasm-unsafe-eval'.",
      );
    };
    return this.#worker;
  }

  #fail(cause: string): void {
    this.#running?.reject(new Error(`A worker stopped. ${cause}`));
    this.#restart();
  }

  #restart(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#running = undefined;
    this.#next();
  }

  #next(): void {
    if (this.#running || this.#waiting.length === 0) return;
    const urgent = this.#waiting.findIndex((job) => !job.inBackground);
    [this.#running] = this.#waiting.splice(Math.max(0, urgent), 1);
    try {
      this.#start().postMessage(this.#running?.task);
    } catch (error) {
      this.#fail(String(error));
    }
  }
}
