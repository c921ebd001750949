/** What is written beside the pictures: a table, the triangle of pairs, or a system of equations. */
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { type Board, captions, type Figure, type WordAutomaton, type Written } from "#api";
import { inBlocks, isPlainHeading, LONGEST_UNBROKEN } from "#drawing";
import { math } from "../widgets/parts.ts";

type Cell = Board["rows"][number][number];

/** A word that tells two states apart. The event "run-from" asks for it to be run from both. */
export interface Separation {
  word: string[];
  states: [string, string];
  automaton: WordAutomaton;
}

const set = ({ text, number }: Cell) =>
  number ? html`${math(text.slice(0, -number.length))}<span class="math">${number}</span>` : math(text);

function separating(cell: Cell, states: Separation["states"], figures: Figure[]): TemplateResult {
  const automaton = figures.findLast((each) => each.kind === "word" && states.every((q) => each.states.includes(q)));
  if (!automaton) return math(cell.text);
  const detail = { word: cell.word, states, automaton };
  const ask = ({ target }: Event) => target?.dispatchEvent(new CustomEvent("run-from", { detail, bubbles: true }));
  return html`<button class="word" title="Run this word from both states" @click=${ask}>${math(cell.text)}</button>`;
}

/** What is still to be written takes its room already, so that nothing moves. `figures` are the step's own. */
export function boardView([board, { stage, used }]: Written, figures: Figure[] = [], blocks = 1): TemplateResult {
  const { style, head, rows } = board;
  const caption = captions[board.title] ?? "Table";
  const sources = new Set(used.map(String));
  const lookOf = (cell: Cell, row: number, column: number) => {
    const focus = cell.stage === stage && stage > 0 ? "focus " : "";
    const source = sources.has(`${row},${column}`) ? "source " : "";
    return `${focus}${source}${cell.text.length > LONGEST_UNBROKEN ? "long" : ""}`;
  };
  const contentOf = (cell: Cell, row: number, column: number) => {
    if (cell.stage > stage) return html`<span class="unwritten" data-text=${cell.text}></span>`;
    if (column === 0 || !cell.word || style !== "triangle") return set(cell);
    return separating(cell, [rows[row]?.[0]?.text ?? "", head[column] ?? ""], figures);
  };
  const cellView = (cell: Cell, row: number, column: number) => {
    // From step to step, few cells change.
    const content = guard([cell, cell.stage > stage, cell.word && figures.at(-1)], () => contentOf(cell, row, column));
    return column === 0
      ? html`<th scope="row" class=${lookOf(cell, row, 0)} data-cell="${row} 0">${content}</th>`
      : html`<td class=${lookOf(cell, row, column)} data-cell="${row} ${column}">${content}</td>`;
  };
  const rowView = ([row, cells]: [number, Cell[]]) =>
    html`<tr class=${(cells[0]?.stage ?? 0) > stage ? "later" : ""}>
      ${cells.map((cell, column) => cellView(cell, row, column))}
    </tr>`;
  const heading = (text: string) =>
    text ? html`<th scope="col">${isPlainHeading(text) ? text : math(text)}</th>` : html`<td></td>`;
  const headRow = head.length > 0 ? html`<tr>${head.map(heading)}</tr>` : nothing;
  const isBlank = head.length === 0 && rows.every(([first]) => (first?.stage ?? 0) > stage);
  const block = (part: [number, Cell[]][]) => html`<table aria-label=${caption}>
    <thead>${style === "triangle" ? nothing : headRow}</thead>
    <tbody>${part.map(rowView)}</tbody>
    <tfoot>${style === "triangle" ? headRow : nothing}</tfoot>
  </table>`;
  return html`<div class="board scroller ${style}" ?hidden=${rows.length === 0}
    tabindex="0" role="group" aria-label=${caption}>
    <div class="written ${isBlank ? "later" : ""}">
      <div class="caption">${caption}</div>
      <div class="blocks">${inBlocks([...rows.entries()], blocks).map(block)}</div>
    </div>
  </div>`;
}

/** The cell of a board's view that an element is in. */
export function cellAt(
  [{ head, rows }]: Written,
  target: Element,
): { text: string; place: [string, string] } | undefined {
  const [row = -1, column = 0] = target.closest("[data-cell]")?.getAttribute("data-cell")?.split(" ").map(Number) ?? [];
  const cells = rows[row];
  return cells && { text: cells[column]?.text ?? "", place: [cells[0]?.text ?? "", head[column] ?? ""] };
}
