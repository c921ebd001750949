/** <ap-workbench> is the whole playground: the list of objects, the selected one, what is beside it, and the menus. */
import { html, nothing } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { keyed } from "lit/directives/keyed.js";
import { type Item, selectedItem, withChange } from "#api";
import type { Desk } from "../desk/desk.ts";
import { exerciseView } from "../exercises/exercise.ts";
import "../views/object-view.ts";
import type { Evaluation, ObjectView } from "../views/object-view.ts";
import { hasPortrait } from "../views/portrait.ts";
import "../views/test-words.ts";
import { define, LightElement, properties } from "../widgets/light-element.ts";
import { iconButton } from "../widgets/parts.ts";
import { fileMenu, galleryButton, helpButton, shareMenu } from "./menus.ts";
import { Modal } from "./modal.ts";
import { objectActions } from "./object-actions.ts";
import { lessonPage, objectList, scrollToSelected } from "./object-list.ts";
import { Shortcuts } from "./shortcuts.ts";

export class Workbench extends LightElement {
  static override properties = properties("desk", "workspace", "notices", "isApp", "evaluated", "wantsSide");
  declare desk: Desk;
  /** Whether it has the page to itself, and so may listen to all of it. */
  declare isApp?: boolean;
  /** The last good one. It is stale while the object has a mistake. */
  declare evaluated?: { name: string; evaluation: Evaluation; isStale?: boolean };
  /** Unless this says otherwise, the side panel gives its room to steps and lessons. */
  declare wantsSide?: boolean;

  readonly #modal = new Modal(this);
  /** The object that the list was last scrolled to, and the new one that waits for the focus. */
  #listed?: string;
  #started?: string;

  constructor() {
    super();
    new Shortcuts(this);
  }

  get #item(): Item {
    return selectedItem(this.desk.workspace);
  }

  get #evaluation(): Evaluation | undefined {
    return this.evaluated?.name === this.#item.name && !this.evaluated.isStale ? this.evaluated.evaluation : undefined;
  }

  get #isFolded(): boolean {
    const { view, note, source } = this.#item;
    return !(this.wantsSide ?? ((view ?? "picture") === "picture" && !(note && source.type === "derived")));
  }

  protected override updated(): void {
    const { name } = this.#item;
    if (this.#listed !== name) scrollToSelected(this);
    this.#listed = name;
    if (this.#started !== name || !this.#evaluation) return;
    this.#started = undefined;
    if (this.querySelector(":focus:not(.objects *)")) return;
    const field = this.querySelector<HTMLElement>("ap-object :is(.field > input, .field > textarea, .surface)");
    field?.focus({ preventScroll: true });
    if (field instanceof HTMLInputElement) field.select();
  }

  readonly #start = (item: Omit<Item, "name">): void => {
    this.desk.add(item);
    this.#started = this.#item.name;
  };

  #header() {
    const { desk, isApp } = this;
    const { workspace, history } = desk;
    const unfold = () => Object.assign(this, { wantsSide: this.#isFolded });
    const folder = iconButton("panel", `${this.#isFolded ? "Show" : "Hide"} the side panel`, unfold);
    return html`<div class="bar">
      <h1>Automata Playground</h1><span class="title">${workspace.title}</span>
      ${galleryButton(desk, this.#modal)}${fileMenu(desk, this.#modal, this.#evaluation)}
      ${shareMenu(desk, this.#modal, this.#evaluation?.kind)}${helpButton(this.#modal)}
      ${iconButton("undo", "Undo", () => desk.travel("undo"), !history.canUndo)}
      ${iconButton("redo", "Redo", () => desk.travel("redo"), !history.canRedo)}
      ${iconButton("present", "Present (P)", () => this.emit("present"))}
      ${isApp ? iconButton("theme", "Light or dark", () => this.emit("toggle-theme")) : nothing}
      <span class="folder" ?hidden=${!!workspace.exercise}>${folder}</span>
    </div>`;
  }

  #side() {
    const last = this.evaluated?.name === this.#item.name ? this.evaluated : undefined;
    const { input, kind } = last?.evaluation ?? {};
    const runWord = ({ detail }: CustomEvent) => this.querySelector<ObjectView>("ap-object")?.runWord(detail);
    const tests = html`<ap-tests .input=${input} .tests=${this.#item.tests}></ap-tests>`;
    return html`<div class="side" @run-word=${runWord} ?hidden=${!!input && !hasPortrait(kind)}>
      ${kind === "word" || kind === "expression" ? tests : nothing}
      ${hasPortrait(kind) ? html`<ap-portrait .input=${input} .kind=${kind}></ap-portrait>` : nothing}
    </div>`;
  }

  #main() {
    const { desk } = this;
    const item = this.#item;
    const take = ({ detail: { evaluation } }: CustomEvent) =>
      Object.assign(this, {
        evaluated: evaluation
          ? { name: item.name, evaluation }
          : this.evaluated && { ...this.evaluated, isStale: true },
      });
    const staged = this.#isFolded && item.view === "steps" && !item.note;
    const object = html`<ap-object .workspace=${desk.workspace} .item=${item} @evaluated=${take}
      .actions=${objectActions(desk, this.#modal, this.#evaluation)}></ap-object>`;
    return html`<div class=${classMap({ columns: true, folded: this.#isFolded, staged, noted: !!item.note })}
      @edit=${({ detail }: CustomEvent) => desk.edit(detail.changes, detail.burst, detail.name)}
      @add-item=${({ detail }: CustomEvent) => desk.add(detail)}
      @view=${({ detail: view }: CustomEvent) => desk.look(withChange(desk.workspace, item.name, { view }))}>
      ${lessonPage(desk)}${objectList(desk, this.#start)}
      <div class="centre">${keyed(`${desk.opened} ${item.name}`, object)}</div>
      ${this.#side()}
    </div>`;
  }

  override render() {
    const { desk } = this;
    const { exercise } = desk.workspace;
    const derive = ({ detail }: CustomEvent) => {
      this.#modal.close();
      desk.derive(detail.op, this.#evaluation?.kind, detail.options);
    };
    const notice = (text: string) => html`<p class="status warning notice">
      <span>${text}</span>${iconButton("cross", "Dismiss", () => desk.dismiss(text))}</p>`;
    return html`<div class="workbench" @derive=${derive}>
      ${this.#header()}
      <div role="alert">${desk.notices.map(notice)}</div>
      ${exercise ? exerciseView(desk, exercise) : this.#main()}
      ${this.#modal.render()}
    </div>`;
  }
}

define("ap-workbench", Workbench);
