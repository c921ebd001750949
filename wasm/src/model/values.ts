/** The values that operations take and return. docs/api.md describes them. */

/** An array of symbols. A symbol is any non-empty string. */
export type Word = string[];

/** The symbol that stands for every symbol that its automaton's alphabet does not name. */
export const OTHER = "⟨other⟩";

/** A symbol, a block of symbols, or `[]` for ε. */
export type Label = string | Word;

/** Every symbol but some. Which those are is known only once the whole alphabet is. */
export interface AllBut {
  except: string[];
  /** Whether it holds the symbols that are named nowhere, too. */
  isOpen: boolean;
}

/** What a part of a written label stands for. */
export type Meant = Label | AllBut;

export type Transition = [from: string, label: Label, to: string];

export interface WordAutomaton {
  kind: "word" | "buchi";
  alphabet?: string[];
  states: string[];
  initial: string[];
  final: string[];
  transitions: Transition[];
}

export interface TreeAutomaton {
  kind: "tree";
  /** Names with their arities, such as "f:2". By default, those of the rules. */
  symbols?: string[];
  states: string[];
  final: string[];
  transitions: [symbol: string, children: string[], to: string][];
}

export interface Rectangle {
  name?: string;
  left: string[];
  right: string[];
}

export interface Relation {
  kind: "relation";
  /** The elements, in the order in which they are drawn. */
  rows?: string[];
  columns?: string[];
  rowTitle?: string;
  columnTitle?: string;
  rectangles: Rectangle[];
}

export interface Algebra {
  kind: "algebra";
  elements: string[];
  subset: string[];
  /** Without them, all elements are of one sort. */
  sorts?: { name: string; elements: string[] }[];
  operations: [operation: string, args: string[], value: string][];
}

export type Value = WordAutomaton | TreeAutomaton | Relation | Algebra;
export type Kind = Value["kind"] | "expression" | "dtd" | "schema";

/** Where states stand, by name, in pixels. A list of pairs, since a state may be called "__proto__". */
export type Positions = [state: string, at: [x: number, y: number]][];

export const isPlace = (entry: unknown): boolean =>
  Array.isArray(entry) &&
  typeof entry[0] === "string" &&
  Array.isArray(entry[1]) &&
  entry[1].length > 1 &&
  entry[1].every(Number.isFinite);

/** Edges shaped by hand: degrees to the left of the straight line, or for a loop, clockwise from the right. */
export type Bends = [from: string, to: string, degrees: number][];

export const isBend = (entry: unknown): boolean =>
  Array.isArray(entry) &&
  typeof entry[0] === "string" &&
  typeof entry[1] === "string" &&
  Math.abs(entry[2]) <= 360 &&
  Number.isFinite(entry[2]);

export const isWordAutomaton = (value: { kind: string } | undefined): value is WordAutomaton =>
  value?.kind === "word" || value?.kind === "buchi";

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const lettersOf = (label: Label): Word => (typeof label === "string" ? [label] : label);
export const labelOf = (letters: Word): Label => (letters.length === 1 ? (letters[0] as string) : letters);

/** 1,048,576. The first `toLocaleString` of a program takes as long as a whole drawing. */
export const grouped = (count: number | string): string =>
  [...String(count)].map((digit, at, { length }) => (at > 0 && (length - at) % 3 === 0 ? `,${digit}` : digit)).join("");

/** Text of these needs no table of Unicode's, which take long to load. */
export const isPlainText = (text: string): boolean => /^[ -~ε∅∪→]*$/.test(text);

/** The segmenter takes quadratic time. A longer text is divided into code points. */
const LONGEST_SEGMENTED = 10_000;
const CLUSTER = /\r\n|\p{RI}{2}|.(?:[\p{M}\p{Emoji_Modifier}]|\u200D\p{Extended_Pictographic}?)*/gsu;
let segmenter: Intl.Segmenter | undefined;

/** The characters of a text as a reader sees them. */
export function characters(text: string): string[] {
  if (text.length > LONGEST_SEGMENTED || isPlainText(text)) return [...text];
  // Firefox has a segmenter only from 125 on.
  if (!Intl.Segmenter) return text.match(CLUSTER) ?? [];
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), (part) => part.segment);
}

const UNSEEN: Record<string, string> = { " ": "␣", "\t": "\\t", "\n": "\\n", "\r": "\\r" };
const showSymbol = (symbol: string) =>
  (isPlainText(symbol) ? symbol === " " : /^[\p{Cc}\p{Z}\uFEFF]$/u.test(symbol))
    ? (UNSEEN[symbol] ?? `\\u{${symbol.charCodeAt(0).toString(16)}}`)
    : symbol;

/** "abb", "ε", or "title para" when some symbol is longer than a character. */
export function showWord(word: Word): string {
  if (word.length === 0) return "ε";
  return word.map(showSymbol).join(word.some((symbol) => characters(symbol).length > 1) ? " " : "");
}

export function showLabel(label: Label): string {
  const letters = lettersOf(label);
  return letters.length > 1 ? `[${showWord(letters)}]` : showWord(letters);
}

/** `name`, or else with as many primes as make it new. */
export function freshName(name: string, taken: { has(name: string): boolean }): string {
  let fresh = name;
  for (let copy = 1; taken.has(fresh); copy++) fresh = copy === 1 ? `${name}′` : `${name}′${copy}`;
  return fresh;
}

/** Groups items by a key, in the order of arrival. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item, index: number) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  let index = 0;
  for (const item of items) {
    const key = keyOf(item, index++);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
