/** What keeps an answer from being marked as its student means it. None of it needs the solution, or gives it away. */
import { faultOfForm, overAlphabet, runnerOf } from "../engine/grading.ts";
import { type Ask, failureOf, type Input } from "../model/requests.ts";
import { Worksheet } from "../practice/forms.ts";
import { type Attempt, answerIn, conditionsOn, inputOf } from "./attempt.ts";
import type { SheetExercise } from "./sheet.ts";

async function flawOfAnswer(ask: Ask, exercise: SheetExercise, attempt: Attempt): Promise<string | undefined> {
  const item = answerIn(attempt);
  if (!item) return undefined;
  const answer = overAlphabet(inputOf(item), exercise.alphabet);
  const run = runnerOf(ask);
  const read = await run("convert", [answer], { summary: true });
  const fault = faultOfForm(conditionsOn(exercise, item), answer, read);
  if (fault || read.kind !== "word") return fault;
  const { initialCount, alphabet = [] } = await run("properties", [answer]);
  const foreign = exercise.alphabet && alphabet.find((letter) => !exercise.alphabet?.includes(letter));
  if (foreign) return `the answer has the letter “${foreign}”, which is not among ${exercise.alphabet?.join(", ")}.`;
  return initialCount === 0 && !read.reading ? "the automaton has no initial state." : undefined;
}

async function flawOfForm(ask: Ask, { type }: SheetExercise, subject: Input, { written, tally }: Attempt) {
  if (!written || type === "build")
    return tally && tally.answered < tally.questions ? "it is not finished." : undefined;
  const { lines } = await (await Worksheet.of(ask, type, subject)).filled(ask, written);
  const slipped = lines.find(({ slip }) => slip);
  if (slipped) return `the entry at ${slipped.place} cannot be read. ${slipped.slip}`;
  return lines.some(({ entry }) => entry === undefined) ? "it is not finished." : undefined;
}

/** It goes on from "In exercise 1, ". */
export const flawOf = (ask: Ask, exercise: SheetExercise, subject: Input | undefined, attempt: Attempt) =>
  (exercise.type === "build"
    ? flawOfAnswer(ask, exercise, attempt)
    : flawOfForm(ask, exercise, subject as Input, attempt)
  ).catch((error) => `the answer cannot be read. ${failureOf(error).message}`);
