/**
 * <ap-practice> has the student carry a method out, and corrects each answer at once. It emits "answer" with the
 * progress, which it takes back as `saved`, and "result" for each answer on the instance that was set.
 */
import { html, nothing, type PropertyValues } from "lit";
import { guard } from "lit/directives/guard.js";
import { failureOf, type Input, type PracticeType, phrases, runnerOf } from "#api";
import { counted } from "#drawing";
import { generated, type Question } from "#homework";
import { boardView } from "../figures/board.ts";
import { ask } from "../services/engine.ts";
import "../figures/panels.ts";
import { Query } from "../services/query.ts";
import { define, LightElement, properties, typedIn } from "../widgets/light-element.ts";
import { choices, math, menu, sentence, signButton, statusOf, verdictMark } from "../widgets/parts.ts";
import { type Attempt, freshAttempt, LEVELS, type Progress, readProgress } from "./by-hand/progress.ts";
import { type Instance, Sheet } from "./by-hand/sheet.ts";
import { instanceOf } from "./questions.ts";

const LEVEL_NAMES = ["Easy", "Medium", "Hard"];
const SEEDS = 1_000_000;

const plainly = ({ asked }: Question) =>
  phrases(asked)
    .map(({ text }) => text)
    .join("");

export class Practice extends LightElement {
  static override properties = properties("type", "subject", "saved", "isOnce", "progress", "chosen", "feedback");
  declare type: PracticeType;
  declare subject: Input;
  declare saved?: unknown;
  /** Whether the count of mistakes is handed in, so that it may not be begun again. */
  declare isOnce?: boolean;
  progress: Progress = { version: 1 };
  /** The question that the student has picked out of turn. */
  declare chosen?: Question;
  declare feedback?: unknown;

  readonly #query = new Query<Instance>(this);
  #sheet?: Sheet;

