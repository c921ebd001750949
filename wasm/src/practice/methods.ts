/** The methods that can be carried out by hand, and the instances that they are carried out on. */
import { type Ask, type Input, unwrap } from "../model/requests.ts";
import type { Result } from "../model/results.ts";
import type { Exercise } from "../workspace/model.ts";
import {
  describing,
  type GameType,
  isOnDescription,
  type MethodType,
  type PracticeType,
} from "../workspace/practice-types.ts";
import { requestFor } from "../workspace/recipes.ts";
import { arden } from "./arden.ts";
import { derivatives } from "./derivatives.ts";
import { elimination } from "./elimination.ts";
import { epsilon } from "./epsilon.ts";
import { NOT_REGULAR, REGULAR } from "./games/descriptions.ts";
import { fooling } from "./games/fooling.ts";
import type { Game } from "./games/game.ts";
import { pumping } from "./games/pumping.ts";
import { counterexample, member } from "./games/witnesses.ts";
import type { Method } from "./method.ts";
import { product } from "./product.ts";
import { splits } from "./splits.ts";
import { subsets } from "./subsets.ts";
import { table } from "./table.ts";
import { thompson } from "./thompson.ts";
import { words } from "./words.ts";

export const METHODS: Record<MethodType, Method> = {
  thompson,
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

export const GAMES: Record<GameType, Game> = { member, counterexample, pumping, fooling };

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
  thompson: "Build an NFA piece by piece",
  member: "Give a word in the language, and one outside it",
  counterexample: "Give a word on which the automaton fails",
  pumping: "Is it regular? Play the pumping game",
  fooling: "Give a fooling set",
};

/** The subject that a seed and a level stand for. */
export function generated(type: PracticeType, seed: number, level?: number): Input {
  const languages = type === "pumping" ? [...NOT_REGULAR, ...REGULAR] : NOT_REGULAR;
  if (isOnDescription(type)) return describing(languages[seed % languages.length] as string);
  const method = ["thompson", "member", "counterexample"].includes(type) ? "derivatives" : type;
  const one = (second: boolean): Input => ({
    op: "random",
    inputs: [],
    options: { method, seed, level, second },
  });
  return type === "product" ? { op: "intersect", inputs: [one(false), one(true)] } : one(false);
}

/** The steps as the engine records them, and not as the page retells them: stored work counts on their order. */
export async function recorded(ask: Ask, type: MethodType, subject: Input, order: string[] = []): Promise<Result> {
  const result = unwrap(await ask(requestFor(METHODS[type].request(subject, order), { steps: true, summary: true })));
  if (result.truncated) throw new Error("This is too large to do by hand.");
  return result;
}
