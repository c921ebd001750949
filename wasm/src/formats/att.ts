/** AT&T's text format, as OpenFst, foma and HFST write it. core/automata/formats/att.hpp writes it. */
import { OTHER } from "../model/values.ts";
import type { Format } from "./format.ts";
import { errorAt, linesOf, meansEpsilon, type ReadFile, type Reading, refusal, warn } from "./reading.ts";
import { Sketch } from "./sketch.ts";
import { isEpsilon } from "./spelling.ts";
import { STATE_WORD } from "./table-words.ts";

const SPECIAL = new Map([
  ["@_IDENTITY_SYMBOL_@", OTHER],
  ["@_SPACE_@", " "],
  ["@_TAB_@", "\t"],
]);

const isWeight = (field = "") => /^(?:-?(?:\d*\.)?\d+(?:e[-+]?\d+)?|Infinity)$/.test(field);

/** Between tabs, a space can be a symbol. */
const fieldsOf = (text: string) =>
  /\t +\t/.test(text)
    ? text
        .trimStart()
        .split("\t")
        .map((field) => field.trim() || " ")
    : text.trim().split(/\s+/);

/** The text form has its headers, and its target last. */
function looksLikeAtt(text: string): boolean {
  const rows = linesOf(text.length > 20_000 ? text.slice(0, text.lastIndexOf("\n", 20_000)) : text).map((each) =>
    fieldsOf(each.text),
  );
  const arcs = rows.filter((row) => row.length > 2);
  const isState = (field = "") => /^\w+$/.test(field);
  if (
    arcs.length === 0 ||
    STATE_WORD.test(rows[0]?.[0] ?? "") ||
    !rows.every((row) => row.length <= 5 && (isState(row[0]) || row[0] === "--"))
  )
    return false;
  if (!arcs.every(([, to]) => isState(to)) || !rows.every((row) => row.length !== 2 || isWeight(row[1]))) return false;
  const areNumbered = arcs.every(([from, to]) => /^\d+$/.test(`${from}${to}`));
  const targets = new Set(arcs.flatMap((row) => row.slice(0, 2)));
  return rows.length > arcs.length
    ? areNumbered || rows.every((row) => targets.has(row[0] as string))
    : areNumbered && (rows.length > 1 || text.includes("\t"));
}

function readAtt(text: string, reading: Reading): ReadFile {
  const rows = linesOf(text).map((each) => ({ fields: fieldsOf(each.text), line: each.line }));
  const arcs = rows.map(({ fields }) => fields).filter((fields) => fields.length > 2);
  const areNumbers = arcs.every(([, , label = ""]) => /^\d+$/.test(label));
  const isWeighted = (fields: string[]) => isWeight(fields[3]) && (!areNumbers || fields[3]?.includes("."));
  const hasOutput = !arcs.every((fields) => fields.length === 3 || (fields.length === 4 && isWeighted(fields)));
  // Without a table of symbols, OpenFst has numbers, of which 0 is ε. But 0 and 1 alone are more likely letters.
  const hasZero = areNumbers && arcs.some(([, , label]) => label === "0");
  const isFromFst = !hasOutput && arcs.some(([, , label]) => Number(label) > 1);
  const zeroIsEpsilon = hasZero && meansEpsilon(reading, "0", isFromFst);

  if (rows.every(({ fields }) => fields.length === 3) && reading.options.format !== "att") {
    const message =
      "This is read as AT&T text, with the label last. It could be the text form, with the label in the middle.";
    warn(reading, message, { format: "text" });
  }

  const sketch = new Sketch(reading);
  for (const { fields, line } of rows) {
    const [from = "", to = "", input, output] = fields;
    if (from === "--") throw errorAt(line, "A second automaton begins here. Give each its own file.", "unsupported");
    if (fields.length > (hasOutput ? 5 : 4)) throw errorAt(line, "Expected a source, a target and a label.");
    if (sketch.states.size === 0) sketch.initial.add(from);
    sketch.states.add(from);
    const weight = fields[input === undefined ? 1 : hasOutput ? 4 : 3];
    if (weight !== undefined && !isWeight(weight)) throw errorAt(line, `Expected a weight, but found “${weight}”.`);
    if (weight === "Infinity") continue;
    if (Number(weight)) warn(reading, "The weights are left out.");
    if (input === undefined) {
      sketch.final.add(from);
      continue;
    }
    if ((hasOutput && output !== undefined && output !== input) || input === "@_UNKNOWN_SYMBOL_@")
      throw refusal("a transducer", line);
    if (/^@[PNRDCU]\..+@$/.test(input)) throw errorAt(line, "Flag diacritics are not read.", "unsupported");
    sketch.add(from, [isEpsilon(input) || (zeroIsEpsilon && input === "0") ? [] : (SPECIAL.get(input) ?? input)], to);
  }
  return sketch.finish();
}

export const att: Format = {
  name: "att",
  toldBy: "Lines of up to five fields that begin with two states, which are numbers or stand alone on a line",
  fits: looksLikeAtt,
  read: readAtt,
  megabytes: 50,
};
