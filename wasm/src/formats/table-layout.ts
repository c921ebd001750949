/** Finding the table among rows of cells: its header, the column of its states, and which way round it stands. */
import { splitList } from "./names.ts";
import { firstLines } from "./reading.ts";
import { STATE_WORD } from "./table-words.ts";

export interface Row {
  cells: string[];
  line: number;
}

export const MARKS = /^(?:(?:-+>|=>|<-+>?|[→>⇒⟶➔➜➝↦▷▶►▹⊳*∗⋆★←↔])\s*)+/;
export const INITIAL_MARK = /[>→⇒⟶➔➜➝↦▷▶►▹⊳↔]/;

/** What stands above the states, such as "State" and "Q \ Σ". */
export const isCorner = (head: string): boolean =>
  STATE_WORD.test(head) || /^(?:|q|from|name)$/i.test(head) || (!/^["[]/.test(head) && /[\\/]/.test(head.slice(1, -1)));

const ENDS_LINE = /^[ \t]*(start|initial|final|accept(?:ing)?|F(?= =))(?: states?)? ?[:=](?![,;\t]| ?\|| *$)(.*)$/gim;
const TUPLE_LINE = /^\w{1,9} ?= ?\((\{.*\})\)\.?\r?$/gm;
const SET_LINE = /^[QΣ] = \{[^{}\n]*\}\r?$/gm;

/** A table may have lines such as `start: p` and `F = {q, r}` above or below it, or the automaton's tuple. */
export const withoutEnds = (text: string): string =>
  text.replace(ENDS_LINE, "").replace(TUPLE_LINE, "").replace(SET_LINE, "");

/** The lists of states that those lines give. */
export function* endsIn(text: string): Iterable<readonly ["initial" | "final", string]> {
  for (const [, word = "", list = ""] of text.matchAll(ENDS_LINE))
    yield [/^[si]/i.test(word) ? "initial" : "final", list.trim()];
  for (const [, tuple = ""] of text.matchAll(TUPLE_LINE)) {
    const parts = splitList(tuple).filter((item) => !/^(?:δ|Δ|delta|d)$/.test(item));
    yield* [["initial", parts.at(-2) ?? ""] as const, ["final", parts.at(-1) ?? ""] as const];
  }
}

/** Whether the first line, but for those, has the heads of columns. */
export function beginsAsTable(start: string): boolean {
  const [first = "", second = ""] = firstLines(withoutEnds(start));
  const [, corner] = /^\|? ?([^,;|\t]*)[,;|\t]/.exec(first) ?? [];
  if (corner === undefined) return false;
  const isBelowEnds = !start.startsWith(first.slice(0, 10));
  const isNamed = STATE_WORD.test(corner.trim()) || (isBelowEnds && /^(?:from|source)$/i.test(corner.trim()));
  return (corner.trim() === "" || isNamed) && (!isBelowEnds || /[,;|\t]/.test(second));
}

const isMarked = ({ cells }: Row) => MARKS.test(cells[0] ?? "");

const OTHER_MARKS: [name: RegExp, usual: string][] = [
  [/^(?:±|-\+|\+-) ?(\w+)$/, "→*$1"],
  [/^[-−] ?(\w+)$/, "→$1"],
  [/^\+ ?(\w+)$/, "*$1"],
  [/^(→|->)? ?\((\w+)\)$/, "$1*$2"],
];

/** Cohen's -p, +p and ±p, and (p) for a double circle, if the cells call these states by their bare names. */
function withUsualMarks(rows: Row[]): Row[] {
  const usual = ({ cells: [name = ""] }: Row) => OTHER_MARKS.reduce((text, [from, to]) => text.replace(from, to), name);
  const changed = rows.slice(1).filter((row) => usual(row) !== row.cells[0]);
  if (changed.length === 0) return rows;
  const named = new Set(rows.slice(1).flatMap(({ cells }) => cells.slice(1).flatMap((cell) => cell.split(/[\s,{}]+/))));
  const areMarks =
    changed.some((row) => named.has(usual(row).replace(MARKS, ""))) &&
    !changed.some(({ cells: [name = ""] }) => named.has(name.replace(MARKS, "")));
  return areMarks ? rows.map((row, at) => (at ? { ...row, cells: row.cells.with(0, usual(row)) } : row)) : rows;
}

/** Whether the cells name what stands above them, and never what stands to their left. */
function namesHeads(heads: string[], body: Row[]): boolean {
  const named = new Set(body.flatMap(({ cells }) => cells.slice(1).flatMap((cell) => cell.split(/[\s,{}]+/))));
  const isNamed = (name = "") => name !== "" && named.has(name.replace(MARKS, ""));
  return 2 * heads.slice(1).filter(isNamed).length >= heads.length && !body.some(({ cells }) => isNamed(cells[0]));
}

/** The header and the rows below it, with the states in the first column. Titles and rules are dropped. */
export function arranged(all: Row[], isPlain = false): Row[] {
  const filled = all.filter(({ cells }) => !cells.every((cell) => /^(?::?[-=]{3,}:?|:-+:?|-+:)?$/.test(cell)));
  let rows = filled.slice(
    Math.max(
      0,
      filled.findIndex(({ cells }) => cells.slice(1).some(Boolean)),
    ),
  );
  const [above = [], below = []] = rows.map(({ cells }) => cells);
  const isSpanning =
    above.slice(1).filter(Boolean).length < below.slice(1).filter(Boolean).length || /^inputs?/i.test(above[1] ?? "");
  if (isSpanning && (below[0] === "" || STATE_WORD.test(below[0] ?? ""))) rows = rows.slice(1);
  if (!isPlain) rows = withUsualMarks(rows);
  const heads = rows[0]?.cells ?? [];
  const body = rows.slice(1);
  const rebuilt = (make: (cells: string[]) => string[]) =>
    rows.map(({ cells, line }) => ({ cells: make(cells), line }));
  if (
    body.some(isMarked) &&
    body.every(({ cells }) => cells[0]?.replace(MARKS, "") === "") &&
    isCorner(heads[1] ?? "x")
  )
    return rebuilt(([marks = "", name = "", ...others]) => [marks + name, ...others]);
  const hasMarkedHeads = heads.slice(1).some((head) => /^(?:-+>|[→▷])\s*\S/.test(head));
  if ((hasMarkedHeads || (!isPlain && namesHeads(heads, body))) && !body.some(isMarked))
    return heads.map((_, column) => ({
      cells: rows.map(({ cells }) => cells[column] ?? ""),
      line: rows[0]?.line ?? 1,
    }));
  const column = heads.findIndex((head, at) => isCorner(head) && rows.some(({ cells }) => cells[at]));
  if (column <= 0 || rows.some(isMarked)) return rows;
  return rebuilt((cells) => [cells[column] ?? "", ...cells.toSpliced(column, 1)]);
}

export function looksLikeTable(all: Row[]): boolean {
  const [header, ...rows] = arranged(all);
  const corner = header?.cells[0] ?? "";
  if (!header || header.cells.length < 2) return false;
  return rows.length === 0
    ? /^states?$/i.test(corner)
    : isCorner(corner) || /^source$/i.test(corner) || rows.some(isMarked);
}
