/** Names as a textbook sets them, q0 as an italic q with a subscript, and their widths without a browser to ask. */
import { isPlainText } from "../model/values.ts";

export interface Run {
  text: string;
  style: "plain" | "italic" | "subscript" | "superscript";
}

export const FONT_SIZE = 19;
export const LINE_HEIGHT = 21;
/** No text in a picture is set smaller, so that the picture can be shown smaller than it is drawn. */
export const SMALLEST_SIZE = 15;
export const subscriptSize = (size: number): number => Math.max(SMALLEST_SIZE, size * 0.72);

const PIECES = /([A-Za-zε])(\d+)?(?![\p{L}\d])|(?<=[[⌊])[a-z]+(?=[\]⌋])|[\p{L}\d]+|[^\p{L}\d]+/gu;
const PLAIN_PIECES = new RegExp(PIECES.source.replaceAll("\\p{L}", "A-Za-zε"), "g");

/** A letter by itself is a variable, and digits right after it are its index. Longer words stay upright. */
export function runsOf(text: string): Run[] {
  const runs: Run[] = [];
  const hasBlock = /^\[[^\s,]*\]$/.test(text); // in [a1], the digit is a symbol
  for (const [piece, letter, index] of text.matchAll(isPlainText(text) ? PLAIN_PIECES : PIECES)) {
    const isBlock = /^[a-z]+$/.test(piece) && /[[⌊]$/.test(runs.at(-1)?.text ?? "");
    runs.push({ text: letter ?? piece, style: letter || isBlock ? "italic" : "plain" });
    if (index) runs.push({ text: index, style: hasBlock ? "plain" : "subscript" });
  }
  return runs;
}

/** In an expression every letter is a symbol. */
export const expressionRuns = (text: string): Run[] =>
  text
    .split(/([A-Za-zε]+)/)
    .filter(Boolean)
    .map((piece) => ({ text: piece, style: /^[A-Za-zε]/.test(piece) ? "italic" : "plain" }));

/** A name, a word or an expression. Letters are symbols, unless a digit, a capital or a pair makes them a name. */
export function mathRuns(text: string): Run[] {
  const isExpression = /[+*]/.test(text);
  const areNames = (part: string) =>
    /[A-Za-z]\d|[A-Z][a-z]/.test(part) || (!isExpression && part.includes(",") && /^[→* ]*\(/.test(part));
  return text
    .split(isExpression ? /( = |[A-Z]\d+)/ : /( = )/)
    .flatMap((part) => (areNames(part) ? runsOf(part) : expressionRuns(part)));
}

/** In ems, for STIX Two Text and Times. */
function advance(character: string): number {
  if (!isPlainText(character) && /[\p{M}\u200D]/u.test(character)) return 0;
  if (/[ ,.:;'′|il!j]/.test(character)) return 0.27;
  if (/[()[\]{}⌊⌋⟨⟩ftrI\-₀-₉]/.test(character)) return 0.37;
  if (/[mwMW%@→↦…]/.test(character)) return 0.85;
  if (/[A-Z+=<>∪∅⊥□&]/.test(character)) return 0.7;
  return (character.codePointAt(0) ?? 0) >= 0x2e80 ? 1.1 : 0.51;
}

const ems = (text: string) => [...text].reduce((sum, character) => sum + advance(character), 0);

export const widthOfRuns = (runs: Run[], size = FONT_SIZE): number =>
  runs.reduce((sum, { text, style }) => sum + ems(text) * (style === "subscript" ? subscriptSize(size) : size), 0);

export const widthOf = (text: string, size = FONT_SIZE): number => widthOfRuns(runsOf(text), size);

export function shortened(text: string, most: number): string {
  const characters = [...text.slice(0, 4 * most)];
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : text;
}
