/** The mark of a construction by hand. docs/marking.md states the formula. */
import { counted } from "../../drawing/index.ts";
import type { Ask } from "../../model/requests.ts";
import type { Worksheet } from "../../practice/forms.ts";
import type { Entries } from "../../practice/method.ts";
import { creditOfTally, inHundredths, type Tally } from "../credit.ts";
import type { Judgement } from "./judge.ts";

/** Each entry is judged from the student's own earlier ones, so a mistake costs once. Guessing earns nothing. */
export async function judgeForm(ask: Ask, worksheet: Worksheet, entries: Entries): Promise<Judgement> {
  const { lines, statement } = await worksheet.filled(ask, entries);
  const { subject } = worksheet;
  const all = Math.max(lines.length, Object.keys(await worksheet.solution(ask)).length);
  const right = lines.filter(({ isRight }) => isRight).length;
  const wrong = lines.filter(({ isRight }) => isRight === false);
  const guessed = wrong.reduce((sum, { blank }) => sum + (blank.choices ? 1 / (blank.choices - 1) : 0), 0);
  const slips = lines.filter(({ slip }) => slip);
  const open = lines.filter(({ entry }) => entry === undefined).length;
  const isRight = right === lines.length;
  const rest = [
    wrong.length > 0 && `${wrong.length} wrong`,
    slips.length > 0 && `${slips.length} not readable`,
    open > 0 && `${open} left blank`,
  ];
  return {
    verdict: isRight ? "correct" : "wrong",
    credit: isRight ? 1 : inHundredths((right - guessed) / all),
    message: isRight ? "Correct." : `${[`${counted(right, "blank")} right`, ...rest.filter(Boolean)].join(", ")}.`,
    warnings: slips.map(({ place, entry }) => `“${entry}” at ${place} cannot be read, and earns nothing.`),
    ...(statement
      ? { statement }
      : { given: "op" in subject && subject.inputs.length > 1 ? subject.inputs : [subject] }),
    lines: lines.map(({ place, entry = "", isRight }) => ({ place, entry, isRight })),
  };
}

export const verdictOn = ({ entry, isRight }: { entry: string; isRight?: boolean }): string =>
  isRight === undefined ? (entry ? "not readable" : "blank") : isRight ? "right" : "wrong";

/** Hand-ins of version 1 hold no entries, but only what the student's page counted. */
export function judgeTally(tally: Tally): Judgement {
  const { questions, answered, mistakes, revealed } = tally;
  const credit = creditOfTally(tally);
  const message = `Steps done: ${answered} of ${questions}. Mistakes: ${mistakes}. Answers shown: ${revealed}.`;
  return { verdict: credit === 1 ? "correct" : "wrong", credit, message, warnings: [], isSelfCounted: true };
}
