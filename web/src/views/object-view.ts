/**
 * <ap-object> evaluates one object of a workspace and shows it: its definition, what went wrong or what was found, and
 * its views. While the text has a mistake, the last good picture stays. It emits "edit" and "evaluated".
 */
import { html, nothing, type PropertyValues } from "lit";
import {
  type Input,
  type Item,
  inputFor,
  inputsOf,
  type Options,
  type Result,
  type Source,
  type View,
  type Workspace,
} from "#api";
import { withTyped } from "../editing/comments.ts";
import type { Separation } from "../figures/board.ts";
import { Query } from "../services/query.ts";
import { define, LightElement, properties } from "../widgets/light-element.ts";
import { choices, math, statusOf } from "../widgets/parts.ts";
import { definition, subtitle } from "./definition.ts";
import { type Evaluation, evaluate, type Operand, operandOf, viewsOf } from "./evaluation.ts";
import { objectBody } from "./object-body.ts";
import { doubtsAbout, findings, rereadButton, warningsView, withOptions } from "./remarks.ts";
import type { WordRun } from "./steps-view.ts";

export type { Evaluation };

export class ObjectView extends LightElement {
  static override properties = properties(
    "workspace",
    "item",
    "actions",
    "fixedView",
    "startAt",
    "wordRun",
    "views",
    "answer",
    "isVeiled",
  );
  declare workspace: Workspace;
  declare item: Item;
  /** Buttons for the end of the definition's line. */
  declare actions?: unknown;
  /** For an embedded figure or construction: this view alone, with nothing to edit. */
  declare fixedView?: View;
  /** The views to offer, if not all that apply. */
  declare views?: View[];
  /** In an exercise: its alphabet, the object as it is read over that, and why it may not be drawn, if it may not. */
  declare answer?: { input: Input; alphabet?: string[]; refusal?(result: Result): string | undefined };
  /** Whether its verdict is kept back, since a lesson asks for it. */
  declare isVeiled?: boolean;
  declare startAt?: number;
  declare wordRun?: WordRun;

  readonly #query = new Query<Evaluation>(this);
  readonly #dismissed = new Set<string>();
  #operand: Operand = { states: [] };
  #reported?: unknown;

  constructor() {
    super();
    // On its way up, an edit of the picture or the table is given the comments of the text that it replaces.
    this.addEventListener("edit", (event) => {
      const { changes } = (event as CustomEvent<{ changes: Partial<Item> }>).detail;
      if (changes.source) changes.source = withTyped(changes.source, this.item.source);
      if (changes.source && "reading" in changes.source) changes.source = { ...changes.source, reading: undefined };
    });
  }

