/**
 * A sheet: a titled list of exercises with points. docs/homework-formats.md has the format. A change to it needs a new
 * version, a migration here, and a new frozen sample in tests/stored.
 */
import type { Conditions } from "../model/conditions.ts";
import { freshId } from "../model/hash.ts";
import { type FixedReading, isFixedReading } from "../model/readings.ts";
import type { Options } from "../model/requests.ts";
import { type Bends, isRecord, type Positions, type Value } from "../model/values.ts";
import { areConditions, isSound } from "../workspace/format.ts";
import { packText, unpackText } from "../workspace/link.ts";
import { EXERCISE_TYPES, type Exercise } from "../workspace/model.ts";
import { damaged, isAbsentOr, isListOf, isText, openStored, writeStored } from "../workspace/stored.ts";
import { isScoring, MAX_POINTS, type Scoring, sumOf } from "./points.ts";

export const SHEET = { format: "automata-playground/sheet", version: 2, noun: "a sheet" };
export const MAX_EXERCISES = 100;
export const MAX_VARIANTS = 50;

export const SHEET_MODES = ["practice", "hand-in"] as const;

/** An expression or a file's text, or a drawing. */
export type Subject = { type: "text"; text: string; options?: Options } | { type: "value"; value: Value };

export interface SheetExercise extends Conditions {
  /** Answers refer to it, so that exercises may be moved and mended after a sheet has gone out. */
  id: string;
  type: Exercise["type"];
  title?: string;
  prompt: string;
  points: number;
  /** The solution, or what a construction is carried out on. The students' copy of a hand-in sheet has no solutions. */
  subject?: Subject;
  positions?: Positions;
  bends?: Bends;
  /**
   * The text of the second automaton of a product, or of the wrong one to find fault with. Without it, one is
   * generated.
   */
  second?: string;
  /** Of the typed subject and of `second`, in each variant. A solution that has none is still in doubt. */
  readings?: FixedReading[];
  alphabet?: string[];
  /** Each student gets one. Its values stand in for `{{name}}` in the title, the prompt and a typed subject. */
  variants?: Record<string, string>[];
  /** For a construction by hand: each student gets a generated automaton in place of the subject. */
  isGenerated?: boolean;
}

export interface Sheet {
  id: string;
  title: string;
  mode: (typeof SHEET_MODES)[number];
  exercises: SheetExercise[];
  scoring?: Scoring;
}

export const blankExercise = (): SheetExercise => ({
  id: freshId(),
  type: "build",
  prompt: "",
  points: 1,
  require: ["plain"],
  subject: { type: "text", text: "" },
});

export const newSheet = (exercises = [blankExercise()]): Sheet => ({
  id: freshId(),
  title: "",
  mode: "practice",
  exercises,
});

export const titleOf = ({ title }: Pick<Sheet, "title">): string => title.trim() || "Untitled sheet";
export const pointsOf = ({ exercises }: Sheet): number => sumOf(exercises.map(({ points }) => points));

export const hasSolutions = ({ exercises }: Sheet): boolean =>
  exercises.every(({ type, subject }) => type !== "build" || subject);

/** The values that stand in what a student is shown. */
export function shownValues({ type, title, prompt, subject, second }: SheetExercise, values: Record<string, string>) {
  const shown = JSON.stringify([title, prompt, type !== "build" && [subject, second]]);
  return Object.fromEntries(Object.entries(values).filter(([name]) => shown.includes(`{{${name}}}`)));
}

/** What goes out. From a hand-in sheet go the solutions, and the values of variants that only a solution uses. */
export function forStudents(sheet: Sheet): Sheet {
  const stripped = ({
    subject,
    positions,
    bends,
    second,
    readings,
    variants,
    ...rest
  }: SheetExercise): SheetExercise => {
    return { ...rest, variants: variants?.map((values) => shownValues(rest, values)) };
  };
  if (sheet.mode === "practice") return sheet;
  return {
    ...sheet,
    exercises: sheet.exercises.map((each) => (each.type === "build" || each.isGenerated ? stripped(each) : each)),
  };
}

function isExercise(exercise: SheetExercise, mode: Sheet["mode"]): boolean {
  if (!isRecord(exercise as unknown)) return false;
  const { subject, positions, bends, points, variants } = exercise;
  const isVariant = (values: unknown) => isRecord(values) && Object.values(values).every(isText);
  return (
    isText(exercise.id) &&
    EXERCISE_TYPES.includes(exercise.type) &&
    isText(exercise.prompt) &&
    typeof points === "number" &&
    points >= 0 &&
    points <= MAX_POINTS &&
    (subject === undefined
      ? exercise.type === "build"
        ? mode === "hand-in"
        : exercise.isGenerated === true
      : ["text", "value"].includes(subject?.type) && isSound({ name: "A", source: subject, positions, bends })) &&
    [exercise.title, exercise.second].every((text) => isAbsentOr(text, isText)) &&
    isAbsentOr(exercise.readings, (list) => isListOf(list, isFixedReading)) &&
    isAbsentOr(exercise.alphabet, (list) => isListOf(list, isText)) &&
    isAbsentOr(variants, (list: unknown[]) => isListOf(list, isVariant) && list.length <= MAX_VARIANTS) &&
    areConditions(exercise)
  );
}

export const writeSheet = (sheet: Sheet, indent = 0): string => writeStored(SHEET, sheet, indent);

/** `what` names the thing in messages: "This file", "This link". */
export const readSheet = (text: string, what = "This file"): Sheet => checkedSheet(openStored(text, what, SHEET), what);

export function checkedSheet({ id, title, mode, exercises, scoring }: Sheet, what: string): Sheet {
  if (!isAbsentOr(scoring, isScoring)) throw damaged(what, "its way of scoring cannot be read");
  if (!isText(id) || !isText(title)) throw damaged(what, "its id or its title is missing");
  if (!SHEET_MODES.includes(mode)) throw damaged(what, `its mode should be ${SHEET_MODES.join(" or ")}`);
  if (!Array.isArray(exercises) || exercises.length === 0) throw damaged(what, "it has no exercises");
  if (exercises.length > MAX_EXERCISES) throw new Error(`${what} has more than ${MAX_EXERCISES} exercises.`);
  const faulty = exercises.findIndex((exercise) => !isExercise(exercise, mode));
  if (faulty >= 0) throw damaged(what, `exercise ${faulty + 1} cannot be read`);
  if (new Set(exercises.map((exercise) => exercise.id)).size < exercises.length)
    throw damaged(what, "two exercises have the same id");
  return { id, title, mode, exercises, scoring };
}

export const packSheet = (sheet: Sheet): string => packText(writeSheet(sheet), "This sheet");
export const unpackSheet = (packed: string): Sheet => readSheet(unpackText(packed), "This link");
