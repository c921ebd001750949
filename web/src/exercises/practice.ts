/** <ap-practice> has the student carry a method out, and corrects each answer at once. */
import { html, nothing, type PropertyValues } from "lit";
import { guard } from "lit/directives/guard.js";
import { failureOf, isWordAutomaton, type MethodType, phrases, runnerOf } from "#api";
import { counted, type Shown } from "#drawing";
import type { Picked, Question } from "#homework";
import { boardView, cellAt } from "../figures/board.ts";
import { ask } from "../services/engine.ts";
import "../figures/panels.ts";
import { Query } from "../services/query.ts";
import { define, properties, typedIn } from "../widgets/light-element.ts";
import { choices, math, sentence, statusOf, verdictMark } from "../widgets/parts.ts";
import { Attempting } from "./by-hand/attempting.ts";
import { fieldIn, replyView, slipView } from "./by-hand/controls.ts";
import { type Attempt, freshAttempt } from "./by-hand/progress.ts";
import { type Instance, Sheet } from "./by-hand/sheet.ts";
import { instanceOf } from "./questions.ts";

const plainly = ({ asked }: Question) =>
  phrases(asked)
    .map(({ text }) => text)
    .join("");

/** The states that an entry names are lit, so that one sees what has been clicked. */
function lit(shown: Shown, entry: string): Shown {
  const { figure, marks = [] } = shown;
  const names = entry.split(/[\s,;:|{}()→]+/);
  const items = isWordAutomaton(figure)
    ? figure.states.flatMap((q, at) => (names.includes(q) || (q.length > 2 && entry.includes(q)) ? at : []))
    : [];
  return items.length > 0 ? { ...shown, marks: [...marks, { role: "focus", items, edges: [] }] } : shown;
}

export class Practice extends Attempting<MethodType> {
  static override properties = properties("isOnce", "chosen", "picked");
  /** Whether the count of mistakes is handed in, so that it may not be begun again. */
  declare isOnce?: boolean;
  /** The question that the student has picked out of turn. */
  declare chosen?: Question;
  /** The entry as the last click left it. */
  picked = "";

  readonly #query = new Query<Instance>(this);
  #sheet?: Sheet;

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { subject, attempt, key } = this.current;
    this.#query.ask([...key, JSON.stringify(attempt?.order ?? [])], (job) =>
      instanceOf(this.type, subject, attempt, job),
    );
    const { answer: instance, isCurrent, failure } = this.#query;
    if (failure) this.#sheet = undefined;
    if (instance && isCurrent && (instance !== this.#sheet?.instance || changed.has("progress")))
      this.#sheet = new Sheet(
        instance,
        attempt?.of === instance.fingerprint ? attempt : freshAttempt(instance.fingerprint),
      );
  }

  protected override enter(text: string): void {
    super.enter(text);
    this.picked = text;
  }

  #report({ instance }: Sheet, attempt: Attempt, outcome: object): void {
    this.report(attempt, attempt.done.length, instance.questions.length, outcome);
  }

  #doneWith({ instance, attempt }: Sheet, question: Question): number[] {
    this.enter("");
    return [...attempt.done, instance.questions.indexOf(question)];
  }

  async #check(sheet: Sheet, inView: Question, answer: string): Promise<void> {
    let question: Question;
    let fault: string | undefined;
    try {
      question = sheet.meant(inView, answer);
      fault = await question.judge(answer, sheet.past, runnerOf(ask));
    } catch (error) {
      this.feedback = slipView(failureOf(error).message);
      return;
    }
    if (sheet !== this.#sheet || !this.#query.isCurrent) return;
    const before = sheet.attempt;
    const said = question.confirmation ? html`<span>${question.confirmation}</span>` : math(question.solution);
    const attempt = fault
      ? this.change(
          before,
          { mistakes: before.mistakes + 1 },
          html`${verdictMark(false, "", "Not yet")}<span>${fault}</span>`,
        )
      : this.change(before, { done: this.#doneWith(sheet, question) }, html`${verdictMark(true, "Right")}${said}`);
    if (fault && question.runs) this.wordRun = { word: question.runs, inputs: [this.current.subject] };
    this.#report(sheet, attempt, { correct: !fault, answer, message: fault ?? "Right." });
  }

  #reveal(sheet: Sheet, question: Question): void {
    if (!this.#query.isCurrent) return;
    const changes = { done: this.#doneWith(sheet, question), revealed: sheet.attempt.revealed + 1 };
    const attempt = this.change(sheet.attempt, changes, html`<span>The answer was ${math(question.solution)}.</span>`);
    this.#report(sheet, attempt, { correct: false, answer: "", message: "The answer was shown." });
  }

  #pick(question: Question | undefined, picked?: Picked): void {
    const field = fieldIn(this);
    const entry = field && picked && question?.pick?.(field.value, picked);
    if (typeof entry !== "string") return;
    this.enter(entry);
    // On a phone, the focus would bring up a keyboard over the picture.
    if (matchMedia("(pointer: fine)").matches) field?.focus({ preventScroll: true });
  }

  /** Any move that is valid now may be made next, and any state taken out. */
  #otherMoves(sheet: Sheet, question: Question) {
    const order = sheet.orderChoice();
    const takeOut = (state: string) => this.change(sheet.attempt, { order: [...(order?.gone ?? []), state] });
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
    const all = sheet.instance.method.isOpenEnded ? "" : ` of ${length}`;
    const count = html`<span class="hint">Question ${length - sheet.pending.length + 1}${all}</span>`;
    return html`<label for="reply">${sentence(question.asked)} ${count}</label>
      <div class="toolbar">
        ${replyView(this, question, (answer) => this.#check(sheet, question, answer))}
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
      <button ?hidden=${this.isOnce} @click=${() => this.change(attempt, freshAttempt(attempt.of))}>Start again</button>
    </p>`;
  }

  override render() {
    const sheet = this.#sheet;
    if (!sheet) return html`${statusOf(this.#query)}<div class="toolbar moves">${this.instances}</div>`;
    const question = sheet.open.find((each) => each === this.chosen) ?? sheet.open[0];
    const board = sheet.board(question);
    const pictures = guard([sheet.instance, sheet.pending.length, question, this.picked], () =>
      sheet.pictures(question).map((shown) => lit(shown, this.picked)),
    );
    const work = html`<div class="body sheet ${question?.pick ? "pickable" : ""}"
        @pick=${({ detail }: CustomEvent) => this.#pick(question, { text: detail.name })}
        @click=${({ target }: Event) => this.#pick(question, board && cellAt(board, target as Element))}>
        <ap-panels .panels=${pictures}></ap-panels>${board ? boardView(board) : nothing}
      </div>`;
    return html`${this.runView ?? work}
      <div class="asking" @input=${() => Object.assign(this, { picked: "" })}>
        <div aria-live="polite">
          <p class="verdict">${this.feedback ?? nothing}</p>
          ${question ? this.#asking(sheet, question) : this.#ending(sheet)}
        </div>
        <div class="toolbar moves">${question ? this.#otherMoves(sheet, question) : nothing}${this.instances}</div>
      </div>`;
  }

  /** A new equation is written at the foot of the board, which may be out of sight. */
  protected override updated(): void {
    const board = this.querySelector(".board.equations");
    board?.scrollTo(0, board.scrollHeight);
  }
}

define("ap-practice", Practice);
