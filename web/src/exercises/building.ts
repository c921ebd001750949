/**
 * <ap-building> asks for an automaton or an expression. Words are run in the editor's own place, on the student's own
 * drawing. Without a reference it only collects the answer. It emits "answer" and "result".
 */
import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import {
  alphabetOf,
  type Conditions,
  type Input,
  type Item,
  inputFor,
  overAlphabet,
  runnerOf,
  selectedItem,
  type View,
  type Workspace,
  withChange,
  withReading,
} from "#api";
import { type Assessment, type Attempt, assess, BLANK_ANSWERS } from "#homework";
import { History, historyKey } from "../desk/history.ts";
import { ask, run } from "../services/engine.ts";
import { Query } from "../services/query.ts";
import "../views/object-view.ts";
import type { ObjectView } from "../views/object-view.ts";
import "../views/test-words.ts";
import { define, LightElement, properties } from "../widgets/light-element.ts";
import { choices, download, iconButton, statusOf } from "../widgets/parts.ts";
import { evidenceView, hintsView, verdictView } from "./verdict.ts";

const [DRAWN, TYPED] = BLANK_ANSWERS.map(({ name }) => name) as [string, string];
const ANSWER_VIEWS: View[] = ["picture", "table", "text"];

const asksForExpression = (prompt: string) => /expression|regex/i.test(prompt) && !/automat|[DN]FA/i.test(prompt);

export class Building extends LightElement {
  static override properties = properties("exercise", "reference", "saved", "isAlone", "checked", "hintCount");
  declare exercise: Conditions & { prompt: string; alphabet?: string[] };
  declare reference?: Input;
  /** The work to begin with. */
  declare saved?: Attempt;
  /** Whether it is no part of a sheet. */
  declare isAlone?: boolean;
  /** The source of the answer that was last checked, as JSON. Moving a state or testing a word leaves it as it is. */
  declare checked?: string;
  hintCount = 0;

  readonly #history = new History({ title: "Answer", selected: DRAWN, items: BLANK_ANSWERS });
  readonly #grade = new Query<Assessment>(this);
  readonly #alphabet = new Query<string[] | undefined>(this);
  #read?: { given: Input; alphabet?: string[]; answer: Input };

