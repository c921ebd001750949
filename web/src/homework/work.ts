/** One student's work on one sheet, and its keeping: in the browser, and in a course system if there is one. */
import { failureOf, keyOf, withoutReadings } from "#api";
import {
  type Attempt,
  dealOf,
  differsByStudent,
  handInOf,
  type Instance,
  isBegun,
  plainName,
  readHandIn,
  type ScormSession,
  type Sheet,
  type SheetExercise,
  variantFor,
  variantOf,
  writeHandIn,
} from "#homework";
import { keep, recall, stampOf } from "../exercises/attempts.ts";
import { discard, put, take } from "../exercises/shelf.ts";

/** How long edits may wait, in milliseconds, before the course system hears of them. A new score is sent at once. */
const REPORT_DELAY = 800;
const RETRY_DELAY = 15_000;

const TOO_LONG =
  "The course system has room for your score, but not for all your answers. Some are kept only in this browser.";

const sourceIn = ({ answer, other }: Attempt) => [answer, other].map((item) => withoutReadings(item?.source));

export class Work {
  attempts = new Map<string, Attempt>();
  student = "";
  /** Whose work was here before the name was changed. */
  former?: { student: string; attempts: Map<string, Attempt> };
  /** What the student should know about the keeping. */
  notice?: string;
  /** Whether the course system has refused the latest report. */
  isUnsent = false;
  /** Counts the times that attempts were replaced from outside the page. */
  generation = 0;
  onChange = () => {};

  readonly #keeping: "browser" | "nowhere" | ScormSession;
  /** What this tab last saw in the browser, for each exercise. */
  readonly #seen = new Map<string, string>();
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

  /** While there is something under it, the browser is ahead of the course system in this exercise. */
  #unsent(exercise: string): string {
    return `unsent/${this.#keyOf(exercise)}`;
  }

  /** The name is kept as a hand-in without answers. */
  #recallName(): string {
    try {
      return this.#keeping === "nowhere" ? "" : readHandIn(take(`student/${this.sheet.id}`) ?? "").student;
    } catch {
      return "";
    }
  }

  /** The course system has the last word. The browser adds what there was no room for, and what did not get through. */
  #load(): void {
    const reported = this.#session?.resume();
    const unsent = this.sheet.exercises.flatMap(({ id }) => (reported && take(this.#unsent(id)) ? id : []));
    this.generation++;
    this.attempts = new Map();
    for (const { id } of this.#keeping === "nowhere" ? [] : this.sheet.exercises) {
      const { attempt, fault } = recall(this.#keyOf(id));
      const theirs = reported?.get(id);
      this.#seen.set(id, stampOf(this.#keyOf(id)));
      this.notice ??= fault;
      if (!reported || unsent.includes(id)) {
        const credit = (theirs?.credit ?? -1) > (attempt.credit ?? -1) ? theirs?.credit : attempt.credit;
        this.attempts.set(id, { ...attempt, credit });
      } else if (theirs) {
        const isSame =
          !theirs.practice &&
          !theirs.written &&
          (!theirs.answer || sourceIn(attempt).includes(sourceIn(theirs)[0] as string));
        const isSwapped = !!theirs.answer && sourceIn(theirs)[0] !== sourceIn(attempt)[0];
        const own = isSwapped ? { ...attempt, answer: attempt.other, other: attempt.answer } : attempt;
        this.attempts.set(id, isSame ? { ...own, credit: theirs.credit } : theirs);
      }
    }
    if (unsent.length > 0) this.report();
  }

  /** Takes up what another tab has done. */
  refresh(): void {
    if (this.#keeping === "nowhere") return;
    const name = this.#session ? "" : this.#recallName();
    if (name && name !== this.student) this.rename(name);
    const changed = this.sheet.exercises.filter(({ id }) => stampOf(this.#keyOf(id)) !== this.#seen.get(id));
    for (const { id } of changed) {
      this.attempts.set(id, recall(this.#keyOf(id)).attempt);
      this.#seen.set(id, stampOf(this.#keyOf(id)));
    }
    if (changed.length === 0) return;
    this.generation++;
    this.onChange();
  }

  variantOf(exercise: SheetExercise): number {
    return variantFor(this.sheet, exercise, this.student, this.attempts.get(exercise.id)?.dealt);
  }

  instanceOf(exercise: SheetExercise): Instance {
    return variantOf(exercise, this.variantOf(exercise));
  }

  rename(student: string): void {
    const isOther = differsByStudent(this.sheet) && plainName(student) !== plainName(this.student);
    if (isOther && [...this.attempts.values()].some(isBegun))
      this.former = { student: this.student, attempts: this.attempts };
    this.student = student;
    if (this.#keeping === "browser")
      put(`student/${this.sheet.id}`, writeHandIn(handInOf(this.sheet, student, new Map())));
    if (isOther) this.#load();
    this.onChange();
  }

  change(exercise: SheetExercise, attempt: Attempt): void {
    const shown = dealOf(exercise, this.variantOf(exercise));
    const { dealt } = attempt;
    const isKept = dealt?.variant === shown.variant && JSON.stringify(dealt.values) === JSON.stringify(shown.values);
    this.#store(exercise.id, {
      ...attempt,
      dealt: isKept ? dealt : shown.values || shown.among > 1 ? shown : undefined,
    });
  }

  #store(id: string, attempt: Attempt): void {
    const isNewScore = attempt.credit !== this.attempts.get(id)?.credit;
    this.attempts.set(id, attempt);
    const fault = this.#keeping === "nowhere" ? undefined : keep(this.#keyOf(id), attempt);
    this.#seen.set(id, stampOf(this.#keyOf(id)));
    if (this.#session) put(this.#unsent(id), "1");
    else this.notice = fault;
    this.#reportIn(REPORT_DELAY);
    if (isNewScore) this.report();
    this.onChange();
  }

  /** Takes the answers of a hand-in. Exercises that it does not answer keep what they have. */
  takeUp(student: string, attempts: Map<string, Attempt>): void {
    if (!this.isNamedBySystem) this.rename(student);
    for (const [id, attempt] of attempts) this.#store(id, attempt);
    this.generation++;
  }

  #reportIn(delay: number): void {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.report(), delay);
  }

  report(): void {
    clearTimeout(this.#timer);
    if (!this.#session) return;
    try {
      this.notice = this.#session.report(this.sheet, this.attempts).dropped > 0 ? TOO_LONG : undefined;
      this.isUnsent = false;
      for (const { id } of this.sheet.exercises) discard(this.#unsent(id));
    } catch (error) {
      this.notice = failureOf(error).message;
      this.isUnsent = true;
      this.#reportIn(RETRY_DELAY);
    }
    this.onChange();
  }
}
