/**
 * A transition table, as CSV or as a spreadsheet puts it on the clipboard. The header has the labels; each row has a
 * state, marked → if it is initial and * if it is final, and then its targets.
 */
import Papa from "papaparse";
import { AutomataError, type Warning } from "../requests.ts";
import { groupBy, lettersOf, type WordAutomaton } from "../values.ts";
import { columnsOf, readLabels, splitList, unquote, writeLabel, writeName } from "./label-list.ts";
import { cite, type ReadFile } from "./reading.ts";

const SEPARATORS = ["\t", ";", ",", "|"];
const CORNER = /^(|states?|q|δ|delta|from|name|zustand|état|estado|.+[\\/].+)$/i;
const MARKS = /^(?:(?:->|→|>|=>|⇒|\*|←|<-|↔)\s*)+/;
const NOTHING = /^(|-|–|—|∅|Ø|\{\s*\})$/;

/** A spreadsheet runs a cell that begins like a formula, unless an apostrophe comes first. */
const defuse = (cell: string) => (/^'*[=+\-@\t\r]/.test(cell) ? `'${cell}` : cell);
const restore = (cell: string) => (/^'+[=+\-@\t\r]/.test(cell) ? cell.slice(1) : cell);

export const writeCsv = (rows: string[][]): string =>
  `${Papa.unparse(
    rows.map((row) => row.map(defuse)),
    { newline: "\n" },
  )}\n`;

const parse = (text: string, delimiter: string, preview: number) =>
  Papa.parse<string[]>(text, { delimiter, newline: "\n", preview }).data;

/** The one that divides the most rows. Labels and targets may hold the others, so at a tie it is the first to appear. */
function separatorOf(text: string): string {
  const divided = (separator: string) => parse(text, separator, 30).filter((row) => row.length > 1).length;
  const present = SEPARATORS.filter((separator) => text.includes(separator));
  return present.sort((x, y) => divided(y) - divided(x) || text.indexOf(x) - text.indexOf(y))[0] ?? ",";
}

interface Row {
  cells: string[];
  line: number;
}

/** The header and the rows below it, with the states in the first column. Titles and Markdown's rules are dropped. */
function tableIn(all: Row[]): Row[] {
  const top = all.findIndex(({ cells }) => cells.slice(1).some(Boolean));
  const rows = all.slice(Math.max(0, top)).filter(({ cells }) => !cells.every((cell) => /^(:?-{3,}:?)?$/.test(cell)));
  const heads = rows[0]?.cells ?? [];
  const isUsed = (column: number) => rows.some(({ cells }) => cells[column]);
  const column = heads.findIndex((head, at) => CORNER.test(head) && isUsed(at));
  if (column <= 0 || rows.some(({ cells }) => MARKS.test(cells[0] ?? ""))) return rows;
  return rows.map(({ cells, line }) => ({ cells: [cells[column] ?? "", ...cells.toSpliced(column, 1)], line }));
}

function rowsOf(text: string, preview = 0): Row[] {
  const declared = /^\s*"?sep=(.)"?.*\n/.exec(text);
  const body = declared ? text.slice(declared[0].length) : text;
  const delimiter = declared?.[1] ?? separatorOf(body);
  const rows = parse(body, delimiter, preview).map((row, at) => ({
    cells: row.map((cell) => restore(cell.trim())),
    line: at + (declared ? 2 : 1),
  }));
  return tableIn(rows.filter(({ cells }) => cells.some(Boolean) && !cells[0]?.startsWith("#")));
}

export function looksLikeTable(text: string): boolean {
  if (
    /^\s*@NFA|^\s*(kind|initial|final|states|alphabet|start|subset)\s*:\s|^\s*Transitions\s*$/m.test(
      text.slice(0, 5000),
    )
  )
    return false;
  const [header, ...rows] = rowsOf(text.slice(0, 200_000), 30);
  const corner = header?.cells[0] ?? "";
  if (!header || header.cells.length < 2) return false;
  return rows.length === 0
    ? /^states?$/i.test(corner)
    : CORNER.test(corner) || rows.some(({ cells }) => MARKS.test(cells[0] ?? "") && cells.length > 1);
}

export function readTable(text: string, warnings: Warning[]): ReadFile {
  const [header, ...rows] = rowsOf(text);
  const heads = header?.cells ?? [];
  const value: WordAutomaton = { kind: "word", alphabet: [], states: [], initial: [], final: [], transitions: [] };
  const states = new Set<string>();
  const flagOf = (head: string) =>
    /^(initial|start)\??$/i.test(head)
      ? value.initial
      : /^(final|accept(ing)?)\??$/i.test(head)
        ? value.final
        : undefined;
  const names = rows.map(({ cells: [first = ""], line }) => {
    const marks = MARKS.exec(first)?.[0] ?? "";
    const rest = first.slice(marks.length);
    const name = unquote(rest.replace(/(?<=[^"])\s*\*$/, ""));
    if (rest === "")
      throw new AutomataError("syntax", "Expected the name of a state at the start of this row.", { line, column: 1 });
    if (states.has(name))
      throw new AutomataError("invalid", `The state ${cite(name)} has two rows.`, { line, column: 1 });
    states.add(name);
    if (/[>→⇒↔]/.test(marks)) value.initial.push(name);
    if (/[*←<↔]/.test(marks) || /[^"]\*$/.test(rest)) value.final.push(name);
    return name;
  });

  const rowless = new Set<string>();
  for (const [at, { cells, line }] of rows.entries()) {
    const from = names[at] as string;
    for (const [column, cell] of cells.entries()) {
      const head = heads[column] ?? "";
      if (column === 0 || (NOTHING.test(cell) && !states.has(cell))) continue;
      if (head === "")
        throw new AutomataError("syntax", `Column ${column + 1} has ${cite(cell)} but no label in the header.`, {
          line,
          column: 1,
        });
      const flagged = flagOf(head);
      if (flagged && !/^(no?|false|0)$/i.test(cell)) flagged.push(from);
      if (flagged) continue;
      const listed =
        states.has(cell) && !cell.includes('"')
          ? [cell]
          : splitList(states.has(unquote(cell)) ? cell : /^\{[^{}]*\}$/.test(cell) ? cell.slice(1, -1) : cell);
      const targets = listed.flatMap((item) => (states.has(unquote(item)) ? [unquote(item)] : item.split(/[\s;]+/)));
      for (const to of targets) if (!states.has(to)) rowless.add(to);
      for (const label of readLabels(head)) for (const to of targets) value.transitions.push([from, label, to]);
    }
  }
  if (rowless.size > 0)
    warnings.push({
      message: `These states have no row, so nothing leaves them: ${[...rowless].slice(0, 10).map(cite).join(", ")}.`,
    });
  if (value.initial.length === 0 && rows.length > 0)
    warnings.push({ message: "No row is marked with → as initial, so nothing is accepted until one is." });
  value.states = [...states, ...rowless];
  value.alphabet = [
    ...new Set(
      heads
        .slice(1)
        .filter((head) => !flagOf(head))
        .flatMap(readLabels)
        .flatMap(lettersOf),
    ),
  ];
  return { input: { value } };
}

export function writeTable(a: WordAutomaton): string {
  const labels = columnsOf(a);
  const columns = labels.length > 0 ? labels : ["ε"];
  const [initial, final] = [new Set(a.initial), new Set(a.final)];
  const cells = groupBy(a.transitions, ([from, label]) => JSON.stringify([from, writeLabel(label)]));
  const guarded = (text: string, misleads: RegExp) =>
    misleads.test(text) && !text.startsWith('"') ? JSON.stringify(text) : text;
  const name = (q: string) => guarded(writeName(q), /^[-→>=⇒*←<↔#–—∅Ø{]|\*$/);
  const rows = a.states.map((q) => [
    `${initial.has(q) ? "→" : ""}${final.has(q) ? "*" : ""}${name(q)}`,
    ...columns.map((label) => (cells.get(JSON.stringify([q, label])) ?? []).map(([, , to]) => name(to)).join(", ")),
  ]);
  const heads = columns.map((label) => guarded(label, /^(initial|final|accept(ing)?)\??$|^(?!\[).*[;|]/i));
  return writeCsv([["state", ...heads], ...rows]);
}
