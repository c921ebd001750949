/** Marks an answer against a reference: the language first, then whatever else the exercise asks for. */
import { formatOf } from "../formats/formats.ts";
import { type Conditions, formOf } from "../model/conditions.ts";
import { type Ask, type Input, type Options, unwrap } from "../model/requests.ts";
import type { Result } from "../model/results.ts";
import { OTHER, showWord, type Word } from "../model/values.ts";
import { formerly, isTyped } from "./doubts.ts";

export interface Task extends Conditions {
  reference: Input;
}

export type Run = (op: string, inputs: Input[], options?: Options) => Promise<Result>;

export interface Grade {
  correct: boolean;
  message: string;
  /** A shortest word, or a small tree, on which the answer is wrong. */
  counterexample?: Word | string;
  /** Whether the reference accepts the counterexample. */
  shouldAccept?: boolean;
  /** What shows an unmet requirement, with its figures. */
  evidence?: Result;
  /** The kind of condition that is not met, where the language is right. */
  unmet?: "form" | "determinism" | "size" | "other";
}

/** Runs operations within the budget of one answer. */
export const runnerOf =
  (ask: Ask): Run =>
  async (op, inputs, options = {}) =>
    unwrap(await ask({ op, inputs, options: { maxStates: 200_000, maxWork: 500_000_000, ...options } }));

/** Nothing for a language of trees, or one that takes in any other character. */
export async function alphabetOf(run: Run, reference: Input): Promise<string[] | undefined> {
  const { alphabet } = await run("properties", [reference]).catch((): Result => ({}));
  return alphabet?.includes(OTHER) ? undefined : alphabet;
}

/** In an answer, Σ, ".", [^a] and a complement range over the alphabet of the exercise. */
export function overAlphabet(answer: Input, alphabet?: string[]): Input {
  const isOpen = "value" in answer && JSON.stringify(answer.value).includes(OTHER);
  if (!alphabet || !(isTyped(answer) || isOpen) || answer.options?.alphabet) return answer;
  return { ...answer, keep: undefined, options: { ...answer.options, alphabet } } as Input;
}

export function wrongOn(counterexample: Word | string, shouldAccept: boolean): Grade {
  const shown = typeof counterexample === "string" ? counterexample : showWord(counterexample);
  const fault = shouldAccept ? "should be accepted, but is refused" : "should be refused, but is accepted";
  return { correct: false, counterexample, shouldAccept, message: `${shown} ${fault}.` };
}

/** `fault` goes on from "The language is right, but". */
interface Shortfall {
  fault: string;
  unmet: Grade["unmet"];
  evidence?: Result;
}

async function nondeterminism(run: Run, answer: Input): Promise<Shortfall> {
  const evidence = await run("forks", [answer], { figures: true });
  const [fork] = evidence.criticalSets ?? [];
  if (!fork)
    return { fault: "the automaton is not deterministic: it has ε-transitions or blocks.", unmet: "determinism" };
  const choice =
    fork.from === undefined
      ? "it has several initial states"
      : `in ${fork.from}, ${fork.letter} leads to several states`;
  return { fault: `the automaton is not deterministic: ${choice}.`, unmet: "determinism", evidence };
}

/** A sink is a matter of convention, so a complete automaton may have one. */
async function minimalSize(run: Run, answer: Input, isComplete = false): Promise<number> {
  const input = isComplete ? { op: "minimize", inputs: [answer] } : answer;
  const { stateCount = 0 } = await run(isComplete ? "complete" : "minimize", [input], { summary: true });
  return Math.max(1, stateCount);
}

/** What is wrong with the form of an answer. That needs no solution, so a student may always be told. */
export function faultOfForm(conditions: Conditions, answer: Input, { reading }: Result): string | undefined {
  const isPlain = conditions.require?.includes("plain");
  const form = formOf(conditions);
  // Without `plain`, an expression may stand for its automaton, unless the exercise says otherwise.
  if (reading && form === "automaton" && (isPlain || conditions.answerAs)) return "the answer should be an automaton.";
  if (!reading && form === "expression") return "the answer should be an expression.";
  if (isPlain && reading && !reading.isPlain)
    return "the answer may use only union, product and star: no complement, intersection or difference.";
  const isGrammar =
    isPlain &&
    !reading &&
    "text" in answer &&
    typeof answer.text === "string" &&
    formatOf(answer.text).name === "grammar";
  if (isGrammar) return "the answer should be an automaton, and not a grammar.";
  const hasExpressions = isPlain && !reading && answer.options?.labels === "expressions";
  return hasExpressions ? "the labels of the automaton should be letters, and not expressions." : undefined;
}

