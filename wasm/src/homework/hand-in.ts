/**
 * A hand-in: one student's answers to one sheet. docs/teaching.md has the format. A change to it needs a new version, a
 * migration here, and a new frozen sample in tests/stored.
 */
import { isRecord } from "../model/values.ts";
import { damaged, isListOf, isText, openStored, writeStored } from "../workspace/stored.ts";
import { type Attempt, answerIn, isAttempt } from "./attempt.ts";
import { instanceOf } from "./instances.ts";
import type { Sheet } from "./sheet.ts";

export const HAND_IN = { format: "automata-playground/hand-in", version: 2, noun: "a hand-in" };

export interface HandedAnswer extends Pick<Attempt, "answer" | "practice" | "tally"> {
  exercise: string;
  /** What the student read, so that the marker can tell if the sheet has changed since. */
  prompt: string;
}

export interface HandIn {
  sheet: { id: string; title: string };
  student: string;
  answers: HandedAnswer[];
}

/** `attempts` are by the ids of the exercises. */
export function handInOf(sheet: Sheet, student: string, attempts: Map<string, Attempt>): HandIn {
  const answers = sheet.exercises.flatMap((exercise): HandedAnswer[] => {
    const attempt = attempts.get(exercise.id) ?? {};
    const { practice, tally } = attempt;
    const answer = answerIn(attempt);
    const { prompt } = instanceOf(sheet, exercise, student);
    return answer || tally ? [{ exercise: exercise.id, prompt, answer, practice, tally }] : [];
  });
  return { sheet: { id: sheet.id, title: sheet.title }, student, answers };
}

export const writeHandIn = (handIn: HandIn): string => `${writeStored(HAND_IN, handIn, 1)}\n`;

/** An answer that is damaged does not spoil the others: `isAttempt` tells it. */
export function readHandIn(text: string, what = "This file"): HandIn {
  const { sheet, student, answers } = openStored<HandIn>(text, what, HAND_IN);
  if (!isRecord(sheet) || !isText(sheet.id) || !isText(sheet.title)) throw damaged(what, "it names no sheet");
  if (!isText(student)) throw damaged(what, "it names no student");
  if (!isListOf(answers, (each: unknown) => isRecord(each) && isText(each.exercise) && isText(each.prompt)))
    throw damaged(what, "its answers cannot be read");
  return { sheet, student, answers };
}

export const attemptsIn = ({ answers }: HandIn): Map<string, Attempt> =>
  new Map(
    answers.filter(isAttempt).map(({ exercise, answer, practice, tally }) => [exercise, { answer, practice, tally }]),
  );
