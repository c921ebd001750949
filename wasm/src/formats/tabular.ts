/** A table in LaTeX: `tabular`, or `array` in mathematics. */
import type { Format } from "./format.ts";
import { blanked, cite, errorAt, type Reading, splitAtBare, warn } from "./reading.ts";
import { fromLatex, toLatex } from "./spelling.ts";
import { readTable } from "./table.ts";
import type { Row } from "./table-layout.ts";
import { expanded, TexCursor } from "./tikz-syntax.ts";

const BEGIN = /\\begin\s*\{(tabular[x*]?|array|longtable)\}/;
const RULES = /\\(?:hline|toprule|midrule|bottomrule|(?:cline|cmidrule|hhline|rowcolor|cellcolor)\s*\{[^{}]*\})/g;

function tabularRows(source: string, reading: Reading): Row[] {
  const text = expanded(source);
  const begin = BEGIN.exec(text);
  const cursor = new TexCursor(text);
  cursor.at = (begin?.index ?? 0) + (begin?.[0].length ?? 0);
  if (/[x*]$/.test(begin?.[1] ?? "")) cursor.group("{");
  cursor.group("[");
  cursor.group("{");
  const end = text.indexOf("\\end", cursor.at);
  if (end < 0) throw errorAt(cursor.line, "This table is never closed: expected “\\end”.");
  if (BEGIN.test(text.slice(end))) warn(reading, "There are several tables. The first is read.");

  const unknown = (command: string) => warn(reading, `The command ${cite(command)} is not known. It is kept as text.`);
  const cellsIn = (cell: string) => {
    const span = Number(/\\multicolumn\s*\{(\d{1,2})\}/.exec(cell)?.[1] ?? 1);
    const inner = cell.replace(/\\multi(?:column|row)\s*\{[^{}]*\}\s*\{[^{}]*\}|\\(?:diagbox|backslashbox).*/gs, "");
    return [fromLatex(inner.replace(/\s+/g, " "), unknown).trim(), ...Array<string>(Math.max(0, span - 1)).fill("")];
  };
  let line = cursor.line;
  return splitAtBare(text.slice(cursor.at, end).replace(RULES, blanked), "\\\\").map((spaced, at) => {
    const row = at === 0 ? spaced : spaced.replace(/^\[[\d. a-z]*\]/, "");
    const first = line + blanked(/^\s*/.exec(row)?.[0] ?? "").length;
    line += blanked(row).length;
    return {
      cells: splitAtBare(row, "&").flatMap(cellsIn),
      line: first,
    };
  });
}

export const latex: Format = {
  name: "latex",
  toldBy: "`\\begin{tabular}`, `array` or `longtable`",
  fits: (text) => BEGIN.test(text),
  read: (text, reading) => readTable(text, (table) => tabularRows(table, reading), reading),
  megabytes: 5,
};

/** q0 is set with an index, and a longer word upright. */
function math(cell: string): string {
  const pieces = cell.split(/([A-Za-z]+\d*)/).map((piece, at) => {
    if (at % 2 === 0) return toLatex(piece).replaceAll(",\\ ", ", ");
    return /^[A-Za-z]{2}/.test(piece) ? `\\mathrm{${piece}}` : piece.replace(/\d+/, "_{$&}");
  });
  return cell && `$${pieces.join("")}$`;
}

export function writeTabular(rows: string[][]): string {
  const lines = rows.map((row, at) => `  ${row.map(math).join(" & ")} \\\\${at === 0 ? " \\hline" : ""}\n`);
  return `\\begin{tabular}{r|${"c".repeat((rows[0]?.length ?? 1) - 1)}}\n${lines.join("")}\\end{tabular}\n`;
}
