/** What a page asks its reader to do, and how the page knows that it is done. */
import type { Options, Result, Run } from "#api";
import { inOneLine } from "../services/glossary/term.ts";

/** A new text for a page's object, a change to its text, or some options. */
export type Edit = string | [old: string, fresh: string] | Options;

export interface Question {
  kind: "question";
  /** A right answer. */
  solution: string;
  choices?: string[];
  /** Whether a click on a state enters it. */
  isOfStates?: boolean;
  /** True, or else what to say. */
  judge(entry: string, run: Run): Promise<true | string> | true | string;
}

export interface Change {
  kind: "change";
  /** The page whose result shows that it is done, if not this one. */
  page?: string;
  /** What must hold of it: keys of its result, its language, and its own options. */
  wants: { result?: Partial<Result>; language?: string; options?: Options };
  /** By the names of the pages. */
  solution: Record<string, Edit>;
}

export type Rectangle = [columns: string[], rows: string[]];

/** These take the place of the page's picture. Each has a file in activities/. */
export type Activity =
  | { kind: "cutting"; words: string[] }
  | { kind: "walking-back"; word: string; from: string }
  | { kind: "tokens"; from: [string, string]; pairs: number }
  | { kind: "evaluating"; tree: string; isTopDown?: boolean }
  | ({ kind: "grid"; columns: string[]; rows: string[]; titles: [columns: string, rows: string]; tree?: string } & (
      | { goal: "grow"; from: Rectangle }
      | { goal: "cover"; solution: Rectangle[] }
      | { goal: "tell-apart"; pairs: [string, string][] }
    ));

export type Try = { task: string; why: string } & (Question | Change | Activity | { kind: "steps" });

const AGAIN = "Look again.";
const tidy = (text: string) =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_[\]]/g, "")
    .replace(/^(?:eps|epsilon|λ)$/, "ε");
const members = (text: string) =>
  text
    .split(/[\s,;{}()]+|\band\b/)
    .map(tidy)
    .filter(Boolean)
    .sort()
    .join();

const trying = (task: string, why: string) => ({ task: inOneLine(task), why: inOneLine(why) });

const question = (task: string, why: string, rest: Omit<Question, "kind">): Try => ({
  ...trying(task, why),
  kind: "question",
  ...rest,
});

/** A number or a word. The first of `answers` is the one that is shown. */
export const ask = (task: string, answers: string | string[], why: string): Try =>
  question(task, why, {
    solution: [answers].flat()[0] as string,
    judge: (entry) => [answers].flat().map(tidy).includes(tidy(entry)) || AGAIN,
  });

/** Several things, in any order. */
export const list = (task: string, solution: string, why: string, isOfStates = false): Try =>
  question(task, why, { solution, isOfStates, judge: (entry) => members(entry) === members(solution) || AGAIN });

export const states = (task: string, solution: string, why: string): Try => list(task, solution, why, true);

/** The right choice comes first here, and in the order of the alphabet on the page. */
export const choose = (task: string, choices: [right: string, ...wrong: string[]], why: string): Try =>
  question(task, why, {
    solution: choices[0],
    choices: choices.toSorted(),
    judge: (entry) => entry === choices[0] || AGAIN,
  });

/** Any word of a language will do. */
export const word = (task: string, language: string, solution: string, why: string): Try =>
  question(task, why, {
    solution,
    judge: async (entry, run) =>
      (await run("accepts", [{ expression: language }], { word: entry })).holds || "That word will not do.",
  });

/** Any expression with the same words will do, if it is as `also` demands. */
export const expressing = (task: string, solution: string, why: string, also?: Question["judge"]): Try =>
  question(task, why, {
    solution,
    async judge(expression, run) {
      const { holds, witness, acceptedBy } = await run("equivalent", [{ expression }, { expression: solution }]);
      const shown = [witness ?? []].flat().join("") || "ε";
      if (!holds) return acceptedBy === 0 ? `Yours has ${shown}, and should not.` : `Yours lacks ${shown}.`;
      return also ? also(expression, run) : true;
    },
  });

export const change = (task: string, rest: Omit<Change, "kind">, why: string): Try => ({
  ...trying(task, why),
  kind: "change",
  ...rest,
});

/** A change of the page's own options. */
export const setting = (task: string, page: string, options: Options, why: string): Try =>
  change(task, { wants: { options }, solution: { [page]: options } }, why);

/** It is met at the last step. */
export const stepping = (task: string, why: string): Try => ({ ...trying(task, why), kind: "steps" });

export const doing = (task: string, activity: Activity, why: string): Try => ({ ...trying(task, why), ...activity });
