/** <ap-marks> shows a marking: the table of students, the mistakes that they share, and the exports. */
import { html, nothing, type PropertyValues } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { counted } from "#drawing";
import {
  answersCsv,
  cautionOn,
  decide,
  decided,
  exercisesOf,
  feedbackArchive,
  fileNameOf,
  fullPoints,
  type Group,
  groupsOf,
  inPoints,
  type Marking,
  type Roll,
  readGradebook,
  rollOf,
  type Student,
  scoringOf,
  studentsCsv,
  sumOf,
  timeOf,
  titleOfMarking,
} from "#homework";
import { define, LightElement, properties, typedIn } from "../../widgets/light-element.ts";
import { choices, download } from "../../widgets/parts.ts";
import { depict } from "../answer-view.ts";
import { LongJob } from "../long-job.ts";
import { blobOf, bytesIn, fileButton, scoringField, warningView } from "../parts.ts";
import { type Decide, groupCard } from "./mark-cards.ts";
import type { Markings } from "./markings.ts";
import type { Sorted } from "./sorting.ts";
import { studentRow } from "./student-row.ts";
import "./way-back.ts";

const GROUPS_AT_ONCE = 12;
/** Without it, Excel reads UTF-8 as something else. */
const BYTE_ORDER_MARK = "\uFEFF";

const keyOf = ({ owner }: Student) => owner.key;

export class MarksView extends LightElement {
  static override properties = properties("marking", "markings", "list", "view", "opened", "groupCount");
  declare marking: Marking;
  declare markings: Markings;
  declare list?: Sorted["list"];
  view: "students" | "open" | "mistakes" = "students";
  /** The key of the student whose answers are on show. */
  declare opened?: string;
  groupCount = GROUPS_AT_ONCE;

  readonly #job = new LongJob(this);
  #roll: Roll = { students: [], asides: [] };
  #groups: Group[] = [];
  /** Those who have needed a person. They stay listed while the teacher works through them. */
  readonly #doubtful = new Set<string>();

