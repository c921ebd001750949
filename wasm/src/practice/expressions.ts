/** Answers that are expressions. The engine compares them, so any equivalent one is right. */
import type { Run } from "../engine/grading.ts";
import type { Input } from "../model/requests.ts";
import { showWord, type Word } from "../model/values.ts";

export const HINT = "An expression, with + for union";
export const SIGNS = ["ε", "∅"];

/** What the engine has printed. */
export const printed = (expression: string): Input => ({ expression, options: { notation: "textbook" } });

/** Throws if it cannot be read, has a letter that is not among `symbols`, or goes round the work with a complement. */
export async function expressionIn(run: Run, expression: string, symbols: string[]): Promise<Input> {
  const { reading } = await run("convert", [{ expression }], { summary: true });
  const foreign = reading?.symbols.find((symbol) => !symbols.includes(symbol));
  if (foreign !== undefined) throw new Error(`There is no letter ${showWord([foreign])}.`);
  if (!reading?.isPlain) throw new Error("Use only union, product and star.");
  return { expression };
}

export async function isAmong(run: Run, answer: Input, wanted: Input[]): Promise<boolean> {
  for (const each of wanted) if ((await run("equivalent", [answer, each])).holds) return true;
  return false;
}

interface Faults {
  lacks(word: string): string;
  has(word: string): string;
}

export async function faultIn(run: Run, answer: Input, wanted: string, { lacks, has }: Faults) {
  const { holds, witness, acceptedBy } = await run("equivalent", [answer, printed(wanted)]);
  return holds ? undefined : (acceptedBy === 1 ? lacks : has)(showWord(witness as Word));
}

export const trimmed = (subject: Input): Input[] => [{ op: "trim", inputs: [subject] }];

export const made = (op: string, ...inputs: Input[]): Input => ({ op, inputs });

const isExpression = (input: Input) =>
  "expression" in input || ("op" in input && (input.op === "to-expression" || input.options?.method === "derivatives"));

export const asExpression = (subject: Input): Input =>
  isExpression(subject) ? subject : made("to-expression", subject);
