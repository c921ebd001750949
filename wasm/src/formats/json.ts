/** Our own JSON: a value, a response that holds one, or a saved exercise, which stands for its answer. */
import { inputByReading } from "../model/readings.ts";
import { AutomataError } from "../model/requests.ts";
import { type Bends, isBend, isPlace, isRecord, type Positions, type Value } from "../model/values.ts";
import { isDesignerJson, readDesignerJson } from "./designer.ts";
import { readFiveTuple } from "./five-tuple.ts";
import type { Format } from "./format.ts";
import { cite, placeIn, type ReadFile, type Reading } from "./reading.ts";
import { isAutomatarium, isSimulator, readAutomatarium, readSimulator } from "./simulators.ts";
import { isEpsilon } from "./spelling.ts";

const VERSION = 1;
const WORKSPACE = { format: "automata-playground/workspace", version: 2 };
const OWN_KEYS = ["alphabet", "states", "initial", "final", "transitions", "positions", "bends", "plan"];

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const offset = /position (\d+)/.exec(String(error))?.[1];
    throw new AutomataError("syntax", "This is not valid JSON.", offset ? placeIn(text, Number(offset)) : {});
  }
}

/** JSON.parse keeps only the last, and so would lose a transition of {"a": "p", "a": "q"}. */
function refuseRepeatedKeys(text: string): void {
  const open: Set<string>[] = [];
  for (const { 0: token, 1: key = "", 2: colon, index } of text.matchAll(
    /(?<!\\)("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g,
  )) {
    if (token === "{") open.push(new Set());
    if (token === "}") open.pop();
    if (!colon) continue;
    const name: string = JSON.parse(key);
    const message = `The key ${cite(name)} is given twice. Several targets go in one list.`;
    if (open.at(-1)?.has(name)) throw new AutomataError("invalid", message, placeIn(text, index));
    open.at(-1)?.add(name);
  }
}

/** A value may leave its kind out. It is then told from a five-tuple by its keys and by how it writes ε. */
function isOwn(value: Record<string, unknown>): boolean {
  const isTriple = (t: unknown) => Array.isArray(t) && !Array.isArray(t[2]) && t[1] !== "" && !isEpsilon(t[1]);
  const entries = Object.entries(value);
  const hasOwnKeys = entries.every(
    ([key, item]) => OWN_KEYS.includes(key) && Array.isArray(item) && !(key === "states" && item.some(isRecord)),
  );
  return (
    "kind" in value || "version" in value || (hasOwnKeys && ((value.transitions ?? []) as unknown[]).every(isTriple))
  );
}

const DIALECTS = [
  [isDesignerJson, readDesignerJson],
  [isAutomatarium, readAutomatarium],
  [isSimulator, readSimulator],
] as const;

function readJson(text: string, reading: Reading, readText: Format["read"]): ReadFile {
  // biome-ignore lint/suspicious/noExplicitAny: the core checks the value, and names the place of any fault
  const parsed: any = parseJson(text);
  const [, readDialect] = DIALECTS.find(([fits]) => isRecord(parsed) && fits(parsed)) ?? [];
  if (readDialect) return readDialect(parsed, reading);
  if (parsed?.version > (parsed?.format === WORKSPACE.format ? WORKSPACE.version : VERSION))
    throw new AutomataError(
      "unsupported",
      `This file has format version ${parsed.version}, and was made by a newer release.`,
    );
  if (parsed?.format === WORKSPACE.format) {
    const source = parsed.answer?.source;
    if (source?.type === "value") return { input: { value: source.value } };
    const fixed = source && inputByReading(source);
    if (fixed) return fixed;
    if (source?.type === "expression") return { input: { expression: source.text, options: source.options } };
    if (source?.type === "text") return readText(String(source.text), { ...reading, options: { ...source.options } });
    const advice = parsed.exercise
      ? "This exercise has no answer in it."
      : "This is a whole workspace. Open it in the page, and export the object that you want.";
    throw new AutomataError("unsupported", advice);
  }
  const result = parsed?.result ?? parsed;
  const value = result?.automaton ?? result?.relation ?? result?.algebra ?? result;
  if (isRecord(value) && !isOwn(value)) {
    refuseRepeatedKeys(text);
    return readFiveTuple(value, reading);
  }
  return {
    input: { value },
    positions: Array.isArray(result?.positions) ? result.positions.filter(isPlace) : undefined,
    bends: Array.isArray(result?.bends) ? result.bends.filter(isBend) : undefined,
  };
}

/** `readText` is for a saved answer that was typed. */
export const json = (readText: Format["read"]): Format => ({
  name: "json",
  toldBy: "A brace and a key in quotation marks. Its keys then tell whose JSON it is",
  fits: (_, start) =>
    /^\{\s*"(?:[^"\\]|\\.)*"\s*:|^\[\s*\{\s*"/.test(start.replace(/^(?:\/\/.*\n\s*)+/, "").trimStart()),
  read: (text, reading) => readJson(text, reading, readText),
});

/** One line for each key, and one for each item of a list of lists. */
export function writeJson(value: Value, positions?: Positions, bends?: Bends): string {
  const write = (item: unknown) =>
    Array.isArray(item) && typeof item[0] === "object"
      ? `[\n${item.map((entry) => `    ${JSON.stringify(entry)}`).join(",\n")}\n  ]`
      : JSON.stringify(item);
  const entries = Object.entries({
    version: VERSION,
    ...value,
    ...(positions && { positions }),
    ...(bends?.length && { bends }),
  });
  return `{\n${entries.map(([key, item]) => `  "${key}": ${write(item)}`).join(",\n")}\n}\n`;
}
