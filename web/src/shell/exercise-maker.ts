/** <ap-exercise-maker> makes an exercise of the selected object, as a link and as embed code. */
import { html, nothing } from "lit";
import {
  EXERCISE_TYPES,
  type Exercise,
  type Item,
  inputFor,
  isOnDescription,
  narrowedTo,
  type Options,
  type Question,
  questionAbout,
  REQUIREMENTS,
  type Requirement,
  type Source,
  selectedItem,
  solutionTexts,
  type Workspace,
  withReading,
} from "#api";
import { EXERCISE_TITLES } from "#homework";
import { questionView } from "../exercises/reading-question.ts";
import { formField } from "../exercises/task.ts";
import { ask } from "../services/engine.ts";
import { Query } from "../services/query.ts";
import { withOptions } from "../views/remarks.ts";
import { define, LightElement, properties, typedIn } from "../widgets/light-element.ts";
import { embedCode, linkView } from "./sharing.ts";
import { placeOf } from "./sizes.ts";

const TYPES = EXERCISE_TYPES.filter((type) => !isOnDescription(type));

export class ExerciseMaker extends LightElement {
  static override properties = properties("workspace", "draft", "answered");
  declare workspace: Workspace;
  draft: Omit<Exercise, "subject"> = { type: "build", prompt: "", require: ["plain"] };

  /** The texts about which the teacher has said what she means. */
  answered = new Map<string, Source>();

  readonly #doubt = new Query<{ item: Item; question: Question } | undefined>(this);

  protected override willUpdate(): void {
    this.#doubt.ask([this.workspace, this.answered], async (job) => {
      const made = this.#made;
      for (const item of solutionTexts(made)) {
        const question = await questionAbout((request) => ask(request, job), inputFor(made, item));
        if (question) return { item, question };
      }
      return undefined;
    });
  }

  async #reply(item: Item, other?: Options): Promise<void> {
    const made = this.#made;
    const source = other
      ? withOptions(item.source, other)
      : (await withReading(ask, item, inputFor(made, item))).source;
    this.answered = new Map([...this.answered, [item.name, source]]);
  }

  get #made(): Workspace {
    const { draft } = this;
    const subject = selectedItem(this.workspace).name;
    const { items, ...narrowed } = narrowedTo(this.workspace, subject);
    const exercise =
      draft.type === "build" ? { ...draft, subject } : { type: draft.type, prompt: draft.prompt, subject };
    // A reading that was only fixed by saving has not been asked about.
    const asked = items.map(({ name, source }) => ({
      name,
      source: this.answered.get(name) ?? ("reading" in source ? { ...source, reading: undefined } : source),
    }));
    return { ...narrowed, title: "Exercise", items: asked, exercise };
  }

  #set(changes: Partial<Exercise>): void {
    this.draft = { ...this.draft, ...changes };
  }

  #conditions() {
    const required = this.draft.require ?? [];
    const toggle = (name: Requirement) => () =>
      this.#set({
        require: required.includes(name) ? required.filter((other) => other !== name) : [...required, name],
      });
    const limit = (event: Event) => this.#set({ mostStates: Math.floor(Number(typedIn(event))) || undefined });
    return html`<fieldset class="toolbar" ?hidden=${this.draft.type !== "build"}>
      <legend>The answer must also be</legend>
      ${REQUIREMENTS.map(
        (name) => html`<label><input type="checkbox" .checked=${required.includes(name)}
        @change=${toggle(name)} /> ${name}</label>`,
      )}
      <label>within <input type="number" min="1" @input=${limit} /> states</label>
      <label>given as ${formField(this.draft.answerAs, (answerAs) => this.#set({ answerAs }))}</label>
    </fieldset>`;
  }

  override render() {
    const workspace = this.#made;
    const option = (type: Exercise["type"]) =>
      html`<option value=${type}>${EXERCISE_TITLES[type]} (${workspace.selected})</option>`;
    const setType = (event: Event) => this.#set({ type: typedIn(event) as Exercise["type"] });
    const setPrompt = (event: Event) => this.#set({ prompt: typedIn(event) });
    const doubt = this.#doubt.answer;
    const shared = () => html`${linkView("Link to the exercise", workspace, placeOf(this))}
      ${embedCode(workspace, "full", placeOf(this))}`;
    return html`<div class="form">
      <label>Task <select @change=${setType}>${TYPES.map(option)}</select></label>
      <label>What the student reads <textarea rows="2" @input=${setPrompt}></textarea></label>
      ${this.#conditions()}
      ${doubt ? questionView(doubt.question, (other) => this.#reply(doubt.item, other)) : nothing}
      ${this.#doubt.isCurrent && !doubt ? shared() : nothing}
      <p class="hint">The solution travels in the link, so it is no secret from a student who looks.</p>
    </div>`;
  }
}

define("ap-exercise-maker", ExerciseMaker);
