/** Removing ε-transitions. */
import type { Result } from "../model/results.ts";
import { showLabel } from "../model/values.ts";
import {
  anyTime,
  type Entries,
  entered,
  type Form,
  fromSteps,
  idOf,
  type Method,
  type Moment,
  momentsOf,
  NOTHING_TO_DO,
  targetsIn,
  withMarks,
  yesOrNo,
} from "./method.ts";
import { pickingSet } from "./picking.ts";
import { areSame, asSet, faultInSet, inOrder, listed, SET_HINT, statesIn } from "./replies.ts";

const closureQuestion = ({ facts, panels, automaton }: Moment) => ({
  asked: { type: "ask.closure", facts },
  hint: SET_HINT,
  solution: asSet(facts.closure as string[]),
  panels: panels.slice(0, 1).map((panel) => ({ ...panel, marks: panel.marks.slice(1, 2) })),
  isOpen: anyTime,
  pick: pickingSet(automaton(0).states),
  judge: (answer: string) =>
    faultInSet(answer, {
      known: automaton(0).states,
      wanted: facts.closure as string[],
      extra: (q) => `ε-transitions alone do not lead from ${facts.state} to ${q}.`,
      missing: (q) =>
        q === facts.state
          ? "A state is missing: which one is reached without any transition?"
          : "A state is missing: follow the ε-transitions as far as they go.",
    }),
});

function finalsQuestion({ at, panels, steps, automaton }: Moment) {
  if (steps[at + 1]) return [];
  const { states, final } = automaton(1);
  return {
    asked: { type: "ask.finals", facts: {} },
    hint: SET_HINT,
    solution: asSet(final),
    signs: ["∅"],
    panels: withMarks(panels.slice(0, 1), 0),
    pick: pickingSet(states),
    judge: (answer: string) =>
      faultInSet(answer, {
        known: states,
        wanted: final,
        extra: (q) => `The ε-closure of ${q} has no final state.`,
        missing: () => "A state is missing: look for the closures that have a final state.",
      }),
  };
}

/** Some books close the targets under ε once more. That is right too. */
function targetQuestions({ facts, panels, steps, automaton }: Moment) {
  const { states, transitions, alphabet = [] } = automaton(1);
  const closureOf = (q: string) => steps.find((step) => step.facts.state === q)?.facts.closure as string[];
  const closure = facts.closure as string[];
  const labels = new Set(alphabet.length <= 3 ? alphabet : []);
  for (const [p, label] of transitions) if (p === facts.state) labels.add(showLabel(label));
  return (closure.length > 1 ? [...labels] : []).map((letter) => {
    const wanted = transitions
      .filter(([p, label]) => p === facts.state && showLabel(label) === letter)
      .map((t) => t[2]);
    return {
      asked: { type: "ask.targets", facts: { ...facts, label: [letter] } },
      hint: SET_HINT,
      solution: asSet(wanted),
      signs: ["∅"],
      panels: withMarks(panels, 1),
      pick: pickingSet(states),
      judge: (answer: string) =>
        faultInSet(answer, {
          known: states,
          wanted,
          allowed: wanted.flatMap(closureOf),
          extra: (q) => `${letter} does not lead to ${q} from the closure ${asSet(closure)}.`,
          missing: () => `A state is missing: follow ${letter} from each of ${listed(closure)}.`,
        }),
    };
  });
}

async function form(result: Result, entries: Entries): Promise<Form> {
  const moments = momentsOf(result, "epsilon.state");
  const [first] = moments;
  if (!first) return NOTHING_TO_DO;
  const given = first.automaton(0);
  const letters = inOrder(given.transitions.flatMap(([, label]) => (label.length > 0 ? showLabel(label) : [])));
  const closureOf = (q: string) => (moments.find(({ facts }) => facts.state === q)?.facts.closure ?? [q]) as string[];
  const read = (entry: string) => statesIn(entry, given.states);
  const row = async (q: string) => {
    const id = idOf(q, "closure", "?");
    const closures = [closureOf(q), (await entered(entries[id], read)) ?? closureOf(q)];
    const targets = (letter: string) => {
      const wanted = closures.map((closure) => targetsIn(given, closure, letter));
      return {
        id: idOf(q, letter),
        signs: ["∅"],
        isRight: (entry: string) => wanted.some((states) => areSame(read(entry), states, states.flatMap(closureOf))),
        solution: () => asSet(inOrder(wanted[0] ?? [])),
      };
    };
    const closure = {
      id,
      isRight: (entry: string) => areSame(read(entry), closureOf(q)),
      solution: () => asSet(inOrder(closureOf(q))),
    };
    const final = yesOrNo(idOf(q, "final", "?"), () => closureOf(q).some((p) => given.final.includes(p)));
    return { head: q, cells: [closure, ...letters.map(targets), final] };
  };
  return {
    advice: "Give each state's ε-closure, the states that each letter leads to from it, and whether it is final now.",
    panels: withMarks(first.panels.slice(0, 1), 0),
    tables: [
      { head: ["State", "Closure", ...letters, "Final?"], rows: await Promise.all(inOrder(given.states).map(row)) },
    ],
  };
}

export const epsilon: Method = {
  request: (subject) => ({
    op: "remove-epsilon",
    inputs: ["expression" in subject ? { op: "thompson", inputs: [subject] } : subject],
  }),
  // The final states come before the transitions, since the picture of the result shows them.
  questions: (result: Result) =>
    [closureQuestion, finalsQuestion, targetQuestions].flatMap((make) => fromSteps({ "epsilon.state": make })(result)),
  form,
};
