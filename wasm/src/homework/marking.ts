/** Marks a download, for the page and for `automata grade` alike. Every file gets a paper, even a broken one. */
import { decodeText } from "../formats/decode.ts";
import { type Ask, AutomataError, failureOf, type Input, type Options } from "../model/requests.ts";
import { groupBy } from "../model/values.ts";
import { inputOf, isAttempt } from "./attempt.ts";
import { creditOfTally, type Tally } from "./credit.ts";
import { type Entry, inMegabytes, LIMITS, unpacked } from "./download.ts";
import { HAND_IN, type HandedAnswer, type HandIn, readHandIn } from "./hand-in.ts";
import { completed } from "./inspection.ts";
import { instanceOf, plainName } from "./instances.ts";
import { failed, type Judgement, judge, type Standard, unmarked } from "./judge.ts";
import { remembering } from "./remembering.ts";
import { bareText } from "./rich-text.ts";
import { hasSolutions, type Sheet, type SheetExercise, titleOf } from "./sheet.ts";
import { isAside, type Owner, ownersOf } from "./students.ts";

/** A sheet with its solutions, or one standard for all files. */
export type Scheme = { sheet: Sheet } | { standard: Standard; points: number };

export interface Mark extends Judgement {
  /** What this student was asked. */
  prompt?: string;
  /** Points that the teacher has given, in place of those that the credit earns. */
  given?: number;
}

export interface Paper {
  student: string;
  file: string;
  /** One for each exercise. */
  marks: Mark[];
  notes: string[];
}

export interface Marking {
  title: string;
  /** Of each exercise. */
  points: number[];
  papers: Paper[];
}

export interface MarkingOptions {
  signal?: AbortSignal;
  onProgress?(done: number, all: number): void;
  /** How to read the files, such as `notation`. */
  reading?: Options;
}

const NO_ANSWER: Mark = { ...unmarked("missing", "There is no answer."), credit: 0 };

function markOfTally(tally: Tally): Mark {
  const { questions, answered, mistakes, revealed } = tally;
  const credit = creditOfTally(tally);
  const message = `Steps done: ${answered} of ${questions}. Mistakes: ${mistakes}. Answers shown: ${revealed}.`;
  const warnings = ["The student's own page counted this, so it could be forged."];
  return { verdict: credit === 1 ? "correct" : "wrong", credit, message, warnings };
}

function handInIn(bytes: Uint8Array): HandIn | undefined {
  let text = "";
  try {
    text = decodeText(bytes);
  } catch {}
  // JSON may escape a slash.
  return text.replaceAll("\\/", "/").includes(HAND_IN.format) ? readHandIn(text) : undefined;
}

class Marker {
  /** Many students give the very same answer. */
  readonly #known = new Map<string, Judgement>();
  readonly #standards = new Map<string, Standard>();

  constructor(
    readonly ask: Ask,
    readonly scheme: Scheme,
    readonly options: MarkingOptions,
  ) {}

  get points(): number[] {
    return "sheet" in this.scheme ? this.scheme.sheet.exercises.map(({ points }) => points) : [this.scheme.points];
  }

  everywhere(mark: Mark): Mark[] {
    return this.points.map(() => ({ ...mark }));
  }

