/**
 * A transition table, whichever way its cells were written down. The header has the labels; each row has a state,
 * marked → if it is initial and * if it is final, and then its targets.
 */
import { splitList, unquote } from "./names.ts";
import { cite, errorAt, type ReadFile, type Reading, refusal, warn, withoutPadding } from "./reading.ts";
import { Sketch } from "./sketch.ts";
import { fromLatex, isLatex, plainCharacter } from "./spelling.ts";
import { arranged, endsIn, INITIAL_MARK, MARKS, type Row, withoutEnds } from "./table-layout.ts";
import { ASSIGNMENT, CLOSURE, EDGE_LIST, FLAGS, NO, REMARKS, ROLE, ROLES, WORDED_HEAD, YES } from "./table-words.ts";

export const SUFFIX = /(?<=[^"]) ?(\*|\((?:start|initial|final|accept(?:s|ed|ing|ance)?|[ ,/&]|and)+\))$/i;
export const NOTHING = /^(?:|-+|–|—|∅|[ØøϕφΦ]|\{\s*\}|none|nowhere|null|n\/a)$/i;
/** The heads that the first release took for flags. It wrote any other symbol bare. */
const FIRST_FLAGS = /^(?:initial|start|final|accept(?:ing)?)\??$/i;

/** What q₀, q_0 and q 0 have in common, and so have {p,r*} and {r, p}. */
function keyOf(name: string): string {
  const plain = name
    .replace(/\s/g, "")
    .replace(/[₀-₉]/g, (digit) => digit.normalize("NFKC"))
    .replace(/(?<=\p{L})_\{?(\d+)\}?/gu, "$1");
  const [, members] = /^\{([^{}]+)\}\*?$/.exec(plain) ?? [];
  return members ? `{${members.replaceAll("*", "").split(",").sort()}}` : plain;
}

class TableReader {
  readonly sketch: Sketch;
  /** The states that have a row, by `keyOf` their names. */
  readonly #states = new Map<string, string>();
  readonly #rowless = new Set<string>();

  constructor(readonly reading: Reading) {
    this.sketch = new Sketch(reading);
  }

  /** Whether a head is a label, whatever it says. */
  get #isLiteral(): boolean {
    return this.sketch.mode === "literal" || this.sketch.mode === "plain";
  }

  /** A cell that names a state, with its marks. */
  state(cell: string, line: number): string {
    const marks = MARKS.exec(cell)?.[0] ?? "";
    const rest = cell.slice(marks.length);
    if (rest === "") throw errorAt(line, "Expected the name of a state at the start of this row.");
    const suffix = SUFFIX.exec(rest)?.[1] ?? (/^\{[^"]+\}$/.test(rest) && /\w\*[,}]/.test(rest) ? "*" : "");
    const bare = rest.replace(SUFFIX, "").trimEnd();
    const name = unquote(bare);
    if (name !== bare) this.sketch.vouched.add(name);
    if (INITIAL_MARK.test(marks) || /start|initial/i.test(suffix)) this.sketch.initial.add(name);
    if (/[*∗⋆★←<↔]|final|accept/i.test(marks + suffix)) this.sketch.final.add(name);
    this.sketch.states.add(name);
    if (!this.#states.has(keyOf(name))) this.#states.set(keyOf(name), name);
    return name;
  }

  /** `columns` has those of the source, the label and the target. */
  edgeList(rows: Row[], columns: number[]): void {
    for (const { cells, line } of rows) {
      const [from = "", label = "", to = ""] = columns.map((at) => cells[at]);
      this.sketch.add(this.state(from, line), label ? this.sketch.label(label, line) : [[]], this.state(to, line));
    }
  }

  grid(heads: string[], rows: Row[]): void {
    const names = rows.map(({ cells, line }) => {
      const count = this.sketch.states.size;
      const name = this.state(cells[0] ?? "", line);
      if (this.sketch.states.size === count) throw errorAt(line, `The state ${cite(name)} has two rows.`, "invalid");
      return name;
    });
    const isAction = (cell: string) => /^\([^,()]+,[^,()]+, ?[LRSN]\)$/.test(cell) && this.#named(cell) === undefined;
    const acting = rows.find(({ cells }) => cells.slice(1).some(isAction));
    if (acting) throw refusal("the table of a Turing machine", acting.line);
    this.#takeStarForStart(heads);
    const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), heads.length);
    for (let column = 1; column < width; column++) {
      const cells = rows.map(({ cells: all, line }, at) => ({
        from: names[at] as string,
        cell: all[column] ?? "",
        line,
      }));
      const filled = cells.filter(({ cell }) => !NOTHING.test(cell) || this.#named(cell) !== undefined);
      this.#column(heads[column] ?? "", column, filled);
    }
    const rowless = [...this.#rowless].slice(0, 10).map(cite).join(", ");
    if (rowless) warn(this.reading, `These states have no row, so nothing leaves them: ${rowless}.`);
  }

  /** Where a column says which states are final and nothing says which is initial, the one star does. */
  #takeStarForStart(heads: string[]): void {
    const { initial, final } = this.sketch;
    const has = (flag: RegExp) => heads.slice(1).some((head) => flag.test(head));
    const [starred] = final;
    if (this.#isLiteral || !starred || final.size > 1 || initial.size > 0 || !has(FLAGS.final) || has(FLAGS.initial))
      return;
    if (this.reading.options.initial != null) return;
    warn(this.reading, `The star makes ${cite(starred)} initial, since a column has the final states.`);
    initial.add(starred);
    final.clear();
  }

  mark(part: "initial" | "final", list: string): void {
    for (const name of this.#targets(list)) {
      if (!this.sketch.states.has(name))
        throw errorAt(undefined, `The ${part} state ${cite(name)} is not in the table.`, "invalid");
      this.sketch[part].add(name);
    }
  }

  #named(text: string): string | undefined {
    const name = unquote(text);
    return this.sketch.states.has(name) && !this.#rowless.has(name) ? name : this.#states.get(keyOf(text));
  }

  #targets(cell: string): string[] {
    const whole = this.#named(cell);
    if (whole !== undefined) return [whole];
    const list = /^(?:\{[^{}]*\}|\[[^[\]]*\])$/.test(cell) ? cell.slice(1, -1) : cell;
    const isTarget = (word: string) => word !== "" && (!/^(?:or|and)$/.test(word) || this.sketch.states.has(word));
    const parts = (item: string) => (item.startsWith('"') ? [unquote(item)] : item.split(/[\s;|]+/).filter(isTarget));
    return splitList(list).flatMap(
      (item) => this.#named(item) ?? parts(item).map((part) => this.#named(part.replace(MARKS, "")) ?? part),
    );
  }

  #labelIn(head: string): string {
    if (this.#isLiteral) return head;
    const [, value] = ASSIGNMENT.exec(head) ?? [];
    const message = `The column ${cite(head)} is read as that of ${cite(value ?? "")}. It could be one symbol.`;
    if (value) warn(this.reading, message, { labels: "literal" });
    return value ?? WORDED_HEAD.exec(head)?.findLast(Boolean) ?? head;
  }

  #column(head: string, column: number, cells: { from: string; cell: string; line: number }[]): void {
    const { sketch, reading } = this;
    const [first] = cells;
    if (head === "" && first)
      throw errorAt(first.line, `Column ${column + 1} has ${cite(first.cell)} but no label in the header.`);
    if (head === "") return;
    const isState = (name: string) => this.#named(name) !== undefined || sketch.states.has(name);
    const namesStates = cells.map(({ cell }) => this.#targets(cell).every(isState));
    const areFlags = cells.every(({ cell }) => YES.test(cell) || NO.test(cell));
    const flag = (["initial", "final"] as const).find((name) => FLAGS[name].test(head));
    if (flag && (sketch.mode !== "plain" || FIRST_FLAGS.test(head)) && (areFlags || !namesStates.every(Boolean))) {
      for (const { from, cell, line } of cells) {
        if (YES.test(cell)) sketch[flag].add(from);
        else if (!NO.test(cell))
          throw errorAt(line, `Expected yes or no under ${cite(head)}, but found ${cite(cell)}.`, "invalid");
      }
      return;
    }
    const saysRoles = ({ cell }: { cell: string }) => cell.split(/[\s,/&+]+/).every((word) => ROLE.test(word));
    if (ROLES.test(head) && !this.#isLiteral && !namesStates.some(Boolean) && cells.every(saysRoles)) {
      for (const { from, cell } of cells) {
        if (/start|initial/i.test(cell)) sketch.initial.add(from);
        if (/final|accept/i.test(cell)) sketch.final.add(from);
      }
      return;
    }
    const isForeign = first && !namesStates.some(Boolean) && !this.#isLiteral;
    if (
      isForeign &&
      (/^outputs?$/i.test(head) ||
        cells.every(({ cell }) => /\w\s*\/\s*\S/.test(cell) && isState(cell.split("/")[0]?.trim() ?? "")))
    )
      throw refusal("the table of a Mealy or Moore machine, which is a transducer", first.line);
    if (isForeign && areFlags && (cells.length > 1 || head.length > 1))
      throw errorAt(first.line, `The column ${cite(head)} has flags. Call it “initial” or “final”.`, "invalid");
    const isRemark = REMARKS.test(head)
      ? !first || !namesStates.every(Boolean)
      : isForeign && /^\p{L}{4}/u.test(this.#labelIn(head)) && head !== "epsilon" && head !== "lambda";
    if ((isRemark || CLOSURE.test(head)) && !this.#isLiteral) {
      warn(reading, `The column ${cite(head)} is taken as remarks, and left out.`, { labels: "literal" });
      return;
    }
    // A choice of symbols that have columns of their own would be no use, so this is a block.
    const isBlock =
      /^\[.+\]$/.test(head) &&
      (head.slice(1, -1).match(/"(?:[^"\\]|\\.)*"|./gsuy) ?? []).every((letter) => sketch.symbols.has(unquote(letter)));
    const labels = sketch.label(this.#labelIn(head), first?.line, isBlock);
    for (const { from, cell } of cells) {
      for (const to of this.#targets(cell)) {
        if (!sketch.states.has(to)) this.#rowless.add(to);
        sketch.add(from, labels, to);
      }
    }
  }
}

/** A cell that may have been pasted from LaTeX, or typed with look-alikes of our marks. */
export const plainCell = (cell: string): string =>
  cell.includes('"')
    ? cell
    : isLatex(cell)
      ? fromLatex(cell).trim()
      : cell.replace(/[\uFF01-\uFF5E\u00A0]/g, plainCharacter);

export function readTable(text: string, rowsIn: (text: string) => Row[], reading: Reading): ReadFile {
  const isPlain = reading.options.labels === "plain";
  const plain = (cell: string) => (isPlain ? withoutPadding(cell) : plainCell(withoutPadding(cell)));
  const all = rowsIn(withoutEnds(text)).map(({ cells, line }) => ({ cells: cells.map(plain), line }));
  const [header, ...rows] = arranged(all, isPlain);
  const heads = header?.cells ?? [];
  const reader = new TableReader(reading);
  const columns = EDGE_LIST.map((word) => heads.findIndex((head) => word.test(head)));
  if (heads.filter(Boolean).length === 3 && !columns.includes(-1)) reader.edgeList(rows, columns);
  else reader.grid(heads, rows);
  for (const [part, list] of endsIn(text)) reader.mark(part, list);
  return reader.sketch.finish();
}
