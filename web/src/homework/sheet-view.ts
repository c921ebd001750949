/** <ap-sheet> is a sheet as a student works on it, one exercise at a time. It emits "progress". */
import { html, nothing, type PropertyValues } from "lit";
import { live } from "lit/directives/live.js";
import {
  type Attempt,
  type Chapter,
  differsByStudent,
  EXERCISE_TITLES,
  earned,
  isBegun,
  pointsOf,
  type SheetExercise,
  scoreOf,
  titleOf,
} from "#homework";
import { conditionsView, taskView } from "../exercises/task.ts";
import { define, LightElement, properties, typedIn } from "../widgets/light-element.ts";
import { icon } from "../widgets/parts.ts";
import { Flaws } from "./flaws.ts";
import "./handing.ts";
import { promptView } from "../widgets/prompt.ts";
import { LongJob } from "./long-job.ts";
import { pointsText, warningView } from "./parts.ts";
import { printSheet } from "./printer.ts";
import type { Work } from "./work.ts";

export class SheetView extends LightElement {
  static override properties = properties("work", "at", "chapters");
  declare work: Work;
  /** The exercise on show. At first it is the first that is not done. */
  declare at?: number;
  /** Stretches of the exercises, of which one is on show at a time. */
  declare chapters?: Chapter[];

  readonly #job = new LongJob(this);
  readonly #flaws = new Flaws();
  readonly #refresh = () => this.work.refresh();

  override connectedCallback(): void {
    super.connectedCallback();
    for (const type of ["storage", "focus"]) addEventListener(type, this.#refresh);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const type of ["storage", "focus"]) removeEventListener(type, this.#refresh);
  }

  get #isPractice(): boolean {
    return this.work.sheet.mode === "practice";
  }

  #stateOf(exercise: SheetExercise): "solved" | "answered" | "begun" | "open" {
    const attempt = this.work.attempts.get(exercise.id);
    if (!isBegun(attempt)) return "open";
    if (this.#isPractice) return attempt?.credit === 1 ? "solved" : "begun";
    return this.#flaws.of(exercise) ? "begun" : "answered";
  }

  #isDone = (exercise: SheetExercise) => ["solved", "answered"].includes(this.#stateOf(exercise));

