/** The instances of an exercise: its variants, with their values filled in, or generated ones. */
import { fingerprintOf } from "../model/readings.ts";
import type { Input, Options } from "../model/requests.ts";
import { generated } from "../practice/methods.ts";
import { describing, isOnDescription } from "../workspace/practice-types.ts";
import { MAX_VARIANTS, type Sheet, type SheetExercise } from "./sheet.ts";

export interface Instance {
  title?: string;
  prompt: string;
  /** Nothing where the sheet keeps the solution back. */
  subject?: Input;
}

export const PLACEHOLDER = /\{\{([\p{L}\p{N}_]+)\}\}/gu;

/** Capitals, accents and spaces make no difference, since a student may type the name anew on another day. */
export const plainName = (name: string): string =>
  name
    .normalize("NFKD")
    .replace(/[\p{M}\s]/gu, "")
    .toLowerCase();

export const differsByStudent = ({ exercises }: Sheet): boolean =>
  exercises.some(({ variants = [], isGenerated }) => variants.length > 1 || isGenerated);

function filledIn({ variants = [] }: SheetExercise, variant: number, text: string): string {
  const values = variants[variant] ?? {};
  return text.replace(PLACEHOLDER, (whole, name) => (Object.hasOwn(values, name) ? (values[name] as string) : whole));
}

export const hasSecond = (type: SheetExercise["type"]): boolean => type === "product" || type === "counterexample";

/** The subject as it is given, and the second automaton if there is one. */
export function givenIn(exercise: SheetExercise, variant: number): Input[] {
  const { type, subject, second, alphabet, readings } = exercise;
  if (!subject || (exercise.isGenerated && type !== "build")) return [];
  const typed = (text: string, options?: Options): Input => {
    const input = { text: filledIn(exercise, variant, text), options };
    const of = readings && fingerprintOf(input);
    return { ...input, reading: readings?.find((reading) => reading.of === of) };
  };
  // The subject has the exercise's alphabet, even if it does not use every letter.
  const over = alphabet && type === "build" ? { alphabet } : {};
  if (isOnDescription(type))
    return [describing(filledIn(exercise, variant, subject.type === "text" ? subject.text : ""))];
  return [
    subject.type === "text"
      ? typed(subject.text, { ...subject.options, ...over })
      : { value: subject.value, options: over },
    ...(hasSecond(type) && second?.trim() ? [typed(second)] : []),
  ];
}

export function variantOf(exercise: SheetExercise, variant: number): Instance {
  const inputs = givenIn(exercise, variant);
  const written =
    inputs.length > 1 ? { op: exercise.type === "product" ? "intersect" : "symmetric-difference", inputs } : inputs[0];
  return {
    title: exercise.title && filledIn(exercise, variant, exercise.title),
    prompt: filledIn(exercise, variant, exercise.prompt),
    subject: exercise.isGenerated && exercise.type !== "build" ? generated(exercise.type, variant) : written,
  };
}

/** One variant a line, such as `w = ab; n = 2`. */
export function readVariants(text: string): Record<string, string>[] {
  const variants = text.split("\n").flatMap((line, at) => {
    const pairs = line
      .split(";")
      .filter((part) => part.trim())
      .map((part) => {
        const [, name, value] = /^\s*([\p{L}\p{N}_]+)\s*=(.*)$/su.exec(part) ?? [];
        if (!name) throw new Error(`Line ${at + 1}: expected a name, = and a value, such as “w = ab”.`);
        return [name, value?.trim() ?? ""];
      });
    return pairs.length > 0 ? [Object.fromEntries(pairs)] : [];
  });
  if (variants.length > MAX_VARIANTS) throw new Error(`An exercise may have at most ${MAX_VARIANTS} variants.`);
  return variants;
}

const writeVariant = (values: Record<string, string>) =>
  Object.entries(values)
    .map(([name, value]) => `${name} = ${value}`)
    .join("; ");

export const writeVariants = (variants: Record<string, string>[] = []): string => variants.map(writeVariant).join("\n");
