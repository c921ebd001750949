/** The package's API, for browsers and Node alike. */
import { fullEngine } from "./drawing/full-engine.ts";
import { carriedModule } from "./engine/binary.ts";
import type { Engine } from "./engine/engine.ts";

export { type OperationOptions, operations, type ResultOf, type SummaryOf } from "../generated/operations.ts";
export { commonOptions } from "./drawing/full-engine.ts";
export type { Progress } from "./engine/core.ts";
export type { Engine } from "./engine/engine.ts";
export { type Grade, grade, type Task } from "./engine/grading.ts";
export { formats } from "./formats/formats.ts";
export { type Assessment, assess } from "./homework/credit.ts";
export { hintsFor } from "./homework/hints.ts";
export type { Requirement } from "./model/conditions.ts";
export * from "./model/requests.ts";
export * from "./model/results.ts";
export type * from "./model/steps.ts";
export type { Origins as Source } from "./model/steps.ts";
export type * from "./model/values.ts";
export { OTHER } from "./model/values.ts";

/** An engine works on the calling thread, and is loaded by its first request. Nothing has to be freed. */
export const createEngine = (): Engine => fullEngine(carriedModule);