  get #field(): HTMLInputElement | null {
    return this.querySelector("input.reply");
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("saved") && this.saved !== this.progress) this.progress = readProgress(this.saved);
    if (changed.has("type") || changed.has("subject")) this.feedback = undefined;
    const { type, subject } = this;
    const { task, extra } = this.progress;
    const attempt = extra ? extra.attempt : task;
    this.#query.ask([type, subject, extra?.seed, extra?.level, JSON.stringify(attempt?.order ?? [])], (job) =>
      instanceOf(type, extra ? generated(type, extra.seed, extra.level) : subject, attempt, job),
    );
    const { answer: instance, isCurrent, failure } = this.#query;
    if (failure) this.#sheet = undefined;
    if (instance && isCurrent && (instance !== this.#sheet?.instance || changed.has("progress")))
      this.#sheet = new Sheet(
        instance,
        attempt?.of === instance.fingerprint ? attempt : freshAttempt(instance.fingerprint),
      );
  }

  #keep(progress: Progress, feedback?: unknown): void {
    this.progress = JSON.parse(JSON.stringify(progress));
    this.feedback = feedback;
    this.emit("answer", this.progress);
  }

  #change({ attempt: before }: Sheet, changes: Partial<Attempt>, feedback?: unknown): Attempt {
    const attempt = { ...before, ...changes };
    const { extra } = this.progress;
    this.#keep({ ...this.progress, ...(extra ? { extra: { ...extra, attempt } } : { task: attempt }) }, feedback);
    return attempt;
  }

  #report({ instance }: Sheet, { done, mistakes, revealed }: Attempt, outcome: object): void {
    const questions = instance.questions.length;
    const counts = { answered: done.length, questions, finished: done.length >= questions, mistakes, revealed };
    if (!this.progress.extra) this.emit("result", { ...outcome, ...counts });
  }

  #doneWith({ instance, attempt }: Sheet, question: Question): number[] {
    if (this.#field) this.#field.value = "";
    return [...attempt.done, instance.questions.indexOf(question)];
  }

  async #check(sheet: Sheet, inView: Question, answer: string): Promise<void> {
    if (answer.trim() === "") return this.#field?.focus();
    let question: Question;
    let fault: string | undefined;
    try {
      question = sheet.meant(inView, answer);
      fault = await question.judge(answer, sheet.past, runnerOf(ask));
    } catch (error) {
      this.feedback = html`<span class="slip">${failureOf(error).message} This does not count as a mistake.</span>`;
      return;
    }
    if (sheet !== this.#sheet || !this.#query.isCurrent) return;
    const said = question.confirmation ? html`<span>${question.confirmation}</span>` : math(question.solution);
    const attempt = fault
      ? this.#change(
          sheet,
          { mistakes: sheet.attempt.mistakes + 1 },
          html`${verdictMark(false, "", "Not yet")}<span>${fault}</span>`,
        )
      : this.#change(sheet, { done: this.#doneWith(sheet, question) }, html`${verdictMark(true, "Right")}${said}`);
    this.#report(sheet, attempt, { correct: !fault, answer, message: fault ?? "Right." });
  }

  #reveal(sheet: Sheet, question: Question): void {
    if (!this.#query.isCurrent) return;
    const changes = { done: this.#doneWith(sheet, question), revealed: sheet.attempt.revealed + 1 };
    const attempt = this.#change(sheet, changes, html`<span>The answer was ${math(question.solution)}.</span>`);
    this.#report(sheet, attempt, { correct: false, answer: "", message: "The answer was shown." });
  }

  // No form, since a sandboxed frame may forbid submitting one.
  #reply(sheet: Sheet, question: Question) {
    const check = (answer = this.#field?.value ?? "") => this.#check(sheet, question, answer);
    if (question.replies)
      return question.replies.map(
        (reply) => html`<button class="primary" @click=${() => check(reply)}>${reply}</button>`,
      );
    const press = (event: KeyboardEvent) => {
      if (event.key !== "Enter" || event.isComposing) return;
      event.preventDefault();
      check();
    };
    return html`<input id="reply" class="reply" placeholder=${question.hint} enterkeyhint="done"
        autocomplete="off" autocapitalize="off" spellcheck="false" @keydown=${press} />
      ${question.signs?.map((sign) => signButton(sign, () => this.#field))}
      <button class="primary" @click=${() => check()}>Check</button>`;
  }

  /** Any move that is valid now may be made next, and any state taken out. */
  #otherMoves(sheet: Sheet, question: Question) {
    const order = sheet.orderChoice();
    const takeOut = (state: string) => this.#change(sheet, { order: [...(order?.gone ?? []), state] });
    const pick = (event: Event) => {
      this.chosen = sheet.open[Number(typedIn(event))];
      (event.target as HTMLSelectElement).value = "";
    };
    const option = (each: Question, at: number) =>
      each === question ? nothing : html`<option value=${at}>${plainly(each)}</option>`;
    const states = order && choices("The state to take out next", order.left.toSorted(), order.left[0], takeOut);
    return html`${states ? html`<span class="order"><span class="hint">Take out next:</span>${states}</span>` : nothing}
      <select class="other-move" aria-label="Make another move first" ?hidden=${sheet.open.length < 2} @change=${pick}>
        <option value="">Another move first…</option>${sheet.open.map(option)}
      </select>`;
  }

  #asking(sheet: Sheet, question: Question) {
    const { length } = sheet.instance.questions;
    const count = html`<span class="hint">${length - sheet.pending.length + 1} of ${length}</span>`;
    return html`<label for="reply">${sentence(question.asked)} ${count}</label>
      <div class="toolbar">
        ${this.#reply(sheet, question)}
        <button class="quiet" @click=${() => this.#reveal(sheet, question)}>Show me</button>
      </div>`;
  }

  #ending(sheet: Sheet) {
    const { instance, attempt } = sheet;
    if (instance.questions.length === 0) return html`<p class="status">This method has nothing to do here.</p>`;
    const shown = attempt.revealed > 0 ? ` and ${counted(attempt.revealed, "answer")} shown` : "";
    const { expression } = instance.result;
    return html`<p class="status">
      <span>Finished, with ${counted(attempt.mistakes, "mistake")}${shown}.
        ${expression ? html`The language is ${math(expression)}.` : nothing}</span>
      <button ?hidden=${this.isOnce} @click=${() => this.#change(sheet, freshAttempt(attempt.of))}>Start again</button>
    </p>`;
  }

  #instances() {
    const { extra } = this.progress;
    const switchTo = (next: Progress["extra"]) => {
      if (this.#field) this.#field.value = "";
      this.#keep({ ...this.progress, extra: next });
    };
    const another = (level: number) => () => switchTo({ seed: Math.floor(Math.random() * SEEDS), level });
    const which = html`<span class="hint">${LEVEL_NAMES[(extra?.level ?? 1) - 1]}, seed ${extra?.seed}</span>
      <button class="quiet" @click=${() => switchTo(undefined)}>Back to the exercise</button>`;
    return html`<span class="instances">${extra ? which : nothing}
      ${menu(
        "Another one",
        LEVELS.map((level) => [LEVEL_NAMES[level - 1] as string, another(level)]),
      )}</span>`;
  }

  override render() {
    const sheet = this.#sheet;
    if (!sheet) return html`${statusOf(this.#query)}<div class="toolbar moves">${this.#instances()}</div>`;
    const question = sheet.open.find((each) => each === this.chosen) ?? sheet.open[0];
    const board = sheet.board(question);
    const pictures = guard([sheet.instance, sheet.pending.length, question], () => sheet.pictures(question));
    return html`<div class="body sheet">
        <ap-panels .panels=${pictures}></ap-panels>${board ? boardView(board) : nothing}
      </div>
      <div class="asking">
        <div aria-live="polite">
          <p class="verdict">${this.feedback ?? nothing}</p>
          ${question ? this.#asking(sheet, question) : this.#ending(sheet)}
        </div>
        <div class="toolbar moves">${question ? this.#otherMoves(sheet, question) : nothing}${this.#instances()}</div>
      </div>`;
  }

  /** A new equation is written at the foot of the board, which may be out of sight. */
  protected override updated(): void {
    const board = this.querySelector(".board.equations");
    board?.scrollTo(0, board.scrollHeight);
  }
}

define("ap-practice", Practice);
