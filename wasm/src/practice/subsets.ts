/** The subset construction. */
import type { Run } from "../engine/grading.ts";
import type { Result } from "../model/results.ts";
import { showWord, type Word } from "../model/values.ts";
import { explored } from "./exploring.ts";
import { finalsQuestions } from "./finals.ts";
import {
  type Entries,
  type Form,
  fromSteps,
  type Method,
  type Moment,
  momentsOf,
  NOTHING_TO_DO,
  onceFound,
  withMarks,
} from "./method.ts";
import { pickingSet } from "./picking.ts";
import { areSame, asSet, faultInSet, inOrder, listed, SET_HINT, statesIn } from "./replies.ts";

function subsetQuestion({ facts, panels, automaton, marked }: Moment) {
  const { states, transitions } = automaton(0);
  const [from, wanted] = [marked(0, 0), marked(0, 1)];
  const letter = showWord(facts.label as Word);
  const missing = (q: string) => {
    const [cause] = transitions.find(([p, label, to]) => from.includes(p) && to === q && label === letter) ?? [];
    const advice = cause ? `look where ${letter} leads from ${cause}` : "follow the ε-transitions too";
    return `A state is missing: ${advice}.`;
  };
  const extra = (q: string) =>
    `${letter} does not lead to ${q} from ${from.length > 1 ? "any of " : ""}${listed(from)}.`;
  return {
    asked: { type: "ask.subset", facts },
    hint: SET_HINT,
    solution: asSet(wanted),
    panels: withMarks(panels, 1),
    showsUsed: true,
    signs: ["∅"],
    pick: pickingSet(states),
    isOpen: onceFound(facts.from),
    judge: (answer: string) => faultInSet(answer, { known: states, wanted, extra, missing }),
  };
}

async function form(result: Result, entries: Entries, run: Run): Promise<Form> {
  const [first] = momentsOf(result, "subset.start");
  if (!first) return NOTHING_TO_DO;
  const { alphabet = [], states, initial, final, transitions } = first.automaton(0);
  const reaching = (from: string[], word: Word) => {
    const value = { kind: "word" as const, alphabet, states, initial: from, final, transitions };
    const reached = async () => inOrder((await run("accepts", [{ value }], { word })).reached ?? []);
    return {
      signs: ["∅"],
      isRight: async (entry: string) => areSame(statesIn(entry, states), await reached()),
      solution: async () => asSet(await reached()),
    };
  };
  const exploration = {
    noun: "Set",
    letters: alphabet,
    start: reaching(initial, []),
    statesIn: (entry: string) => [inOrder(statesIn(entry, states))].filter(({ length }) => length > 0),
    nameOf: asSet,
    cell: (from: string[], letter: string) => reaching(from, [letter]),
    isFinal: (set: string[]) => set.some((q) => final.includes(q)),
  };
  return {
    advice: "Write sets of states with commas between, and ∅ for none. Each new set gets a row.",
    panels: withMarks(first.panels.slice(0, 1), 0),
    tables: await explored(exploration, entries),
    grows: true,
  };
}

export const subsets: Method = {
  request: (subject) => ({ op: "determinize", inputs: [subject] }),
  questions: (result) => [
    ...fromSteps({ "subset.edge": subsetQuestion })(result),
    ...finalsQuestions(result, {
      step: "subset.edge",
      whyNot: (set) => `${set} has no final state of the NFA.`,
      missing: "A set is missing: one final state of the NFA in it is enough.",
    }),
  ],
  form,
};
