/** <automata-homework> is the teacher's desk: writing a sheet, marking, and the problem set. */
import { html, nothing } from "lit";
import { CHAPTERS, PROBLEM_SET } from "#homework";
import { addressOf, isOwnSite } from "../services/site.ts";
import { define } from "../widgets/light-element.ts";
import { choices } from "../widgets/parts.ts";
import { Drafts } from "./drafts.ts";
import "./marking/marker.ts";
import { SHEET_FRAGMENT } from "./parts.ts";
import { HomeworkRoot } from "./root.ts";
import "./sheet-view.ts";
import { Work } from "./work.ts";
import "./writer.ts";

const VIEWS = { write: "Write a sheet", mark: "Mark", problems: "Problem set" };
type View = keyof typeof VIEWS;

class TeacherElement extends HomeworkRoot {
  static override properties = { view: {} };
  declare view?: View;

  readonly #drafts = new Drafts(() => this.requestUpdate());
  /** A view stays once it has been shown, so that a look at the sheet does not stop the marking. */
  readonly #visited = new Set<View>();
  #problems?: Work;

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.app) return;
    addEventListener("hashchange", () => this.#openAddress(), this.whileConnected);
    this.#openAddress();
  }

  #openAddress(): void {
    this.view = location.hash.slice(1) as View;
  }

  #show(view: View): void {
    this.view = view;
    if (this.app) location.hash = view;
  }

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
    if (this.app && location.hash.startsWith(SHEET_FRAGMENT)) {
      const sheet = location.hash.slice(SHEET_FRAGMENT.length);
      return html`<automata-sheet app sheet=${sheet || "none"} theme=${this.theme ?? nothing}></automata-sheet>`;
    }
    const names = Object.keys(VIEWS) as View[];
    const view = names.find((name) => name === this.view) ?? "write";
    this.#visited.add(view);
    const home = isOwnSite() ? html`<a href=${addressOf("index.html")}>Automata Playground</a>` : "Automata Playground";
    const tabs = choices(
      "Homework",
      names,
      view,
      (name) => this.#show(name),
      (name) => VIEWS[name],
    );
    const part = (name: View) =>
      this.#visited.has(name)
        ? html`<div class="column" data-view=${name} ?hidden=${name !== view}>${this.#content(name)}</div>`
        : nothing;
    return this.framed(html`<div class="masthead">${this.app ? html`<h1>${home}</h1>` : nothing}${tabs}</div>
      ${names.map(part)}`);
  }
}

define("automata-homework", TeacherElement);
