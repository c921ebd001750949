/** <ap-exercise-form> has the fields of one exercise of a sheet. It emits "rewritten", with the changed exercise. */
import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import {
  BLANK_AUTOMATON,
  EXERCISE_TYPES,
  failureOf,
  formOf,
  type Input,
  type Item,
  isOnDescription,
  type Options,
  REQUIREMENTS,
  type Requirement,
  requestFor,
  showWord,
  unwrap,
  type Word,
} from "#api";
import {
  EXERCISE_TITLES,
  faultyFormulas,
  formAskedBy,
  hasSecond,
  type Inspection,
  inspect,
  isFromProblemSet,
  readVariants,
  type SheetExercise,
  settled,
  variantOf,
  writeVariants,
} from "#homework";
import "../exercises/building.ts";
import { questionView } from "../exercises/reading-question.ts";
import { formField } from "../exercises/task.ts";
import { ask, run } from "../services/engine.ts";
import { Query } from "../services/query.ts";
import { define, LightElement, properties, typedIn } from "../widgets/light-element.ts";
import "./answer-view.ts";
import "./points-field.ts";
import { choices, math } from "../widgets/parts.ts";
import { faultView, fileButton, textIn, warningView } from "./parts.ts";

const WAYS = { type: "Type it", draw: "Draw it", generate: "Generate one for each student" };
type Way = keyof typeof WAYS;

const SAMPLE_TASK = "Draw a DFA for the words over $\\{a, b\\}$ that end in $b$.";
const NO_CONDITIONS = { require: undefined, mostStates: undefined, answerAs: undefined, alphabet: undefined };
const EXAMPLES = 5;
const DRAWING = { prompt: "", answerAs: "automaton" };

export class ExerciseForm extends LightElement {
  static override properties = properties("exercise", "isBare", "isHandedIn", "isDrawing", "isPictured", "fault");
  declare exercise: SheetExercise;
  /** Only the solution, its conditions and the points. */
  declare isBare?: boolean;
  declare isHandedIn?: boolean;
  declare isDrawing?: boolean;
  declare isPictured?: boolean;
  /** Of the last thing that was done here. */
  declare fault?: string;

  readonly #inspection = new Query<Inspection & { words?: Word[]; mark?: { answer: Input } }>(this);

