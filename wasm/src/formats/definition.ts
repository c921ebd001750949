/** An automaton as a textbook defines it, or as it is typed by hand: its parts, and a transition a line in any form. */
import { csv } from "./csv.ts";
import { partNamed, readFiveTuple } from "./five-tuple.ts";
import type { Format } from "./format.ts";
import { splitList, unquote } from "./names.ts";
import { errorAt, firstLines, linesOf, type ReadFile, type Reading, warn, withoutPadding } from "./reading.ts";
import { beginsAsTable } from "./table-layout.ts";
import { type Part, type Statement, statementsIn, statementsOf } from "./typed-lines.ts";
import { type Move, wordsOf } from "./typed-moves.ts";

const LONGEST_LINE = 100_000;

const isPart = (statement: Statement): statement is Part => "key" in statement;
const isEnd = ({ key }: Part) => ["initial", "final"].includes(partNamed(key) ?? "");

/**
 * A line of three words is the text form's transition, whatever it looks like, if its first word is a state elsewhere.
 * So are `final q r` and `F = q` if another line gives that part.
 */
function parsed(lines: string[]): (Statement[] | undefined)[] {
  const all = statementsOf(lines.map((line) => (line.length > LONGEST_LINE ? "?" : line)));
  const firm = all.flatMap((each) => each ?? []).filter(({ form }) => form !== "weak");
  const given = new Set<unknown>(["transitions", "remarks", ...firm.filter(isPart).map(({ key }) => partNamed(key))]);
  const states = new Set(
    firm.flatMap((each) => {
      if (each.form !== "own" || "tuple" in each) return [];
      return "from" in each
        ? [each.from, each.to]
        : partNamed(each.key) === "symbols"
          ? []
          : wordsOf(each.value).flatMap(splitList);
    }),
  );
  return all.map((statements, at) => {
    const [from = "", label = "", to, extra] = wordsOf((lines[at] as string).trim().replaceAll("\t", " "));
    const [only] = statements ?? [];
    const isGiven = only && isPart(only) && only.form === "weak" && given.has(partNamed(only.key));
    const isMoveOfState =
      states.has(from) && !statements?.some((each) => "from" in each && [each.from, each.to].includes(from));
    return to && !extra && (isGiven || isMoveOfState) && !label.startsWith(":")
      ? [{ from, label, to, form: "own" }]
      : statements;
  });
}

