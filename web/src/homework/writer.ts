/** <ap-writer> is where a teacher writes a sheet, beside a preview of what students will see, and hands it out. */
import { html, nothing, type PropertyValues } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { counted } from "#drawing";
import {
  blankExercise,
  differsByStudent,
  EXERCISE_TITLES,
  forStudents,
  freshId,
  MAX_EXERCISES,
  newSheet,
  pointsOf,
  readSheet,
  SHEET_MODES,
  type Sheet,
  type SheetExercise,
  titleOf,
  variantOf,
} from "#homework";
import { define, LightElement, properties, typedIn } from "../widgets/light-element.ts";
import { icon, iconButton, type MenuEntry, menu } from "../widgets/parts.ts";
import { type Drafts, teachersCopy } from "./drafts.ts";
import "./exercise-form.ts";
import { promptView } from "../widgets/prompt.ts";
import { handOutView, saveSheet } from "./hand-out.ts";
import { faultView, fileButton, pointsText, scoringField, textIn } from "./parts.ts";
import "./printer.ts";
import { problemPicker } from "./problem-picker.ts";
import "./sheet-view.ts";
import { Work } from "./work.ts";

const MODES = {
  practice: ["Practice", "Marks at once, with hints."],
  "hand-in": ["Hand-in", "Holds no solutions. Students save a file for you to mark."],
};

export class Writer extends LightElement {
  static override properties = properties("drafts", "sheet", "notice", "linkBase", "opened", "dialog", "removed");
  declare drafts: Drafts;
  declare sheet: Sheet;
  declare notice?: string;
  declare linkBase?: string;
  /** The id of the exercise whose fields are on show. */
  declare opened?: string;
  declare dialog?: { title: string; content(): unknown };
  /** The exercise that was last removed, which can be put back. */
  declare removed?: { exercise: SheetExercise; at: number };

  #preview?: Work;
  #key?: string;
  #students = 1;

  protected override willUpdate(changed: PropertyValues): void {
    const { sheet } = this;
    if (!sheet.exercises.some(({ id }) => id === this.opened)) this.opened = sheet.exercises[0]?.id;
    if (this.#key !== this.drafts.current.key) this.removed = undefined;
    this.#key = this.drafts.current.key;
    if (!changed.has("sheet") && this.#preview) return;
    this.#preview = new Work(forStudents(sheet), "nowhere");
    this.#preview.student = differsByStudent(sheet) ? `Student ${this.#students}` : "";
  }

  protected override updated(): void {
    const dialog = this.querySelector<HTMLDialogElement>(":scope > dialog");
    if (dialog && !dialog.open) dialog.showModal();
  }

  #set(changes: Partial<Sheet>): void {
    this.drafts.notice = undefined;
    this.drafts.change({ ...this.drafts.current.sheet, ...changes });
  }

  #setExercises(exercises: SheetExercise[], opened = this.opened): void {
    this.drafts.attempt(() => {
      if (exercises.length > MAX_EXERCISES) throw new Error(`A sheet may have at most ${MAX_EXERCISES} exercises.`);
      this.#set({ exercises: exercises.length > 0 ? exercises : [blankExercise()] });
      this.opened = opened;
    });
  }

