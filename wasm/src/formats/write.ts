/** The formats that are written here, by name. */
import { AutomataError, type Warning } from "../requests.ts";
import { isWordAutomaton, type Positions, type Value, type WordAutomaton } from "../values.ts";
import { writeTable } from "./csv.ts";
import { writeDot } from "./dot-writer.ts";
import { writeJflap } from "./jflap-writer.ts";
import { JSON_FORMAT_VERSION } from "./read.ts";

export interface Writing {
  positions?: Positions;
  warnings: Warning[];
}

export type Writers = Record<string, (value: Value, writing: Writing) => string | Promise<string>>;

export const CORE_FORMATS = ["text", "timbuk", "mata"];

export function onWords(format: string, value: Value, takesBuchi = false): WordAutomaton {
  if (isWordAutomaton(value) && (takesBuchi || value.kind === "word")) return value;
  throw new AutomataError("unsupported", `The format “${format}” cannot hold a value of the kind “${value.kind}”.`);
}

/** One line for each key, and one for each item of a list of lists. */
function writeJson(value: Value, { positions }: Writing): string {
  const write = (item: unknown) =>
    Array.isArray(item) && typeof item[0] === "object"
      ? `[\n${item.map((entry) => `    ${JSON.stringify(entry)}`).join(",\n")}\n  ]`
      : JSON.stringify(item);
  const entries = Object.entries({ version: JSON_FORMAT_VERSION, ...value, ...(positions && { positions }) });
  return `{\n${entries.map(([key, item]) => `  "${key}": ${write(item)}`).join(",\n")}\n}\n`;
}

export const writers: Writers = {
  json: writeJson,
  dot: (value) => writeDot(onWords("dot", value, true)),
  csv: (value) => writeTable(onWords("csv", value)),
  jflap: (value, { positions, warnings }) => writeJflap(onWords("jflap", value), positions, warnings),
};
