/** What stands on a printed sheet, whether it is then set as a page or as LaTeX. */
import { panelsOf, type Scene, type Shown } from "../../drawing/index.ts";
import { grade, runnerOf } from "../../engine/grading.ts";
import { formOf } from "../../model/conditions.ts";
import type { Ask, Input } from "../../model/requests.ts";
import { picturesOf, Worksheet } from "../../practice/forms.ts";
import type { Entries, FormTable } from "../../practice/method.ts";
import { EXERCISE_TITLES } from "../../practice/methods.ts";
import { isGame } from "../../workspace/practice-types.ts";
import { conditionsText, formAskedBy } from "../conditions.ts";
import { seedOf, variantBy } from "../dealing.ts";
import { variantOf } from "../instances.ts";
import { hasSolutions, pointsOf, type Sheet, type SheetExercise, titleOf } from "../sheet.ts";

export const MAX_COPIES = 50;
const MOST_STATES = 40;
const ROOM = { expression: 2, automaton: 7 };

export type Block =
  | { kind: "remark" | "expression" | "statement"; text: string }
  | { kind: "pictures"; pictures: Shown[] }
  /** A cell is null where nothing is asked. */
  | { kind: "table"; head: string[]; rows: (string | null)[][] }
  /** For an answer by hand, in lines. */
  | { kind: "room"; lines: number };

export interface PrintedExercise {
  heading: string;
  points: number;
  prompt: string;
  blocks: Block[];
}

export interface Copy {
  title: string;
  /** Such as "Variant 2, with solutions". */
  label: string;
  points: number;
  hasSolutions: boolean;
  exercises: PrintedExercise[];
}

export interface Printing {
  solutions?: boolean;
  /**
   * So many numbered copies. The n-th has the n-th variant of each exercise, from the first again when they run out.
   */
  variants?: number;
  /** In place of numbered copies, one student's own. */
  own?: { student: string; variantOf(exercise: SheetExercise): number };
  signal?: AbortSignal;
  onProgress?(done: number, all: number): void;
}

export type LayOut = (shown: Shown) => Promise<Scene | undefined>;

/** As many copies as the longest list of variants needs. */
export const variantCountOf = ({ exercises }: Sheet): number =>
  Math.max(1, ...exercises.map(({ variants, isGenerated }) => (isGenerated ? 2 : (variants?.length ?? 1))));

const remark = (text: string): Block => ({ kind: "remark", text });

