import type { Ask, Request, Response } from "#api";
import { WorkerQueue } from "../services/worker-queue.ts";

interface Asked {
  request: Request;
  resolve(response: Response): void;
  reject(reason: unknown): void;
}

/** Each engine holds 16 MB, or as much as its largest request needed. */
const MOST_ENGINES = 4;

/**
 * Engines for thousands of small requests. A trip to a worker costs more than such a request, so each engine takes its
 * share of all that wait at once. They are not the page's own, which stays free.
 */
export class Crew {
  readonly #all = Array.from(
    { length: Math.min(MOST_ENGINES, navigator.hardwareConcurrency || 1) },
    () => new WorkerQueue<Request[], Response[]>("engine"),
  );
  readonly #idle = [...this.#all];
  readonly #open = new Set<Asked>();
  #waiting: Asked[] = [];
  #dismissal?: Error;
  /** A message comes once all who were just answered have asked again. A timer would be slowed in a hidden tab. */
  readonly #later = new MessageChannel();

  constructor() {
    this.#later.port1.onmessage = () => this.#share();
  }

  readonly ask: Ask = (request) =>
    new Promise((resolve, reject) => {
      if (this.#dismissal) throw this.#dismissal;
      const asked = { request, resolve, reject };
      this.#open.add(asked);
      if (this.#waiting.push(asked) === 1) this.#later.port2.postMessage(0);
    });

  /** Ends the engines. What has no answer yet is rejected. */
  dismiss(): void {
    this.#dismissal = new Error("Cancelled.");
    for (const { reject } of this.#open) reject(this.#dismissal);
    this.#waiting = [];
    for (const queue of this.#all) queue.stop();
    this.#later.port1.close();
  }

  #share(): void {
    while (this.#waiting.length > 0 && this.#idle.length > 0) {
      const batch = this.#waiting.splice(0, Math.ceil(this.#waiting.length / this.#idle.length));
      this.#work(this.#idle.pop() as WorkerQueue<Request[], Response[]>, batch);
    }
  }

  async #work(queue: WorkerQueue<Request[], Response[]>, batch: Asked[]): Promise<void> {
    try {
      const responses = await queue.submit(batch.map(({ request }) => request));
      for (const [at, { resolve }] of batch.entries()) resolve(responses[at] as Response);
    } catch (error) {
      for (const { reject } of batch) reject(error);
    }
    for (const asked of batch) this.#open.delete(asked);
    this.#idle.push(queue);
    this.#later.port2.postMessage(0);
  }
}
