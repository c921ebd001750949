/** What an exercise may ask of an answer, beside its language. */

export const REQUIREMENTS = ["deterministic", "minimal", "reversible", "one-unambiguous", "smallest", "plain"] as const;
export type Requirement = (typeof REQUIREMENTS)[number];

export const ANSWER_FORMS = ["automaton", "expression"] as const;
export type AnswerForm = (typeof ANSWER_FORMS)[number];

/** What an answer must be, beside right. */
export interface Conditions {
  require?: Requirement[];
  mostStates?: number;
  answerAs?: AnswerForm;
}

/** Some conditions make sense for only one form of answer. */
export function formOf({ require = [], mostStates, answerAs }: Conditions): AnswerForm | undefined {
  if (answerAs === "expression" || require.includes("one-unambiguous")) return "expression";
  return answerAs || mostStates !== undefined || require.some((name) => name !== "plain") ? "automaton" : undefined;
}

export const readRequirements = (text: string): Requirement[] =>
  text
    .split(/[\s,]+/)
    .filter(Boolean)
    .map((name) => {
      const known = REQUIREMENTS.find((requirement) => requirement === name);
      if (!known) throw new Error(`There is no requirement “${name}”. There are ${REQUIREMENTS.join(", ")}.`);
      return known;
    });
