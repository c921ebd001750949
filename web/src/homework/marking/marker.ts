/** <ap-marker> takes a course system's download, and marks it against a sheet or against one reference. */
import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import { type Ask, withoutReadings } from "#api";
import { counted } from "#drawing";
import {
  blankExercise,
  type Entry,
  inspect,
  isSameScheme,
  type MarkingOptions,
  marked,
  newMarking,
  papersOf,
  pointsOf,
  type Sent,
  type Sheet,
  type SheetExercise,
  type SheetMarking,
  type SheetScheme,
  takeIn,
  titleOf,
  withFiles,
  withScheme,
  withSheetReadings,
} from "#homework";
import { define, LightElement, properties, typedIn } from "../../widgets/light-element.ts";
import { choices } from "../../widgets/parts.ts";
import { type Drafts, teachersCopy } from "../drafts.ts";
import "../exercise-form.ts";
import { LongJob } from "../long-job.ts";
import { fileButton, pointsText, warningView } from "../parts.ts";
import { droppedIn, entryOf } from "./dropped.ts";
import { filesView } from "./marking-files.ts";
import { Markings } from "./markings.ts";
import "./marks-view.ts";
import { type Sorted, sorted } from "./sorting.ts";

const AGAINST = { sheet: "A sheet", reference: "One reference" };

const referenceOf = ({ sheet }: SheetScheme) => sheet.exercises[0] as SheetExercise;

/** Whether files for the one belong with those for the other. */
const isSameTask = (first: SheetScheme, second: SheetScheme) =>
  first.isReference && second.isReference
    ? withoutReadings(referenceOf(first).subject) === withoutReadings(referenceOf(second).subject)
    : !first.isReference && !second.isReference && first.sheet.id === second.sheet.id;

export class Marker extends LightElement {
  static override properties = properties("drafts", "sheet", "against", "reference", "isOver", "news", "list");
  declare drafts: Drafts;
  declare sheet: Sheet;
  against: keyof typeof AGAINST = "sheet";
  reference: SheetExercise = { ...blankExercise(), id: "reference", prompt: "Answer." };
  /** Whether something is being dragged over it. */
  declare isOver?: boolean;
  /** What the last drop has done. */
  declare news?: string;
  declare list?: Sorted["list"];

  readonly #job = new LongJob(this);
  readonly #markings = new Markings(() => this.requestUpdate());
  /** The choice for which a kept marking was last looked up. */
  #followed?: string;

  readonly #refresh = async () => {
    const { current } = this.#markings;
    if (current && !this.#job.isRunning) await this.#markings.open(current);
  };

  override connectedCallback(): void {
    super.connectedCallback();
    for (const type of ["storage", "focus"]) addEventListener(type, this.#refresh);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const type of ["storage", "focus"]) removeEventListener(type, this.#refresh);
  }

  get #scheme(): SheetScheme {
    if (this.against === "sheet") return { sheet: this.drafts.current.sheet };
    return { sheet: { id: "reference", title: "", mode: "hand-in", exercises: [this.reference] }, isReference: true };
  }

