/**
 * A sheet: a titled list of exercises with points. docs/teaching.md has the format. A change to it needs a new version,
 * a migration here, and a new frozen sample in tests/stored.
 */
import { ANSWER_FORMS, type Conditions, REQUIREMENTS } from "../engine/grading.ts";
import { freshId } from "../model/hash.ts";
import { type FixedReading, isFixedReading } from "../model/readings.ts";
import type { Options } from "../model/requests.ts";
import { type Bends, isRecord, type Positions, type Value } from "../model/values.ts";
import { isSound } from "../workspace/format.ts";
import { packText, unpackText } from "../workspace/link.ts";
import { EXERCISE_TYPES, type Exercise } from "../workspace/model.ts";
import { damaged, isAbsentOr, isListOf, isText, openStored, writeStored } from "../workspace/stored.ts";

export const SHEET = { format: "automata-playground/sheet", version: 2, noun: "a sheet" };
export const MAX_EXERCISES = 100;
export const MAX_VARIANTS = 50;
export const MAX_POINTS = 1000;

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
  /** For the product: the text of the second automaton. Without it, one is generated. */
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
}

export const blankExercise = (): SheetExercise => ({
  id: freshId(),
  type: "build",
  prompt: "",
  points: 1,
  subject: { type: "text", text: "" },
});

export const newSheet = (exercises = [blankExercise()]): Sheet => ({
  id: freshId(),
  title: "",
  mode: "practice",
  exercises,
});

export const titleOf = ({ title }: Pick<Sheet, "title">): string => title.trim() || "Untitled sheet";
export const inPoints = (points: number): number => Math.round(points * 100) / 100;
export const sumOf = (points: number[]): number => inPoints(points.reduce((a, b) => a + b, 0));
export const pointsOf = ({ exercises }: Sheet): number => sumOf(exercises.map(({ points }) => points));

/** Rounded down, so that only full credit gives all the points. */
export const earned = (points: number, credit: number): number =>
  credit === 1 ? points : Math.floor(points * credit * 100 + 1e-6) / 100;

export const hasSolutions = ({ exercises }: Sheet): boolean =>
  exercises.every(({ type, subject }) => type !== "build" || subject);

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
    const isShown = ([name]: [string, string]) => `${rest.title} ${rest.prompt}`.includes(`{{${name}}}`);
    return { ...rest, variants: variants?.map((values) => Object.fromEntries(Object.entries(values).filter(isShown))) };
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
    isAbsentOr(exercise.require, (list) => isListOf(list, (name) => REQUIREMENTS.includes(name))) &&
    isAbsentOr(exercise.mostStates, Number.isInteger) &&
    isAbsentOr(exercise.answerAs, (form) => ANSWER_FORMS.includes(form))
  );
}

export const writeSheet = (sheet: Sheet, indent = 0): string => writeStored(SHEET, sheet, indent);

/** `what` names the thing in messages: "This file", "This link". */
export function readSheet(text: string, what = "This file"): Sheet {
  const { id, title, mode, exercises } = openStored<Sheet>(text, what, SHEET);
  if (!isText(id) || !isText(title)) throw damaged(what, "its id or its title is missing");
  if (!SHEET_MODES.includes(mode)) throw damaged(what, `its mode should be ${SHEET_MODES.join(" or ")}`);
  if (!Array.isArray(exercises) || exercises.length === 0) throw damaged(what, "it has no exercises");
  if (exercises.length > MAX_EXERCISES) throw new Error(`${what} has more than ${MAX_EXERCISES} exercises.`);
  const faulty = exercises.findIndex((exercise) => !isExercise(exercise, mode));
  if (faulty >= 0) throw damaged(what, `exercise ${faulty + 1} cannot be read`);
  if (new Set(exercises.map((exercise) => exercise.id)).size < exercises.length)
    throw damaged(what, "two exercises have the same id");
  return { id, title, mode, exercises };
}

export const packSheet = (sheet: Sheet): string => packText(writeSheet(sheet), "This sheet");
export const unpackSheet = (packed: string): Sheet => readSheet(unpackText(packed), "This link");
