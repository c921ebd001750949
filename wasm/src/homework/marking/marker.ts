/** Marks what one student has sent, with one mark for each exercise. */
import { keyOf } from "../../model/hash.ts";
import { withoutReadings } from "../../model/readings.ts";
import { type Ask, failureOf, type Input, type Options } from "../../model/requests.ts";
import { Worksheet } from "../../practice/forms.ts";
import { EXERCISE_TITLES } from "../../practice/methods.ts";
import { conditionsOn, inputOf, isAttempt } from "../attempt.ts";
import { variantAnswered } from "../dealing.ts";
import type { HandedAnswer, HandIn } from "../hand-in.ts";
import { completed } from "../inspection.ts";
import { variantOf } from "../instances.ts";
import { hasSolutions, type Sheet, type SheetExercise, titleOf } from "../sheet.ts";
import { judgeForm, judgeTally } from "./by-hand.ts";
import type { Content, Progress, Sent } from "./intake.ts";
import { failed, type Judgement, judge, type Standard, unmarked } from "./judge.ts";
import { remembering } from "./remembering.ts";

/**
 * A sheet with its solutions, or one standard for all files. A sheet that `isReference` is one exercise, for any file.
 */
export type Scheme = { sheet: Sheet; isReference?: boolean } | { standard: Standard; points: number };

export interface Mark extends Judgement {
  /** Stands for the answer. What the teacher decides is about that, and not about the file that it came in. */
  of: string;
  /** What this student was asked. */
  prompt?: string;
  /** The beginning of an answer that could not be marked. */
  written?: string;
}

export interface MarkingOptions extends Progress {
  /** How to read the files, such as `notation`. */
  reading?: Options;
  /** How many papers to work on side by side, for an engine that takes many requests at once. */
  atOnce?: number;
}

const LONGEST_QUOTED = 2000;
const NO_ANSWER: Mark = { ...unmarked("missing", "There is no answer."), credit: 0, of: "none" };
const DAMAGED = unmarked("unreadable", "This answer is damaged.");

export const exercisesOf = (scheme: Scheme): Pick<SheetExercise, "id" | "points">[] =>
  "sheet" in scheme ? scheme.sheet.exercises : [{ id: "", points: scheme.points }];

const quoting = (found: Judgement, text?: string): Judgement & Pick<Mark, "written"> =>
  found.credit === undefined && text?.trim() ? { ...found, written: text.slice(0, LONGEST_QUOTED) } : found;

function memo<Value>(known: Map<string, Value>, key: string, make: () => Value): Value {
  if (!known.has(key)) known.set(key, make());
  return known.get(key) as Value;
}

export class Marker {
  /** Many students give the very same answer. */
  readonly #judged = new Map<string, Promise<Judgement>>();
  readonly #references = new Map<string, Input>();
  readonly #worksheets = new Map<string, Promise<Worksheet>>();

  private constructor(
    readonly ask: Ask,
    readonly scheme: Scheme,
    readonly options: MarkingOptions,
  ) {}

  /** Rejects if the scheme is at fault. */
  static async of(ask: Ask, scheme: Scheme, options: MarkingOptions): Promise<Marker> {
    if ("sheet" in scheme && !hasSolutions(scheme.sheet))
      throw new Error("This is the students' copy of the sheet, which has no solutions. Mark with the teacher's file.");
    const ready = "sheet" in scheme ? { ...scheme, sheet: await completed(ask, scheme.sheet) } : scheme;
    return new Marker(remembering(ask), ready, options);
  }

