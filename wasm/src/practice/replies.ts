/**
 * Reading what a student types: states, sets of them, pairs and classes, in the ways that people write them. What
 * cannot be read is thrown back, and is never a mistake.
 */
import { splitList } from "../formats/names.ts";
import { naturally } from "../model/boards.ts";

export const SET_HINT = "States, with commas between";
export const CLASSES_HINT = "Classes with | between, and commas within";

export const listed = (names: string[]): string => names.join(", ");
export const asSet = (names: string[]): string => (names.length > 0 ? `{${listed(names)}}` : "∅");
export const saysNone = (text: string): boolean => /^(∅|ø|\{\s*\}|none|empty|-|–)$/i.test(text.trim());

const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";
export const plainDigits = (text: string): string => text.replace(/[₀-₉]/g, (sign) => `${SUBSCRIPTS.indexOf(sign)}`);

const bare = (name: string) => plainDigits(name).replace(/[\s_]/g, "").toLowerCase();

/** The state that is meant, whatever the spaces and subscripts, and the capitals if that leaves just one. */
function stateMeant(text: string, known: string[]): string | undefined {
  const alike = known.filter((name) => bare(name) === bare(text));
  return known.includes(text) ? text : alike.length === 1 ? alike[0] : undefined;
}

const LONGEST_RUN = 200;

/** Names with nothing between them, such as `pq` or `q0q1`, if there is just one way to cut them. */
function runTogether(text: string, known: string[]): string[] | undefined {
  const cuts: string[][][] = [[[]]];
  for (let end = 1; end <= Math.min(text.length, LONGEST_RUN); end++) {
    const ways = cuts.flatMap((before, begin) => {
      const name = before.length > 0 && stateMeant(text.slice(begin, end), known);
      return name ? before.map((names) => [...names, name]) : [];
    });
    cuts.push(ways.slice(0, 2));
  }
  return cuts[text.length]?.length === 1 ? cuts[text.length]?.[0] : undefined;
}

/** Names with commas, semicolons or spaces between, in brackets or not. A name may have brackets of its own. */
function namesIn(text: string, known: string[]): string[] {
  const trimmed = text.trim();
  if (known.includes(trimmed)) return [trimmed];
  if (saysNone(trimmed)) return [];
  const split = (list: string) =>
    splitList(list).flatMap((item) => {
      const parts = item.split(/[\s;]+/).filter(Boolean);
      const names = parts.flatMap((part) => stateMeant(part, known) ?? runTogether(part, known) ?? part);
      const isWhole = !parts.every((part) => stateMeant(part, known));
      return (isWhole && stateMeant(item, known)) || names;
    });
  const names = split(trimmed);
  return names.every((name) => known.includes(name)) ? names : split(trimmed.replace(/^[{([]|[})\]]$/g, ""));
}

function allKnown(names: string[], known: string[]): string[] {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`There is no state ${unknown}.`);
  return names;
}

export const statesIn = (text: string, known: string[]): string[] => allKnown(namesIn(text, known), known);
export const inOrder = (names: string[]): string[] => [...new Set(names)].sort(naturally);

/** `p q | r`, or `{p, q} {r}`. With `isWhole`, every state must be named. */
export function classesIn(text: string, known: string[], isWhole = false): string[][] {
  const braced = splitList(text.replace(/^\s*\{(\s*\{.*\}\s*)\}\s*$/s, "$1").replace(/\}[\s|;]*\{/g, "},{"));
  const areBraced = braced.every((item) => /^\{.*\}$/.test(item) && !known.includes(item));
  const parts = areBraced ? braced : text.split(text.includes("|") ? "|" : ";");
  const classes = parts.map((part) => [...new Set(statesIn(part, known))]);
  const times = (q: string) => classes.filter((members) => members.includes(q)).length;
  const misplaced = known.find((q) => times(q) > 1 || (isWhole && times(q) === 0));
  if (misplaced !== undefined) throw new Error(`${misplaced} should be in ${isWhole ? "exactly" : "only"} one class.`);
  return classes;
}

/** `p q`, `(p, q)`, or several pairs in brackets. */
export function pairsIn(text: string, known: string[]): string[][] {
  if (saysNone(text)) return [];
  const one = namesIn(text, known);
  const items = splitList(
    text
      .trim()
      .replace(/^\{(.*)\}$/s, "$1")
      .replace(/\)[\s;]*\(/g, "),("),
  );
  const areSeveral = !one.every((name) => known.includes(name)) && items.every((item) => item.startsWith("("));
  const pairs = areSeveral ? items.map((item) => statesIn(item, known)) : [allKnown(one, known)];
  if (pairs.some((pair) => pair.length !== 2))
    throw new Error("A state of the product is a pair: one state of each automaton.");
  return pairs;
}

export const areSame = (given: string[], wanted: string[], allowed: string[] = []): boolean =>
  given.every((q) => wanted.includes(q) || allowed.includes(q)) && wanted.every((q) => given.includes(q));

interface SetAsked {
  known: string[];
  wanted: string[];
  /** What else may be named, where books differ. */
  allowed?: string[];
  extra(state: string): string;
  missing(state: string): string;
}

/** What is wrong with a set of states, or nothing. */
export function faultInSet(answer: string, { known, wanted, allowed = [], extra, missing }: SetAsked) {
  const given = statesIn(answer, known);
  const faults = [
    ...given.filter((q) => !wanted.includes(q) && !allowed.includes(q)).map(extra),
    ...wanted.filter((q) => !given.includes(q)).map(missing),
  ];
  return faults[0];
}
