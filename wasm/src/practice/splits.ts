/** Minimizing by splitting classes, round by round. */
import type { Result } from "../model/results.ts";
import type { Step } from "../model/steps.ts";
import { groupBy } from "../model/values.ts";
import { classOf, disputed, next, signsOf, together, unshaded } from "./classes.ts";
import {
  type Entries,
  entered,
  type Form,
  type FormTable,
  fromSteps,
  idOf,
  type Method,
  type Moment,
  momentsOf,
  NOTHING_TO_DO,
  withMarks,
} from "./method.ts";
import { pickingClasses } from "./picking.ts";
import { CLASSES_HINT, classesIn, inOrder, listed } from "./replies.ts";

function splitQuestion({ at, facts, panels, steps, automaton }: Moment) {
  const dfa = automaton(0);
  const wanted = facts.classes as string[][];
  const previous = steps[at]?.type === "partition.start" ? undefined : steps[at - 1];
  const before = previous?.facts.classes as string[][] | undefined;
  const whyApart = (p: string, q: string) => {
    if (!before) return "one is final and the other is not";
    const letter = dfa.alphabet?.find((a) => classOf(before, next(dfa, p, a)) !== classOf(before, next(dfa, q, a)));
    return together(before, p, q) && letter ? `${letter} takes them to different classes` : "they were apart already";
  };
  const judge = (answer: string) => {
    const [p, q] = disputed(dfa.states, classesIn(answer, dfa.states, true), wanted) ?? [];
    if (p === undefined || q === undefined) return undefined;
    return together(wanted, p, q)
      ? `Nothing tells ${p} from ${q} in this round.`
      : `${p} and ${q} must be apart: ${whyApart(p, q)}.`;
  };
  return {
    asked: { type: before ? "ask.split" : "ask.first-split", facts: { classes: before ?? [] } },
    hint: CLASSES_HINT,
    solution: wanted.map(listed).join(" | "),
    panels: withMarks(panels, 0).map((panel) => ({ ...panel, groups: previous && panel.groups })),
    signs: ["|", ...signsOf(dfa)],
    pick: pickingClasses(dfa.states),
    judge,
  };
}

/** It is asked before each round, and before the end. */
function stopQuestion({ at, type, steps }: Moment) {
  const { facts, panels = [] } = steps[at - 1] as Step;
  const isOver = type === "partition.stable";
  const fault = isOver
    ? "Within each class, every letter takes all states to one same class. So no further round can split anything."
    : "In some class, a letter still takes two states to different classes.";
  return {
    added: { isBefore: true },
    asked: { type: "ask.stop", facts },
    hint: "",
    replies: ["Yes", "No"],
    solution: isOver ? "No" : "Yes",
    confirmation: isOver ? "Nothing splits, so each class becomes one state." : "There is another round.",
    panels: withMarks(panels, 0).map((panel) => ({ ...panel, groups: steps[at]?.panels?.[0]?.groups })),
    judge: (answer: string) => ((answer === "No") === isOver ? undefined : fault),
  };
}

async function form(result: Result, entries: Entries): Promise<Form> {
  const rounds = momentsOf(result, "partition.start", "moore.round");
  const [first] = rounds;
  if (!first) return NOTHING_TO_DO;
  const dfa = first.automaton(0);
  const read = (entry: string) => classesIn(entry, dfa.states, true);
  const agree = (x: string[][], y: string[][]) => !disputed(dfa.states, x, y);
  const splitting = (classes: string[][]) => {
    const classesAfter = (q: string) => [q, ...(dfa.alphabet ?? []).map((letter) => next(dfa, q, letter))];
    return [
      ...groupBy(inOrder(dfa.states), (q) =>
        classesAfter(q)
          .map((p) => classOf(classes, p))
          .join(),
      ).values(),
    ];
  };
  const rows: FormTable["rows"] = [];
  for (let before: string[][] | undefined; rows.length <= dfa.states.length + 1; ) {
    const [id, last] = [idOf("round", rows.length), before];
    const wanted = last ? splitting(last) : (first.facts.classes as string[][]);
    // To repeat classes is no work, so that counts only where they are the true result.
    const ending = last && agree(last, wanted) ? (rounds.at(-1)?.facts.classes as string[][]) : wanted;
    const isRight = (entry: string) => agree(read(entry), ending);
    const solution = () => ending.map(listed).join(" | ");
    rows.push({ head: `Round ${rows.length}`, cells: [{ id, signs: signsOf(dfa), isRight, solution }] });
    before = await entered(entries[id], read);
    if (!before || (last && agree(last, before))) break;
  }
  return {
    advice: "Write the classes as in p, q | r. Round 0 goes by the empty word. End with a round that splits nothing.",
    panels: unshaded(first.panels),
    tables: [{ head: ["", "Classes"], rows }],
    grows: true,
  };
}

export const splits: Method = {
  request: (subject) => ({ op: "minimize", inputs: [subject], options: { method: "moore" } }),
  questions: (result) => [
    ...fromSteps({ "partition.start": splitQuestion, "moore.round": splitQuestion })(result),
    ...fromSteps({ "moore.round": stopQuestion, "partition.stable": stopQuestion })(result),
  ],
  isOpenEnded: true,
  form,
};
