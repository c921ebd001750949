// The TypeScript of wasm/generated/operations.ts, from the table of operations.

const TYPES = {
  flag: "boolean",
  number: "number",
  text: "string",
  state: "string",
  states: "string | string[]",
  word: "string | string[]",
  words: "(string | string[])[]",
  files: "Record<string, string>",
};

const COUNTS = ["stateCount", "transitionCount"];

/** For each kind of value, its keys: those that stay in a summary, and those that do not. */
const VALUE_KEYS = {
  word: [COUNTS, ["automaton"]],
  buchi: [COUNTS, ["automaton"]],
  tree: [COUNTS, ["automaton"]],
  expression: [["expression", "notation"], []],
  relation: [
    ["rectangleCount", "rowCount", "columnCount"],
    ["rectangles", "relation"],
  ],
  algebra: [["algebra"], []],
};

/** The keys that a result has for sure, and those that it may have. */
export function keysOf({ kinds, isCertain, keys, optionalKeys }, isSummary = false) {
  const lists = kinds.map((kind) => ["kind", ...VALUE_KEYS[kind][0], ...(isSummary ? [] : VALUE_KEYS[kind][1])]);
  const sure = [...keys, ...(lists[0] ?? []).filter((key) => isCertain && lists.every((list) => list.includes(key)))];
  const all = new Set([...kinds.flatMap((kind) => ["kind", ...VALUE_KEYS[kind].flat()]), ...optionalKeys]);
  return [sure, [...all].filter((key) => !sure.includes(key))];
}

function resultType({ name, result }, isSummary) {
  const unions = keysOf(result, isSummary).map((keys) => keys.map((key) => `"${key}"`).join(" | ") || "never");
  const only = { word: "WordAutomaton", tree: "TreeAutomaton" }[result.kinds.join()];
  return `  "${name}": Having<${unions.join(", ")}>${only ? ` & { automaton?: ${only} }` : ""};\n`;
}

export function tableSource({ operations, commonOptions }) {
  const typeOf = (o) =>
    o.name === "to" ? "OutputFormat" : (o.choices?.map((choice) => `"${choice}"`).join(" | ") ?? TYPES[o.type]);
  const fields = (options) =>
    `{\n${options.map((o) => `    /** ${o.description} */\n    ${o.name}?: ${typeOf(o)};\n`).join("")}  }`;
  return `// Generated from the table in wasm/engine/operations.
import type { OutputFormat } from "../src/formats/outputs.ts";
import type { Having, OperationInfo, OptionInfo } from "../src/model/results.ts";
import type { TreeAutomaton, WordAutomaton } from "../src/model/values.ts";

export type CommonOptions = ${fields(commonOptions)};

export interface OperationOptions {
${operations.map((op) => `  /** ${op.description} */\n  "${op.name}": CommonOptions${op.options.length > 0 ? ` & ${fields(op.options)}` : ""};\n`).join("")}}

/** The result of each operation. */
export interface ResultOf {
${operations.map((op) => resultType(op, false)).join("")}}

/** The same, where the options may leave the value out. */
export interface SummaryOf {
${operations.map((op) => resultType(op, true)).join("")}}

export const operations: OperationInfo[] = ${JSON.stringify(operations)};
export const commonOptions: OptionInfo[] = ${JSON.stringify(commonOptions)};
`;
}