  get #input(): Input {
    return this.answer?.input ?? inputFor(this.workspace, this.item);
  }

  /** An embedded figure does not show the names of objects, so its sentences cannot use them. */
  get #names(): string[] {
    return this.fixedView ? [] : inputsOf(this.item);
  }

  /** Whether the texts are out of sight, so that their doubts are shown by <ap-offers>. */
  get #hasOffers(): boolean {
    return !!this.fixedView || this.item.source.type === "derived";
  }

  /** While an expression is typed, a mistake takes no room of its own, and all else stays where it was. */
  get #isTyping(): boolean {
    return this.item.source.type === "expression" && !this.fixedView && !!this.#query.answer;
  }

  /** Evidence about a language is run on the language; a word of the object itself, on the object. */
  runWord(word: string | string[], isEvidence = false): void {
    const input = this.#input;
    const { positions, bends } = (this.item.positions ? this.item : this.#query.answer?.result) ?? {};
    this.wordRun =
      isEvidence && "op" in input
        ? { word, inputs: input.inputs, names: this.#names }
        : { word, inputs: [input], positions, bends };
  }

  #runFrom({ detail: { word, states, automaton } }: CustomEvent<Separation>): void {
    this.wordRun = { word, names: states, inputs: states.map((q) => ({ value: { ...automaton, initial: [q] } })) };
  }

  protected override willUpdate(changed: PropertyValues): void {
    const input = this.#input;
    const before: Item | undefined = changed.get("item");
    if (before && (before.source !== this.item.source || before.view !== this.item.view)) this.wordRun = undefined;
    this.#query.ask([input], async (job) => {
      if (this.item.source.type === "derived" && !this.fixedView) this.#operand = await operandOf(input, job);
      const evaluation = await evaluate(this.item, input, !!this.fixedView, job);
      const refusal = this.answer?.refusal?.(evaluation.result);
      if (refusal) throw new Error(refusal);
      return evaluation;
    });
  }

  protected override updated(): void {
    const { answer, failure, isPending } = this.#query;
    this.classList.toggle("mistyped", !!failure && this.#isTyping);
    if (isPending || (failure ?? answer) === this.#reported) return;
    this.#reported = failure ?? answer;
    this.emit("evaluated", failure ? { failure } : { evaluation: answer });
  }

  readonly #edit = (changes: Partial<Item>, burst?: string): void => this.emit("edit", { changes, burst });

  readonly #setOptions = (options: Options): void => this.#edit({ source: withOptions(this.item.source, options) });

  #heading() {
    const { item } = this;
    const { answer, failure } = this.#query;
    const change = (source: Source, burst?: string) =>
      this.#edit({ source, ...(source.type === "expression" && { positions: undefined, bends: undefined }) }, burst);
    return html`<div class="definition">
        <span class="name">${math(item.name)} =</span>
        ${definition(this.workspace, item, this.#operand, failure, change)}
        <div class="actions">${this.actions}</div>
      </div>
      ${subtitle(item, failure && !this.#isTyping ? undefined : answer?.result, change)}`;
  }

  #status() {
    const { failure } = this.#query;
    const culprit = failure?.input === undefined ? undefined : this.#names[failure.input];
    const remedy = rereadButton(this.#hasOffers ? undefined : failure?.alternative, this.#setOptions);
    return statusOf(this.#query, culprit ? `In ${culprit}: ` : "", remedy);
  }

  #remarks({ remarks, result }: Evaluation) {
    const { source } = this.item;
    const own =
      source.type === "value" && !this.fixedView && result.automaton?.kind === "word" ? result.automaton : undefined;
    const open = [...remarks, ...doubtsAbout(own?.alphabet)].filter(({ message }) => !this.#dismissed.has(message));
    const dismiss = (messages: string[]) => {
      for (const message of messages) this.#dismissed.add(message);
      this.requestUpdate();
    };
    return html`${warningsView(open, dismiss, this.fixedView ? undefined : this.#setOptions)}
      <div class="findings" aria-live="polite" @run-word=${(event: CustomEvent) => this.runWord(event.detail, true)}>
        ${this.isVeiled ? nothing : findings(result, source.type === "derived" ? source.op : "")}
      </div>`;
  }

  #tabs(offered: View[], view: View) {
    const leaveRun = () => Object.assign(this, { wordRun: undefined });
    const choose = (chosen: View) => leaveRun().emit("view", chosen);
    const back = this.wordRun && html`<button class="link" @click=${leaveRun}>Back from this run</button>`;
    if (this.fixedView) return back;
    const titleOf = (name: View) => name.replace(/^./, (first) => first.toUpperCase());
    const views = choices("View", offered, this.wordRun ? undefined : view, choose, titleOf);
    return html`<div class="tabs">${offered.length > 1 ? views : nothing}${back}
      ${this.#isTyping ? this.#status() : nothing}</div>`;
  }

  override render() {
    const { workspace, item, fixedView, wordRun, startAt } = this;
    const { answer, failure, isCancelled, isSlow } = this.#query;
    const offered = viewsOf(item, answer).filter((view) => this.views?.includes(view) ?? true);
    const wanted = item.view && offered.includes(item.view) ? item.view : "picture";
    const view = fixedView ?? (failure && !answer && item.source.type === "text" ? "text" : wanted);
    const hasRemarks = answer && (this.#isTyping || (!failure && !isCancelled)) && (fixedView !== "steps" || wordRun);
    const body = objectBody(
      { workspace, item, view, evaluation: answer, failure, wordRun, startAt, alphabet: this.answer?.alphabet },
      { isFixed: !!fixedView, canDerive: !this.views, edit: this.#edit, setOptions: this.#setOptions },
    );
    const offers = html`<ap-offers .workspace=${workspace} .item=${item} .isEmbedded=${!!fixedView}
      .shownError=${failure?.message}></ap-offers>`;
    return html`${fixedView ? nothing : this.#heading()}
      ${this.#isTyping ? nothing : this.#status()}
      ${this.#hasOffers ? offers : nothing}
      ${hasRemarks ? this.#remarks(answer) : nothing}
      ${this.#tabs(offered, view)}
      <div class="body ${failure || isCancelled || isSlow ? "stale" : ""}" @run-from=${this.#runFrom}>${body}</div>`;
  }
}

define("ap-object", ObjectView);
