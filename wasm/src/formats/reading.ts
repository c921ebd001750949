/** What the readers of files share. */
import { AutomataError, type Input, type OptionInfo, type Options, type Warning } from "../requests.ts";
import type { Positions } from "../values.ts";

export interface ReadFile {
  input: Input;
  positions?: Positions;
}

/** The options that choose between two readings of a file. The first choice is the default. */
export const READING_OPTIONS = {
  labels: {
    choices: ["auto", "literal", "lists"],
    description:
      "Whether a label such as a,b or λ is taken letter for letter, as JFLAP does, or as its author may have meant it.",
  },
  bar: { choices: ["letter", "union"], description: "What | means in a JFLAP expression." },
} as const;

export const readingOptions: OptionInfo[] = Object.entries(READING_OPTIONS).map(([name, { choices, description }]) => ({
  name,
  type: "choice",
  description,
  choices: [...choices],
  default: choices[0],
}));

export function readingOption<Name extends keyof typeof READING_OPTIONS>(
  options: Options,
  name: Name,
): (typeof READING_OPTIONS)[Name]["choices"][number] {
  const { choices } = READING_OPTIONS[name];
  const chosen = choices.find((choice) => choice === (options[name] ?? choices[0]));
  if (!chosen) throw new AutomataError("invalid", `The option “${name}” should be one of ${choices.join(", ")}.`);
  return chosen;
}

export const isEpsilon = (text: string): boolean => ["ε", "ϵ", "λ", "Λ", "\\e", "&epsilon;", "&lambda;"].includes(text);

export function warnOnce(warnings: Warning[], warning: Warning): void {
  if (!warnings.some((known) => known.message === warning.message)) warnings.push(warning);
}

export const cite = (text: string): string => `“${text.length > 60 ? `${text.slice(0, 60)}…` : text}”`;

export function placeIn(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length, column: [...(lines.at(-1) ?? "")].length + 1 };
}