  /** The same for an instance when variants are added or moved. */
  #nameOf({ id, variants, isGenerated }: SheetExercise, variant: number): string {
    return `${id}/${keyOf(JSON.stringify(isGenerated ? variant : (variants?.[variant] ?? {})))}`;
  }

  #standardOf(exercise: SheetExercise, variant: number): Standard {
    const name = this.#nameOf(exercise, variant);
    return {
      ...exercise,
      reference: memo(this.#references, name, () => variantOf(exercise, variant).subject as Input),
    };
  }

  async #judge(standard: Standard, name: string, answer: Input, isLoose: boolean): Promise<Judgement> {
    const key = JSON.stringify([name, answer, isLoose]);
    const found = await memo(this.#judged, key, () => judge(this.ask, standard, answer, isLoose, this.options.signal));
    const isOneLine = "expression" in answer && !answer.expression.includes("\n");
    const message = isOneLine ? found.message.replace(/^Line 1: /, "") : found.message;
    return { ...found, message, likeness: found.likeness && `${name}/${keyOf(found.likeness)}` };
  }

  async #built(standard: Standard, name: string, { answer }: HandedAnswer): Promise<Judgement> {
    if (!answer) return NO_ANSWER;
    const { source, positions, bends } = answer;
    if (source.type === "dtd" || source.type === "derived") return DAMAGED;
    const found = await this.#judge(conditionsOn(standard, answer), name, inputOf(answer), false);
    return quoting({ ...found, positions, bends }, "text" in source ? source.text : undefined);
  }

  async #instance(exercise: SheetExercise, variant: number, handed: HandedAnswer): Promise<Judgement> {
    const { type } = exercise;
    const name = this.#nameOf(exercise, variant);
    if (type === "build") return this.#built(this.#standardOf(exercise, variant), name, handed);
    if (!handed.written) return handed.tally ? judgeTally(handed.tally) : NO_ANSWER;
    const subject = variantOf(exercise, variant).subject as Input;
    const worksheet = await memo(this.#worksheets, name, () => Worksheet.of(this.ask, type, subject));
    return judgeForm(this.ask, worksheet, handed.written);
  }

  async #exercise(exercise: SheetExercise, handed: HandedAnswer, seed: number): Promise<Omit<Mark, "of">> {
    const { prompt: quoted, answer, dealt } = handed;
    const variant = variantAnswered(exercise, seed, handed);
    if (variant === undefined) {
      const text = answer && "text" in answer.source ? answer.source.text : undefined;
      const gone = unmarked("ambiguous", "This answers a variant that the sheet no longer has.");
      return {
        ...quoting(gone, text),
        prompt: quoted,
        answer: answer?.source.type === "value" ? inputOf(answer) : undefined,
      };
    }
    const { prompt } = variantOf(exercise, variant);
    const found = await this.#instance(exercise, variant, handed);
    const warnings = [
      ...found.warnings,
      ...(quoted === prompt ? [] : [`The student's copy had another task: “${quoted}”`]),
      ...(dealt && seed % dealt.among !== dealt.variant ? ["This variant was dealt to another name."] : []),
    ];
    const { statement, ...rest } = found;
    return {
      ...rest,
      prompt: [prompt || `${EXERCISE_TITLES[exercise.type]}.`, statement].filter(Boolean).join(" "),
      warnings,
    };
  }

  async #handed(handed: HandedAnswer | undefined, mark: (handed: HandedAnswer) => Promise<Omit<Mark, "of">>) {
    if (!handed) return NO_ANSWER;
    const of = keyOf(withoutReadings([handed.answer?.source, handed.written, handed.tally, handed.dealt?.values]));
    return { ...(isAttempt(handed) ? await mark(handed).catch((error) => this.#failed(error)) : DAMAGED), of };
  }

  #failed(error: unknown): Judgement {
    this.options.signal?.throwIfAborted();
    return failed(failureOf(error));
  }

  /** A file that is no hand-in can answer a sheet only if that asks one thing, and the same of everyone. */
  #onlyStandard(): [Standard, name: string] {
    if (!("sheet" in this.scheme)) return [this.scheme.standard, ""];
    const [only, another] = this.scheme.sheet.exercises;
    if (only?.type === "build" && !another && (only.variants?.length ?? 0) <= 1)
      return [this.#standardOf(only, 0), this.#nameOf(only, 0)];
    throw new Error("This is not a hand-in, the file that “Save my answers” writes.");
  }

  async #handIn({ sheet, answers }: HandIn, seeds: number[]): Promise<Mark[]> {
    const { scheme } = this;
    if (!("sheet" in scheme) || scheme.isReference) {
      if (answers.length > 1)
        throw new Error(`This holds several answers. Mark it with its sheet, “${titleOf(sheet)}”.`);
      return [await this.#handed(answers[0], (handed) => this.#built(...this.#onlyStandard(), handed))];
    }
    if (sheet.id !== scheme.sheet.id) throw new Error(`This answers another sheet, “${titleOf(sheet)}”.`);
    const marks: Mark[] = [];
    for (const exercise of scheme.sheet.exercises) {
      const at = answers.findIndex((each) => each.exercise === exercise.id);
      marks.push(await this.#handed(answers[at], (handed) => this.#exercise(exercise, handed, seeds[at] ?? 0)));
    }
    return marks;
  }

  async #loose({ text, isBare, warnings = [] }: Extract<Content, { text: string }>): Promise<Mark> {
    const found = await this.#judge(...this.#onlyStandard(), { text, options: this.options.reading }, true);
    const how = "This is a formatted document, of which only the bare text is read.";
    const mark =
      isBare && found.verdict !== "correct"
        ? unmarked("unreadable", `${how} That text is not a right answer: “${text.slice(0, 200)}”`)
        : { ...found, warnings: [...warnings, ...found.warnings, ...(isBare ? [how] : [])] };
    return { ...quoting(mark, text), of: keyOf(text) };
  }

  /** Rejects only if the options' signal says to stop. */
  async marksOf({ key, content }: Sent): Promise<Mark[]> {
    const everywhere = (mark: Judgement) => exercisesOf(this.scheme).map(() => ({ of: key, ...mark }));
    if ("isFolder" in content) return everywhere({ ...NO_ANSWER, message: "This folder is empty." });
    if ("failure" in content) return everywhere(failed(content.failure));
    try {
      return "handIn" in content ? await this.#handIn(content.handIn, content.seeds) : [await this.#loose(content)];
    } catch (error) {
      return everywhere(quoting(this.#failed(error), "text" in content ? content.text : undefined));
    }
  }
}
