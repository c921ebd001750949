/** The mark of one answer. An answer is called wrong only if we are sure to have read it as it was meant. */
import { remarksOn, reread } from "../../engine/doubts.ts";
import { alphabetOf, grade, overAlphabet, runnerOf, type Task } from "../../engine/grading.ts";
import type { Conditions } from "../../model/conditions.ts";
import { readingOf } from "../../model/readings.ts";
import {
  type Ask,
  type Failure,
  failureOf,
  type Input,
  type Response,
  unwrap,
  type Warning,
} from "../../model/requests.ts";
import type { Result } from "../../model/results.ts";
import { type Bends, OTHER, type Positions, showWord } from "../../model/values.ts";
import { sentence } from "../../wording/index.ts";
import { type Assessment, assess } from "../credit.ts";
import { remedyOf } from "../hints.ts";
import { assessOnWords, lettersIn, type TestWord } from "./test-words.ts";

export const VERDICTS = ["correct", "wrong", "ambiguous", "unreadable", "too large", "missing", "ignored"] as const;
export type Verdict = (typeof VERDICTS)[number];

/** What answers are held against. */
export type Standard = Task | (Conditions & { tests: TestWord[] });

export interface Judgement extends Pick<Assessment, "counterexample" | "shouldAccept" | "message"> {
  verdict: Verdict;
  /** Nothing if a person must decide. */
  credit?: number;
  warnings: string[];
  /** The kind of mistake, and the sentences that say what mends it. */
  nature?: string;
  remedy?: string[];
  /** Of a construction by hand. */
  lines?: { place: string; entry: string; isRight?: boolean }[];
  /** What it was carried out on, or the statement of that. */
  given?: Input[];
  statement?: string;
  /** Whether the mark rests on what the student's own page counted. */
  isSelfCounted?: boolean;
  /** The answer, as it was read. */
  answer?: Input;
  positions?: Positions;
  bends?: Bends;
  /** The same for answers that are wrong in the same way. */
  likeness?: string;
}

const MOST_READINGS = 8;

export const unmarked = (verdict: Verdict, message: string): Judgement => ({ verdict, message, warnings: [] });

export const failed = ({ code, message, line }: Failure): Judgement =>
  unmarked(code === "limit" ? "too large" : "unreadable", `${line ? `Line ${line}: ` : ""}${message}`);

/** A drawing has many ways to show a final state, and we do not know them all. */
const DRAWING = /\b(digraph|tikzpicture|stateDiagram|flowchart|graph)\b/;

function startOf(answer: Input): string {
  const text = "expression" in answer ? answer.expression : "text" in answer ? answer.text : "";
  return typeof text === "string" ? text.slice(0, 10_000) : new TextDecoder().decode(text.subarray(0, 10_000));
}

/** Almost any line of prose can be read as an expression, and three words as a transition. */
async function whyNoAnswer(ask: Ask, answer: Input, read: Response, letters?: string[]): Promise<string | undefined> {
  const run = runnerOf(ask);
  const own = reread(answer, { alphabet: null });
  const { alphabet = [], initialCount, finalCount } = await run("properties", [own]).catch((): Result => ({}));
  const foreign = letters ? alphabet.filter((symbol) => symbol !== OTHER && !letters.includes(symbol)) : [];
  const isBare = !/[*+|∪]/.test(startOf(answer));
  if (unwrap(read).reading && (foreign.length > 2 || (isBare && 2 * foreign.length > alphabet.length))) {
    const some = foreign.slice(0, 6).map((symbol) => showWord([symbol]));
    return `This may be no answer: it has ${some.join(", ")}, which the exercise's alphabet lacks.`;
  }
  const isUnmarked = initialCount === 0 || (finalCount === 0 && DRAWING.test(startOf(answer)));
  const end = initialCount === 0 ? "initial" : "final";
  return isUnmarked ? `No state is marked as ${end}, or not in a way that is read here.` : undefined;
}

async function judgeReading(ask: Ask, standard: Standard, answer: Input, read: Response): Promise<Judgement> {
  const { positions } = unwrap(read);
  const found: Assessment & { fingerprint?: string } =
    "tests" in standard ? await assessOnWords(ask, standard, answer) : await assess(ask, standard, answer);
  const { correct, credit, counterexample, shouldAccept, message, nature } = found;
  const warnings = read.ok ? [...new Set(read.warnings.map((warning) => warning.message))] : [];
  // Those with the right language differ only in the names of states, or in numbers.
  const likeness = found.fingerprint ?? found.mistakes?.fingerprint ?? message.replace(/[:.] .*/s, "");
  const verdict = correct ? "correct" : "wrong";
  return {
    verdict,
    credit,
    counterexample,
    shouldAccept,
    message,
    nature: nature && sentence(nature),
    remedy: remedyOf(found)
      .map(sentence)
      .filter((text) => !message.includes(text)),
    warnings,
    answer,
    positions,
    likeness,
  };
}

/** The reader has no doubt that + is union. Only the reference can raise one, and then a person must decide. */
async function isRightAsProgram(ask: Ask, standard: Standard, answer: Input): Promise<boolean> {
  if ("tests" in standard || answer.options?.notation || !startOf(answer).includes("+")) return false;
  const asProgram = reread(answer, { notation: "programmer" });
  return grade(ask, standard, asProgram).then(
    ({ correct }) => correct,
    () => false,
  );
}

/**
 * Of the readings that the answer's reader offers, the one that earns most counts. `isLoose` says that the answer is
 * some file, and was not made in the page, which shows how it reads it. Rejects only if `signal` says to stop.
 */
export async function judge(ask: Ask, standard: Standard, given: Input, isLoose: boolean, signal?: AbortSignal) {
  const letters = "tests" in standard ? lettersIn(standard.tests) : await alphabetOf(runnerOf(ask), standard.reference);
  const readings = new Map([[JSON.stringify(given.options ?? {}), given]]);
  let best: Judgement | undefined;
  for (const reading of readings.values()) {
    const answer = overAlphabet(reading, letters);
    const read = await ask({ op: "convert", inputs: [answer], options: { summary: true, maxStates: 200_000 } });
    let found = await judgeReading(ask, standard, answer, read).catch((error) => failed(failureOf(error)));
    const doubt = isLoose && found.verdict === "wrong" && (await whyNoAnswer(ask, answer, read, letters));
    if (doubt) found = { ...unmarked("unreadable", doubt), warnings: found.warnings };
    signal?.throwIfAborted();
    if (best && (found.credit ?? -1) > (best.credit ?? -1)) {
      const how = Object.entries(reading.options ?? {}).map(([name, value]) => `${name}: ${value}`);
      const choice = `It can be read in more than one way, and is marked with ${how.join(", ")}.`;
      best = { ...found, warnings: [...new Set([...best.warnings, choice])] };
    }
    best ??= found;
    if (best.verdict === "correct" || best.verdict === "too large") break;
    // A reading that is fixed has no doubts, but its student may not have seen those of the text.
    const offers: Warning[] = readingOf(answer) ? await remarksOn(ask, answer) : read.ok ? read.warnings : [read.error];
    for (const { alternative } of offers.filter((offer) => offer.alternative)) {
      const options = { ...reading.options, ...alternative };
      const key = JSON.stringify(options);
      if (readings.size < MOST_READINGS && !readings.has(key)) readings.set(key, reread(reading, alternative));
    }
  }
  if (isLoose && best?.verdict === "wrong" && (await isRightAsProgram(ask, standard, given)))
    return {
      ...unmarked("ambiguous", "It is right if + means “once or more”, and wrong if it is union."),
      answer: given,
    };
  return best as Judgement;
}