  /** Some conditions make sense for only one kind of answer. */
  get #kinds(): string[] {
    const { require = [], mostStates, answerAs } = this.exercise;
    if (answerAs === "expression" || require.includes("one-unambiguous")) return [TYPED];
    return answerAs || require.length > 0 || mostStates !== undefined ? [DRAWN] : [DRAWN, TYPED];
  }

  get #workspace(): Workspace {
    const { present } = this.#history;
    return this.#kinds.includes(present.selected) ? present : { ...present, selected: this.#kinds[0] as string };
  }

  get #item(): Item {
    return selectedItem(this.#workspace);
  }

  /** As it is marked. It stays the very same object until the answer changes. */
  get #answer(): Input {
    const given = inputFor(this.#workspace, this.#item);
    const alphabet = this.#alphabet.answer;
    if (this.#read?.given !== given || this.#read.alphabet !== alphabet)
      this.#read = { given, alphabet, answer: overAlphabet(given, alphabet) };
    return this.#read.answer;
  }

  protected override willUpdate(): void {
    const { saved = {}, exercise, reference } = this;
    this.#alphabet.ask([reference, exercise.alphabet], async (job) => {
      const runner = runnerOf((request) => ask(request, job));
      return reference ? alphabetOf(runner, reference) : exercise.alphabet;
    });
    if (this.hasUpdated) return;
    const items = BLANK_ANSWERS.map(
      (blank) => [saved.answer, saved.other].find((x) => x?.name === blank.name) ?? blank,
    );
    const selected = saved.answer?.name ?? (asksForExpression(exercise.prompt) ? TYPED : DRAWN);
    this.#history.present = { title: "Answer", items, selected };
  }

  #change(change: (history: History) => unknown): void {
    change(this.#history);
    this.emit("answer", this.#item);
    this.#keepReading();
    this.requestUpdate();
  }

  /** The answer is told again, with its reading, once the engine has made that. */
  async #keepReading(): Promise<void> {
    const item = this.#item;
    const fixed = await withReading(ask, item, this.#answer);
    if (fixed !== item && item === this.#item) this.emit("answer", fixed);
  }

  /** A change that is not worth an undo. */
  #look(present: Workspace): void {
    this.#change((history) => Object.assign(history, { present }));
  }

  #check(): void {
    const { reference, exercise } = this;
    const { source } = this.#item;
    if (!reference) return;
    if (this.checked !== JSON.stringify(source)) this.hintCount = 0;
    this.checked = JSON.stringify(source);
    const answer = inputFor(this.#workspace, this.#item);
    this.#grade.ask([{}], async (job) => {
      const found = await assess((request) => ask(request, job), { ...exercise, reference }, answer);
      const { correct, message, counterexample, shouldAccept, credit } = found;
      const verdict = { correct, message, credit, ...(counterexample && { counterexample, shouldAccept }) };
      const given = source.type === "value" ? source.value : "text" in source && source.text;
      this.emit("result", { ...verdict, finished: correct, answer: given });
      return found;
    });
    this.requestUpdate();
  }

  #run(word: string | string[]): void {
    const view = this.querySelector<ObjectView>("ap-object");
    view?.runWord(word);
    if (view?.wordRun) view.wordRun = { ...view.wordRun, inputs: [this.#answer] };
    view?.scrollIntoView({ block: "nearest" });
  }

  /** The first hint is a run. The later ones speak of the drawing, so they bring the editor back. */
  #hint({ counterexample = [] }: Assessment): void {
    const view = this.querySelector<ObjectView>("ap-object");
    if (this.hintCount++ === 0) this.#run(counterexample);
    else if (view) view.wordRun = undefined;
  }

  /** Enter checks, unless it ends a label or presses a button. */
  #press(event: KeyboardEvent): void {
    historyKey(event, (move) => this.#change((history) => history[move]()));
    if (event.key !== "Enter" || event.defaultPrevented || event.isComposing) return;
    const isIdle = (event.target as Element).matches(".field input, [role=application]");
    if (isIdle || event.ctrlKey || event.metaKey) this.#check();
  }

  /** As a file that `automata grade` reads, without the solution. */
  async #download(): Promise<void> {
    const { source, positions, bends } = await withReading(ask, this.#item, this.#answer);
    if (source.type === "value")
      download("answer.json", JSON.stringify({ version: 1, ...source.value, positions, bends }));
    if (source.type !== "text" && source.type !== "expression") return;
    const { reading, text } = source;
    if (reading && "value" in reading) {
      download("answer.txt", (await run("convert", [{ value: reading.value }], { to: "text" })).text ?? text);
    } else {
      download("answer.txt", reading ? `# strict: ${reading.strict}\n${reading.expression}\n` : text);
    }
  }

  #actions() {
    const { canUndo, canRedo } = this.#history;
    const save = html`<button class="quiet" @click=${() => this.#download()}>Save my answer</button>`;
    const blank = BLANK_ANSWERS.find(({ name }) => name === this.#item.name);
    const cleared = withChange(this.#workspace, this.#item.name, { ...blank, positions: undefined, bends: undefined });
    return html`${this.isAlone ? save : nothing}
      <button class="quiet" @click=${() => this.#change((history) => history.push(cleared))}>Clear</button>
      ${iconButton("undo", "Undo", () => this.#change((history) => history.undo()), !canUndo)}
      ${iconButton("redo", "Redo", () => this.#change((history) => history.redo()), !canRedo)}`;
  }

  #asking(found?: Assessment) {
    const isChecked = this.checked === JSON.stringify(this.#item.source);
    const share = found && !found.correct && !this.isAlone ? Math.round(found.credit * 100) : undefined;
    return html`<div class="asking">
      <button class="primary" @click=${this.#check}>Check my answer</button>
      <p class="verdict" role="status">${found ? verdictView(found) : nothing}</p>
      ${share === undefined ? nothing : html`<p class="hint">As it stands, it earns ${share}% of the points.</p>`}
      ${isChecked ? statusOf(this.#grade) : nothing}
      ${found ? hintsView(found, this.hintCount, () => this.#hint(found)) : nothing}
    </div>`;
  }

  override render() {
    const workspace = this.#workspace;
    const item = this.#item;
    const isJudged = this.checked === JSON.stringify(item.source) && this.#grade.isCurrent;
    const found = isJudged ? this.#grade.answer : undefined;
    const edit = ({ detail }: CustomEvent) =>
      this.#change((history) => history.push(withChange(workspace, item.name, detail.changes), detail.burst));
    const show = ({ detail: view }: CustomEvent) => this.#look(withChange(workspace, item.name, { view }));
    const choose = (selected: string) => this.#look({ ...workspace, selected });
    const titleOf = (name: string) => (name === DRAWN ? "Draw an automaton" : "Type an expression");
    const editor = html`<ap-object .workspace=${workspace} .item=${item} .actions=${this.#actions()}
      .answer=${{ input: this.#answer, alphabet: this.#alphabet.answer }}
      .views=${ANSWER_VIEWS} @edit=${edit} @view=${show} @keydown=${(event: KeyboardEvent) => this.#press(event)}>
    </ap-object>`;
    return html`${this.#kinds.length > 1 ? choices("Kind of answer", this.#kinds, item.name, choose, titleOf) : nothing}
      <div class="answering">
        ${keyed(item.name, editor)}
        <div class="trying" @run-word=${({ detail }: CustomEvent) => this.#run(detail)}>
          ${this.reference ? this.#asking(found) : nothing}
          <ap-tests .input=${this.#answer} .tests=${item.tests} @edit=${edit}></ap-tests>
        </div>
      </div>
      ${found ? evidenceView(found) : nothing}`;
  }
}

define("ap-building", Building);
