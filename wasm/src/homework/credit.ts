/** Partial credit. docs/marking.md states the formula, and must change with this file. */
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
import type { Conditions } from "../model/conditions.ts";
import { type Ask, failureOf, type Input, type Options } from "../model/requests.ts";
import type { Edit, Mistakes, Result } from "../model/results.ts";
import type { Step } from "../model/steps.ts";
import { sentence } from "../wording/index.ts";

/** From this many edits on, an answer earns nothing for being near. */
const FAR = 5;
/** The least that an answer earns which is one edit from right. Each further edit halves it. */
const NEAR = 0.5;
/** What is left of the credit when a condition is not met. */
const UNMET = 0.5;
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
  /** What mends it, if that is one slip, or two edits of an expression. */
  slip?: Step;
  /** Failing that: the part that is at fault, or a state that is too many. */
  blame?: Step;
}

/** How a construction by hand has gone so far. */
export interface Tally {
  questions: number;
  answered: number;
  mistakes: number;
  revealed: number;
}

export const inHundredths = (credit: number): number => Math.max(0, Math.floor(credit * 100 + 1e-9) / 100);

/** 1 for the right language, and 0 for one that does no better than saying the same of every word. */
export const wordScore = (acceptedShare: number, refusedShare: number): number =>
  Math.max(0, acceptedShare + refusedShare - 1);

export const creditOfTally = ({ questions, answered, mistakes, revealed }: Tally): number =>
  questions > 0 ? inHundredths(Math.min(1, (answered - revealed - mistakes / 2) / questions)) : 0;

/** Where the answer must be plain, one in another form has gone round the task. */
export const scaled = (credit: number, { require }: Conditions, unmet: Grade["unmet"]): number =>
  unmet === "form" && require?.includes("plain") ? 0 : inHundredths(credit * (unmet ? UNMET : 1));

/** What is too large to look into earns no credit, and is still marked. */
const lenient =
  (run: Run): Run =>
  (op, inputs, options) =>
    run(op, inputs, { summary: true, ...options }).catch((error): Result => {
      if (failureOf(error).code === "limit") return {};
      throw error;
    });

const repairing = (maxEdits: number): Options => ({ maxEdits, remove: true, maxWork: REPAIR_WORK });
const bare = (step?: Step): Step | undefined => step && { type: step.type, facts: step.facts };

/** The slips that can be told without the automaton in which they were found. */
const OF_THE_LANGUAGE = ["slip.opposite", "slip.letters"];

/** How many edits the answer is from right, and `far` if it is that many or more. */
async function distanceOf(look: Run, answer: Input, reference: Input, { isBlind, isTrivial }: Mistakes, far: number) {
  const { reading } = await look("convert", [answer]);
  const { deterministic, stateCount = 0, alphabet = [] } = await look("properties", [answer]);
  const own = deterministic && !reading ? await look("repair", [answer, reference], repairing(FAR + 1)) : undefined;
  const dfa = own && { stateCount, edits: own.edits };
  // The shortest ways to say "nothing" or "everything" are one edit from much, by luck.
  if (isTrivial && stateCount <= (reading ? alphabet.length + 1 : 1)) return { dfa, edits: far };
  if (own?.editCount === 1) return { dfa, edits: 1 };
  const found = await look("slip", [answer, reference]);
  const slip = found.editCount ? bare(found.reason) : undefined;
  const edits = Math.min(far, own?.editCount ?? far, found.editCount ?? far);
  if (edits === 1 || isBlind) return { dfa, slip, edits: edits === 1 ? 1 : far };

  const minimal = [{ op: "complete", inputs: [{ op: "minimize", inputs: [answer] }] }, reference];
  const { editCount, reason } = await look("slip", minimal);
  if (editCount) return { dfa, slip: OF_THE_LANGUAGE.includes(reason?.type ?? "") ? bare(reason) : slip, edits: 1 };
  return { dfa, slip, edits: (await look("repair", minimal, repairing(edits - 1))).editCount || edits };
}

