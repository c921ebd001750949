/** The package's API, for browsers and Node alike. */
import { drawingWriters } from "./drawing/writers.ts";
import { Engine } from "./engine.ts";

export { commonOptions, type OperationOptions, operations } from "../generated/operations.ts";
export type { Progress } from "./core.ts";
export { type Grade, grade, type Requirement, type Task } from "./grading.ts";
export * from "./requests.ts";
export type * from "./steps.ts";
export type * from "./values.ts";
export type { Engine };

/** An engine works on the calling thread, and is loaded by its first request. Nothing has to be freed. */
export const createEngine = (): Engine => new Engine(drawingWriters);
