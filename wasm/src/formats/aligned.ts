/** A table whose columns are lined up with spaces. An empty cell is told by where the others stand. */
import type { Format } from "./format.ts";
import { errorAt, linesOf } from "./reading.ts";
import { readTable } from "./table.ts";
import { MARKS, type Row, withoutEnds } from "./table-layout.ts";
import { STATE_WORD } from "./table-words.ts";

const CELL = new RegExp(`(?:${MARKS.source.slice(1)})?(?:\\{[^{}]*\\}|"[^"]*"|, ?|[^\\s,])+`, "g");
const RULE = /^\s*#|^[\s\-=_+]{3,}$/;

const cellsIn = (text: string) =>
  [...text.matchAll(CELL)].map(({ 0: cell, index }) => ({ cell: cell.trim(), middle: index + cell.length / 2 }));

/** Below any title. */
function linesFromHeader(text: string) {
  const lines = linesOf(text, RULE);
  const named = lines.findIndex((each) => STATE_WORD.test(cellsIn(each.text)[0]?.cell ?? ""));
  return lines.slice(Math.max(0, named));
}

function looksAligned(text: string): boolean {
  const [header, ...rows] = linesFromHeader(withoutEnds(text.slice(0, 20_000)));
  if (!header || rows.length === 0 || MARKS.test(header.text.trim()) || /->|→|::=|:\s/.test(header.text)) return false;
  const heads = cellsIn(header.text);
  const isMarked = rows.some((row) => MARKS.test(row.text.trim()) && cellsIn(row.text).length > 1);
  return isMarked || (heads.length > 1 && STATE_WORD.test(heads[0]?.cell ?? ""));
}

function alignedRows(text: string): Row[] {
  const [header, ...rows] = linesFromHeader(text).map((each) => ({ cells: cellsIn(each.text), line: each.line }));
  const given = header?.cells ?? [];
  const widest = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const hasCorner =
    STATE_WORD.test(given[0]?.cell ?? "") ||
    (given.length >= widest && (given[0]?.middle ?? 0) < (rows[0]?.cells[1]?.middle ?? 0) - 2);
  const heads = given.slice(Number(hasCorner));
  const body = rows.map(({ cells: [state, ...targets], line }): Row => {
    if (targets.length > heads.length) throw errorAt(line, "This row has more cells than the header has labels.");
    const cells = heads.map((_, at) => (targets.length === heads.length ? (targets[at]?.cell ?? "") : ""));
    for (const { cell, middle } of targets.length === heads.length ? [] : targets) {
      const distances = heads.map((head) => Math.abs(head.middle - middle));
      const [nearest = 0, next] = distances.toSorted((a, b) => a - b);
      const column = distances.indexOf(nearest);
      if (cells[column] || nearest === next || nearest > 1 + cell.length)
        throw errorAt(line, `It is not clear under which label “${cell}” stands. Write - in the empty cells.`);
      cells[column] = cell;
    }
    return { cells: [state?.cell ?? "", ...cells], line };
  });
  return [{ cells: ["state", ...heads.map(({ cell }) => cell)], line: header?.line ?? 1 }, ...body];
}

export const aligned: Format = {
  name: "aligned",
  toldBy: "Columns between spaces, with “State” above the first, or a row that is marked `→` or `*`",
  fits: looksAligned,
  read: (text, reading) => readTable(text, alignedRows, reading),
  megabytes: 5,
};
