/** The two ways to minimize on paper: splitting classes round by round, and filling the table of pairs. */
import type { Step, WordAutomaton } from "#api";
import { fromSteps, type Method, type Moment, withMarks } from "./question.ts";
import { classesIn, listed, namesIn, saysNone, unknownAmong } from "./replies.ts";

const CLASSES_HINT = "Classes with | between, and commas within";

const next = ({ transitions }: WordAutomaton, q: string, letter: string) =>
  transitions.find(([p, label]) => p === q && label === letter)?.[2];
const classOf = (classes: string[][], q?: string) => classes.findIndex((members) => members.includes(q as string));
const together = (classes: string[][], p: string, q: string) =>
  classOf(classes, p) >= 0 && classOf(classes, p) === classOf(classes, q);
const signsOf = ({ states }: WordAutomaton) => states.filter((q) => q.startsWith("⊥"));

/** Two states that one of the partitions puts together, and the other does not. */
const disputed = (states: string[], given: string[][], wanted: string[][]) =>
  states
    .flatMap((q, at) => states.slice(0, at).map((p) => [p, q] as const))
    .find(([p, q]) => together(given, p, q) !== together(wanted, p, q));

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
    const given = classesIn(answer, dfa.states);
    const misplaced = dfa.states.find((q) => given.flat().filter((name) => name === q).length !== 1);
    const [p, q] = disputed(dfa.states, given, wanted) ?? [];
    if (misplaced !== undefined || p === undefined || q === undefined)
      return unknownAmong(given.flat(), dfa.states) ?? (misplaced && `${misplaced} should be in exactly one class.`);
    return together(wanted, p, q)
      ? `Nothing tells ${p} from ${q} in this round.`
      : `${p} and ${q} must be apart: ${whyApart(p, q)}.`;
  };
  return {
    asked: { type: before ? "ask.split" : "ask.first-split", facts: { classes: before ?? [] } },
    hint: CLASSES_HINT,
    solution: wanted.map(listed).join(" | "),
    panels: withMarks(panels, 0).map((panel) => ({ ...panel, groups: previous && panel.groups })),
    judge,
  };
}

export const splits: Method = {
  request: (subject) => ({ op: "minimize", inputs: [subject], options: { method: "moore" } }),
  questions: fromSteps({ "partition.start": splitQuestion, "moore.round": splitQuestion }),
};

/** "p q a", "p, q by a", "(p, q): a". */
function moveIn(answer: string, { states }: WordAutomaton) {
  const parts = answer.trim().split(/([\s,:]+)/);
  const letter = parts.length > 1 ? (parts.at(-1) ?? "") : "";
  const pair = parts.slice(0, parts.length > 4 && /^(?:by|on|with)$/.test(parts.at(-3) ?? "") ? -4 : -2).join("");
  return { pair: namesIn(pair, states), letter };
}

const marks = ({ type, facts }: Step, pair: unknown[]) =>
  type === "table.mark" && (facts.pair as string[]).every((q) => pair.includes(q));

/** Any pair will do that some letter takes to a marked one, whichever pair and letter the recorded step has. */
function markQuestion({ facts, panels, steps, automaton }: Moment) {
  const dfa = automaton(0);
  const judge = (answer: string, past: Step[]) => {
    if (saysNone(answer)) return facts.pair ? "Some pair can still be marked." : undefined;
    const isMarked = (pair: string[]) =>
      pair.filter((q) => dfa.final.includes(q)).length === 1 || past.some((step) => marks(step, pair));
    const { pair, letter } = moveIn(answer, dfa);
    if (pair.length !== 2 || pair[0] === pair[1]) return "Name two different states, and then a letter.";
    const unknown = unknownAmong(pair, dfa.states);
    if (unknown || !dfa.alphabet?.includes(letter)) return unknown ?? `There is no letter ${letter}.`;
    if (isMarked(pair)) return `${pair.join(" and ")} are marked already.`;
    const after = pair.map((q) => next(dfa, q, letter) as string);
    if (after[0] === after[1]) return `${letter} takes both to ${after[0]}, which does not tell them apart.`;
    return isMarked(after) ? undefined : `${letter} takes them to ${after.join(" and ")}, which are not marked.`;
  };
  return {
    asked: { type: "ask.mark", facts: {} },
    hint: "Two states and a letter, or ∅ when no pair is left",
    solution: facts.pair ? `${listed(facts.pair as string[])}: ${facts.label}` : "∅",
    confirmation: facts.pair ? `${(facts.pair as string[]).join(" and ")} differ.` : "No pair is left.",
    signs: ["∅", ...signsOf(dfa)],
    panels: withMarks(panels, 0).map((panel) => ({ ...panel, groups: undefined })),
    stepMeant: (answer: string) => steps.findIndex((step) => marks(step, moveIn(answer, dfa).pair)),
    judge,
  };
}

function alikeQuestion(moment: Moment) {
  const { states } = moment.automaton(0);
  const wanted = moment.facts.classes as string[][];
  const judge = (answer: string) => {
    const given = classesIn(answer, states);
    const twice = given.flat().find((q, at, all) => all.indexOf(q) < at);
    const [p, q] = disputed(states, given, wanted) ?? [];
    const fault = together(wanted, p as string, q as string)
      ? "Some pair is not marked, and yet not in one class."
      : `${p} and ${q} are marked, so they differ.`;
    return unknownAmong(given.flat(), states) ?? (twice ? `${twice} can be in only one class.` : p && fault);
  };
  return {
    asked: { type: "ask.alike", facts: {} },
    hint: CLASSES_HINT,
    solution: wanted.map(listed).join(" | ") || "∅",
    signs: markQuestion(moment).signs,
    panels: markQuestion(moment).panels,
    judge,
  };
}

export const table: Method = {
  request: (subject) => ({ op: "minimize", inputs: [subject], options: { method: "table" } }),
  questions: fromSteps({
    "table.mark": markQuestion,
    "table.end": (moment) => [markQuestion(moment), alikeQuestion(moment)],
  }),
};
