/** <ap-way-back> fills in a course system's own list, and says what went where. */
import { html, nothing, type PropertyValues } from "lit";
import { failureOf } from "#api";
import { type Column, decide, type FilledIn, filledIn, type Marking } from "#homework";
import { define, LightElement, properties, typedIn } from "../../widgets/light-element.ts";
import { download } from "../../widgets/parts.ts";
import { blobOf, faultView } from "../parts.ts";
import type { Markings } from "./markings.ts";
import type { Sorted } from "./sorting.ts";

const NEXT = {
  moodle:
    "In Moodle, choose “Upload grading worksheet”. The feedback pages go to “Upload multiple feedback files in a zip”.",
  canvas:
    "In Canvas, choose “Import” in the gradebook. The feedback pages go to the assignment's “Re-Upload Submissions”.",
};

export class WayBack extends LightElement {
  static override properties = properties("marking", "markings", "list", "column", "saved");
  declare marking: Marking;
  declare markings: Markings;
  declare list: NonNullable<Sorted["list"]>;
  declare column?: Column;
  /** The text that was last saved. */
  declare saved?: string;

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("list")) return;
    const [only, another] = this.list.book.columns;
    Object.assign(this, { column: another ? undefined : only, saved: undefined });
    queueMicrotask(() => this.#save());
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has("list")) this.scrollIntoView({ block: "nearest" });
  }

  get #filled(): Partial<FilledIn> & { fault?: string } {
    try {
      return this.column ? filledIn(this.list.book, this.column, this.marking) : {};
    } catch (error) {
      return { fault: failureOf(error).message };
    }
  }

  #save(): void {
    const { text, seats = [] } = this.#filled;
    if (text === undefined) return;
    download(this.list.name.replace(/(\.\w+)?$/, " - filled in.csv"), blobOf(text, "text/csv"));
    this.saved = text;
    this.markings.decide((decisions) => seats.reduce((all, seat) => decide(all, "seat", ...seat), decisions));
  }

  #columns() {
    const { columns } = this.list.book;
    const choose = (event: Event) =>
      Object.assign(this, { column: columns[Number(typedIn(event)) - 1], saved: undefined });
    const option = (each: Column, at: number) =>
      html`<option value=${at + 1} .selected=${each === this.column}>${each.heading}</option>`;
    return html`<select aria-label="Assignment" @change=${choose}><option value="0">Which assignment is this?</option>
      ${columns.map(option)}</select>`;
  }

  override render() {
    const { book, name } = this.list;
    const { text, report = [], fault } = this.#filled;
    const isSaved = text !== undefined && text === this.saved;
    const state = isSaved ? `Saved. ${NEXT[book.system]}` : this.saved ? "Marks have changed since you saved it." : "";
    return html`<section class="tile">
      <div class="toolbar"><b>${name}</b>${book.columns.length > 1 ? this.#columns() : nothing}
        <button class=${isSaved ? "" : "primary"} ?hidden=${!!fault} ?disabled=${text === undefined}
          @click=${this.#save}>
          ${this.saved ? "Save it again" : "Save it, filled in"}</button></div>
      ${faultView(fault)}
      <div role="status">${report.map((line) => html`<p>${line}</p>`)}<p class="hint">${state}</p></div>
    </section>`;
  }
}

define("ap-way-back", WayBack);
