/** <ap-handing> saves a student's answers as one file, and takes such a file up again. */
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { failureOf, withoutReadings } from "#api";
import {
  attemptsIn,
  differsByStudent,
  fileNameOf,
  type HandIn,
  handInOf,
  isBegun,
  readHandIn,
  titleOf,
  writeHandIn,
} from "#homework";
import { define, LightElement, properties, typedIn } from "../widgets/light-element.ts";
import { download } from "../widgets/parts.ts";
import type { Flaws } from "./flaws.ts";
import { faultView, fileButton, textIn } from "./parts.ts";
import type { Work } from "./work.ts";

/** Moving a state, or a look at another view, is no change of an answer. */
const gistOf = ({ student, answers }: HandIn) =>
  withoutReadings([
    student,
    answers.map(({ exercise, answer, written, tally }) => [exercise, answer?.source, written, tally]),
  ]);

export class Handing extends LightElement {
  static override properties = properties("work", "flaws", "version", "fault", "saved", "isWarned");
  declare work: Work;
  declare flaws: Flaws;
  /** It differs whenever the work may have changed. */
  declare version: unknown;
  declare fault?: string;
  /** The gist of the file that was last saved. */
  declare saved?: string;
  declare isWarned?: boolean;

  get #handIn(): HandIn {
    const { sheet, student, attempts } = this.work;
    return handInOf(sheet, student.trim(), attempts);
  }

  async #save(isDespite = false): Promise<void> {
    this.work.refresh();
    const { sheet, student } = this.work;
    this.fault = student.trim()
      ? undefined
      : "Type your name first, so that your teacher knows whose answers these are.";
    if (this.fault) return this.querySelector("input")?.focus();
    await this.flaws.settled(this.work);
    this.isWarned = !isDespite && this.#flawed.length > 0;
    if (this.isWarned) return;
    const handIn = { ...this.#handIn, savedAt: new Date().toISOString() };
    this.saved = gistOf(handIn);
    download(`${fileNameOf(student)} - ${fileNameOf(titleOf(sheet))}.hand-in.json`, writeHandIn(handIn));
  }

  async #open(files: File[]): Promise<void> {
    const { work } = this;
    try {
      const handIn = readHandIn(await textIn(files));
      if (handIn.sheet.id !== work.sheet.id)
        throw new Error(`These are answers to another sheet, “${titleOf(handIn.sheet)}”. Nothing was changed.`);
      const hasWork = [...work.attempts.values()].some(isBegun);
      if (hasWork && !confirm("Put the answers of this file in place of those that are here?")) return;
      work.takeUp(handIn.student, attemptsIn(handIn, work.sheet));
      this.fault = undefined;
    } catch (error) {
      this.fault = failureOf(error).message;
    }
  }

  get #flawed(): string[] {
    if (![...this.work.attempts.values()].some(isBegun)) return ["Nothing is answered."];
    return this.work.sheet.exercises.flatMap((exercise, at) => {
      const flaw = this.flaws.of(exercise);
      return flaw ? `In exercise ${at + 1}, ${flaw}` : [];
    });
  }

  #advice(): string {
    const { sheet, attempts, isNamedBySystem } = this.work;
    const open = sheet.exercises.flatMap(({ id }, at) => (isBegun(attempts.get(id)) ? [] : at + 1));
    const lacking = open.length > 0 ? ` Not answered yet: ${open.join(", ")}.` : "";
    const notSent = isNamedBySystem ? " This page does not hand it in for you." : "";
    if (!this.saved) return `When you are done, save one file with all your answers, and hand that in.${notSent}`;
    return this.saved === gistOf(this.#handIn)
      ? `Saved. Now hand that file in, as your teacher has asked.${lacking}`
      : "You have changed something since you saved. Save again, and hand in the new file.";
  }

  #warning() {
    const flawed = this.isWarned ? this.#flawed : [];
    if (flawed.length === 0) return nothing;
    return html`<div class="status warning" role="alert">
      <div><b>Not saved yet.</b>${flawed.map((flaw) => html`<p>${flaw}</p>`)}</div>
      <button @click=${() => this.#save(true)}>Save anyway</button></div>`;
  }

  override render() {
    const { sheet, student, isNamedBySystem } = this.work;
    const name = html`<input aria-label="Your name" placeholder="Your name" autocomplete="name" maxlength="100"
      .value=${live(student)} @input=${(event: Event) => this.work.rename(typedIn(event))} />`;
    return html`<div class="handing tile">
      <p role="status">${this.#advice()}</p>
      <div class="toolbar">
        ${differsByStudent(sheet) || isNamedBySystem ? nothing : name}
        <button class="primary" @click=${() => this.#save()}>Save my answers</button>
        ${fileButton("Open saved answers", (files) => this.#open(files), { look: "quiet" })}
      </div>
      ${faultView(this.fault)}${this.#warning()}
    </div>`;
  }
}

define("ap-handing", Handing);
