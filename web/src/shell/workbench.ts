/** <ap-workbench> is the whole playground: the list of objects, the selected one, what is beside it, and the menus. */
import { html, nothing } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { keyed } from "lit/directives/keyed.js";
import { type Item, inputFor, selectedItem, single, withChange } from "#api";
import type { Desk } from "../desk/desk.ts";
import { exerciseView } from "../exercises/index.ts";
import "../views/object-view.ts";
import type { Evaluation, ObjectView } from "../views/object-view.ts";
import { hasPortrait } from "../views/portrait.ts";
import "../views/test-words.ts";
import {
  activityView,
  allDone,
  firstExample,
  lessonNamed,
  noteDone,
  pagesOf,
  stateOf,
  type TryView,
} from "../gallery/index.ts";
import { define, LightElement, properties } from "../widgets/light-element.ts";
import { iconButton } from "../widgets/parts.ts";
import { lessonPage, wayOn } from "./lesson-page.ts";
import { courseButtons, fileMenu, helpButton, shareMenu, showCourse } from "./menus.ts";
import { Modal } from "./modal.ts";
import { objectActions } from "./object-actions.ts";
import { objectList, scrollToSelected } from "./object-list.ts";
import { Shortcuts } from "./shortcuts.ts";
import { welcome } from "./welcome.ts";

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
    const { view, note, source, tests } = this.#item;
    const { lesson } = this.desk.workspace;
    // The portrait would answer what a lesson asks.
    const isTaught =
      !!note && (source.type === "derived" || (!!lesson && lesson !== firstExample.id && tests === undefined));
    return !(this.wantsSide ?? ((view ?? "picture") === "picture" && !isTaught));
  }

  protected override willUpdate(): void {
    const { workspace } = this.desk;
    if (lessonNamed(workspace.lesson) && pagesOf(workspace).at(-1) === this.#item) noteDone(workspace.lesson as string);
  }

  #done(name: string): void {
    if (allDone().has(name)) return;
    noteDone(name);
    this.requestUpdate();
  }

  /** The run of a word has steps too, which are not the object's. */
  #stepped({ detail: { step, count } }: CustomEvent): void {
    const item = this.#item;
    if (item.view !== "steps" || this.querySelector<ObjectView>("ap-object")?.wordRun) return;
    this.desk.steps.set(item.name, step);
    const { task, key } = stateOf(this.desk.workspace, item);
    if (task?.kind === "steps" && step === count - 1) this.#done(key);
  }

  protected override updated(): void {
    const { name } = this.#item;
    if (this.#listed !== name) scrollToSelected(this);
    this.#listed = name;
    if (this.#started !== name || !this.#evaluation) return;
    this.#started = undefined;
    if (this.querySelector(":focus:not(.objects *), .menu[open]")) return;
    const field = this.querySelector<HTMLElement>("ap-object :is(.field > input, .field > textarea, .surface)");
    field?.focus({ preventScroll: true });
    if (field instanceof HTMLInputElement) field.select();
  }

  readonly #start = (item: Omit<Item, "name">): void => {
    this.desk.add(item);
    this.#started = this.#item.name;
  };

  readonly #begin = ({ source }: Omit<Item, "name">, title: string): void => {
    this.desk.open(single(source, title));
    Object.assign(this, { evaluated: undefined });
    this.#started = this.#item.name;
  };

  #header() {
    const { desk, isApp } = this;
    const { workspace, history } = desk;
    const unfold = () => Object.assign(this, { wantsSide: this.#isFolded });
    const folder = iconButton("panel", `${this.#isFolded ? "Show" : "Hide"} the side panel`, unfold);
    return html`<div class="bar">
      <h1>Automata Playground</h1><span class="title">${workspace.title}</span>
      ${courseButtons(desk, this.#modal)}${fileMenu(desk, this.#modal, this.#evaluation)}
      ${shareMenu(desk, this.#modal, this.#evaluation?.kind)}${helpButton(this.#modal)}
      ${iconButton("undo", "Undo", () => desk.travel("undo"), !history.canUndo)}
      ${iconButton("redo", "Redo", () => desk.travel("redo"), !history.canRedo)}
      ${iconButton("present", "Present (P)", () => this.emit("present"))}
      ${isApp ? iconButton("theme", "Light or dark", () => this.emit("toggle-theme")) : nothing}
      <span class="folder" ?hidden=${!!workspace.exercise}>${folder}</span>
    </div>`;
  }

  #side(isVeiled: boolean) {
    const last = this.evaluated?.name === this.#item.name ? this.evaluated : undefined;
    const { input, kind } = last?.evaluation ?? {};
    const runWord = ({ detail }: CustomEvent) => this.querySelector<ObjectView>("ap-object")?.runWord(detail);
    const tests = html`<ap-tests .input=${input} .tests=${this.#item.tests}></ap-tests>`;
    return html`<div class="side" @run-word=${runWord} ?hidden=${!!input && !hasPortrait(kind)}>
      ${kind === "word" || kind === "expression" ? tests : nothing}
      ${hasPortrait(kind) && !isVeiled ? html`<ap-portrait .input=${input} .kind=${kind}></ap-portrait>` : nothing}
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
    const { task, key, isMet, isVeiled } = stateOf(desk.workspace, item);
    const activity = activityView(task, inputFor(desk.workspace, item), isMet);
    const object = html`<ap-object .workspace=${desk.workspace} .item=${item} @evaluated=${take}
      .startAt=${desk.steps.get(item.name) ?? 0} .isVeiled=${isVeiled} @step=${this.#stepped}
      .actions=${objectActions(desk, this.#modal, this.#evaluation)}></ap-object>`;
    return html`<div class=${classMap({ columns: true, folded: this.#isFolded, staged, noted: !!item.note })}
      @edit=${({ detail }: CustomEvent) => desk.edit(detail.changes, detail.burst, detail.name)}
      @met=${() => this.#done(key)}
      @pick=${({ detail }: CustomEvent) => this.querySelector<TryView>("ap-try")?.pick(detail.name)}
      @add-item=${({ detail }: CustomEvent) => desk.add(detail)}
      @view=${({ detail: view }: CustomEvent) => desk.look(withChange(desk.workspace, item.name, { view }))}>
      ${lessonPage(desk)}${objectList(desk, this.#start)}
      <div class="centre">${keyed(`${desk.opened} ${item.name}`, activity ?? object)}</div>
      ${activity ? nothing : this.#side(isVeiled)}
    </div>`;
  }

  override render() {
    const { desk } = this;
    const { exercise, lesson } = desk.workspace;
    const isSolved = !!lesson && allDone().has(lesson);
    const solved = ({ detail }: CustomEvent) => detail.finished && lesson && this.#done(lesson);
    const derive = ({ detail }: CustomEvent) => {
      this.#modal.close();
      desk.derive(detail.op, this.#evaluation?.kind, detail.options);
    };
    const notice = (text: string) => html`<p class="status warning notice">
      <span>${text}</span>${iconButton("cross", "Dismiss", () => desk.dismiss(text))}</p>`;
    return html`<div class="workbench" @derive=${derive} @result=${solved}>
      ${this.#header()}
      <div role="alert">${desk.notices.map(notice)}</div>
      ${this.isApp ? welcome(desk, this.#begin, () => showCourse(desk, this.#modal, "lessons")) : nothing}
      ${exercise ? [exerciseView(desk, exercise), isSolved ? wayOn(desk) : nothing] : this.#main()}
      ${this.#modal.render()}
    </div>`;
  }
}

define("ap-workbench", Workbench);
