/** A student's work on one exercise, as the browser keeps it. A change needs a new version and a new frozen sample. */
import { type Conditions, formOf } from "../model/conditions.ts";
import { READING_OPTIONS, withoutReadings } from "../model/readings.ts";
import type { Input } from "../model/requests.ts";
import { isRecord } from "../model/values.ts";
import { isEntries } from "../practice/forms.ts";
import type { Entries } from "../practice/method.ts";
import { isSound } from "../workspace/format.ts";
import { BLANK_AUTOMATON, type Item } from "../workspace/model.ts";
import { damaged, isAbsentOr, isCount, openStored, writeStored } from "../workspace/stored.ts";
import type { Tally } from "./credit.ts";

const ATTEMPT = { format: "automata-playground/attempt", version: 2, noun: "an attempt" };

/** Which instance was answered. */
export interface Deal {
  variant: number;
  /** How many there were to choose from. */
  among: number;
  /** Those of the variant's values that a student sees. They find it again when the list has changed. */
  values?: Record<string, string>;
}

export interface Attempt {
  /** Of the automaton and the expression, the one that was last edited. */
  answer?: Item;
  other?: Item;
  /** Where a guided construction by hand stands, in the form that its element gives. */
  practice?: unknown;
  tally?: Tally;
  /** The entries of an unaided one. */
  written?: Entries;
  dealt?: Deal;
  /** The best that a check has given, from 0 to 1. */
  credit?: number;
}

export const BLANK_ANSWERS: [drawn: Item, typed: Item] = [
  { name: "A", source: { type: "value", value: BLANK_AUTOMATON } },
  { name: "E", source: { type: "expression", text: "ε" } },
];

const isBlank = ({ source }: Item) =>
  BLANK_ANSWERS.some((blank) => withoutReadings(blank.source) === withoutReadings(source));

/** The one that counts. */
export const answerIn = ({ answer, other }: Attempt): Item | undefined =>
  [answer, other].find((item) => item && !isBlank(item));

export const isBegun = (attempt: Attempt = {}): boolean =>
  !!answerIn(attempt) ||
  !!attempt.tally ||
  attempt.credit !== undefined ||
  Object.values(attempt.written ?? {}).some((entry) => entry.trim());

/** Where the answer must be plain, the text of an automaton may not be an expression. */
export function conditionsOn<Asked extends Conditions>(asked: Asked, { source }: Item): Asked {
  const isOfAutomaton = source.type !== "expression" && asked.require?.includes("plain") && !formOf(asked);
  return isOfAutomaton ? { ...asked, answerAs: "automaton" } : asked;
}

/** Of a student's options, only those on how to read the text are heeded. */
export function inputOf({ source }: Item): Input {
  if (source.type === "value") return { value: source.value };
  if (source.type !== "text" && source.type !== "expression") throw new Error("This is no automaton or expression.");
  const { text, reading } = source;
  const heeded = Object.entries(source.options ?? {}).filter(
    ([name, value]) => READING_OPTIONS.includes(name) && value != null,
  );
  return {
    ...(source.type === "text" ? { text } : { expression: text }),
    options: Object.fromEntries(heeded),
    reading,
  };
}

const isTally = (tally: Tally) =>
  isRecord(tally) && [tally.questions, tally.answered, tally.mistakes, tally.revealed].every(isCount);

const isDeal = (deal: Deal) =>
  isRecord(deal as unknown) && isCount(deal.variant) && isCount(deal.among) && isAbsentOr(deal.values, isEntries);

export const isAttempt = (attempt: Attempt): boolean =>
  isRecord(attempt as unknown) &&
  [attempt.answer, attempt.other].every((item) => isAbsentOr(item, isSound)) &&
  isAbsentOr(attempt.tally, isTally) &&
  isAbsentOr(attempt.written, isEntries) &&
  isAbsentOr(attempt.dealt, isDeal) &&
  isAbsentOr(attempt.credit, (credit: number) => typeof credit === "number" && credit >= 0 && credit <= 1);

export const writeAttempt = (attempt: Attempt): string => writeStored(ATTEMPT, attempt);

export function readAttempt(text: string): Attempt {
  const what = "The work that is kept in this browser";
  const { answer, other, practice, tally, written, dealt, credit } = openStored<Attempt>(text, what, ATTEMPT);
  const attempt = { answer, other, practice, tally, written, dealt, credit };
  if (!isAttempt(attempt)) throw damaged(what, "its answer cannot be read");
  return attempt;
}