async function blockOf(
  ask: Ask,
  answer: Input,
  { positions, bends }: Pick<Shown, "positions" | "bends">,
): Promise<Block> {
  const result = await runnerOf(ask)("convert", [answer], { summaryAbove: MOST_STATES });
  const typed = "expression" in answer ? answer.expression : "text" in answer ? String(answer.text).trim() : "";
  const isAsTyped = /^[^\n\\$=#]+$/.test(typed);
  if (result.reading?.text) return { kind: "expression", text: isAsTyped ? typed : result.reading.text };
  const pictures = panelsOf(result, positions, bends);
  return pictures.length > 0 ? { kind: "pictures", pictures } : remark("The solution is too large to draw.");
}

/** The teacher's solution may only state the language. What is printed is an answer that would get full marks. */
async function modelAnswer(ask: Ask, exercise: SheetExercise, prompt: string, reference: Input): Promise<Block[]> {
  const answerAs = formOf(exercise) ?? formAskedBy(prompt);
  const run = runnerOf(ask);
  const built = (op: string) => async (): Promise<Input> => ({ op, inputs: [reference] });
  const written = (op: string) => async (): Promise<Input> => ({
    expression: (await run(op, [reference])).expression ?? "",
  });
  const makers =
    answerAs === "expression"
      ? ["to-expression", "one-unambiguous"].map(written)
      : ["minimize", "smallest-nfa"].map(built);
  for (const make of [async () => reference, ...makers]) {
    const answer = await make().catch(() => undefined);
    const found = answer && (await grade(ask, { ...exercise, answerAs, reference }, answer).catch(() => undefined));
    if (answer && found?.correct) return [await blockOf(ask, answer, answer === reference ? exercise : {})];
  }
  return [
    remark("This has the right language, but not the form that is asked for."),
    await blockOf(ask, reference, exercise),
  ];
}

const tableOf = ({ head, rows }: FormTable, entries: Entries, spare = 0): Block => ({
  kind: "table",
  head,
  rows: [
    ...rows.map((row) => [row.head, ...row.cells.map((blank) => (blank ? (entries[blank.id] ?? "") : null))]),
    ...Array.from({ length: spare }, () => head.map(() => "")),
  ],
});

async function byHand(ask: Ask, worksheet: Worksheet, solutions?: boolean): Promise<Block[]> {
  const solution = await worksheet.solution(ask);
  const [blank, solved] = [await worksheet.filled(ask, {}), await worksheet.filled(ask, solution)];
  const { statement } = blank;
  const given: Block = statement
    ? { kind: "statement", text: statement }
    : { kind: "pictures", pictures: picturesOf(worksheet.result, blank) };
  // On paper there is no opponent, so the argument is written out.
  if (statement && !solutions) return [given, { kind: "room", lines: ROOM.automaton }];
  if (solutions) return [given, ...solved.tables.map((table) => tableOf(table, solution))];
  // A table that grows has rows to spare, so that their number tells little.
  const spare = ({ rows }: FormTable, at: number) =>
    blank.grows && !isGame(worksheet.type) && at === blank.tables.length - 1
      ? 4 * Math.ceil(((solved.tables[at]?.rows.length ?? 0) + 1) / 4) - rows.length
      : 0;
  return [given, remark(blank.advice), ...blank.tables.map((table, at) => tableOf(table, {}, spare(table, at)))];
}

async function printed(ask: Ask, exercise: SheetExercise, variant: number, at: number, solutions?: boolean) {
  const { type, points } = exercise;
  const { title, prompt, subject } = variantOf(exercise, variant);
  const conditions = conditionsText(exercise);
  const room: Block = { kind: "room", lines: ROOM[formOf(exercise) ?? formAskedBy(prompt) ?? "automaton"] };
  const blocks =
    type !== "build"
      ? await byHand(ask, await Worksheet.of(ask, type, subject as Input), solutions)
      : [
          ...(conditions ? [remark(conditions)] : []),
          ...(solutions ? await modelAnswer(ask, exercise, prompt, subject as Input) : [room]),
        ];
  return {
    heading: `Exercise ${at + 1}${title ? `: ${title}` : ""}`,
    points,
    prompt: prompt || `${EXERCISE_TITLES[type]}.`,
    blocks,
  };
}

export async function copiesOf(
  ask: Ask,
  sheet: Sheet,
  { solutions, variants = 1, own, signal, onProgress }: Printing = {},
) {
  if (solutions && !hasSolutions(sheet))
    throw new Error("This is the students' copy of the sheet, which has no solutions.");
  if (!Number.isInteger(variants) || variants < 1 || variants > MAX_COPIES)
    throw new Error(`There can be from 1 to ${MAX_COPIES} variants.`);
  const copies: Copy[] = [];
  for (let number = 1; number <= variants; number++) {
    onProgress?.(number - 1, variants);
    const exercises: PrintedExercise[] = [];
    for (const [at, exercise] of sheet.exercises.entries()) {
      signal?.throwIfAborted();
      const seed = exercise.isGenerated ? seedOf(sheet, exercise.id, `variant ${number}`) : number - 1;
      exercises.push(
        await printed(ask, exercise, own?.variantOf(exercise) ?? variantBy(exercise, seed), at, solutions),
      );
    }
    const label = [own?.student, variants > 1 && `Variant ${number}`, solutions && "Solutions"]
      .filter(Boolean)
      .join(", ");
    copies.push({ title: titleOf(sheet), label, points: pointsOf(sheet), hasSolutions: !!solutions, exercises });
  }
  return copies;
}

/** Of a blank cell, in ems. */
export const blankWidth = ({ length }: string[]): number => Math.min(14, Math.max(2, Math.floor(30 / length)));

/** In a form's tables, a heading is a word if it begins like one, and else mathematics. */
export const isProse = (text: string): boolean => /^(?:[A-Z][a-z]|No$)/.test(text);
