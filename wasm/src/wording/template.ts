/**
 * The sentence for a type of step is a template, or a function from the step's facts to one. `{name}` stands for a
 * fact, and `{name:form}` says how to set it:
 *
 *   word, words   a word, or a list of them        run    a word that the page can run on a click
 *   set, sets     {p, q}, or a list of such        plain  as ordinary text
 *   #noun         a count: "1 state", "2 states"   marked  as the part of an expression to look at
 *
 * `{name.0}` is the first item of a list. Sets are written in natural order, and so are lists that stand for sets.
 */
import { naturally } from "../model/boards.ts";
import type { Fact } from "../model/steps.ts";
import { grouped, showWord, type Word } from "../model/values.ts";

export type Facts = Record<string, Fact>;
export type Wording = Record<string, string | ((facts: Facts) => string)>;

/** A stretch of a sentence. Facts are never read as templates, so a user's names stay text. */
export interface Phrase {
  text: string;
  isMath?: boolean;
  word?: Word;
  isMarked?: boolean;
}

const MOST_LISTED = 12;
const UNORDERED = ["states", "to", "lost", "follow", "finals", "gates"];

/** The length of a list, or a number itself. */
export const size = (fact: Fact | undefined): number => (Array.isArray(fact) ? fact.length : Number(fact ?? 0));

/** One of two objects, for a template: by the fact `firstName` or `secondName` if there is one, else by its place. */
export function nameOf(facts: Facts, side: Fact | undefined, { opens = false } = {}): string {
  const place = side ? "second" : "first";
  return facts[`${place}Name`] ? `{${place}Name}` : `${opens ? "The" : "the"} ${place}`;
}

const clipped = (items: string[]) =>
  items.length > MOST_LISTED ? [...items.slice(0, MOST_LISTED - 1), `${items.length - MOST_LISTED + 1} more`] : items;
const asSet = (items: string[]) => (items.length === 0 ? "∅" : `{${clipped(items.toSorted(naturally)).join(", ")}}`);
const asWord = (word: Word) =>
  word.length > 80 ? `${showWord(word.slice(0, 80))}… (${word.length} symbols)` : showWord(word);

function listed(items: string[]): Phrase[] {
  if (items.length === 0) return [{ text: "none" }];
  return clipped(items).flatMap((text, at, all) => [
    ...(at === 0 ? [] : [{ text: at === all.length - 1 ? " and " : ", " }]),
    { text, isMath: true },
  ]);
}

function set(fact: Fact, form = ""): Phrase[] {
  if (form.startsWith("#")) {
    const noun = form.slice(1);
    const plural = noun.endsWith("s") ? `${noun}es` : `${noun}s`;
    return [{ text: `${grouped(size(fact))} ${size(fact) === 1 ? noun : plural}` }];
  }
  if (form === "marked") return [{ text: String(fact), isMath: true, isMarked: true }];
  if (!Array.isArray(fact)) return [{ text: String(fact), isMath: typeof fact === "string" && form !== "plain" }];
  if (form === "word" || form === "run")
    return [{ text: asWord(fact as Word), isMath: true, word: form === "run" ? (fact as Word) : undefined }];
  if (form === "set") return [{ text: asSet(fact as string[]), isMath: true }];
  return listed(
    form === "words"
      ? (fact as Word[]).map(asWord)
      : form === "sets"
        ? (fact as string[][]).map(asSet).sort(naturally)
        : (fact as string[]),
  );
}

/** A fact may also be several words in a row: `{u+v:run}`. */
export function fill(template: string, facts: Facts): Phrase[] {
  return template.split(/(\{[\w+.]+(?::[^{}]+)?\})/).flatMap((piece, at) => {
    if (at % 2 === 0) return piece ? [{ text: piece }] : [];
    const [names = "", form] = piece.slice(1, -1).split(":");
    const parts = names.split("+").map((path) => {
      const [name = "", item] = path.split(".");
      const fact = item ? (facts[name] as string[][] | undefined)?.[Number(item)] : facts[name];
      if (fact === undefined) throw new Error(`The step has no fact “${path}” for: ${template}`);
      return !form && UNORDERED.includes(name) && Array.isArray(fact) ? (fact as string[]).toSorted(naturally) : fact;
    });
    return set(parts.length > 1 ? (parts as Word[]).flat() : (parts[0] as Fact), form);
  });
}
