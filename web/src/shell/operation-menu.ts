/** <ap-operations> offers the operations that apply to an object, by topic, with a search. It emits "derive". */
import { html } from "lit";
import { groupBy, type Kind } from "#api";
import { define, LightElement, properties, typedIn } from "../widgets/light-element.ts";
import { termButton, termsIn } from "../widgets/terms.ts";
import { type Offer, offered } from "./catalogue.ts";

export class OperationMenu extends LightElement {
  static override properties = properties("kind", "search");
  declare kind: Kind;
  search = "";

  #press(event: KeyboardEvent): void {
    const stops = [...this.querySelectorAll<HTMLElement>("input, [data-op]")];
    const at = stops.indexOf(event.target as HTMLElement);
    if (event.key === "Enter" && at === 0) stops[1]?.click();
    else if (event.key === "ArrowDown" || event.key === "ArrowUp")
      stops[at + (event.key === "ArrowDown" ? 1 : -1)]?.focus();
    else return;
    event.preventDefault();
  }

  override render() {
    const entry = ({ op, options, title, description }: Offer) => html`<li>
      <button class="entry" data-op=${op} @click=${() => this.emit("derive", { op, options })}>
        <b>${title}</b><span>${description}</span>
      </button>
      ${termsIn(`${title}. ${description}`).map((term) => termButton(term))}
    </li>`;
    const all = offered(this.kind, this.search);
    const section = ([topic, offers]: [string, Offer[]]) =>
      html`<section><h3>${topic}</h3><ul>${offers.map(entry)}</ul></section>`;
    return html`<div @keydown=${this.#press}>
      <input type="search" autofocus aria-label="Search the operations" placeholder="Search"
        @input=${(event: Event) => Object.assign(this, { search: typedIn(event) })} />
      <div class="catalogue">${[...groupBy(all, ({ topic }) => topic)].map(section)}</div>
      ${all.length === 0 ? html`<p class="hint">Nothing of that name applies to this object.</p>` : ""}
    </div>`;
  }
}

define("ap-operations", OperationMenu);