/** `found` is the grade of an answer with the wrong language. */
async function assessWrong(ask: Ask, task: Task, answer: Input, found: Grade): Promise<Assessment> {
  const look = lenient(runnerOf(ask));
  const both = [answer, task.reference];
  const { mistakes, reason: nature } = await look("mistakes", both);
  if (!mistakes) return { ...found, credit: 0 };
  const far = Math.max(3, Math.min(FAR, mistakes.statesNeeded));
  const { edits, dfa, slip } = await distanceOf(look, answer, task.reference, mistakes, far);
  const nearness = edits < far ? NEAR ** edits : 0;
  const words = Math.min(wordScore(mistakes.acceptedShare, mistakes.refusedShare), mistakes.discernment);
  const credit = mistakes.isBlind ? nearness : nearness + (BEST_WRONG - nearness) * words ** 2;

  // A condition that the slip itself breaks is no second mistake.
  const unmetBy = async (input: Input) => (await shortfallOf(look, task, input).catch(() => undefined))?.unmet;
  const own = await unmetBy(answer);
  const isOfSlip = own && own !== "form" && slip && !(await unmetBy({ op: "slip", inputs: both })) && edits === 1;
  const blamed = slip || dfa ? {} : await look("blame", both);
  const blame = blamed.isFound ? bare(blamed.reason) : undefined;
  return { ...found, mistakes, nature, dfa, slip, blame, credit: scaled(credit, task, isOfSlip ? undefined : own) };
}

/** An answer in capitals, or in 0 and 1 for a and b, is marked as it was meant, and loses a tenth. */
async function assessInOtherLetters(ask: Ask, task: Task, answer: Input): Promise<Assessment | undefined> {
  const meant = { op: "match-letters", inputs: [answer, task.reference] };
  const { isFound, reason } = await lenient(runnerOf(ask))(meant.op, meant.inputs);
  if (!isFound || !reason) return undefined;
  const { credit, correct, message } = await assessAsRead(ask, task, meant);
  const rest = correct ? "But for that, it is right." : `With those letters: ${message}`;
  const said = { correct: false, message: `${sentence(reason)} ${rest}`, slip: bare(reason) };
  return { ...said, credit: inHundredths(credit * BEST_WRONG) };
}

async function assessAsRead(ask: Ask, task: Task, given: Input): Promise<Assessment> {
  const run = runnerOf(ask);
  const letters = await alphabetOf(run, task.reference);
  const answer = overAlphabet(given, letters);
  const found = await gradeAsRead(ask, task, answer);
  if (found.counterexample === undefined) {
    const { reason } = found.unmet === "size" ? await run("surplus", [answer]).catch((): Result => ({})) : {};
    return { ...found, ...(reason && { blame: bare(reason) }), credit: scaled(1, task, found.unmet) };
  }
  if (typeof found.counterexample === "string") return { ...found, credit: 0 };
  const wrong = await assessWrong(ask, task, answer, found);
  const { alphabet = [] } = await run("properties", [answer]);
  const hasOthers = letters && alphabet.some((letter) => !letters.includes(letter));
  const meant = hasOthers ? await assessInOtherLetters(ask, task, answer) : undefined;
  const glued = hasOthers && found.counterexample.find((letter) => letter.length > 1 && !letters.includes(letter));
  const cause = glued ? ` Its label “${glued}” is read as one symbol: give each letter a transition of its own.` : "";
  if (!meant || meant.credit <= wrong.credit)
    return { ...wrong, message: wrong.message + cause, ...(glued && { nature: undefined }) };
  return { ...wrong, ...meant, message: `${wrong.message} ${meant.message}`, dfa: undefined, blame: undefined };
}

/** A grade with its partial credit, and what the hints need. Rejects as `grade` does. */
export const assess = underEitherReading(assessAsRead, ({ credit }) => credit);