  get #choice(): string {
    return this.against === "sheet" ? `sheet ${this.drafts.current.sheet.id}` : this.against;
  }

  /** The marking on show is always one of what is chosen above it. */
  protected override willUpdate(): void {
    const markings = this.#markings;
    const [latest] = this.hasUpdated ? [] : markings.all;
    if (latest?.scheme.isReference) this.#select(latest);
    if (this.#followed === this.#choice && !latest) return;
    this.#followed = this.#choice;
    const kept = markings.all.find(({ scheme }) => isSameTask(scheme, this.#scheme));
    this.#close();
    if (kept) markings.open(kept);
  }

  #close(): void {
    this.#markings.close();
    Object.assign(this, { news: undefined, list: undefined });
  }

  /** A marking brings its sheet back, if that is not here. */
  #select({ scheme }: Pick<SheetMarking, "scheme">): void {
    this.against = scheme.isReference ? "reference" : "sheet";
    const draft = this.drafts.all.find(({ sheet }) => sheet.id === scheme.sheet.id);
    if (scheme.isReference) this.reference = referenceOf(scheme);
    else if (draft) this.drafts.choose(draft);
    else this.drafts.add(scheme.sheet);
    this.#followed = this.#choice;
  }

  async #mark(ask: Ask, options: MarkingOptions, given: SheetMarking, isAfresh = false): Promise<void> {
    const scheme = this.#scheme;
    const { fault } = scheme.isReference ? await inspect(ask, this.reference) : {};
    if (fault) throw new Error(`The reference: ${fault}`);
    const isCurrent = !isAfresh && isSameScheme(given.scheme, scheme);
    const ready = isCurrent
      ? given
      : withScheme(given, { ...scheme, sheet: await withSheetReadings(ask, scheme.sheet) });
    const marking = await marked(ask, ready, options);
    if (marking.id !== this.#markings.current?.id) this.#close();
    this.#select(marking);
    await this.#markings.keep(marking);
  }

  /** Hand-ins that are all for another sheet go to that sheet. */
  async #markingFor(sent: Sent[]): Promise<SheetMarking> {
    const named = sent.flatMap(({ content }) => ("handIn" in content ? content.handIn.sheet : []));
    const [first] = named;
    const isForOther = first && named.every(({ id }) => id === first.id) && first.id !== this.#scheme.sheet.id;
    if (
      isForOther &&
      this.against === "sheet" &&
      2 * named.length > sent.filter(({ content }) => "text" in content).length
    ) {
      const draft = this.drafts.all.find(({ sheet }) => sheet.id === first.id);
      if (!draft)
        throw new Error(`This answers another sheet, “${titleOf(first)}”. Open your copy of that sheet first.`);
      await this.#turnTo({ sheet: draft.sheet });
    }
    const { current } = this.#markings;
    return current && isSameTask(current.scheme, this.#scheme) ? current : newMarking(this.#scheme);
  }

  async #turnTo(
    scheme: SheetScheme,
    kept = this.#markings.all.find((each) => isSameTask(each.scheme, scheme)),
  ): Promise<void> {
    this.#close();
    this.#select({ scheme });
    if (kept) await this.#markings.open(kept);
  }

  async #add(ask: Ask, options: MarkingOptions, submissions: Entry[]): Promise<void> {
    const sent = await takeIn(submissions, options);
    const before = await this.#markingFor(sent);
    const marking = withFiles(before, sent);
    const [known, added] = [papersOf(before).length, marking.papers.length - papersOf(before).length];
    await this.#mark(ask, options, marking, known === 0);
    const again = sent.length > added ? ` ${counted(sent.length - added, "file")} had come before.` : "";
    this.news = known > 0 ? `${added > 0 ? `Added ${counted(added, "file")}` : "Nothing is new"}.${again}` : undefined;
    await this.updateComplete;
    this.querySelector("ap-marks > .heading")?.scrollIntoView({ block: "nearest" });
  }

  #take(entries: Entry[] | Promise<Entry[]>): void {
    this.news = undefined;
    const found = Promise.resolve(entries).then(sorted);
    // A fault is told when its turn comes.
    found.catch(() => {});
    this.#job.append("Marking", async (ask, options) => {
      const { sheet, marking, list, submissions } = await found;
      if (!sheet && !marking && !list && submissions.length === 0) throw new Error("There were no files in that.");
      if (sheet) {
        this.drafts.add(teachersCopy(sheet));
        await this.#turnTo({ sheet });
      }
      if (marking) {
        await this.#turnTo(marking.scheme, marking);
        await this.#markings.keep(marking);
      }
      if (submissions.length > 0) await this.#add(ask, options, submissions);
      if (list && !this.#markings.current)
        throw new Error("This is a list to fill in. Drop the students' files first.");
      if (list) this.list = list;
    });
  }

  #markAgain(): void {
    this.news = undefined;
    this.#job.append("Marking", async (ask, options) => {
      const { current } = this.#markings;
      if (current) await this.#mark(ask, options, current, true);
    });
  }

  readonly #chosen = (files: File[]) => this.#take(files.map((file) => entryOf(file)));

  #drop(event: DragEvent): void {
    const { dataTransfer } = event;
    if (!dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    this.isOver = false;
    this.#take(droppedIn(dataTransfer));
  }

  /** Only a file of the one kind will do. */
  #opener(kind: "sheet" | "marking") {
    return async (files: File[]) => {
      const entries = files.map((file) => entryOf(file));
      const isOther = await sorted(entries).then(
        (found) => !found[kind],
        () => false,
      );
      this.#take(isOther ? Promise.reject(new Error(`This file is not a ${kind}. Nothing was changed.`)) : entries);
    };
  }

  #sheets() {
    const { all } = this.drafts;
    const chosen = (event: Event) =>
      this.drafts.choose(all.find(({ key }) => key === typedIn(event)) ?? this.drafts.current);
    const option = ({ key, sheet }: (typeof all)[number], at: number) =>
      html`<option value=${key} .selected=${at === 0}>${titleOf(sheet)}</option>`;
    const { exercises } = this.sheet;
    return html`<div class="toolbar">
        <select aria-label="Sheet" @change=${chosen}>${keyed(all[0]?.key, all.map(option))}</select>
        ${fileButton("Open a sheet", this.#opener("sheet"), { look: "quiet" })}
      </div>
      <p class="hint">${counted(exercises.length, "exercise")}, ${pointsText(pointsOf(this.sheet))}.
        It must be your own copy of the sheet that the students answered.</p>`;
  }

  #standard() {
    const names = Object.keys(AGAINST) as (keyof typeof AGAINST)[];
    const choose = (against: keyof typeof AGAINST) => Object.assign(this, { against });
    const form = html`<ap-exercise-form .exercise=${this.reference} .isBare=${true}
      @rewritten=${({ detail }: CustomEvent) => Object.assign(this, { reference: detail })}></ap-exercise-form>`;
    return html`<section class="tile">
      <div class="tabs"><b>Mark against</b>
        ${choices("Mark against", names, this.against, choose, (name) => AGAINST[name])}</div>
      ${this.against === "sheet" ? guard([this.sheet], () => this.#sheets()) : keyed(this.#markings.current?.id, form)}
    </section>`;
  }

  #target(marking?: SheetMarking) {
    const isAdding = marking && isSameTask(marking.scheme, this.#scheme);
    return html`<section class="target ${this.isOver ? "over" : ""}">
      <p>${isAdding ? "Drop late files or a gradebook" : "Drop the course system's download here"}</p>
      <div class="toolbar">
        ${fileButton("Choose a zip or files", this.#chosen, { many: true, look: isAdding ? "" : "primary" })}
        ${fileButton("Choose a folder", this.#chosen, { folder: true })}
        ${marking ? html`<button @click=${this.#markAgain}>Mark again</button>` : nothing}
      </div>
      <p class="hint">It is marked and kept in this browser. Nothing leaves your computer.</p>
    </section>`;
  }

  #outdated(marking?: SheetMarking): string | undefined {
    if (!marking || this.#job.isRunning) return undefined;
    const advice = "Press “Mark again”. Your own marks and comments stay.";
    if (!isSameScheme(marking.scheme, this.#scheme))
      return `The ${this.against} has changed since these were marked. ${advice}`;
    const waiting = papersOf(marking).filter(({ marks }) => marks.length === 0).length;
    return waiting > 0
      ? `${counted(waiting, "file")} came with another version of the ${this.against}, and must be marked. ${advice}`
      : undefined;
  }

  override render() {
    const markings = this.#markings;
    const { current } = markings;
    const over = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      this.isOver = event.type === "dragover";
    };
    const files = filesView(markings, {
      close: () => this.#close(),
      open: (kept) => this.#turnTo(kept.scheme, kept),
      openFile: this.#opener("marking"),
    });
    const marks = html`<ap-marks .marking=${current} .markings=${markings} .list=${this.list}></ap-marks>`;
    return html`<div class="marking" @dragover=${over} @dragleave=${over}
      @drop=${(event: DragEvent) => this.#drop(event)}>
      ${files}
      <div class="setting">${this.#standard()}${this.#target(current)}</div>
      ${this.#job.render()}${warningView(markings.notice)}${warningView(this.#outdated(current))}
      ${this.news ? html`<p class="status news" role="status">${this.news}</p>` : nothing}
      ${current ? keyed(current.id, marks) : nothing}
    </div>`;
  }
}

define("ap-marker", Marker);
