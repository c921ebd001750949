/**
 * From an expression to an NFA, piece by piece. Books wire the pieces differently, so any wiring that works is right.
 */
import type { Run } from "../engine/grading.ts";
import type { Result } from "../model/results.ts";
import type { Step } from "../model/steps.ts";
import { showWord, type Word, type WordAutomaton } from "../model/values.ts";
import { asExpression } from "./expressions.ts";
import {
  type Form,
  fromSteps,
  idOf,
  type Method,
  type Moment,
  momentsOf,
  NOTHING_TO_DO,
  type Picked,
} from "./method.ts";
import { listed, plainDigits, saysNone } from "./replies.ts";

const isOperator = ({ facts }: Moment) => !["atom", "epsilon", "empty"].includes(facts.kind as string);
const edgesOf = ({ panels = [] }: Pick<Step, "panels">) => panels[1]?.marks.flatMap(({ edges }) => edges) ?? [];

/** A piece holds the states from its entry to its exit, which are named by their numbers. */
function pieceOf(moment: Moment) {
  const { at, facts, steps, automaton, marked } = moment;
  const whole = automaton(1);
  const [entry = "", exit = ""] = marked(1, 0);
  const states = whole.states.slice(Number(entry), Number(exit) + 1);
  const transitionsOf = (edges: number[]) =>
    whole.transitions.filter(([from], at) => edges.includes(at) && states.includes(from));
  const [inner, usual] = [transitionsOf(steps.slice(0, at).flatMap(edgesOf)), transitionsOf(edgesOf(moment))];
  const wired = (more: WordAutomaton["transitions"]) => ({
    value: { kind: "word" as const, states, initial: [entry], final: [exit], transitions: [...inner, ...more] },
  });

  async function faultIn(answer: string, run: Run): Promise<string | undefined> {
    const numbers = plainDigits(answer).match(/\d+/g) ?? [];
    if (numbers.length % 2 === 1 || (numbers.length === 0 && !saysNone(answer)))
      throw new Error("Write each transition by its two states, as in 0→1.");
    const foreign = numbers.find((q) => !states.includes(q));
    if (foreign) throw new Error(`State ${foreign} is not in this piece, which has the states ${entry} to ${exit}.`);
    const added = numbers.flatMap((to, place): WordAutomaton["transitions"] =>
      place % 2 ? [[numbers[place - 1] as string, [], to]] : [],
    );
    const { holds, witness, acceptedBy } = await run("equivalent", [wired(added), wired(usual)]);
    const word = holds ? "" : showWord(witness as Word);
    if (acceptedBy === 1) return `${facts.text} has the word ${word}, but no path from ${entry} to ${exit} reads it.`;
    if (!holds) return `A path from ${entry} to ${exit} reads ${word}, which ${facts.text} does not have.`;
    const isLeaky = added.some(([from, , to]) => to === entry || from === exit);
    return isLeaky
      ? `Its words are right, but nothing may lead into ${entry} or out of ${exit}, or a larger piece could go wrong.`
      : undefined;
  }

  return { entry, exit, states, faultIn, solution: listed(usual.map(([from, , to]) => `${from}→${to}`)) };
}

function pieceQuestion(moment: Moment) {
  if (!isOperator(moment)) return [];
  const { entry, exit, states, faultIn, solution } = pieceOf(moment);
  return {
    asked: { type: "ask.wiring", facts: { ...moment.facts, entry, exit } },
    hint: "Pairs of states, as in 0→1, 2→3",
    solution,
    signs: ["→"],
    panels: moment.panels.map((panel) => ({ ...panel, marks: panel.marks.slice(0, 1) })),
    pick: (typed: string, { text }: Picked) =>
      !states.includes(text) ? undefined : typed.endsWith("→") ? typed + text : `${typed && `${typed}, `}${text}→`,
    judge: (answer: string, _: unknown, run: Run) => faultIn(answer, run),
  };
}

function form(result: Result, _: unknown, run: Run): Form {
  const moments = momentsOf(result, "thompson.piece");
  const last = moments.at(-1);
  if (!last) return NOTHING_TO_DO;
  const rows = moments.filter(isOperator).map((moment) => {
    const { entry, exit, faultIn, solution } = pieceOf(moment);
    const blank = {
      id: idOf(entry, exit),
      signs: ["→"],
      isRight: async (typed: string) => !(await faultIn(typed, run)),
      solution: () => solution,
    };
    return { head: `${moment.facts.text}: ${entry} … ${exit}`, cells: [blank] };
  });
  const letters = {
    items: [...last.automaton(1).states.keys()],
    edges: moments.filter((each) => !isOperator(each)).flatMap(edgesOf),
  };
  const figure = result.figures?.[last.panels[1]?.figure ?? -1] as WordAutomaton;
  return {
    advice: "For each piece, from its first state to its last, write the ε-transitions that it adds, as in 0→1, 2→3.",
    panels: [],
    given: [{ figure, present: { items: new Set(letters.items), edges: new Set(letters.edges) } }],
    tables: [{ head: ["Piece", "Transitions"], rows }],
  };
}

export const thompson: Method = {
  request: (subject) => ({ op: "thompson", inputs: [asExpression(subject)] }),
  questions: fromSteps({ "thompson.piece": pieceQuestion }),
  form,
};
