/** What is in doubt about a text, and the fixing of its reading. */
import { type FixedReading, fingerprintOf, readingOf } from "../model/readings.ts";
import type { Ask, Input, Options, Warning } from "../model/requests.ts";
import { valueIn } from "../model/results.ts";
import type { Word } from "../model/values.ts";

/** A larger automaton is stored as its text alone. Nobody types one, and programs write what needs no guess. */
const MOST_FIXED_STATES = 2000;
const BUDGET = { maxStates: 200_000, maxWork: 500_000_000 };

export const isTyped = (input: Input): boolean => "expression" in input || "text" in input;

/** The text as it was typed, to be read afresh, and with `options` in another way. */
export const reread = ({ keep: _, reading: __, ...typed }: Input, options?: Options): Input =>
  ({ ...typed, options: { ...typed.options, ...options } }) as Input;

/** What reading the text says, whether or not its reading is fixed. An error that offers a reading is among them. */
export async function remarksOn(ask: Ask, input: Input): Promise<Warning[]> {
  const response = await ask({ op: "convert", inputs: [reread(input)], options: { summary: true } });
  return response.ok ? response.warnings : response.error.alternative ? [response.error] : [];
}

/** Nothing if the text cannot be read, or is too large. */
export async function fixedReading(ask: Ask, input: Input): Promise<FixedReading | undefined> {
  if (!isTyped(input) || readingOf(input)) return readingOf(input);
  const options = { summaryAbove: MOST_FIXED_STATES, ...BUDGET };
  const response = await ask({ op: "convert", inputs: [reread(input)], options });
  if (!response.ok) return undefined;
  const { reading, positions, bends } = response.result;
  const [of, value] = [fingerprintOf(input), valueIn(response.result)];
  if (reading) return { of, expression: reading.expression, strict: reading.strict };
  return value && { of, value, ...(positions && { positions }), ...(bends && { bends }) };
}

const formerReadings = new WeakMap<Input, Input | undefined>();

/** The input as an earlier release read it, unless that was just as today. What has its reading is in no doubt. */
export async function formerly(ask: Ask, input: Input): Promise<Input | undefined> {
  if ("op" in input) {
    const inputs = await Promise.all(input.inputs.map((each) => formerly(ask, each)));
    return inputs.some(Boolean)
      ? { ...input, keep: undefined, inputs: inputs.map((each, at) => each ?? (input.inputs[at] as Input)) }
      : undefined;
  }
  if (isTyped(input) && !formerReadings.has(input) && !readingOf(input)) {
    const former = (await remarksOn(ask, input)).find(({ isFormer }) => isFormer);
    formerReadings.set(input, former && reread(input, former.alternative));
  }
  return formerReadings.get(input);
}

/** Two readings of a text that are different languages. */
export interface Question {
  message: string;
  alternative: Options;
  /** A shortest word on which they differ. */
  word: Word;
  /** Whether it is accepted as the text is read now. */
  isAccepted: boolean;
}

/** What must be asked of someone who sets this text as a solution. Nothing once its reading is fixed. */
export async function questionAbout(ask: Ask, input: Input): Promise<Question | undefined> {
  for (const { message, alternative } of isTyped(input) && !readingOf(input) ? await remarksOn(ask, input) : []) {
    if (!alternative) continue;
    const inputs = [reread(input), reread(input, alternative)];
    const response = await ask({ op: "equivalent", inputs, options: BUDGET });
    const { witness, acceptedBy } = response.ok ? response.result : {};
    if (Array.isArray(witness)) return { message, alternative, word: witness, isAccepted: acceptedBy === 0 };
  }
  return undefined;
}
