/** Labels as they are shown and written: many symbols as a range, and "any other" as a negated class. */
import { groupBy, type Label, lettersOf, OTHER, type WordAutomaton } from "../model/values.ts";
import { codeOf, runsIn, spacesAmong, writeClass } from "./classes.ts";
import { isPlainName, quote } from "./names.ts";
import { isEpsilon, plainCharacter } from "./spelling.ts";

const SHORTEST_RANGE = 5;

/** Signs to which the grammar of labels, or the check that follows it, may give a meaning in a longer symbol. */
const SIGNS = /[-–…|∪+;/\\$'‘“¬≠Σ*?⁺:{}→←⟶⇒↦，、]|\.\.|=>|^[!~^].$/u;

/** It errs on the side of quotation marks. A test holds it against the grammar. */
function readsAsItself(symbol: string): boolean {
  if (/^[a-zA-Z\d]$/.test(symbol)) return true;
  if (/^(?:start|other|otherwise|else|any|[$∈єΣ])$/.test(symbol) || !isPlainName(symbol) || isEpsilon(symbol))
    return false;
  const points = [...symbol];
  return points.every((c) => plainCharacter(c) === c) && (points.length === 1 || !SIGNS.test(symbol));
}

/** As the core reads it back. */
export function writeLabel(label: Label): string {
  const letters = lettersOf(label);
  if (letters.length === 0) return "ε";
  if (letters.length > 1)
    return `[${letters.map((symbol) => (/^[\p{L}\p{N}]$/u.test(symbol) ? symbol : quote(symbol))).join("")}]`;
  const symbol = letters[0] as string;
  return readsAsItself(symbol) ? symbol : quote(symbol);
}

/** A stretch of a label, and the places in the list of labels that it stands for. */
export interface LabelPart {
  text: string;
  places: number[];
  isClass?: boolean;
}

/** The labels of parallel transitions, in as few parts as read well. `write` is for one label by itself. */
export function labelParts(labels: Label[], alphabet: string[] = [], write = writeLabel): LabelPart[] {
  const symbols = new Set(labels.filter((label) => typeof label === "string"));
  const isOpen = symbols.has(OTHER);
  const inClass = new Set<Label>(isOpen ? symbols : spacesAmong(symbols));
  const [taken, rest] = [true, false].map((side) =>
    [...labels.keys()].filter((at) => inClass.has(labels[at] as Label) === side),
  ) as [number[], number[]];
  const listed = isOpen ? alphabet.filter((symbol) => !symbols.has(symbol)) : spacesAmong(symbols);
  const codeAt = (at: number) => {
    const label = labels[at];
    return typeof label === "string" && /^[\p{L}\d]$/u.test(label) ? codeOf(label) : Number.NaN;
  };
  const parts = runsIn(rest, SHORTEST_RANGE, codeAt).map((places): LabelPart => {
    const [first, last] = [places[0], places.at(-1)].map((at) => labels[at as number]) as [Label, Label];
    return { text: places.length > 1 ? `${first}–${last}` : write(first), places, isClass: places.length > 1 };
  });
  return taken.length > 0 ? [{ text: writeClass(listed, isOpen), places: taken, isClass: true }, ...parts] : parts;
}

/** By itself, _ would be ε. */
export const writeLabels = (labels: Label[], alphabet?: string[]): string =>
  labelParts(labels, alphabet)
    .map(({ text }) => (text === "_" && labels.length === 1 ? quote(text) : text))
    .join(", ");

/** All the transitions between two states as one edge, by the states' numbers. */
export function edgesOf(a: WordAutomaton): { from: number; to: number; label: string }[] {
  const index = new Map(a.states.map((q, at) => [q, at]));
  const edges = groupBy(a.transitions, ([from, , to]) => `${index.get(from)} ${index.get(to)}`);
  return [...edges].map(([ends, parallel]) => {
    const [from = 0, to = 0] = ends.split(" ").map(Number);
    const labels = parallel.map(([, label]) => label);
    return { from, to, label: writeLabels(labels, a.alphabet) };
  });
}

export interface Column {
  head: string;
  labels: Label[];
  /** By the state that they leave. */
  targets: Map<string, string[]>;
}

/** A table's columns: the alphabet, then ε and the blocks that occur. With `merges`, a class of like symbols is one. */
export function columnsOf(a: WordAutomaton, merges = true): Column[] {
  const all = [...(a.alphabet ?? []), ...a.transitions.map(([, label]) => label)];
  const byLabel = groupBy(a.transitions, ([, label]) => JSON.stringify(label));
  const columns = [...new Map(all.map((label) => [JSON.stringify(label), label]))].map(([key, label]): Column => {
    const bySource = [...groupBy(byLabel.get(key) ?? [], ([from]) => from)];
    const targets = new Map(bySource.map(([from, transitions]) => [from, transitions.map(([, , to]) => to)]));
    return { head: writeLabel(label), labels: [label], targets };
  });
  if (!merges) return columns;
  const contentOf = ({ labels, targets }: Column, at: number) =>
    typeof labels[0] === "string" ? JSON.stringify([...targets]) : at;
  const merged = [...groupBy(columns, contentOf).values()].flatMap((alike): Column[] => {
    const labels = alike.flatMap((column) => column.labels);
    if (!labelParts(labels, a.alphabet).some(({ isClass }) => isClass)) return alike;
    return [{ ...(alike[0] as Column), head: writeLabels(labels, a.alphabet), labels }];
  });
  const place = ({ labels }: Column) =>
    labels.includes(OTHER) ? (a.alphabet?.length ?? 0) : all.indexOf(labels[0] as Label);
  return merged.length === columns.length && !all.includes(OTHER)
    ? columns
    : merged.sort((x, y) => place(x) - place(y));
}
