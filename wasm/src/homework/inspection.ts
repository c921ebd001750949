/** Reading a sheet's exercises before they go out or are marked, and fixing what they mean. */
import { fixedReading, type Question, questionAbout } from "../engine/doubts.ts";
import { alphabetOf, runnerOf } from "../engine/grading.ts";
import type { FixedReading } from "../model/readings.ts";
import { type Ask, failureOf, unwrap } from "../model/requests.ts";
import { isOnDescription } from "../workspace/practice-types.ts";
import { requestFor } from "../workspace/recipes.ts";
import { givenIn, PLACEHOLDER, variantOf } from "./instances.ts";
import type { Sheet, SheetExercise } from "./sheet.ts";

const variantCount = ({ isGenerated, variants }: SheetExercise) => (!isGenerated && variants?.length) || 1;

export interface Inspection {
  /** What keeps the exercise from going out, or from being marked. */
  fault?: string;
  warnings: string[];
  /** What the teacher must say before it goes out: the first doubt about how the subject is read. */
  question?: Question;
  /** The letters of all its variants. */
  alphabet?: string[];
}

async function inspectVariant(ask: Ask, exercise: SheetExercise, variant: number): Promise<Inspection> {
  const { prompt, subject } = variantOf(exercise, variant);
  const typed = exercise.subject?.type === "text" && !exercise.isGenerated ? exercise.subject.text : undefined;
  const isBuilt = exercise.type === "build";
  const values = exercise.variants?.[variant] ?? {};
  const names = [...`${exercise.prompt} ${typed}`.matchAll(PLACEHOLDER)].map(([, name = ""]) => name);
  const unfilled = names.find((name) => !Object.hasOwn(values, name));
  if (unfilled) throw new Error(`{{${unfilled}}} has no value. Give it one under “Differs by student”.`);
  if (!subject || typed?.trim() === "")
    throw new Error(
      `It has no ${isBuilt ? "solution" : isOnDescription(exercise.type) ? "language" : "automaton"} yet.`,
    );
  if (isOnDescription(exercise.type)) {
    const { words = [] } = unwrap(await ask(requestFor(subject, {})));
    return { warnings: words.length > 0 ? [] : ["No word of it was found."] };
  }
  const response = await ask({ op: "is-empty", inputs: [subject], options: { maxStates: 200_000 } });
  const { holds: isEmpty } = unwrap(response);
  if (isBuilt && !prompt.trim()) throw new Error("It does not say yet what the student should do.");
  const question = await questionAbout(ask, givenIn(exercise, variant)[0] ?? subject);
  const remarks = response.ok ? response.warnings : [];
  const warnings = remarks.filter(({ alternative }) => !(question && alternative)).map(({ message }) => message);
  if (isEmpty)
    warnings.push(
      exercise.type === "counterexample" && exercise.second ? "The two agree on every word." : "It accepts nothing.",
    );
  const run = runnerOf(ask);
  const { require = [], mostStates } = exercise;
  if (mostStates !== undefined && (require.includes("deterministic") || require.includes("minimal"))) {
    const { stateCount = 0 } = await run("minimize", [subject], { summary: true });
    if (stateCount > mostStates) throw new Error(`No answer can be right, since a DFA needs ${stateCount} states.`);
  }
  return { warnings, question, alphabet: await alphabetOf(run, subject) };
}

/** Reads every variant, as a student's page or the marker will. */
export async function inspect(ask: Ask, exercise: SheetExercise): Promise<Inspection> {
  const count = variantCount(exercise);
  const found: Inspection[] = [];
  for (let variant = 0; variant < count; variant++) {
    try {
      found.push(await inspectVariant(ask, exercise, variant));
    } catch (error) {
      const { message, line = 1 } = failureOf(error);
      const place = `${count > 1 ? `Variant ${variant + 1}: ` : ""}${line > 1 ? `Line ${line}: ` : ""}`;
      return { fault: place + message, warnings: [] };
    }
  }
  const letters = found.every(({ alphabet }) => alphabet) ? found.flatMap(({ alphabet = [] }) => alphabet) : [];
  return {
    warnings: [...new Set(found.flatMap(({ warnings }) => warnings))],
    question: found.find(({ question }) => question)?.question,
    alphabet: letters.length > 0 ? [...new Set(letters)].sort() : undefined,
  };
}

/** The exercise with all its texts fixed as they are read now. */
export async function settled(ask: Ask, exercise: SheetExercise): Promise<SheetExercise> {
  const readings = new Map<string, FixedReading>();
  for (let variant = 0; variant < variantCount(exercise); variant++) {
    for (const input of givenIn(exercise, variant)) {
      const reading = await fixedReading(ask, input);
      if (reading) readings.set(reading.of, reading);
    }
  }
  return { ...exercise, readings: readings.size > 0 ? [...readings.values()] : undefined };
}

const stored = new WeakMap<SheetExercise, SheetExercise>();

/** The sheet as it is stored: with the readings of all that is not in doubt. */
export async function withSheetReadings(ask: Ask, sheet: Sheet): Promise<Sheet> {
  const exercises: SheetExercise[] = [];
  for (const exercise of sheet.exercises) {
    if (!stored.has(exercise)) {
      const { fault, question } = await inspect(ask, { ...exercise, prompt: exercise.prompt || "…" });
      stored.set(exercise, fault || question ? exercise : await settled(ask, exercise));
    }
    exercises.push(stored.get(exercise) as SheetExercise);
  }
  return { ...sheet, exercises };
}

/**
 * The sheet with every exercise's alphabet stated and its readings fixed. Rejects with the first fault, and its place.
 * A doubt is a fault in a sheet that `goesOut`. In one that is marked, it stays open.
 */
export async function completed(ask: Ask, sheet: Sheet, goesOut = false): Promise<Sheet> {
  const exercises: SheetExercise[] = [];
  for (const [at, exercise] of sheet.exercises.entries()) {
    const { fault, question, alphabet } = await inspect(ask, exercise);
    if (fault) throw new Error(`Exercise ${at + 1}: ${fault}`);
    if (question && goesOut)
      throw new Error(`Exercise ${at + 1} can be read in two ways. Answer the question below its solution.`);
    const stated = exercise.type === "build" ? { ...exercise, alphabet } : exercise;
    exercises.push(question ? stated : await settled(ask, stated));
  }
  return { ...sheet, exercises };
}
