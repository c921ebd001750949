/** <ap-large> shows what is too large to draw: its figures, a stretch of its table, and what is near one state. */
import { html, nothing } from "lit";
import {
  grouped,
  type Input,
  type Result,
  showLabel,
  type TableRow,
  type Value,
  valueIn,
  type WordAutomaton,
} from "#api";
import { counted, type Shown } from "#drawing";
import "../figures/panels.ts";
import { itemAt } from "../figures/pictures.ts";
import { run } from "../services/engine.ts";
import { Query } from "../services/query.ts";
import { define, LightElement, properties, typedIn } from "../widgets/light-element.ts";
import { iconButton, math, statusOf } from "../widgets/parts.ts";
import "./value-table.ts";

const PAGE = 30;
/** So many rows are added in a frame. Their names are long, and all at once would hold the page up. */
const AT_ONCE = 6;
/** The most rules, or cells of a grid, that are fetched for a table. */
const MOST_LISTED = 300_000;

interface Window {
  facts: Result;
  rows: TableRow[];
  panels: Shown[];
  indices: number[];
}

export class LargeView extends LightElement {
  static override properties = properties("input", "result", "centre", "rowsShown");
  declare input: Input;
  declare result: Result;
  centre = 0;
  rowsShown = 0;

  readonly #whole = new Query<Value | undefined>(this);
  readonly #window = new Query<Window | undefined>(this);

  get #offset(): number {
    return Math.floor(this.centre / PAGE) * PAGE;
  }

  protected override willUpdate(): void {
    const { input, result } = this;
    this.centre = Math.max(0, Math.min(this.centre, (result.stateCount ?? 1) - 1));
    this.#whole.ask([result], async (job) => {
      const { kind, transitionCount = 0, rowCount = 0, columnCount = 0 } = result;
      if ((kind !== "tree" && kind !== "relation") || transitionCount + rowCount * columnCount > MOST_LISTED) return;
      return valueIn(result) ?? valueIn(await run("convert", [input], {}, job));
    });
    this.#window.ask([result, this.centre], async (job) => {
      if (result.kind !== "word" && result.kind !== "buchi") return undefined;
      const {
        automaton,
        indices = [],
        centre = 0,
      } = await run("neighbourhood", [input], { index: this.centre, count: 7 }, job);
      const { rows = [] } = await run("rows", [input], { offset: this.#offset, take: PAGE }, job);
      const marks = [{ role: "focus" as const, items: [indices.indexOf(centre)], edges: [] }];
      return {
        facts: await run("properties", [input], {}, job),
        rows,
        indices,
        panels: [
          {
            figure: automaton as WordAutomaton,
            marks,
            caption: "Around the chosen state. Click another to move there.",
          },
        ],
      };
    });
  }

  protected override updated(): void {
    const { rowsShown } = this;
    if (this.#window.answer && rowsShown < PAGE)
      requestAnimationFrame(() => setTimeout(() => Object.assign(this, { rowsShown: rowsShown + AT_ONCE })));
  }

  #goTo(index: number | undefined): void {
    if (Number.isFinite(index)) this.centre = index as number;
  }

  #row({ state, index, initial, final, edges }: TableRow) {
    const link = (name: string, to: number) =>
      html`<button class="link" @click=${() => this.#goTo(to)}>${math(name)}</button>`;
    const move = ({ label, to, index: target }: TableRow["edges"][number]) =>
      html`<span class="move">${math(showLabel(label))} → ${link(to, target)}</span> `;
    return html`<tr class=${index === this.centre ? "chosen" : ""}>
      <th scope="row">${initial ? "→ " : ""}${final ? "* " : ""}${link(state, index)}</th>
      <td>${edges.slice(0, 12).map(move)}${edges.length > 12 ? "…" : ""}</td>
    </tr>`;
  }

  #figures(): string[] {
    const { kind, stateCount = 0, transitionCount = 0, rectangleCount = 0, rowCount, columnCount } = this.result;
    if (kind === "relation") return [counted(rectangleCount, "rectangle"), `${rowCount} by ${columnCount} classes`];
    const counts = [counted(stateCount, "state"), counted(transitionCount, kind === "tree" ? "rule" : "transition")];
    const { finalCount, alphabet, deterministic } = this.#window.answer?.facts ?? {};
    if (!alphabet) return counts;
    const kindOf = deterministic ? "deterministic" : "not deterministic";
    return [...counts, `${grouped(finalCount ?? 0)} final`, counted(alphabet.length, "symbol"), kindOf];
  }

  #stretch({ rows, panels, indices }: Window) {
    const { stateCount = 0 } = this.result;
    const offset = this.#offset;
    return html`<div class="split">
      <ap-panels .panels=${panels} @click=${(event: Event) => this.#goTo(indices[itemAt(event.target) ?? -1])}>
      </ap-panels>
      <div class="stretch">
        <div class="controls">
          <label>State number <input type="number" min="0" max=${stateCount - 1} .value=${String(this.centre)}
            @change=${(event: Event) => this.#goTo(Math.floor(Number(typedIn(event))))} /></label>
          ${iconButton("previous", "Previous rows", () => this.#goTo(offset - PAGE), offset === 0)}
          ${iconButton("next", "Next rows", () => this.#goTo(offset + PAGE), offset + PAGE >= stateCount)}
        </div>
        <div class="scroller"><table>
          <thead><tr><th scope="col">State</th><th scope="col">Transitions</th></tr></thead>
          <tbody>${rows.slice(0, this.rowsShown).map((row) => this.#row(row))}</tbody>
        </table></div>
      </div>
    </div>`;
  }

  override render() {
    const [stretch, whole] = [this.#window.answer, this.#whole.answer];
    return html`<p class="big-figures">${this.#figures().map((text) => html`<span>${text}</span>`)}</p>
      <p class="hint">This is too large to draw whole. It can still be worked on, and exported.</p>
      ${statusOf(this.#window)}${statusOf(this.#whole)}
      ${stretch ? this.#stretch(stretch) : nothing}
      ${whole ? html`<div class="split"><ap-table .value=${whole}></ap-table></div>` : nothing}`;
  }
}

define("ap-large", LargeView);
