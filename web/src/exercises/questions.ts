/** The methods that can be practised, and the instances that they are practised on. */
import type { Input } from "#api";
import type { JobOptions } from "../services/worker-queue.ts";
import { recordedSteps } from "../views/steps-view.ts";
import { arden, derivatives, elimination } from "./by-hand/expressing.ts";
import { epsilon, product, subsets, words } from "./by-hand/following.ts";
import { splits, table } from "./by-hand/minimizing.ts";
import { type Attempt, fingerprint } from "./by-hand/progress.ts";
import type { Instance } from "./by-hand/sheet.ts";

const METHODS = { words, epsilon, subsets, product, splits, table, elimination, arden, derivatives };
export type PracticeType = keyof typeof METHODS;

export const PRACTICE_TITLES: Record<PracticeType, string> = {
  words: "Say which words are accepted",
  epsilon: "Remove the ε-transitions",
  subsets: "Carry out the subset construction",
  product: "Build the product",
  splits: "Minimize by splitting classes",
  table: "Minimize by filling the table",
  elimination: "Eliminate the states",
  arden: "Solve the equations with Arden's lemma",
  derivatives: "Take the derivatives",
};

/** The subject that a seed and a level stand for. */
export function generated(type: PracticeType, seed: number, level: number): Input {
  const one = (second: boolean): Input => ({
    op: "random",
    inputs: [],
    options: { method: type, seed, level, second },
  });
  return type === "product" ? { op: "intersect", inputs: [one(false), one(true)] } : one(false);
}

/** The questions on a subject, in the order of states that an attempt at that very subject has chosen. */
export async function instanceOf(
  type: PracticeType,
  subject: Input,
  attempt: Attempt | undefined,
  job: JobOptions,
): Promise<Instance> {
  const method = METHODS[type];
  const record = async (order: string[]) => {
    const result = await recordedSteps(method.request(subject, order), job);
    if (result.truncated) throw new Error("This is too large to practise on.");
    return result;
  };
  const usual = await record([]);
  const of = fingerprint([type, method.questions(usual).map(({ asked, solution }) => [asked.facts.from, solution])]);
  const result = attempt?.of === of && attempt.order.length > 0 ? await record(attempt.order) : usual;
  return { fingerprint: of, method, result, questions: method.questions(result) };
}