  async #judge(standard: Standard, name: string, answer: Input, isLoose: boolean): Promise<Mark> {
    const key = isLoose ? undefined : JSON.stringify([name, answer]);
    const found = this.#known.get(key ?? "") ?? (await judge(this.ask, standard, answer, isLoose, this.options.signal));
    if (key) this.#known.set(key, found);
    return { ...found, likeness: found.likeness && `${name} ${found.likeness}` };
  }

  async #handed(standard: Standard | undefined, name: string, handed?: HandedAnswer): Promise<Mark> {
    if (handed && !isAttempt(handed)) return unmarked("unreadable", "This answer is damaged.");
    if (!standard) return handed?.tally ? markOfTally(handed.tally) : { ...NO_ANSWER };
    if (!handed?.answer) return { ...NO_ANSWER };
    if (["dtd", "derived"].includes(handed.answer.source.type))
      return unmarked("unreadable", "This answer is damaged.");
    return {
      ...(await this.#judge(standard, name, inputOf(handed.answer), false)),
      positions: handed.answer.positions,
      bends: handed.answer.bends,
    };
  }

  async #exercise(sheet: Sheet, exercise: SheetExercise, { student, answers }: HandIn): Promise<Mark> {
    const { prompt, subject, variant } = instanceOf(sheet, exercise, student);
    const handed = answers.find((each) => each.exercise === exercise.id);
    const name = `${exercise.id}/${variant}`;
    if (exercise.type === "build" && !this.#standards.has(name))
      this.#standards.set(name, { ...exercise, reference: subject as Input });
    const mark = { ...(await this.#handed(this.#standards.get(name), name, handed)), prompt };
    if (!handed || handed.prompt === prompt) return mark;
    return { ...mark, warnings: [...mark.warnings, `The student's copy had another task: “${handed.prompt}”`] };
  }

  async handIn(handIn: HandIn): Promise<Mark[]> {
    const { scheme } = this;
    const title = `“${titleOf(handIn.sheet)}”`;
    if (!("sheet" in scheme)) {
      if (handIn.answers.length > 1) throw new Error(`This holds several answers. Mark it with its sheet, ${title}.`);
      return [await this.#handed(scheme.standard, "", handIn.answers[0])];
    }
    if (handIn.sheet.id !== scheme.sheet.id) throw new Error(`This answers another sheet, ${title}.`);
    const marks: Mark[] = [];
    for (const exercise of scheme.sheet.exercises) marks.push(await this.#exercise(scheme.sheet, exercise, handIn));
    return marks;
  }

  /** A file that is no hand-in can answer a sheet only if that asks one thing, and the same of everyone. */
  #onlyStandard(): Standard {
    if (!("sheet" in this.scheme)) return this.scheme.standard;
    const { sheet } = this.scheme;
    const [only, another] = sheet.exercises;
    if (only?.type === "build" && !another && (only.variants?.length ?? 0) <= 1)
      return { ...only, reference: instanceOf(sheet, only, "").subject as Input };
    throw new Error("This is not a hand-in, the file that “Save my answers” writes.");
  }

  async loose(path: string, bytes: Uint8Array): Promise<Mark> {
    const standard = this.#onlyStandard();
    const bare = bareText(path, bytes);
    const mark = await this.#judge(standard, "", { text: bare ?? bytes, options: this.options.reading }, true);
    if (bare === undefined) return mark;
    const how = "This is a formatted document, of which only the bare text is read.";
    if (mark.verdict === "correct") return { ...mark, warnings: [...mark.warnings, how] };
    return unmarked("unreadable", `${how} That text is not a right answer: “${bare.slice(0, 200)}”`);
  }

  /** `signed` is the name in a hand-in. */
  async entry(entry: Entry): Promise<{ marks: Mark[]; signed?: string }> {
    if ("isFolder" in entry) return { marks: this.everywhere({ ...NO_ANSWER, message: "This folder is empty." }) };
    if ("failure" in entry) return { marks: this.everywhere(failed(entry.failure)) };
    let signed: string | undefined;
    try {
      if (entry.size > LIMITS.answerBytes)
        throw new AutomataError("limit", `An answer may have at most ${inMegabytes(LIMITS.answerBytes)}.`);
      const bytes = await entry.read();
      const handIn = handInIn(bytes);
      signed = handIn?.student.trim();
      return { marks: handIn ? await this.handIn(handIn) : [await this.loose(entry.path, bytes)], signed };
    } catch (error) {
      this.options.signal?.throwIfAborted();
      return { marks: this.everywhere(failed(failureOf(error))), signed };
    }
  }
}

export const isIgnored = ({ marks }: Paper): boolean => marks.every(({ verdict }) => verdict === "ignored");

interface Filed {
  paper: Paper;
  owner: Owner;
  signed?: string;
}

/** What only shows when a student's files are seen together, or beside the others'. */
function compare(all: Filed[], marker: Marker): void {
  const isSpare = ({ paper: { file, marks }, signed }: Filed) =>
    signed === undefined && isAside(file) && marks.every(({ verdict }) => verdict !== "correct");
  for (const own of groupBy(all, ({ owner }) => owner.key).values()) {
    const answers = own.filter((each) => !isSpare(each));
    for (const [at, { paper, owner }] of own.filter(isSpare).entries()) {
      const isAllThereIs =
        answers.length === 0 && at === 0 && (owner.isCertain || paper.file.includes(`${owner.key}/`));
      const message = "By its name, this file is no answer.";
      paper.marks = marker.everywhere(unmarked(isAllThereIs ? "unreadable" : "ignored", message));
    }
  }
  const counted = all.filter(({ paper }) => !isIgnored(paper));
  const note = (keyOf: (each: Filed) => unknown, text: (count: number, paper: Paper) => string) => {
    for (const [key, same] of groupBy(counted, keyOf))
      if (key && same.length > 1) for (const { paper } of same) paper.notes.push(text(same.length, paper));
  };
  note(
    ({ owner, signed }) => (owner.isCertain || !signed) && owner.key,
    (count, { file }) => `“${file.slice(file.lastIndexOf("/") + 1)}” is one of ${count} files under this name.`,
  );
  note(
    ({ signed }) => plainName(signed ?? ""),
    (count) => `${count} hand-ins are signed with the same name.`,
  );
}

/** Rejects if the scheme is at fault, or when `signal` says to stop. */
export async function markAll(
  ask: Ask,
  scheme: Scheme,
  download: Entry[],
  options: MarkingOptions = {},
): Promise<Marking> {
  if ("sheet" in scheme && !hasSolutions(scheme.sheet))
    throw new Error("This is the students' copy of the sheet, which has no solutions. Mark with the teacher's file.");
  const marker = new Marker(
    remembering(ask),
    "sheet" in scheme ? { sheet: await completed(ask, scheme.sheet) } : scheme,
    options,
  );
  const entries = await unpacked(download, options.signal);
  const owners = ownersOf(entries.map(({ path }) => path));
  const all: Filed[] = [];
  for (const [at, entry] of entries.entries()) {
    options.signal?.throwIfAborted();
    options.onProgress?.(at, entries.length);
    const owner = owners[at] as Owner;
    const { marks, signed } = await marker.entry(entry);
    const student = owner.isCertain ? owner.name : signed || owner.name;
    const letters = (name: string) => [...plainName(name).replace(/\P{L}/gu, "")].sort().join("");
    const notes = signed && letters(signed) !== letters(student) ? [`It is signed “${signed}”.`] : [];
    all.push({ paper: { student, file: entry.path, marks, notes }, owner, signed });
  }
  compare(all, marker);
  const title = "sheet" in scheme ? titleOf(scheme.sheet) : "Marks";
  return { title, points: marker.points, papers: all.map(({ paper }) => paper) };
}
