/** What labels stand for. Their grammar is the core's, in core/automata/formats/labels.hpp, and is asked for. */
import type { Request } from "../model/requests.ts";
import { type AllBut, type Label, lettersOf, type Meant, OTHER } from "../model/values.ts";
import { fromLatex, isLatex } from "./spelling.ts";

export const isAllBut = (meant: Meant): meant is AllBut => typeof meant === "object" && !Array.isArray(meant);

/** Most labels are letters, digits and ε with commas between, for which the core need not be asked. */
export function bareLabels(text: string): Label[] | undefined {
  const items = text.split(",").map((item) => item.trim());
  const areBare = items.every((item) => /^[a-zA-Z\dε]?$/.test(item)) && items.some(Boolean);
  return areBare ? items.filter(Boolean).map((item) => (item === "ε" ? [] : item)) : undefined;
}

/** LaTeX is first set as its reader would see it, unless `mode` takes the text as it stands. */
export function labelRequest(written: string, mode: unknown = "auto", onUnknown?: (command: string) => void): Request {
  const isTypeset = !["literal", "plain", "exact"].includes(String(mode)) && isLatex(written.trim());
  const text = isTypeset ? fromLatex(written, onUnknown) : written;
  return { op: "labels", inputs: [], options: { text, labels: mode } };
}

/** The labels that were meant, over an alphabet that has every symbol that any label names. */
export const resolved = (meant: Meant[], alphabet: string[]): Label[] =>
  meant.flatMap((each) => {
    if (!isAllBut(each)) return [each];
    const except = new Set(each.except);
    return alphabet.filter((symbol) => !except.has(symbol));
  });

export const symbolsNamed = (meant: Meant): string[] =>
  isAllBut(meant) ? [...meant.except, ...(meant.isOpen ? [OTHER] : [])] : lettersOf(meant);