function looksLikeDefinition(text: string, start: string): boolean {
  if (/^[ \t]*(?:kind|subset|elements|sort|symbols|rows|columns)[ \t]*:|\\begin/m.test(start)) return false;
  const lines = firstLines(start);
  const hasLeaf = lines.some((line) => /^[^\s(),→-]+(?:\(\))? ?→ ?[^\s:,[(→]+$/.test(line.replace("->", "→")));
  const hasDelta = lines.some((line) => /^\$? ?(?:δ|\\?delta) ?\([^,()]+,[^,()]+\) ?&?(?:=|→|->) ?[^( ]/.test(line));
  if (hasDelta && !hasLeaf) return true;
  const all = parsed(lines);
  const statements = all.flatMap((each) => each ?? []);
  const ends = statements.filter(isPart).filter(isEnd);
  const hasStart = ends.some(({ key }) => partNamed(key) === "initial");
  const hasEnds = ends.length > 0 || statements.some((statement) => "tuple" in statement);
  if ((hasLeaf && !hasStart) || beginsAsTable(start) || statements.every(isPart)) return false;
  if (all[0]?.some((statement) => !("from" in statement)) !== true && csv.fits(text, start)) return false;
  if (hasEnds) return statements.some(({ form }) => form !== "own");
  const isSure = (each?: Statement[]) => each?.every(({ form }) => form === "other");
  const isMarked = all[0]?.some((each) => "from" in each && /^\*?→\w/.test(each.from));
  if (isMarked && (lines.length > 1 || statements.length > 1)) return all.every(Boolean);
  return lines.length > 1 && all.every(isSure);
}

const unbraced = (text: string) => (text === "∅" ? [] : splitList(text.replace(/^\{(.*)\}$/, "$1")));

/** Spaces or commas may stand between them. */
const namesIn = (text: string) =>
  unbraced(text).flatMap((item) => (/^["{(]/.test(item) ? item : item.split(" ").filter((word) => word !== "and")));

class Parts {
  readonly moves: (Move & { line: number })[] = [];
  readonly given = new Map<string, string>();
  readonly marked = { initial: [] as string[], final: [] as string[] };
  #tuple?: string[];

  take(statement: Statement, line: number): void {
    if ("tuple" in statement) {
      this.#tuple = statement.tuple;
      const listed = statement.tuple.filter((item) => /^\{ ?\(/.test(item)).flatMap(unbraced);
      for (const each of listed.flatMap((item) => statementsIn(item) ?? [])) this.take(each, line);
    } else if ("key" in statement) {
      const part = partNamed(statement.key) as string;
      const known = this.given.get(part);
      this.given.set(part, known ? `${unbraced(known)},${unbraced(statement.value)}` : statement.value);
    } else {
      this.moves.push({ ...statement, line });
    }
  }

  /** →p, *q and ((q)); and q*, if nothing else says which states are final. */
  takeMarks(): void {
    const unmarked = (text: string) => {
      const [, marks = "", rest = ""] = /^([*→]{0,2})(\w.*|\(\(\w+\)\))$/.exec(text) ?? [];
      const name = rest.replace(/^\(\((\w+)\)\)$/, "$1").replace(this.given.has("final") ? "" : /(?<=\w)\*$/, "");
      if (marks.includes("→")) this.marked.initial.push(name);
      if (marks.includes("*") || name !== rest) this.marked.final.push(name);
      return name || text;
    };
    for (const move of this.moves) {
      move.from = unmarked(move.from);
      move.to = move.to.startsWith("{") ? move.to : splitList(move.to).map(unmarked).join(",");
    }
  }

  /** M = (Q, Σ, δ, q0, F) spells parts out, or names those that other lines give. Some books put δ fourth. */
  unpackTuple(): void {
    const [states = "", symbols = "", third = "", fourth = "", final = ""] = this.#tuple ?? [];
    const initial = /^(?:δ|Δ|delta|\{ ?\(.*)$/.test(fourth) ? third : fourth;
    const names = new Set(this.moves.flatMap(({ from, to }) => [from, to]));
    for (const [part, item] of Object.entries({ states, symbols, initial, final })) {
      const isSpelled =
        item.startsWith("{") || item === "∅" || (["initial", "final"].includes(part) && names.has(item));
      if (isSpelled && !this.given.has(part)) this.given.set(part, item);
    }
  }
}

function readDefinition(text: string, reading: Reading): ReadFile {
  const parts = new Parts();
  const lines = linesOf(withoutPadding(text), /^\s*(?:#|%|\/\/)/);
  for (const [at, statements] of parsed(lines.map((each) => each.text)).entries()) {
    const line = lines[at]?.line ?? 1;
    if (!statements)
      throw errorAt(line, "Expected a transition such as q0 a q1 or δ(q0, a) = q1, or a line such as F = {q1, q2}.");
    for (const statement of statements) parts.take(statement, line);
  }
  parts.unpackTuple();
  parts.takeMarks();

  const { moves, given, marked } = parts;
  const sources = new Set(moves.map(({ from }) => from.replaceAll(" ", "")));
  // A set is one state if transitions leave it.
  const listed = (names: string) => (sources.has(names.replaceAll(" ", "")) ? [names] : namesIn(names)).map(nameOf);
  const [initial = [], final = []] = (["initial", "final"] as const).map((part) => [
    ...listed(given.get(part) ?? ""),
    ...marked[part],
  ]);
  if (!given.has("initial") && initial.length === 0 && sources.has("q0") && reading.options.initial == null) {
    warn(reading, "No line names the initial state. It is taken to be “q0”.");
    initial.push("q0");
  }
  const states = namesIn(given.get("states") ?? "").map(nameOf);
  const alphabet = namesIn(given.get("symbols") ?? "").join(",");
  const symbols = alphabet ? reading.labelsIn(alphabet, reading.options.labels).meant : [];
  const whole = {
    states: states.some((name) => /^(?:…|\.\.\.)$/.test(name)) ? [] : states,
    symbols: symbols.filter((symbol) => typeof symbol === "string"),
    initial,
    final,
    transitions: moves.map(({ from, label, to }) => ({ from: nameOf(from), label, to: listed(to) })),
  };
  return readFiveTuple(
    whole,
    reading,
    moves.map(({ line }) => line),
  );
}

const nameOf = (text: string) => (/^[{(]/.test(text) ? text.replaceAll(" ", "") : unquote(text));

export const definition: Format = {
  name: "definition",
  toldBy:
    "A line such as `δ(q0, a) = q1`, `q0, a -> q1` or `F = {q1}`, which the text form would not read as it is meant",
  fits: looksLikeDefinition,
  read: readDefinition,
  megabytes: 5,
};
