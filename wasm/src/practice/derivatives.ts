/** Brzozowski's derivatives. */
import type { Run } from "../engine/grading.ts";
import type { Result } from "../model/results.ts";
import type { Step } from "../model/steps.ts";
import { showWord, type Value, type Word } from "../model/values.ts";
import { explored } from "./exploring.ts";
import { asExpression, expressionIn, faultIn, HINT, isAmong, made, printed, SIGNS } from "./expressions.ts";
import {
  type Entries,
  type Form,
  fromSteps,
  type Method,
  type Moment,
  momentsOf,
  NOTHING_TO_DO,
  onceFound,
  type Picked,
  withMarks,
} from "./method.ts";
import { unmarked } from "./picking.ts";
import { saysNone } from "./replies.ts";

function derivativeQuestion({ facts, panels, automaton }: Moment) {
  const letter = showWord(facts.label as Word);
  const after = (word: string) => letter + (word === "ε" ? "" : word);
  return {
    asked: { type: "ask.derivative", facts },
    hint: HINT,
    solution: facts.derivative as string,
    signs: SIGNS,
    pick: (_: string, { text }: Picked) => unmarked(text),
    panels: withMarks(panels, 1),
    isOpen: onceFound(facts.from),
    judge: async (answer: string, _: Step[], run: Run) =>
      faultIn(run, await expressionIn(run, answer, automaton(0).alphabet ?? []), facts.derivative as string, {
        lacks: (word) => `${facts.from} has ${after(word)}, so its derivative has ${word}. Yours does not.`,
        has: (word) => `Yours has ${word}, but ${facts.from} does not have ${after(word)}.`,
      }),
  };
}

async function form(result: Result, entries: Entries, run: Run): Promise<Form> {
  const [first] = momentsOf(result, "derivative.start");
  if (!first) return NOTHING_TO_DO;
  const letters = first.automaton(0).alphabet ?? [];
  const given = first.facts.state as string;
  const inputOf = (expression: string) => (expression === given ? printed(given) : { expression });
  const derivativeIn = ({ steps = [] }: Result, letter: string, from?: string) =>
    steps.find(({ facts }) => String(facts.label) === letter && (facts.from === from || !from))?.facts.derivative;
  const cell = (from: string, letter: string) => {
    const value: Value = {
      kind: "word",
      states: ["p", "q"],
      initial: ["p"],
      final: ["q"],
      transitions: [["p", letter, "q"]],
    };
    const wanted = [made("left-quotient", inputOf(from), { value })];
    const afresh = async () => derivativeIn(await run("derivatives", [inputOf(from)], { steps: true }), letter);
    return {
      signs: SIGNS,
      isRight: async (entry: string) => isAmong(run, await expressionIn(run, entry, letters), wanted),
      solution: async () => String(derivativeIn(result, letter, from) ?? (await afresh()) ?? "∅"),
    };
  };
  const exploration = {
    noun: "Expression",
    letters,
    start: { given },
    statesIn: async (entry: string) => {
      await expressionIn(run, entry, letters);
      return saysNone(entry) ? [] : [entry.trim()];
    },
    nameOf: (expression: string) => expression.replace(/\s/g, ""),
    cell,
    isFinal: async (expression: string) => (await run("accepts", [inputOf(expression)], { word: [] })).holds === true,
  };
  return {
    advice: "Each new derivative but ∅ gets a row. Simplify, and write one that you have had just as its row has it.",
    panels: [],
    tables: await explored(exploration, entries),
    grows: true,
  };
}

export const derivatives: Method = {
  request: (subject) => ({
    op: "derivatives",
    inputs: [asExpression(subject)],
  }),
  questions: fromSteps({ "derivative.edge": derivativeQuestion }),
  form,
};