/** The first condition that an answer fails, whatever its language. */
export async function shortfallOf(run: Run, conditions: Conditions, answer: Input): Promise<Shortfall | undefined> {
  const { require = [], mostStates, answerAs } = conditions;
  if (require.length === 0 && mostStates === undefined && !answerAs) return undefined;
  const read = await run("convert", [answer], { summary: true });
  const { stateCount = 0, kind } = read;
  const fault = faultOfForm(conditions, answer, read);
  if (fault) return { fault, unmet: "form" };
  const facts = kind === "tree" && require.every((name) => name === "plain") ? {} : await run("properties", [answer]);
  const tooMany = (quality: string, enough: number): Shortfall => ({
    unmet: "size",
    fault: `the automaton is not ${quality}: it has ${stateCount} states, and ${enough} would do.`,
  });

  if ((require.includes("deterministic") || require.includes("minimal")) && !facts.deterministic)
    return nondeterminism(run, answer);
  if (require.includes("minimal")) {
    const enough = await minimalSize(run, answer, facts.complete);
    if (stateCount > enough) return tooMany("minimal", enough);
  }
  if (require.includes("smallest")) {
    if (facts.hasBlocks)
      return { fault: "a smallest NFA reads one letter at a time, and this has blocks.", unmet: "other" };
    // Only a smaller automaton that was really found counts against the answer, so the search need not be exact.
    const found = await run("smallest-nfa", [answer], { summary: true });
    const enough = Math.max(1, found.stateCount ?? stateCount);
    if (stateCount > enough) return tooMany("a smallest NFA", enough);
  }
  for (const [requirement, op] of [
    ["reversible", "is-reversible-automaton"],
    ["one-unambiguous", "is-deterministic-expression"],
  ] as const) {
    const evidence = require.includes(requirement) ? await run(op, [answer], { figures: true }) : undefined;
    const why = evidence?.reason?.text?.replace(/^The automaton is not reversible: t/, "T");
    if (evidence && !evidence.holds) return { fault: `it is not ${requirement}. ${why}`, unmet: "other", evidence };
  }
  if (require.includes("one-unambiguous") && facts.hasBlocks)
    return { fault: "a one-unambiguous expression has no blocks.", unmet: "other" };
  if (stateCount > (mostStates ?? stateCount))
    return { fault: `it has ${stateCount} states, and at most ${mostStates} are allowed.`, unmet: "size" };
  return undefined;
}

/**
 * A stored solution may have meant what an earlier release made of it. Unless its reading is fixed, an answer that is
 * not right is held against that too, and gets the better of the two marks.
 */
export const underEitherReading =
  <Mark extends Grade>(mark: (ask: Ask, task: Task, given: Input) => Promise<Mark>, worth: (found: Mark) => number) =>
  async (ask: Ask, task: Task, given: Input): Promise<Mark> => {
    const today = mark(ask, task, given);
    const first = await today.catch(() => undefined);
    const reference = first?.correct ? undefined : await formerly(ask, task.reference);
    const second = reference && (await mark(ask, { ...task, reference }, given));
    return second && (!first || worth(second) > worth(first)) ? second : today;
  };

/** By today's reading of the solution alone. */
export async function gradeAsRead(ask: Ask, task: Task, given: Input): Promise<Grade> {
  const run = runnerOf(ask);
  const answer = overAlphabet(given, await alphabetOf(run, task.reference));
  const { holds, witness, acceptedBy } = await run("equivalent", [answer, task.reference]);
  if (!holds) return wrongOn(witness as Word | string, acceptedBy === 1);
  const shortfall = await shortfallOf(run, task, answer);
  if (!shortfall) return { correct: true, message: "Correct." };
  const { fault, ...rest } = shortfall;
  return { correct: false, message: `The language is right, but ${fault}`, ...rest };
}

/** Rejects with an `AutomataError` if the answer cannot be read, or is too large to mark. */
export const grade = underEitherReading(
  gradeAsRead,
  ({ correct, counterexample }) => Number(correct) + Number(!counterexample),
);
