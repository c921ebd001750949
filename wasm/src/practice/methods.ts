/** The methods that can be carried out by hand, and the instances that they are carried out on. */
import { type Ask, type Input, unwrap } from "../model/requests.ts";
import type { Result } from "../model/results.ts";
import type { Exercise } from "../workspace/model.ts";
import type { PracticeType } from "../workspace/practice-types.ts";
import { requestFor } from "../workspace/recipes.ts";
import { arden } from "./arden.ts";
import { derivatives } from "./derivatives.ts";
import { elimination } from "./elimination.ts";
import { epsilon } from "./epsilon.ts";
import type { Method } from "./method.ts";
import { product } from "./product.ts";
import { splits } from "./splits.ts";
import { subsets } from "./subsets.ts";
import { table } from "./table.ts";
import { words } from "./words.ts";

export const METHODS: Record<PracticeType, Method> = {
  words,
  epsilon,
  subsets,
  product,
  splits,
  table,
  elimination,
  arden,
  derivatives,
};

export const EXERCISE_TITLES: Record<Exercise["type"], string> = {
  build: "Build an automaton or an expression",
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
export function generated(type: PracticeType, seed: number, level?: number): Input {
  const one = (second: boolean): Input => ({
    op: "random",
    inputs: [],
    options: { method: type, seed, level, second },
  });
  return type === "product" ? { op: "intersect", inputs: [one(false), one(true)] } : one(false);
}

/** The steps as the engine records them, and not as the page retells them: stored work counts on their order. */
export async function recorded(ask: Ask, type: PracticeType, subject: Input, order: string[] = []): Promise<Result> {
  const result = unwrap(await ask(requestFor(METHODS[type].request(subject, order), { steps: true, summary: true })));
  if (result.truncated) throw new Error("This is too large to do by hand.");
  return result;
}
