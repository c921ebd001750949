/**
 * <ap-try> takes the answer to a page's Try, or watches for the change that it asks for. It emits "met" and "solve".
 */
import { html, nothing, type PropertyValues } from "lit";
import { failureOf, runnerOf, type Workspace } from "#api";
import { ask } from "../services/engine.ts";
import { Query } from "../services/query.ts";
import { define, LightElement, properties } from "../widgets/light-element.ts";
import { verdictMark } from "../widgets/parts.ts";
import { withTerms } from "../widgets/terms.ts";
import { isMade } from "./changes.ts";
import type { Question, Try } from "./tries.ts";

export class TryView extends LightElement {
  static override properties = properties("task", "isMet", "workspace", "fault", "isShown");
  declare task: Try;
  declare isMet: boolean;
  declare workspace: Workspace;
  declare fault?: string;
  declare isShown?: boolean;

  readonly #watching = new Query<void>(this);

  protected override willUpdate(changed: PropertyValues): void {
    const { task, workspace } = this;
    if (task.kind !== "change" || this.isMet || !changed.has("workspace")) return;
    this.#watching.ask([workspace.items], async (job) => {
      if (await isMade((request) => ask(request, job), workspace, workspace.selected, task)) this.emit("met");
    });
  }

  /** A state that is clicked in the picture goes in, or out again. */
  pick(name: string): void {
    const field = this.querySelector("input");
    if (!field || this.task.kind !== "question" || !this.task.isOfStates) return;
    const names = field.value.split(/[\s,]+/).filter(Boolean);
    field.value = (names.includes(name) ? names.filter((other) => other !== name) : [...names, name]).join(", ");
  }

  async #answer(question: Question, entry: string): Promise<void> {
    if (!entry.trim()) return this.querySelector("input")?.focus();
    const found = await (async () => question.judge(entry, runnerOf(ask)))().catch((error) => failureOf(error).message);
    this.fault = found === true ? undefined : found;
    if (found === true) this.emit("met");
  }

  #reply(question: Question) {
    if (question.choices)
      return question.choices.map(
        (choice) => html`<button @click=${() => this.#answer(question, choice)}>${choice}</button>`,
      );
    const send = () => this.#answer(question, this.querySelector("input")?.value ?? "");
    return html`<input aria-label="Your answer" placeholder=${question.isOfStates ? "Click or type" : "Your answer"}
        autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="done"
        @keydown=${({ key }: KeyboardEvent) => key === "Enter" && send()} />
      <button @click=${send}>Check</button>`;
  }

  override render() {
    const { task, isMet, fault, isShown } = this;
    const giveUp = () => {
      this.isShown = true;
      this.emit(task.kind === "change" ? "solve" : "met");
    };
    const answer = task.kind === "question" ? html`<b>${task.solution.replace(/(?<![.?])$/, ".")}</b> ` : nothing;
    const outcome = isMet
      ? html`${verdictMark(true, isShown ? "Shown" : "Done")} <span>${answer}${withTerms(task.why)}</span>`
      : fault && html`${verdictMark(false, "", "Not yet")} <span>${fault}</span>`;
    const controls = html`<div class="replies">${task.kind === "question" ? this.#reply(task) : nothing}
      <button class="link" ?hidden=${task.kind === "steps"} @click=${giveUp}>Show me</button></div>`;
    return html`${isMet ? nothing : controls}<div class="outcome" role="status">${outcome || nothing}</div>`;
  }
}

define("ap-try", TryView);
