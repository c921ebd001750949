/** Ranges, and classes such as [a-z] and [^*] as labels are written. */

import { AutomataError } from "../model/requests.ts";
import { grouped } from "../model/values.ts";
import { quote } from "./names.ts";
import { cite } from "./reading.ts";

const MOST_LISTED = 65_536;
const CONTROLS = "\t\n\v\f\r";

/** The code point of a symbol that is just one, else NaN. */
export const codeOf = (symbol = ""): number => (/^.$/su.test(symbol) ? (symbol.codePointAt(0) as number) : Number.NaN);

export function range(low: string, high: string): string[] {
  const [first, last] = [codeOf(low), codeOf(high)];
  if (!(first <= last)) throw new AutomataError("syntax", `${cite(`${low}-${high}`)} is no range.`);
  if (last - first > MOST_LISTED)
    throw new AutomataError("limit", `A class may list at most ${grouped(MOST_LISTED)} symbols.`);
  const codes = Array.from({ length: last - first + 1 }, (_, at) => first + at);
  return codes.filter((code) => code < 0xd800 || code > 0xdfff).map((code) => String.fromCodePoint(code));
}

/** What \s stands for. */
let spaces: string[] | undefined;

/** Cuts symbols into stretches of consecutive characters. One that is shorter than `least` comes apart again. */
export function runsIn<Item>(items: Item[], least: number, codeIn: (item: Item) => number): Item[][] {
  const runs: Item[][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run && codeIn(item) === codeIn(run.at(-1) as Item) + 1) run.push(item);
    else runs.push([item]);
  }
  return runs.flatMap((run) => (run.length >= least ? [run] : run.map((item) => [item])));
}

function writeMember(symbol: string): string {
  if (Number.isNaN(codeOf(symbol))) return quote(symbol);
  if (CONTROLS.includes(symbol)) return `\\${"tnvfr"[CONTROLS.indexOf(symbol)]}`;
  if (/[-–\\[\]^" ]/.test(symbol)) return `\\${symbol}`;
  return /[\p{C}\p{M}\p{Z}]/u.test(symbol) ? `\\u{${codeOf(symbol).toString(16).toUpperCase()}}` : symbol;
}

export function writeClass(symbols: string[], isNegated: boolean): string {
  const rest = new Set(symbols);
  const blanks = spacesAmong(rest);
  for (const blank of blanks) rest.delete(blank);
  const sorted = [...rest].sort((x, y) => (codeOf(x) || 0) - (codeOf(y) || 0));
  const runs = runsIn(sorted, 4, codeOf).map((run) => [...new Set([run[0], run.at(-1)] as string[])].map(writeMember));
  return `[${isNegated ? "^" : ""}${blanks.length > 0 ? "\\s" : ""}${runs.map((ends) => ends.join("-")).join("")}]`;
}

/** All that \s stands for, if the symbols hold it all; else nothing. */
export function spacesAmong(symbols: Set<string>): string[] {
  if (!symbols.has("\uFEFF")) return [];
  spaces ??= range("\0", "\uFEFF").filter((c) => /\s/.test(c));
  return spaces.every((space) => symbols.has(space)) ? spaces : [];
}
