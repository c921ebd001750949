/** The questions that a method is practised by. */
import type { Input, MethodType } from "#api";
import { METHODS, recorded } from "#homework";
import { ask } from "../services/engine.ts";
import type { JobOptions } from "../services/worker-queue.ts";
import { type Attempt, fingerprint } from "./by-hand/progress.ts";
import type { Instance } from "./by-hand/sheet.ts";

/** The questions on a subject, in the order of states that an attempt at that very subject has chosen. */
export async function instanceOf(
  type: MethodType,
  subject: Input,
  attempt: Attempt | undefined,
  job: JobOptions,
): Promise<Instance> {
  const method = METHODS[type];
  const record = (order: string[]) => recorded((request) => ask(request, job), type, subject, order);
  const usual = await record([]);
  const first = method.questions(usual).filter(({ added }) => !added);
  const of = fingerprint([type, first.map(({ asked, solution }) => [asked.facts.from, solution])]);
  const result = attempt?.of === of && attempt.order.length > 0 ? await record(attempt.order) : usual;
  return { fingerprint: of, method, result, questions: method.questions(result) };
}