  protected override willUpdate(changed: PropertyValues): void {
    const { exercises } = this.work.sheet;
    if (changed.has("work")) {
      this.work.onChange = () => {
        this.requestUpdate();
        this.emit("progress");
      };
    }
    this.at ??= exercises.findIndex((exercise) => !this.#isDone(exercise));
    this.at = Math.max(0, Math.min(this.at, exercises.length - 1));
    if (!this.#isPractice) this.#flaws.settled(this.work).then((isNew) => isNew && this.requestUpdate());
  }

  #gate() {
    const { work } = this;
    const { former } = work;
    const name = () => this.querySelector<HTMLInputElement>(".gate input")?.value.trim() ?? "";
    const start = () => work.rename(name());
    const carried = () => new Map([...(former?.attempts ?? [])].filter(([, attempt]) => isBegun(attempt)));
    const others = html`<p class="hint">The answers of ${former?.student} stay under that name.
      <button class="link" @click=${() => work.rename(former?.student ?? "")}>Go back to them</button>, or
      <button class="link" @click=${() => name() && work.takeUp(name(), carried())}>take them to the name above</button>
      if it was only misspelt.</p>`;
    return html`<div class="gate tile">
      <p>The exercises of this sheet differ from student to student. Give your name as your teacher knows it.</p>
      <div class="toolbar">
        <input aria-label="Your name" placeholder="Your name" autocomplete="name" maxlength="100"
          @keydown=${({ key }: KeyboardEvent) => key === "Enter" && start()} />
        <button class="primary" @click=${start}>Start</button>
      </div>
      ${former ? others : nothing}
    </div>`;
  }

  #print(): void {
    const { work } = this;
    const own = {
      student: differsByStudent(work.sheet) ? work.student : "",
      variantOf: (each: SheetExercise) => work.variantOf(each),
    };
    const { title, exercises } = this.#chapter ?? work.sheet;
    this.#job.start("Setting", (ask, options) =>
      printSheet(ask, { ...work.sheet, title, exercises }, { ...options, own }),
    );
  }

  get #chapter(): Chapter | undefined {
    return this.chapters?.find(({ exercises }) =>
      exercises.includes(this.work.sheet.exercises[this.at ?? 0] as SheetExercise),
    );
  }

  #heading() {
    const { sheet, attempts, student, isNamedBySystem } = this.work;
    const [done, all] = this.#isPractice
      ? [scoreOf(sheet, attempts), pointsOf(sheet)]
      : [sheet.exercises.filter(this.#isDone).length, sheet.exercises.length];
    const text = this.#isPractice ? `${done} of ${pointsText(all)}` : `${done} of ${all} answered`;
    const seat = html`<span>For ${student}.
      <button class="link" @click=${() => this.work.rename("")}>Not you?</button></span>`;
    return html`<div class="heading">
      <h2>${titleOf(sheet)}</h2>
      <p class="standing">
        ${differsByStudent(sheet) && student && !isNamedBySystem ? seat : nothing}
        <span class="gauge" .style=${`--_share: ${(100 * done) / (all || 1)}%`}></span>
        <span class="score">${text}</span>
        <button class="link" ?hidden=${differsByStudent(sheet) && !student} @click=${this.#print}>Print</button>
      </p>
    </div>${this.#job.render()}`;
  }

  #numbers() {
    const { exercises } = this.work.sheet;
    const button = (exercise: SheetExercise) => {
      const at = exercises.indexOf(exercise);
      const state = this.#stateOf(exercise);
      return html`<button class="number ${state}" aria-current=${at === this.at ? "step" : nothing}
        aria-label="Exercise ${at + 1}${state === "open" ? "" : `, ${state}`}" title=${exercise.title ?? nothing}
        @click=${() => Object.assign(this, { at })}>
        ${at + 1}${this.#isDone(exercise) ? icon("check") : nothing}</button>`;
    };
    const chapter = this.#chapter;
    return html`<div class="numbers" role="group" aria-label="Exercises">
      ${chapter ? this.#chapters(chapter) : nothing}${(chapter?.exercises ?? exercises).map(button)}
    </div>`;
  }

  #chapters(current: Chapter) {
    const { chapters = [], work } = this;
    const open = (event: Event) => {
      const { exercises } = chapters[Number(typedIn(event))] ?? current;
      const next = exercises.find((exercise) => !this.#isDone(exercise)) ?? exercises[0];
      this.at = work.sheet.exercises.indexOf(next as SheetExercise);
    };
    const option = ({ title, exercises }: Chapter, at: number) =>
      html`<option value=${at} .selected=${live(title === current.title)}>
        ${title} (${exercises.filter(this.#isDone).length} of ${exercises.length})</option>`;
    return html`<select aria-label="Chapter" @change=${open}>${chapters.map(option)}</select>`;
  }

  #exercise(at: number) {
    const { work } = this;
    const exercise = work.sheet.exercises[at] as SheetExercise;
    const { id, type, points, require, mostStates, answerAs } = exercise;
    const { title, prompt, subject } = work.instanceOf(exercise);
    const { credit } = work.attempts.get(id) ?? {};
    const worth = credit === undefined || !this.#isPractice ? "" : `${earned(points, credit, work.sheet.scoring)} of `;
    const task = taskView({
      key: JSON.stringify([work.sheet.id, work.generation, id, type, subject, require, mostStates, answerAs]),
      exercise: { ...exercise, prompt, scoring: work.sheet.scoring },
      subject,
      setting: work.sheet.mode,
      attempt: () => work.attempts.get(id) ?? {},
      change: (attempt: Attempt) => work.change(exercise, attempt),
    });
    return html`<div class="exercise">
      <h3>Exercise ${at + 1}${title ? ` · ${title}` : ""} · ${worth}${pointsText(points)}</h3>
      <p class="task">${promptView(prompt || `${EXERCISE_TITLES[type]}.`)} ${conditionsView(exercise)}</p>
      ${task}
    </div>`;
  }

  #turning(at: number) {
    const { exercises } = this.work.sheet;
    const turn = (to: number) => {
      this.at = to;
      this.querySelector(".numbers")?.scrollIntoView({ block: "nearest" });
    };
    const isSolved = this.#stateOf(exercises[at] as SheetExercise) === "solved";
    return html`<div class="toolbar leafing" ?hidden=${exercises.length === 1}>
      <button ?disabled=${at === 0} @click=${() => turn(at - 1)}>${icon("previous")}Previous</button>
      <button class=${isSolved ? "primary" : ""} ?disabled=${at === exercises.length - 1} @click=${() => turn(at + 1)}>
        Next${icon("next")}</button>
    </div>`;
  }

  #notice() {
    const { notice, isUnsent } = this.work;
    if (!isUnsent) return warningView(notice);
    return html`<p class="status warning" role="alert">
      <span>${notice} It is kept here, and tried again by itself.</span>
      <button @click=${() => this.work.report()}>Send it now</button></p>`;
  }

  override render() {
    const { sheet, student } = this.work;
    const { at = 0 } = this;
    if (differsByStudent(sheet) && !student) return html`${this.#heading()}${this.#gate()}`;
    const handing = html`<ap-handing .work=${this.work} .flaws=${this.#flaws} .version=${{}}></ap-handing>`;
    return html`${this.#heading()}${this.#numbers()}${this.#exercise(at)}${this.#notice()}${this.#turning(at)}
      ${this.#isPractice ? nothing : handing}`;
  }
}

define("ap-sheet", SheetView);