  protected override willUpdate(): void {
    const { exercise } = this;
    this.isDrawing ??= exercise.subject?.type === "value";
    // A prompt that is still to be written is no reason to hide how the solution is read.
    const prompted = { ...exercise, prompt: exercise.prompt || "…" };
    this.#inspection.ask([exercise], async (job) => {
      const inspection = await inspect((request) => ask(request, job), prompted);
      const { subject } = variantOf(exercise, 0);
      if (inspection.fault || !subject) return inspection;
      if (isOnDescription(exercise.type))
        return { ...inspection, words: unwrap(await ask(requestFor(subject, {}), job)).words?.slice(0, EXAMPLES) };
      const listing = await run("shortest-words", [subject], { count: EXAMPLES }, job).catch(() => undefined);
      return { ...inspection, words: listing?.words, mark: { answer: subject } };
    });
  }

  #set(changes: Partial<SheetExercise>): void {
    this.fault = undefined;
    this.emit("rewritten", { ...this.exercise, ...changes });
  }

  async #attempt(changes: () => Partial<SheetExercise> | Promise<Partial<SheetExercise>>): Promise<void> {
    try {
      this.#set(await changes());
    } catch (error) {
      this.fault = failureOf(error).message;
    }
  }

  /** What there is goes along, as an automaton or as its text. */
  async #switchTo(way: Way): Promise<Partial<SheetExercise>> {
    const { subject } = this.exercise;
    if (way === "generate") return { isGenerated: true, variants: undefined };
    const input = variantOf({ ...this.exercise, isGenerated: false }, 0).subject as Input;
    let next = subject;
    if (way === "type" && subject?.type === "value")
      next = { type: "text", text: (await run("convert", [input], { to: "text" })).text ?? "" };
    this.isDrawing = way === "draw";
    return { isGenerated: undefined, subject: next };
  }

  #drawing() {
    const { subject, positions, bends } = this.exercise;
    const isTyped = subject?.type === "text" && this.#inspection.answer?.fault === undefined && !this.exercise.variants;
    const source = subject?.type === "value" || isTyped ? subject : { type: "value", value: BLANK_AUTOMATON };
    const drawn = ({ detail: { answer } }: CustomEvent<{ answer: Item }>) => {
      const [changed, placed] = [answer.source, { positions: answer.positions, bends: answer.bends }];
      if (changed.type === "value") this.#set({ subject: changed, ...placed });
      else if (changed.type === "text")
        this.#set({ subject: { type: "text", text: changed.text, options: changed.options }, ...placed });
    };
    const saved = guard([], () => ({ answer: { name: "A", source, positions, bends } }));
    return html`<ap-building .exercise=${DRAWING} .saved=${saved} @answer=${drawn}></ap-building>`;
  }

  /** How a typed subject was understood: by its first words, and on request as a picture. */
  #reading() {
    const { words, mark } = this.#inspection.answer ?? {};
    const toggled = (event: Event) => Object.assign(this, { isPictured: (event.target as HTMLDetailsElement).open });
    const listed = words?.map((word) => html`${math(showWord(word))}, `);
    const rest = listed?.length === EXAMPLES ? "…" : "and no more";
    if (!mark) return listed?.length ? html`<p class="examples">It has ${listed}${rest}</p>` : nothing;
    return html`<details class="examples" ?open=${this.isPictured} @toggle=${toggled}>
      <summary>${listed?.length ? html`It accepts ${listed}${rest}` : "Picture"}</summary>
      ${this.isPictured ? html`<ap-answer .mark=${mark}></ap-answer>` : nothing}
    </details>`;
  }

  #typing(label: string) {
    const { subject } = this.exercise;
    const text = subject?.type === "text" ? subject.text : "";
    return html`<textarea class="source" aria-label=${label} rows=${Math.min(6, text.split("\n").length)} .value=${text}
        placeholder=${isOnDescription(this.exercise.type) ? "a^i b^j : i < j" : "(a+b)*b, or a file's text"}
        spellcheck="false" autocapitalize="off"
        @input=${(event: Event) => this.#set({ subject: { type: "text", text: typedIn(event) } })}></textarea>
      ${this.#reading()}`;
  }

  #second() {
    return html`<textarea class="source" aria-label="Second automaton" rows="2" .value=${this.exercise.second ?? ""}
      placeholder="The ${this.exercise.type === "product" ? "second" : "wrong"} automaton. Without it, one is generated"
      spellcheck="false" autocapitalize="off"
      @input=${(event: Event) => this.#set({ second: typedIn(event) || undefined })}></textarea>`;
  }

  #subject() {
    const { type, isGenerated, subject } = this.exercise;
    const label = type === "build" ? "Solution" : isOnDescription(type) ? "Language" : "Instance";
    const ways = (Object.keys(WAYS) as Way[]).filter(
      (way) => (way !== "generate" || type !== "build") && (way !== "draw" || !isOnDescription(type)),
    );
    const way =
      isGenerated && type !== "build" ? "generate" : this.isDrawing && ways.includes("draw") ? "draw" : "type";
    const choose = (chosen: Way) => this.#attempt(() => this.#switchTo(chosen));
    const open = (files: File[]) =>
      this.#attempt(async () => {
        const text = await textIn(files);
        this.isDrawing = false;
        return { subject: { type: "text", text }, positions: undefined, bends: undefined, isGenerated: undefined };
      });
    const { fault, question, warnings = [] } = this.#inspection.answer ?? {};
    const reply = (other?: Options) =>
      this.#attempt(async () =>
        other && subject?.type === "text"
          ? { subject: { ...subject, options: { ...subject.options, ...other } } }
          : { readings: (await settled(ask, this.exercise)).readings },
      );
    const isUntouched = way !== "generate" && subject?.type === "text" && subject.text === "";
    return html`<div class="subject">
      <div class="tabs"><b>${label}</b>
        ${choices(`How to give the ${label.toLowerCase()}`, ways, way, choose, (name) => WAYS[name])}
        ${fileButton("Open a file", open, { look: "quiet" })}</div>
      ${way === "generate" ? nothing : keyed(way, way === "draw" ? this.#drawing() : this.#typing(label))}
      ${hasSecond(type) && way !== "generate" ? this.#second() : nothing}
      ${isUntouched ? nothing : faultView(fault)}${warnings.map(warningView)}
      ${questionView(this.#inspection.isCurrent ? question : undefined, reply)}
    </div>`;
  }

  #conditions() {
    const { require = [], mostStates, answerAs, alphabet = [] } = this.exercise;
    const toggle = (name: Requirement) =>
      this.#set({ require: require.includes(name) ? require.filter((other) => other !== name) : [...require, name] });
    const box = (name: Requirement) =>
      html`<label><input type="checkbox" .checked=${require.includes(name)} @change=${() => toggle(name)} />
        ${name === "plain" ? "plain: no complement, intersection or difference" : name}</label>`;
    const bound = (event: Event) => this.#set({ mostStates: Math.max(0, Math.floor(+typedIn(event))) || undefined });
    const letters = (event: Event) => this.#set({ alphabet: typedIn(event).match(/[^\s,{}]+/g) ?? undefined });
    return html`<fieldset class="toolbar"><legend>The answer must also be</legend>${REQUIREMENTS.map(box)}</fieldset>
      <div class="fields">
        <label>Given as ${formField(answerAs, (form) => this.#set({ answerAs: form }))}</label>
        <label>Most states <input type="number" min="1" .value=${String(mostStates ?? "")} @input=${bound} /></label>
        <label>Alphabet <input placeholder=${this.#inspection.answer?.alphabet?.join(", ") ?? "a, b"} spellcheck="false"
          autocapitalize="off" .value=${alphabet.join(", ")} @change=${letters} /></label>
      </div>`;
  }

  #variants() {
    const { variants } = this.exercise;
    const typed = (event: Event) => {
      const text = typedIn(event);
      this.#attempt(() => ({ variants: text.trim() ? readVariants(text) : undefined }));
    };
    return html`<details ?open=${guard([], () => !!variants)}><summary>Differs by student</summary>
      <p class="hint">Write <code>{{w}}</code> in the task and in a typed solution, and one variant a line here.
        Each student gets one, by name.</p>
      <textarea class="source" aria-label="Variants" rows="3" placeholder=${"w = ab\nw = ba"} spellcheck="false"
        autocapitalize="off" .value=${guard([], () => writeVariants(variants))} @input=${typed}></textarea>
    </details>`;
  }

  #task() {
    const { type, prompt } = this.exercise;
    const chosen = (event: Event) => {
      const next = typedIn(event) as SheetExercise["type"];
      this.#set({ type: next, ...(next === "build" ? { isGenerated: undefined, require: ["plain"] } : NO_CONDITIONS) });
    };
    const option = (name: SheetExercise["type"]) =>
      html`<option value=${name} ?selected=${name === type}>${EXERCISE_TITLES[name]}</option>`;
    return html`<div class="fields">
        <label class="wide">Kind <select @change=${chosen}>${EXERCISE_TYPES.map(option)}</select></label>
        ${this.#points()}
      </div>
      <label>Task <textarea rows="2" .value=${prompt}
        placeholder=${type === "build" ? SAMPLE_TASK : `${EXERCISE_TITLES[type]}.`}
        @input=${(event: Event) => this.#set({ prompt: typedIn(event) })}></textarea></label>
      ${this.#cautions()}`;
  }

  #cautions() {
    const { exercise } = this;
    const asked = exercise.type === "build" && !formOf(exercise) ? formAskedBy(exercise.prompt) : undefined;
    const loose = html`<p class="status warning" role="status">
      <span>The task seems to ask for an ${asked},
        but an ${asked === "automaton" ? "expression" : "automaton"} would be right too.</span>
      <button @click=${() => this.#set({ answerAs: asked })}>Take only an ${asked}</button></p>`;
    const isPublic = this.isHandedIn && isFromProblemSet(exercise);
    const faults = faultyFormulas(exercise.prompt).map((typed) => `${typed} cannot be set, and shows as it is typed.`);
    return html`${faults.map(warningView)}
      ${asked ? loose : nothing}
      ${warningView(isPublic ? "This is from the problem set, whose solutions any student can look up." : "")}`;
  }

  #points() {
    return html`<ap-points .label=${"Points"} .value=${this.exercise.points}
      @points=${({ detail }: CustomEvent) => this.#set({ points: detail.points ?? 0 })}></ap-points>`;
  }

  override render() {
    const { type, isGenerated } = this.exercise;
    const canVary = !this.isBare && (type === "build" || !isGenerated);
    return html`${this.isBare ? nothing : this.#task()}${this.#subject()}
      ${type === "build" ? this.#conditions() : nothing}
      ${this.isBare ? html`<div class="fields">${this.#points()}</div>` : nothing}
      ${canVary ? this.#variants() : nothing}${faultView(this.fault)}`;
  }
}

define("ap-exercise-form", ExerciseForm);
