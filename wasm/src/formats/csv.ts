/** A table as CSV, or as a spreadsheet puts it on the clipboard. */
import Papa from "papaparse";
import { aligned } from "./aligned.ts";
import type { Format } from "./format.ts";
import { offeringPlain } from "./plain-reading.ts";
import { errorAt } from "./reading.ts";
import { readTable } from "./table.ts";
import { arranged, isCorner, looksLikeTable, MARKS, type Row, withoutEnds } from "./table-layout.ts";

const SEPARATORS = ["\t", ";", ",", "|"];

/** A quoted cell, with the spaces that people put before it. */
const PADDED = / {0,20}("(?:[^"\n]|"")*")/g;

/**
 * A spreadsheet runs a cell that begins like a formula, unless an apostrophe comes first. Where it takes semicolons or
 * tabs as separators, a cell begins after each of those too.
 */
const defuse = (cell: string) =>
  cell
    .split(/(?<=[;\t\n\r])/)
    .map((part, at) => part.replace(at === 0 ? /^(?='*[=+\-@\t\r])/ : /^[ "]*(?='*[=+\-@\t\r])/, "$&'"))
    .join("");
const restore = (cell: string) => cell.replace(/'(?<=(?:^|[;\t][ "]*)')(?='*[=+\-@\t\r])/g, "");

export const writeCsv = (rows: string[][]): string =>
  `${Papa.unparse(
    rows.map((row) => row.map(defuse)),
    { newline: "\n" },
  )}\n`;

const parse = (text: string, delimiter: string, preview: number) =>
  Papa.parse<string[]>(text, { delimiter, newline: "\n", preview });

/** The one that divides the most rows. Labels and targets may hold the others, so at a tie it is the first seen. */
function separatorOf(text: string): string {
  const divided = (separator: string) => parse(text, separator, 30).data.filter((row) => row.length > 1).length;
  const present = SEPARATORS.filter((separator) => text.includes(separator));
  return present.sort((x, y) => divided(y) - divided(x) || text.indexOf(x) - text.indexOf(y))[0] ?? ",";
}

/** People type {p, q} without the quotes that keep it in one cell. */
function rejoined(cells: string[], delimiter: string): string[] {
  const result: string[] = [];
  for (const [at, cell] of cells.entries()) {
    const last = result.at(-1) ?? "";
    const closes = cells.slice(at, at + 100).find((each) => /[{}]/.test(each));
    if (/^[^"]*\{/.test(last) && last.lastIndexOf("{") > last.lastIndexOf("}") && /^[^{"]*\}/.test(closes ?? ""))
      result[result.length - 1] += delimiter + cell;
    else result.push(cell);
  }
  return result;
}

/** With `preview`, only so many rows are read, and no fault is looked for. */
export function csvRows(text: string, preview = 0): Row[] {
  const declared = /^\s*"?sep=(.)"?.*\n/.exec(text);
  const body = declared ? text.slice(declared[0].length) : text;
  const delimiter = declared?.[1] ?? separatorOf(body);
  const { data, errors } = parse(
    body.replace(PADDED, (whole, cell, at) => (body[at - 1] === delimiter ? cell : whole)),
    delimiter,
    preview,
  );
  const lineOf = (row: number) => row + (declared ? 2 : 1);
  const broken = data.findIndex(
    (cells, at) => errors[0]?.row === at || (at > 0 && cells.some((cell) => cell.trim().includes("\n"))),
  );
  if (broken >= 0 && !preview)
    throw errorAt(lineOf(broken), "A quotation mark in this row is not closed where its cell ends.");
  return data
    .map((cells, at) => ({ cells: rejoined(cells, delimiter).map((cell) => restore(cell.trim())), line: lineOf(at) }))
    .filter(({ cells }) => cells.some(Boolean) && !cells[0]?.startsWith("#"));
}

/** Lists of targets put commas into a table whose columns stand between spaces. */
function looksLikeCsv(text: string, start: string): boolean {
  const rows = csvRows(withoutEnds(text.slice(0, 200_000)), 30);
  const corner = arranged(rows)[0]?.cells[0] ?? "";
  const isRow = !isCorner(corner) && /\S\s+\S/.test(corner.replace(MARKS, ""));
  return looksLikeTable(rows) && !(isRow && aligned.fits(text, start));
}

/** It had “state” in the corner, an arrow, quotation marks round every space, and no classes. */
function mayBeFirstRelease(text: string): boolean {
  const [heads = ""] = text.split("\n", 1);
  return heads.startsWith("state,") && !/\s|\[[\^\\]/.test(heads.replace(/""[^"]*""/g, "")) && /^"?→/m.test(text);
}

export const csv: Format = {
  name: "csv",
  toldBy: "Cells between commas, semicolons, tabs or bars, with “State” or nothing in the corner, or a marked row",
  fits: looksLikeCsv,
  read: offeringPlain((text, reading) => readTable(text, csvRows, reading), mayBeFirstRelease),
};
