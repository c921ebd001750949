/**
 * <ap-unaided> has the student fill in the form of a method, with no help and no verdict. Only what cannot be read is
 * sent back. It emits "answer" with the entries.
 */
import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { repeat } from "lit/directives/repeat.js";
import type { Ask, Input, PracticeType } from "#api";
import { type Blank, type Entries, type Filled, type FormTable, type Line, picturesOf, Worksheet } from "#homework";
import "../figures/panels.ts";
import { ask } from "../services/engine.ts";
import { Query } from "../services/query.ts";
import { define, LightElement, properties, typedIn } from "../widgets/light-element.ts";
import { heading, math, signButton, statusOf } from "../widgets/parts.ts";
import { promptView } from "../widgets/prompt.ts";

export class Unaided extends LightElement {
  static override properties = properties("type", "subject", "entries", "typing");
  declare type: PracticeType;
  declare subject: Input;
  declare entries: Entries;
  /** The blank that is being typed in. Half an entry is no slip. */
  declare typing?: string;

  readonly #query = new Query<Filled>(this);
  #worksheet?: Worksheet;
  #field?: HTMLInputElement;

  protected override willUpdate(): void {
    const { type, subject, entries } = this;
    this.#query.ask([entries], async (job) => {
      const asking: Ask = (request) => ask(request, job);
      this.#worksheet ??= await Worksheet.of(asking, type, subject);
      return this.#worksheet.filled(asking, entries);
    });
  }

  #enter(id: string, entry: string): void {
    this.entries = Object.fromEntries(Object.entries({ ...this.entries, [id]: entry }).filter(([, text]) => text));
    this.emit("answer", this.entries);
  }

  /** Enter goes on to the next blank. */
  #press(event: KeyboardEvent): void {
    if (event.key !== "Enter" || event.isComposing) return;
    const fields = [...this.querySelectorAll<HTMLElement>("td > *")];
    fields[fields.indexOf(event.target as HTMLElement) + 1]?.focus();
    this.typing = undefined;
  }

  #blank({ id, replies }: Blank, line?: Line) {
    const entry = this.entries[id] ?? "";
    const enter = (event: Event) => this.#enter(id, typedIn(event));
    if (replies) {
      const option = (reply: string) => html`<option ?selected=${reply === entry}>${reply}</option>`;
      return html`<select aria-label=${line?.place ?? ""} @change=${enter}>${["", ...replies].map(option)}</select>`;
    }
    const type = (event: Event) => {
      this.typing = id;
      enter(event);
    };
    const focus = ({ target }: Event) => {
      this.#field = target as HTMLInputElement;
    };
    return html`<input aria-label=${line?.place ?? ""} aria-invalid=${!!line?.slip && id !== this.typing}
      .value=${entry}
      maxlength="2000" autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="next"
      @input=${type} @focus=${focus} @blur=${() => Object.assign(this, { typing: undefined })} />`;
  }

  #table({ head, rows }: FormTable, { lines }: Filled) {
    const cell = (blank?: Blank) =>
      html`<td>${
        blank
          ? this.#blank(
              blank,
              lines.find((line) => line.blank === blank),
            )
          : nothing
      }</td>`;
    const title = (text: string) => (text ? html`<th scope="col">${heading(text)}</th>` : html`<td></td>`);
    const row = ({ head, cells }: FormTable["rows"][number]) =>
      html`<tr><th scope="row">${heading(head)}</th>${cells.map(cell)}</tr>`;
    return html`<div class="scroller"><table class=${head.length > 2 ? "grid" : "list"}>
      <thead><tr>${head.map(title)}</tr></thead>
      <tbody>${repeat(rows, (each) => each.head, row)}</tbody>
    </table></div>`;
  }

  override render() {
    const form = this.#query.answer;
    if (!form || !this.#worksheet) return statusOf(this.#query);
    const { result } = this.#worksheet;
    const signs = [...new Set(form.lines.flatMap(({ blank }) => blank.signs ?? []))];
    const field = () => (this.#field?.isConnected ? this.#field : this.querySelector("input"));
    const slips = form.lines.filter(({ slip, blank }) => slip && blank.id !== this.typing);
    const pictures = html`<ap-panels .panels=${guard([result], () => picturesOf(result, form))}></ap-panels>`;
    const statement = form.statement ? html`<p class="statement">${promptView(form.statement)}</p>` : nothing;
    return html`${(form.given ?? form.panels).length > 0 ? pictures : statement}
      <div class="blanks" @keydown=${this.#press}>
        <p class="hint">${form.advice} Nothing is checked here: your teacher marks it.</p>
        ${form.tables.map((table) => this.#table(table, form))}
        <div class="toolbar" ?hidden=${signs.length === 0}>${signs.map((sign) => signButton(sign, field))}</div>
        <div role="status">${slips.map(({ place, slip }) => html`<p class="slip">At ${math(place)}: ${slip}</p>`)}</div>
        ${statusOf(this.#query)}
      </div>`;
  }
}

define("ap-unaided", Unaided);
