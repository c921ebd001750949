/** <ap-teacher> is what <automata-homework> shows: writing a sheet, marking, and the problem set. */
import { html, nothing } from "lit";
import { CHAPTERS, PROBLEM_SET } from "#homework";
import { addressOf, isOwnSite } from "../services/site.ts";
import { define, LightElement, properties } from "../widgets/light-element.ts";
import { choices } from "../widgets/parts.ts";
import { Drafts } from "./drafts.ts";
import "./marking/marker.ts";
import "./sheet-view.ts";
import { Work } from "./work.ts";
import "./writer.ts";

const VIEWS = { write: "Write a sheet", mark: "Mark", problems: "Problem set" };
type View = keyof typeof VIEWS;

class Teacher extends LightElement {
  static override properties = properties("view", "app");
  declare view?: string;
  declare app?: boolean;

  readonly #drafts = new Drafts(() => this.requestUpdate());
  /** A view stays once it has been shown, so that a look at the sheet does not stop the marking. */
  readonly #visited = new Set<View>();
  #problems?: Work;

  /** Where a link to a sheet can point: only to a page that has this element as its whole. */
  get #linkBase(): string | undefined {
    return this.app ? location.href.replace(/#.*/, "") : isOwnSite() ? addressOf("homework.html") : undefined;
  }

  #content(view: View) {
    const drafts = this.#drafts;
    if (view === "mark") return html`<ap-marker .drafts=${drafts} .sheet=${drafts.current.sheet}></ap-marker>`;
    if (view === "write") {
      return html`<ap-writer .drafts=${drafts} .sheet=${drafts.current.sheet} .notice=${drafts.notice}
        .linkBase=${this.#linkBase}></ap-writer>`;
    }
    this.#problems ??= new Work(PROBLEM_SET, "browser");
    return html`<ap-sheet .work=${this.#problems} .chapters=${CHAPTERS}></ap-sheet>`;
  }

  override render() {
    const names = Object.keys(VIEWS) as View[];
    const view = names.find((name) => name === this.view) ?? "write";
    this.#visited.add(view);
    const home = isOwnSite() ? html`<a href=${addressOf("index.html")}>Automata Playground</a>` : "Automata Playground";
    const tabs = choices(
      "Homework",
      names,
      view,
      (name) => this.emit("show-view", name),
      (name) => VIEWS[name],
    );
    const part = (name: View) =>
      this.#visited.has(name)
        ? html`<div class="column" data-view=${name} ?hidden=${name !== view}>${this.#content(name)}</div>`
        : nothing;
    return html`<div class="masthead">${this.app ? html`<h1>${home}</h1>` : nothing}${tabs}</div>
      ${names.map(part)}`;
  }
}

define("ap-teacher", Teacher);
