/** Which instance a student has. Her name chooses it, and from her first answer on it stays with that answer. */
import { hashOf } from "../model/hash.ts";
import type { Deal } from "./attempt.ts";
import { plainName, variantOf } from "./instances.ts";
import { type Sheet, type SheetExercise, shownValues } from "./sheet.ts";

const GENERATED_VARIANTS = 1_000_000;

const isGenerated = (exercise: SheetExercise) => exercise.isGenerated && exercise.type !== "build";
const countOf = (exercise: SheetExercise) =>
  isGenerated(exercise) ? GENERATED_VARIANTS : exercise.variants?.length || 1;

export const seedOf = (sheet: Pick<Sheet, "id">, exercise: string, student: string): number =>
  hashOf(`${sheet.id}/${exercise}/${plainName(student)}`);

export function dealOf(exercise: SheetExercise, variant: number): Deal {
  const values = isGenerated(exercise) ? undefined : exercise.variants?.[variant];
  return { variant, among: countOf(exercise), values: values && shownValues(exercise, values) };
}

export const variantBy = (exercise: SheetExercise, seed: number): number => seed % countOf(exercise);

const piecesOf = (text: string) => ` ${text.split(/[^\p{L}\p{N}]+/u).join(" ")} `;

/**
 * The variant that was answered, or nothing if the sheet has it no longer. Work of version 1 has no deal, and is told
 * by the task that it quotes: by its whole text, or else by the values in it.
 */
export function variantAnswered(
  exercise: SheetExercise,
  seed: number,
  { dealt, prompt }: { dealt?: Deal; prompt?: string },
) {
  if (isGenerated(exercise)) return dealt?.among === GENERATED_VARIANTS ? dealt.variant : variantBy(exercise, seed);
  const { variants = [] } = exercise;
  if (variants.length === 0) return 0;
  const fitting = (fits: (values: Record<string, string>, variant: number) => boolean) =>
    variants.flatMap((values, variant) => (fits(values, variant) ? variant : []));
  // The list may have grown since the name chose from it.
  const usual = [dealt?.variant, ...variants.map((_, added) => seed % (variants.length - added))];
  const among = (found: number[]) => usual.find((variant) => found.includes(variant as number)) ?? found[0];
  if (dealt?.values) {
    const seen = Object.entries(dealt.values);
    const same = fitting((values) => seen.every(([name, value]) => values[name] === value));
    if (same.length > 0 && (seen.length > 0 || prompt === undefined)) return among(same);
  }
  if (prompt === undefined) return dealt ? undefined : variantBy(exercise, seed);
  const quoted = fitting((_, variant) => variantOf(exercise, variant).prompt === prompt);
  if (quoted.length > 0) return among(quoted);
  const isNamed = ([name, value]: [string, string]) =>
    !exercise.prompt.includes(`{{${name}}}`) || piecesOf(prompt).includes(piecesOf(` ${value} `).replace(/^ | $/g, ""));
  const named = dealt?.values ? [] : fitting((values) => Object.entries(values).every(isNamed));
  return named.length === 1 ? named[0] : named.find((variant) => variant === variantBy(exercise, seed));
}

/** For a student's page, which must show some instance. */
export function variantFor(sheet: Sheet, exercise: SheetExercise, student: string, dealt?: Deal): number {
  const seed = seedOf(sheet, exercise.id, student);
  return variantAnswered(exercise, seed, { dealt }) ?? variantBy(exercise, seed);
}
