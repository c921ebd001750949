/** One student's work on one sheet, and its keeping: in the browser, and in a course system if there is one. */
import { failureOf, keyOf, withoutReadings } from "#api";
import {
  type Attempt,
  differsByStudent,
  handInOf,
  plainName,
  readHandIn,
  type ScormSession,
  type Sheet,
  writeHandIn,
} from "#homework";
import { keep, recall } from "../exercises/attempts.ts";
import { put, take } from "../exercises/shelf.ts";

/** How long edits may wait, in milliseconds, before the course system hears of them. A new score is sent at once. */
const REPORT_DELAY = 800;

const TOO_LONG =
  "The course system has room for your score, but not for all your answers. Some are kept only in this browser.";

const sourceIn = ({ answer }: Attempt) => withoutReadings(answer?.source);

export class Work {
  attempts = new Map<string, Attempt>();
  student = "";
  /** What the student should know about the keeping. */
  notice?: string;
  /** Counts the times that the attempts were replaced as a whole. */
  generation = 0;
  onChange = () => {};

  readonly #keeping: "browser" | "nowhere" | ScormSession;
  #timer?: number;

  /** Throws if a course system holds progress that cannot be read, so that it is not overwritten. */
  constructor(
    public sheet: Sheet,
    keeping: "browser" | "nowhere" | ScormSession,
  ) {
    this.#keeping = keeping;
    this.student = this.#session ? this.#session.studentName || this.#session.studentId : this.#recallName();
    this.#load();
  }

  get #session(): ScormSession | undefined {
    return typeof this.#keeping === "string" ? undefined : this.#keeping;
  }

  get isNamedBySystem(): boolean {
    return !!this.#session && this.student !== "";
  }

  #keyOf(exercise: string): string {
    const seat = this.#session?.studentId ?? (differsByStudent(this.sheet) ? plainName(this.student) : "");
    return keyOf(JSON.stringify([this.sheet.id, exercise, seat]));
  }

  /** The name is kept as a hand-in without answers. */
  #recallName(): string {
    try {
      return this.#keeping === "nowhere" ? "" : readHandIn(take(`student/${this.sheet.id}`) ?? "").student;
    } catch {
      return "";
    }
  }

  /** The course system has the last word. The browser adds what there was no room for. */
  #load(): void {
    const reported = this.#session?.resume();
    this.generation++;
    this.attempts = new Map();
    for (const { id } of this.#keeping === "nowhere" ? [] : this.sheet.exercises) {
      const { attempt, fault } = recall(this.#keyOf(id));
      const theirs = reported?.get(id);
      const isSame = theirs && !theirs.practice && (!theirs.answer || sourceIn(theirs) === sourceIn(attempt));
      const found = reported ? (isSame ? { ...attempt, credit: theirs.credit } : theirs) : attempt;
      if (found) this.attempts.set(id, { ...found, answer: found.answer ?? theirs?.answer });
      this.notice ??= fault;
    }
  }

  rename(student: string): void {
    const isOther = differsByStudent(this.sheet) && plainName(student) !== plainName(this.student);
    this.student = student;
    if (this.#keeping === "browser")
      put(`student/${this.sheet.id}`, writeHandIn(handInOf(this.sheet, student, new Map())));
    if (isOther) this.#load();
    this.onChange();
  }

  change(exercise: string, attempt: Attempt): void {
    const isNewScore = attempt.credit !== this.attempts.get(exercise)?.credit;
    this.attempts.set(exercise, attempt);
    const fault = this.#keeping === "nowhere" ? undefined : keep(this.#keyOf(exercise), attempt);
    if (!this.#session) this.notice = fault;
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.report(), REPORT_DELAY);
    if (isNewScore) this.report();
    this.onChange();
  }

  /** Takes the answers of a hand-in. Exercises that it does not answer keep what they have. */
  takeUp(student: string, attempts: Map<string, Attempt>): void {
    if (!this.isNamedBySystem) this.rename(student);
    for (const [id, attempt] of attempts) this.change(id, attempt);
    this.generation++;
  }

  report(): void {
    clearTimeout(this.#timer);
    if (!this.#session) return;
    try {
      this.notice = this.#session.report(this.sheet, this.attempts).dropped > 0 ? TOO_LONG : undefined;
    } catch (error) {
      this.notice = failureOf(error).message;
    }
    this.onChange();
  }
}
