/** Tells a format by its content. What is not read here goes on to the core, which knows the rest. */
import { AutomataError, type Options, type Warning } from "../requests.ts";
import { looksLikeTable, readTable } from "./csv.ts";
import { looksLikeDot, readDot } from "./dot.ts";
import { readJflap } from "./jflap.ts";
import { placeIn, type ReadFile } from "./reading.ts";

export { READING_OPTIONS } from "./reading.ts";

export const JSON_FORMAT_VERSION = 1;

const looksLikeDtd = (text: string): boolean =>
  /^\s*</.test(text) && /<!(ELEMENT|ENTITY\s+%)/.test(text) && !text.includes("<structure");

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const offset = /position (\d+)/.exec(String(error))?.[1];
    throw new AutomataError("syntax", "This is not valid JSON.", offset ? placeIn(text, Number(offset)) : {});
  }
}

function readJson(text: string, options: Options, warnings: Warning[]): ReadFile {
  // biome-ignore lint/suspicious/noExplicitAny: the core checks the value, and names the place of any fault
  const parsed: any = parseJson(text);
  if (parsed.version > JSON_FORMAT_VERSION)
    throw new AutomataError(
      "unsupported",
      `This file has format version ${parsed.version}, and was made by a newer release.`,
    );
  if (parsed.format === "automata-playground/workspace") {
    // A saved exercise stands for the answer in it, so that it can be handed in.
    const source = parsed.answer?.source;
    if (source?.type === "value") return { input: { value: source.value } };
    if (source?.type === "expression") return { input: { expression: source.text, options: source.options } };
    if (source?.type === "text") return readFile(String(source.text), options, warnings);
    const advice = parsed.exercise
      ? "This exercise has no answer in it."
      : "This is a whole workspace. Open it in the page, and export the object that you want.";
    throw new AutomataError("unsupported", advice);
  }
  const result = parsed.result ?? parsed;
  const value = result.automaton ?? result.relation ?? result.algebra ?? result;
  const isPlace = (entry: unknown) =>
    Array.isArray(entry) &&
    typeof entry[0] === "string" &&
    Array.isArray(entry[1]) &&
    entry[1].length === 2 &&
    entry[1].every(Number.isFinite);
  return {
    input: { value },
    positions: Array.isArray(result.positions) ? result.positions.filter(isPlace) : undefined,
  };
}

/** Text that is copied from notes often has Markdown's fence around it. Line numbers stay as they are. */
const unfenced = (text: string) => (/^\s*```/.test(text) ? text.replace(/^ *```.*$/gm, "") : text);

export function readFile(content: string, options: Options, warnings: Warning[]): ReadFile {
  const text = unfenced(content);
  if (text.trim() === "") throw new AutomataError("syntax", "There is nothing here to read.");
  if (looksLikeDtd(text)) throw new AutomataError("unsupported", "This is a DTD. The operation for it is check-dtd.");
  if (/^\s*<[?!a-zA-Z]/.test(text) && />\s*$|<structure|<\?xml/.test(text)) return readJflap(text, options, warnings);
  if (/^\s*\{\s*("|\}\s*$)/.test(text)) return readJson(text, options, warnings);
  if (looksLikeDot(text)) return readDot(text, options, warnings);
  return looksLikeTable(text) ? readTable(text, warnings) : { input: { text } };
}
