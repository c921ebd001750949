/** The one engine that all playgrounds on a page share. */
import { type Input, type Options, type Request, type Response, type Result, unwrap } from "#api";
import { type JobOptions, WorkerQueue } from "./worker-queue.ts";

const queue = new WorkerQueue<Request[], Response[]>("engine");

export const startEngineWorker = (): void => queue.warmUp();

export const ask = async (request: Request, job?: JobOptions): Promise<Response> =>
  (await queue.submit([request], job))[0] as Response;

/** Rejects with an `AutomataError`. */
export const run = async (op: string, inputs: Input[], options: Options = {}, job?: JobOptions): Promise<Result> =>
  unwrap(await ask({ op, inputs, options }, job));
