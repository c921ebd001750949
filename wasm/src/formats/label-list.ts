/** A list of labels or names as people type it: `a, b, [ab], ε`. Quotes keep a comma, a bracket or an ε literal. */
import { characters, type Label, labelOf, lettersOf, type WordAutomaton } from "../values.ts";
import { isEpsilon } from "./reading.ts";

const QUOTED = /"(?:[^"\\]|\\.)*"/y;
const quote = (text: string) => `"${text.replace(/["\\]/g, "\\$&").replace(/\n/g, "\\n").replace(/\r/g, "\\r")}"`;
const isQuoted = (text: string) => /^"(?:[^"\\]|\\.)*"$/.test(text);
export const unquote = (text: string): string =>
  isQuoted(text) ? text.slice(1, -1).replace(/\\(.)/g, (_, c) => (c === "n" ? "\n" : c === "r" ? "\r" : c)) : text;

/** Splits at the commas that stand outside quotes and brackets. Items keep their quotes. */
export function splitList(text: string): string[] {
  const items = [""];
  let open = 0;
  for (let at = 0; at < text.length; ) {
    QUOTED.lastIndex = at;
    const piece = (text[at] === '"' && QUOTED.exec(text)?.[0]) || text.charAt(at);
    at += piece.length;
    if ("[{(".includes(piece) && /[\]})]/.test(text.slice(at, at + 200))) open++;
    if ("]})".includes(piece) && open > 0) open--;
    if (piece === "," && open === 0) items.push("");
    else items[items.length - 1] += piece;
  }
  return items.map((item) => item.trim()).filter((item) => item !== "");
}

export function readLabel(item: string): Label {
  if (isEpsilon(item) || item === '""') return [];
  if (!/^\[.+\]$/s.test(item)) return unquote(item);
  const inner = item.slice(1, -1).match(/"(?:[^"\\]|\\.)+"|[^"\s]+/g) ?? [];
  const isSpaced = /\s/.test(item.replace(/"(?:[^"\\]|\\.)+"/g, ""));
  return labelOf(inner.flatMap((part) => (isQuoted(part) || isSpaced ? [unquote(part)] : characters(part))));
}

export const readLabels = (text: string): Label[] => (text.trim() === "," ? [","] : splitList(text).map(readLabel));

const isPlain = (text: string) =>
  /^[^\s"[\]]+$/.test(text) && splitList(`${text},x)`).length === 2 && splitList(text)[0] === text;

export const writeName = (name: string): string => (isPlain(name) ? name : quote(name));

export function writeLabel(label: Label): string {
  const letters = lettersOf(label);
  if (letters.length === 0) return "ε";
  if (letters.length > 1)
    return `[${letters.map((symbol) => (/^[\p{L}\p{N}]$/u.test(symbol) ? symbol : quote(symbol))).join("")}]`;
  const symbol = letters[0] as string;
  return isEpsilon(symbol) || symbol === "_" || symbol === "start" ? quote(symbol) : writeName(symbol);
}

/** The labels of a table's columns: the alphabet, then ε and the blocks that occur. */
export const columnsOf = (a: WordAutomaton): string[] => [
  ...new Set([...(a.alphabet ?? []), ...a.transitions.map(([, label]) => label)].map(writeLabel)),
];
