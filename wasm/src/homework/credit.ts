/** Partial credit. docs/teaching.md states the formula, and must change with this file. */
import {
  alphabetOf,
  type Grade,
  gradeAsRead,
  overAlphabet,
  type Run,
  runnerOf,
  shortfallOf,
  type Task,
  underEitherReading,
} from "../engine/grading.ts";
import { type Ask, failureOf, type Input } from "../model/requests.ts";
import type { Edit, Mistakes, Result } from "../model/results.ts";
import type { Step } from "../model/steps.ts";

/** From this many edits on, an answer earns nothing for being near. */
const FAR = 5;
/** What is left of the credit when a condition is not met. */
export const UNMET = 0.5;
/** The most that a wrong answer can earn. */
export const BEST_WRONG = 0.9;
const REPAIR_WORK = 40_000_000;

export interface Assessment extends Grade {
  /** From 0 to 1. Only a right answer has 1. */
  credit: number;
  mistakes?: Mistakes;
  /** The kind of mistake, as a sentence. */
  nature?: Step;
  /** If the answer is drawn as a DFA: its size, and the fewest edits that mend it, if those are few. */
  dfa?: { stateCount: number; edits?: Edit[] };
}

/** How a construction by hand has gone so far. */
export interface Tally {
  questions: number;
  answered: number;
  mistakes: number;
  revealed: number;
}

const inHundredths = (credit: number) => Math.max(0, Math.floor(credit * 100 + 1e-9) / 100);

/** 1 for the right language, and 0 for one that does no better than saying the same of every word. */
export const wordScore = (acceptedShare: number, refusedShare: number): number =>
  Math.max(0, acceptedShare + refusedShare - 1);

export const creditOfTally = ({ questions, answered, mistakes, revealed }: Tally): number =>
  questions > 0 ? inHundredths(Math.min(1, (answered - revealed - mistakes / 2) / questions)) : 0;

export const scaled = (credit: number, isUnmet: boolean): number => inHundredths(credit * (isUnmet ? UNMET : 1));

/** What is too large to look into earns no credit, and is still marked. */
function unlessTooLarge(error: unknown): Result {
  if (failureOf(error).code === "limit") return {};
  throw error;
}

const repair = (run: Run, dfa: Input, reference: Input, maxEdits: number) =>
  run("repair", [dfa, reference], { maxEdits, maxWork: REPAIR_WORK, summary: true }).catch(unlessTooLarge);

async function assessAsRead(ask: Ask, task: Task, given: Input): Promise<Assessment> {
  const run = runnerOf(ask);
  const { reference } = task;
  const answer = overAlphabet(given, await alphabetOf(run, reference));
  const found = await gradeAsRead(ask, task, answer);
  if (found.counterexample === undefined) return { ...found, credit: found.correct ? 1 : UNMET };
  if (typeof found.counterexample === "string") return { ...found, credit: 0 };

  const { mistakes, reason: nature } = await run("mistakes", [answer, reference]).catch(unlessTooLarge);
  if (!mistakes) return { ...found, credit: 0 };
  const { reading } = await run("convert", [answer], { summary: true });
  const { deterministic, stateCount = 0 } = await run("properties", [answer]);
  const own = deterministic && !reading ? await repair(run, answer, reference, FAR + 1) : undefined;
  const known = { ...found, mistakes, nature, dfa: own && { stateCount, edits: own.edits } };
  if (mistakes.isTrivial) return { ...known, credit: 0 };

  const far = Math.min(FAR, mistakes.statesNeeded + 1);
  const minimal = { op: "complete", inputs: [{ op: "minimize", inputs: [answer] }] };
  const ownEdits = Math.min(far, own?.editCount ?? far);
  const edits = (ownEdits > 1 && (await repair(run, minimal, reference, ownEdits - 1)).editCount) || ownEdits;
  const credit = (wordScore(mistakes.acceptedShare, mistakes.refusedShare) + 1 - edits / far) / 2;
  const isUnmet = await shortfallOf(run, task, answer).then(Boolean, () => false);
  return { ...known, credit: scaled(credit, isUnmet) };
}

/** A grade with its partial credit, and what the hints need. Rejects as `grade` does. */
export const assess = underEitherReading(assessAsRead, ({ credit }) => credit);
