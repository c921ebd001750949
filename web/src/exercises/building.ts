/**
 * <ap-building> asks for an automaton or an expression. Words are run in the editor's own place, on the student's own
 * drawing. Without a reference it only collects the answer. It emits "result", and "answer" with both the drawing and
 * the expression, as an attempt has them.
 */
import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import {
  alphabetOf,
  type Conditions,
  faultOfForm,
  formOf,
  type Input,
  type Item,
  inputFor,
  itemNamed,
  overAlphabet,
  type Result,
  runnerOf,
  type Source,
  selectedItem,
  type View,
  type Workspace,
  withChange,
  withReading,
} from "#api";
import {
  type Assessment,
  type Attempt,
  answerIn,
  assess,
  BLANK_ANSWERS,
  conditionsOn,
  earned,
  formAskedBy,
  type Scoring,
} from "#homework";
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

const nounOf = (name: string) => (name === DRAWN ? "drawing" : "expression");

export type Asked = Conditions & { prompt: string; alphabet?: string[]; points?: number; scoring?: Scoring };

export class Building extends LightElement {
  static override properties = properties("exercise", "reference", "saved", "isAlone", "checked", "hintCount");
  declare exercise: Asked;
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
  /** The sources with their readings, which the engine makes a moment after an edit. */
  readonly #fixed = new WeakMap<Source, Source>();
  #lastEdited = DRAWN;
  #read?: { given: Input; alphabet?: string[]; answer: Input };

  get #kinds(): string[] {
    const form = formOf(this.exercise);
    return form ? [form === "expression" ? TYPED : DRAWN] : [DRAWN, TYPED];
  }

  get #workspace(): Workspace {
    const { present } = this.#history;
    return this.#kinds.includes(present.selected) ? present : { ...present, selected: this.#kinds[0] as string };
  }

  get #item(): Item {
    return selectedItem(this.#workspace);
  }

  get #attempt(): Attempt {
    const [answer, other] = [this.#lastEdited, this.#lastEdited === DRAWN ? TYPED : DRAWN].map((name) => {
      const item = itemNamed(this.#workspace, name) as Item;
      return { ...item, source: this.#fixed.get(item.source) ?? item.source };
    }) as [Item, Item];
    return { answer, other: answerIn({ other }) };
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
    const selected = answerIn(saved)?.name ?? (formAskedBy(exercise.prompt) === "expression" ? TYPED : DRAWN);
    this.#history.present = { title: "Answer", items, selected };
    this.#lastEdited = this.#item.name;
  }

  #change(change: (history: History) => unknown): void {
    const before = this.#workspace;
    change(this.#history);
    const edited = this.#workspace.items.find(({ name, source }) => source !== itemNamed(before, name)?.source);
    this.#lastEdited = edited?.name ?? this.#lastEdited;
    this.emit("answer", this.#attempt);
    this.#keepReading();
    this.requestUpdate();
  }

  /** The answer is told again, with its reading, once the engine has made that. */
  async #keepReading(): Promise<void> {
    const item = this.#item;
    const fixed = await withReading(ask, item, this.#answer);
    if (fixed === item || this.#fixed.has(item.source)) return;
    this.#fixed.set(item.source, fixed.source);
    if (this.isConnected) this.emit("answer", this.#attempt);
  }

  /** A change that is not worth an undo. */
  #look(present: Workspace): void {
    this.#change((history) => Object.assign(history, { present }));
  }

  #check(): void {
    const { reference } = this;
    const { source } = this.#item;
    const exercise = conditionsOn(this.exercise, this.#item);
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
    const { points, scoring } = this.exercise;
    const share =
      found && !found.correct && points
        ? Math.round((100 * earned(points, found.credit, scoring)) / points)
        : undefined;
    return html`<div class="asking">
      <button class="primary" @click=${this.#check}>Check my answer</button>
      <p class="verdict" role="status">${found ? verdictView(found) : nothing}</p>
      ${share === undefined ? nothing : html`<p class="hint">As it stands, it earns ${share}% of the points.</p>`}
      ${isChecked ? statusOf(this.#grade) : nothing}
      ${found ? hintsView(found, this.hintCount, () => this.#hint(found)) : nothing}
    </div>`;
  }

  /** An expression in the automaton's text is not even drawn, since its picture would be the answer. */
  readonly #refusal = (read: Result): string | undefined => {
    if (!this.exercise.require?.includes("plain")) return undefined;
    const fault = faultOfForm(conditionsOn(this.exercise, this.#item), this.#answer, read);
    if (!fault || !read.reading || this.#item.name === TYPED) return fault && `Here ${fault}`;
    return "This reads as an expression. Here the text must list an automaton's transitions, such as “p a q”.";
  };

  /** Where an answer is handed in unchecked, and there are two. */
  #counting() {
    const counted = answerIn(this.#attempt)?.name;
    const { name } = this.#item;
    if (this.reference || !counted || this.#kinds.length < 2) return nothing;
    const prefer = () =>
      this.#change(() => {
        this.#lastEdited = name;
      });
    const canPrefer = counted !== name && answerIn({ answer: this.#item });
    return html`<p class="hint counting" role="status">
      <span>Your <b>${nounOf(counted)}</b> is the answer that counts.</span>
      ${canPrefer ? html`<button class="link" @click=${prefer}>Count the ${nounOf(name)} instead</button>` : nothing}
    </p>`;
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
      .answer=${{ input: this.#answer, alphabet: this.#alphabet.answer, refusal: this.#refusal }}
      .views=${ANSWER_VIEWS} @edit=${edit} @view=${show} @keydown=${(event: KeyboardEvent) => this.#press(event)}>
    </ap-object>`;
    const kinds = html`<div class="kinds">
      ${choices("Kind of answer", this.#kinds, item.name, choose, titleOf)}${this.#counting()}</div>`;
    return html`${this.#kinds.length > 1 ? kinds : nothing}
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
