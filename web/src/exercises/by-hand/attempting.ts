/**
 * What practice and games share. The element emits "answer" with the progress, which it takes back as `saved`, and
 * "result" for each answer on the instance that was set.
 */
import { html, type PropertyValues, type TemplateResult } from "lit";
import { type Input, isOnDescription, type PracticeType } from "#api";
import { generated } from "#homework";
import "../../views/steps-view.ts";
import type { WordRun } from "../../views/steps-view.ts";
import { LightElement, properties } from "../../widgets/light-element.ts";
import { fieldIn, instancesView } from "./controls.ts";
import { type Attempt, type Progress, readProgress } from "./progress.ts";

export class Attempting<Type extends PracticeType> extends LightElement {
  static override properties = properties("type", "subject", "saved", "progress", "feedback", "wordRun");
  declare type: Type;
  declare subject: Input;
  declare saved?: unknown;
  progress: Progress = { version: 1 };
  declare feedback?: unknown;
  /** The run that shows why the last answer was wrong. */
  declare wordRun?: WordRun;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("saved") && this.saved !== this.progress) this.progress = readProgress(this.saved);
    if (changed.has("type") || changed.has("subject")) Object.assign(this, { feedback: undefined, wordRun: undefined });
  }

  /** What is being worked on: the instance that was set, or a generated one. `key` changes when that does. */
  protected get current(): { subject: Input; attempt?: Attempt; key: unknown[] } {
    const { type, subject } = this;
    const { task, extra } = this.progress;
    const key = [type, subject, extra?.seed, extra?.level];
    return extra
      ? { subject: generated(type, extra.seed, extra.level), attempt: extra.attempt, key }
      : { subject, attempt: task, key };
  }

  #keep(progress: Progress, feedback?: unknown): void {
    Object.assign(this, { progress: JSON.parse(JSON.stringify(progress)), feedback, wordRun: undefined });
    this.emit("answer", this.progress);
  }

  protected change(before: Attempt, changes: Partial<Attempt>, feedback?: unknown): Attempt {
    const attempt = { ...before, ...changes };
    const { extra } = this.progress;
    this.#keep({ ...this.progress, ...(extra ? { extra: { ...extra, attempt } } : { task: attempt }) }, feedback);
    return attempt;
  }

  protected report({ mistakes, revealed }: Attempt, answered: number, questions: number, outcome: object): void {
    const counts = { answered, questions, finished: answered >= questions, mistakes, revealed };
    if (!this.progress.extra) this.emit("result", { ...outcome, ...counts });
  }

  protected enter(text: string): void {
    const field = fieldIn(this);
    if (field) field.value = text;
  }

  protected get runView(): TemplateResult | undefined {
    const leave = () => Object.assign(this, { wordRun: undefined });
    return (
      this.wordRun &&
      html`<div class="body running"><ap-steps .wordRun=${this.wordRun} .startAt=${Number.MAX_SAFE_INTEGER}></ap-steps>
        <button class="link" @click=${leave}>Back from this run</button></div>`
    );
  }

  protected get instances(): TemplateResult {
    const switchTo = (extra: Progress["extra"]) => {
      this.enter("");
      this.#keep({ ...this.progress, extra });
    };
    return instancesView(this.progress.extra, switchTo, !isOnDescription(this.type));
  }
}