  #insert(exercise: SheetExercise, at = this.sheet.exercises.length): void {
    this.#setExercises(this.sheet.exercises.toSpliced(at, 0, exercise), exercise.id);
  }

  #handOut(): void {
    this.drafts.attempt(async () => {
      const content = await handOutView(this.sheet, this.linkBase);
      this.dialog = { title: "Hand it out", content: () => content };
    });
  }

  #print(): void {
    this.dialog = { title: "On paper", content: () => html`<ap-printer .sheet=${this.sheet}></ap-printer>` };
  }

  #pick(): void {
    const content =
      () => html`<div class="problems">${problemPicker(this.sheet, (all) => this.#setExercises(all))}</div>
      <button class="primary" @click=${() => this.#close()}>Done</button>`;
    this.dialog = { title: "Add from the problem set", content };
  }

  #close(): void {
    this.querySelector<HTMLDialogElement>(":scope > dialog")?.close();
    this.dialog = undefined;
  }

  #files() {
    const { drafts, sheet } = this;
    const others = drafts.all.slice(1).map((draft): MenuEntry => [titleOf(draft.sheet), () => drafts.choose(draft)]);
    const entries: MenuEntry[] = [
      ["New sheet", () => drafts.add(newSheet())],
      ["Make a copy", () => drafts.add({ ...sheet, id: freshId(), title: `${titleOf(sheet)} (copy)` })],
      ["Save as a file", () => saveSheet(sheet)],
      ["Print, or save as LaTeX…", () => this.#print()],
      [
        "Delete",
        () => confirm("Delete this sheet for good? Its hand-ins cannot be marked without it.") && drafts.remove(),
      ],
    ];
    const open = (files: File[]) =>
      drafts.attempt(async () => drafts.add(teachersCopy(readSheet(await textIn(files)))));
    return html`<div class="toolbar sheet-files">
      ${menu("This sheet", entries)}${others.length > 0 ? menu("Other sheets", others) : nothing}
      ${fileButton("Open a sheet", open, { look: "quiet" })}
      <button class="primary" @click=${this.#handOut}>Hand out…</button>
    </div>`;
  }

  #mode(mode: Sheet["mode"]) {
    const [title, meaning] = MODES[mode];
    return html`<label class="mode">
      <input type="radio" name="mode" .checked=${mode === this.sheet.mode} @change=${() => this.#set({ mode })} />
      <span><b>${title}</b> <span class="hint">${meaning}</span></span>
    </label>`;
  }

  #card(exercise: SheetExercise, at: number) {
    const { exercises } = this.sheet;
    const others = exercises.toSpliced(at, 1);
    const isOpen = exercise.id === this.opened;
    const remove = () => {
      this.removed = { exercise, at };
      this.#setExercises(others);
    };
    const entries: MenuEntry[] = [
      at > 0 && ["Move up", () => this.#setExercises(others.toSpliced(at - 1, 0, exercise))],
      at < others.length && ["Move down", () => this.#setExercises(others.toSpliced(at + 1, 0, exercise))],
      ["Duplicate", () => this.#insert({ ...exercise, id: freshId() }, at + 1)],
      ["Remove", remove],
    ];
    // What waits for the engine may come after its card is closed, and the sheet has changed.
    const rewritten = ({ detail }: CustomEvent<SheetExercise>) =>
      this.#setExercises(this.sheet.exercises.map((each) => (each === exercise ? detail : each)));
    return html`<li class="tile ${isOpen ? "open" : ""}">
      <div class="lid">
        <button class="quiet" aria-expanded=${isOpen} @click=${() => Object.assign(this, { opened: exercise.id })}>
          <b>${at + 1}</b>${promptView(variantOf(exercise, 0).prompt || EXERCISE_TITLES[exercise.type])}
          <span class="count">${pointsText(exercise.points)}</span>
        </button>
        ${menu(icon("more"), entries, `More for exercise ${at + 1}`)}
      </div>
      ${
        isOpen
          ? html`<ap-exercise-form .exercise=${exercise} .isHandedIn=${this.sheet.mode === "hand-in"}
        @rewritten=${rewritten}></ap-exercise-form>`
          : nothing
      }
    </li>`;
  }

  #undoing() {
    const { removed } = this;
    if (!removed) return nothing;
    const restore = () => {
      this.#insert(removed.exercise, removed.at);
      this.removed = undefined;
    };
    return html`<p class="status"><span>Exercise ${removed.at + 1} was removed.</span>
      <button @click=${restore}>Put it back</button></p>`;
  }

  #previewing() {
    const { sheet } = this;
    const another = () => this.#preview?.rename(`Student ${++this.#students}`);
    return html`<section class="preview" aria-label="Preview">
      <div class="toolbar"><h2>What students will see</h2>
        ${differsByStudent(sheet) ? html`<button class="link" @click=${another}>As another student</button>` : nothing}
      </div>
      <ap-sheet .work=${this.#preview} .at=${sheet.exercises.findIndex(({ id }) => id === this.opened)}></ap-sheet>
    </section>`;
  }

  #dialog() {
    if (!this.dialog) return nothing;
    const clicked = (event: Event) => event.target === event.currentTarget && this.#close();
    return html`<dialog aria-label=${this.dialog.title} @close=${() => this.#close()} @click=${clicked}>
      <div class="sheet"><h2>${this.dialog.title}</h2>${this.dialog.content()}
        <span class="closer">${iconButton("cross", "Close", () => this.#close())}</span></div>
    </dialog>`;
  }

  override render() {
    const { sheet } = this;
    const cardKey = ({ id }: SheetExercise) => `${this.#key} ${id}`;
    return html`<div class="writing">
        ${this.#files()}${faultView(this.notice)}
        <input class="sheet-title" aria-label="Title" placeholder="The sheet's title" maxlength="200"
          .value=${sheet.title} @input=${(event: Event) => this.#set({ title: typedIn(event) })} />
        <div class="modes" role="radiogroup" aria-label="Kind of sheet">${SHEET_MODES.map((x) => this.#mode(x))}</div>
        <ol class="exercises">${repeat(sheet.exercises, cardKey, (exercise, at) => this.#card(exercise, at))}</ol>
        ${this.#undoing()}
        <div class="toolbar">
          <button @click=${() => this.#insert(blankExercise())}>${icon("plus")}Add an exercise</button>
          <button @click=${this.#pick}>Add from the problem set</button>
          ${scoringField(sheet.scoring, (scoring) => this.#set({ scoring }))}
          <span class="count">${counted(sheet.exercises.length, "exercise")}, ${pointsText(pointsOf(sheet))}</span>
        </div>
      </div>
      ${this.#previewing()}${this.#dialog()}`;
  }
}

define("ap-writer", Writer);