  readonly #decide: Decide = (change) => this.markings.decide(change);

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("marking")) return;
    this.#roll = rollOf(this.marking);
    const { students } = this.#roll;
    students.sort((x, y) => x.name.localeCompare(y.name, undefined, { numeric: true }));
    this.#groups = groupsOf(students);
    for (const student of students) if (student.total === undefined) this.#doubtful.add(keyOf(student));
  }

  #save(what: string, content: Blob): void {
    download(`${fileNameOf(titleOfMarking(this.marking))} - ${what}`, content);
  }

  #exports() {
    const saveCsv = (what: string, write: (marking: Marking) => string) => () =>
      this.#save(`${what}.csv`, blobOf(BYTE_ORDER_MARK + write(this.marking), "text/csv"));
    const saveFeedback = () =>
      this.#job.start("Writing feedback", async (_, options) =>
        this.#save("feedback.zip", blobOf(await feedbackArchive(this.marking, depict, options), "application/zip")),
      );
    const fill = (files: File[]) =>
      this.#job.start("Reading", async () => {
        this.list = undefined;
        this.list = { book: readGradebook(await bytesIn(files)), name: files[0]?.name ?? "" };
      });
    return html`<div class="toolbar">
      ${fileButton("Fill in a gradebook", fill, { look: "primary" })}
      <button @click=${saveFeedback}>Feedback pages</button>
      <button @click=${saveCsv("marks", studentsCsv)}>Save the marks (CSV)</button>
      <button @click=${saveCsv("answers", answersCsv)}>Every answer (CSV)</button>
    </div>`;
  }

  /** A date is of use only where files are dated. */
  #rules() {
    const setDue = (event: Event) => this.#decide((all) => decide(all, "due", "", typedIn(event) || undefined));
    const due = html`<label>Due <input type="datetime-local" .value=${decided(this.marking.decisions, "due") ?? ""}
      @change=${setDue} /></label>`;
    return html`<div class="toolbar rules">
      ${scoringField(scoringOf(this.marking), (scoring) => this.#decide((all) => decide(all, "scoring", "", scoring)))}
      ${this.#roll.students.some(({ paper }) => timeOf(paper)) ? due : nothing}
    </div>`;
  }

  #table(students: Student[]) {
    const { asides, students: all } = this.#roll;
    const aside = html`<details class="hint"><summary>${counted(asides.length, "other file")}, not marked</summary>
      <ul>${asides.map(({ file }) => html`<li>${file}</li>`)}</ul></details>`;
    const row = (student: Student) => {
      const isOpen = keyOf(student) === this.opened;
      return studentRow(
        student,
        isOpen,
        () => Object.assign(this, { opened: isOpen ? undefined : keyOf(student) }),
        this.#decide,
      );
    };
    return html`<div class="scroller" tabindex="0" role="group" aria-label="Marks"><table class="marks">
        <thead><tr>
          <th scope="col">Student</th><th scope="col" class="points">Total of ${fullPoints(this.marking)}</th>
          ${exercisesOf(this.marking.scheme).map((_, at) => html`<th scope="col" class="points">Ex. ${at + 1}</th>`)}
          <th scope="col">Remarks</th>
        </tr></thead>
        <tbody>${repeat(students, keyOf, row)}</tbody>
      </table></div>${asides.length > 0 ? aside : nothing}
      <datalist id="student-names">
        ${this.opened ? all.map(({ name }) => html`<option value=${name}></option>`) : nothing}
      </datalist>`;
  }

  #mistakes() {
    const shown = this.#groups.slice(0, this.groupCount);
    if (shown.length === 0)
      return html`<p class="placeholder">No automaton or expression that could be read is wrong.</p>`;
    const more = () => Object.assign(this, { groupCount: this.groupCount + GROUPS_AT_ONCE });
    const card = (group: Group) => groupCard(group, exercisesOf(this.marking.scheme).length === 1, this.#decide);
    return html`<ul class="mark-cards">${repeat(shown, ({ about }) => about, card)}</ul>
      ${shown.length < this.#groups.length ? html`<button class="more" @click=${more}>Show more</button>` : nothing}`;
  }

  #summary(students: Student[]): string {
    const totals = students.flatMap(({ total }) => total ?? []);
    const open = students.length - totals.length;
    const mean = ` The mean is ${inPoints(sumOf(totals) / totals.length)} of ${fullPoints(this.marking)}.`;
    const waiting = open > 0 ? `, ${open} of them waiting for your mark` : "";
    return `${counted(students.length, "student")}${waiting}.${totals.length > 0 ? mean : ""}`;
  }

  override render() {
    const { marking, markings, list } = this;
    const { students } = this.#roll;
    const doubtful = students.filter((student) => this.#doubtful.has(keyOf(student)));
    const titles = {
      students: "Students",
      mistakes: `Common mistakes (${this.#groups.length})`,
      open: `To look at (${doubtful.length})`,
    };
    const views = (["students", "mistakes", "open"] as const).slice(0, doubtful.length > 0 ? 3 : 2);
    const view = views.includes(this.view) ? this.view : "students";
    const show = (chosen: typeof view) => Object.assign(this, { view: chosen });
    return html`<div class="heading">
        <div><h2>${titleOfMarking(marking)}</h2><p class="summary" role="status">${this.#summary(students)}</p></div>
        ${this.#exports()}
      </div>
      ${this.#job.render()}${warningView(cautionOn(students))}
      ${list ? html`<ap-way-back .marking=${marking} .markings=${markings} .list=${list}></ap-way-back>` : nothing}
      <div class="tabs">${choices("Results", views, view, show, (name) => titles[name])}${this.#rules()}</div>
      ${view === "mistakes" ? this.#mistakes() : this.#table(view === "open" ? doubtful : students)}`;
  }
}

define("ap-marks", MarksView);
