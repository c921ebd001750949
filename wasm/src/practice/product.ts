/** The product of two automata. */
import type { Result } from "../model/results.ts";
import type { Panel } from "../model/steps.ts";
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
  targetsIn,
  withMarks,
} from "./method.ts";
import { pickingPairs } from "./picking.ts";
import { areSame, inOrder, listed, pairsIn } from "./replies.ts";

const factorsIn = (panels: Panel[], marks: number) =>
  withMarks(panels.slice(0, 2), marks).map((panel, side) => ({ ...panel, title: side ? "second" : "first" }));

function pairQuestion({ facts, panels, automaton, marked }: Moment) {
  const known = [...automaton(0).states, ...automaton(1).states];
  const wanted = facts.to as string[];
  const wrongSide = (q: string, side: number) =>
    marked(side, 1).includes(q)
      ? []
      : `In the ${side ? "second" : "first"} automaton, ${showWord(facts.label as Word)} does not lead from ` +
        `${marked(side, 0)} to ${q}.`;
  const judge = (answer: string) => {
    const pairs = pairsIn(answer, known);
    const isShort = new Set(pairs.map((pair) => JSON.stringify(pair))).size < wanted.length;
    return (
      pairs.flatMap((pair) => pair.flatMap(wrongSide))[0] ??
      (isShort ? "A pair is missing: there is one for each choice of a transition in both." : undefined)
    );
  };
  return {
    asked: { type: "ask.pair", facts },
    hint: "A pair: (state of the first, state of the second)",
    solution: listed(wanted),
    // The two automata need the room, and the table has the product so far.
    panels: factorsIn(panels, 1),
    showsUsed: true,
    pick: pickingPairs(known),
    isOpen: onceFound(facts.from),
    judge,
  };
}

async function form(result: Result, entries: Entries): Promise<Form> {
  const [first] = momentsOf(result, "product.start");
  if (!first) return NOTHING_TO_DO;
  const [a, b] = [first.automaton(0), first.automaton(1)];
  const nameOf = (pair: string[]) => `(${listed(pair)})`;
  const read = (entry: string) =>
    pairsIn(entry, [...new Set([...a.states, ...b.states])]).map(([p = "", q = ""]) => {
      const [pair] = [
        [p, q],
        [q, p],
      ].filter(([x = "", y = ""]) => a.states.includes(x) && b.states.includes(y));
      if (!pair) throw new Error("A pair has one state of each automaton.");
      return pair;
    });
  const pairing = (left: string[], right: string[]) => {
    const wanted = left.flatMap((p) => right.map((q) => nameOf([p, q])));
    return {
      signs: ["∅"],
      isRight: (entry: string) => areSame(read(entry).map(nameOf), wanted),
      solution: () => listed(wanted) || "∅",
    };
  };
  const exploration = {
    noun: "Pair",
    letters: inOrder([...(a.alphabet ?? []), ...(b.alphabet ?? [])]),
    start: pairing(a.initial, b.initial),
    statesIn: read,
    nameOf,
    cell: ([p = "", q = ""]: string[], letter: string) => pairing(targetsIn(a, [p], letter), targetsIn(b, [q], letter)),
    isFinal: ([p = "", q = ""]: string[]) => a.final.includes(p) && b.final.includes(q),
  };
  return {
    advice: "The product accepts what both accept. Write pairs in brackets, and ∅ for none. Each new pair gets a row.",
    panels: factorsIn(first.panels, 0),
    tables: await explored(exploration, entries),
    grows: true,
  };
}

/** The subject is an intersection. One language alone is paired with its mirror. */
export const product: Method = {
  request: (subject) => ({
    op: "intersect",
    inputs:
      "op" in subject && subject.op === "intersect"
        ? subject.inputs
        : [subject, { op: "minimize", inputs: [{ op: "reverse", inputs: [subject] }] }],
  }),
  questions: (result) => [
    ...fromSteps({ "product.edge": pairQuestion })(result),
    ...finalsQuestions(result, {
      step: "product.edge",
      isOrdered: true,
      whyNot: (pair) => `In ${pair}, the two states are not both final.`,
      missing: "A pair is missing: look for those in which both states are final.",
    }),
  ],
  form,
};
