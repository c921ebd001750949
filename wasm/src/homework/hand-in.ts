/**
 * A hand-in: one student's answers to one sheet. docs/homework-formats.md has the format. A change to it needs a new
 * version, a migration here, and a new frozen sample in tests/stored.
 */
import { isRecord } from "../model/values.ts";
import { damaged, isListOf, isText, openStored, writeStored } from "../workspace/stored.ts";
import { type Attempt, answerIn, isAttempt, isBegun } from "./attempt.ts";
import { dealOf, seedOf, variantAnswered, variantFor } from "./dealing.ts";
import { variantOf } from "./instances.ts";
import type { Sheet } from "./sheet.ts";

export const HAND_IN = { format: "automata-playground/hand-in", version: 2, noun: "a hand-in" };

export interface HandedAnswer extends Pick<Attempt, "answer" | "practice" | "tally" | "written" | "dealt"> {
  exercise: string;
  /** What the student read, so that the marker can tell if the sheet has changed since. */
  prompt: string;
}

export interface HandIn {
  sheet: { id: string; title: string };
  student: string;
  answers: HandedAnswer[];
  /** By the student's own clock, so it only tells which of her files is the later. */
  savedAt?: string;
}

/** `attempts` are by the ids of the exercises. */
export function handInOf(sheet: Sheet, student: string, attempts: Map<string, Attempt>): HandIn {
  const answers = sheet.exercises.flatMap((exercise): HandedAnswer[] => {
    const attempt = attempts.get(exercise.id) ?? {};
    const { practice, tally, written, dealt } = attempt;
    const { prompt } = variantOf(exercise, variantFor(sheet, exercise, student, dealt));
    const answer = answerIn(attempt);
    return isBegun(attempt) ? [{ exercise: exercise.id, prompt, answer, practice, tally, written, dealt }] : [];
  });
  return { sheet: { id: sheet.id, title: sheet.title }, student, answers };
}

export const writeHandIn = (handIn: HandIn): string => `${writeStored(HAND_IN, handIn, 1)}\n`;

/** An answer that is damaged does not spoil the others: `isAttempt` tells it. */
export const readHandIn = (text: string, what = "This file"): HandIn =>
  checkedHandIn(openStored(text, what, HAND_IN), what);

export function checkedHandIn({ sheet, student, answers, savedAt }: HandIn, what: string): HandIn {
  if (!isRecord(sheet) || !isText(sheet.id) || !isText(sheet.title)) throw damaged(what, "it names no sheet");
  if (!isText(student)) throw damaged(what, "it names no student");
  if (!isListOf(answers, (each: unknown) => isRecord(each) && isText(each.exercise) && isText(each.prompt)))
    throw damaged(what, "its answers cannot be read");
  return { sheet, student, answers, savedAt: isText(savedAt) ? savedAt : undefined };
}

/** Each answer keeps its instance, under whatever name it is taken up. */
export function attemptsIn({ student, answers }: HandIn, sheet: Sheet): Map<string, Attempt> {
  const attempts = new Map<string, Attempt>();
  for (const exercise of sheet.exercises) {
    const handed = answers.find((each) => each.exercise === exercise.id);
    if (!handed || !isAttempt(handed)) continue;
    const { answer, practice, tally, written } = handed;
    const variant = variantAnswered(exercise, seedOf(sheet, exercise.id, student), handed);
    const dealt = handed.dealt ?? (variant === undefined ? undefined : dealOf(exercise, variant));
    attempts.set(exercise.id, { answer, practice, tally, written, dealt });
  }
  return attempts;
}
