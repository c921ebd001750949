/** Minimizing by filling the table of pairs. */
import { isEpsilon } from "../formats/spelling.ts";
import type { Result } from "../model/results.ts";
import type { Step } from "../model/steps.ts";
import type { WordAutomaton } from "../model/values.ts";
import { disputed, next, signsOf, together, unshaded } from "./classes.ts";
import {
  type Blank,
  type Form,
  fromSteps,
  idOf,
  type Method,
  type Moment,
  momentsOf,
  NOTHING_TO_DO,
  type Picked,
} from "./method.ts";
import { pickingClasses } from "./picking.ts";
import { CLASSES_HINT, classesIn, inOrder, listed, saysNone, statesIn } from "./replies.ts";

/** "p q a", "p, q by a", "(p, q): a". */
function moveIn(answer: string, { states, alphabet = [] }: WordAutomaton) {
  const parts = answer.trim().split(/([\s,;:]+)/);
  const letter = parts.length > 1 ? (parts.at(-1) ?? "") : "";
  const pair = parts.slice(0, parts.length > 4 && /^(?:by|on|with)$/.test(parts.at(-3) ?? "") ? -4 : -2).join("");
  const names = statesIn(pair, states);
  if (names.length !== 2 || names[0] === names[1]) throw new Error("Name two different states, and then a letter.");
  if (!alphabet.includes(letter)) throw new Error(`There is no letter ${letter}.`);
  return { pair: names, letter };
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
    signs: [...(dfa.alphabet ?? []).slice(0, 4), "∅", ...signsOf(dfa)],
    panels: unshaded(panels),
    pick: (entry: string, { text, place }: Picked) => {
      if (place?.every((q) => dfa.states.includes(q))) return `${listed(place.toReversed())}: `;
      if (!dfa.states.includes(text)) return undefined;
      return entry.endsWith(", ") ? `${entry}${text}: ` : `${text}, `;
    },
    stepMeant: (answer: string) =>
      saysNone(answer) ? undefined : steps.findIndex((step) => marks(step, moveIn(answer, dfa).pair)),
    judge,
  };
}

function alikeQuestion(moment: Moment) {
  const { states } = moment.automaton(0);
  const wanted = moment.facts.classes as string[][];
  const judge = (answer: string) => {
    const given = classesIn(answer, states);
    const [p, q] = disputed(states, given, wanted) ?? [];
    const fault = together(wanted, p as string, q as string)
      ? "Some pair is not marked, and yet not in one class."
      : `${p} and ${q} are marked, so they differ.`;
    return p && fault;
  };
  return {
    asked: { type: "ask.alike", facts: {} },
    hint: CLASSES_HINT,
    solution: wanted.map(listed).join(" | ") || "∅",
    signs: ["|", "∅", ...signsOf(moment.automaton(0))],
    pick: pickingClasses(states),
    panels: markQuestion(moment).panels,
    judge,
  };
}

function form(result: Result): Form {
  const [end] = momentsOf(result, "table.end");
  if (!end) return NOTHING_TO_DO;
  const dfa = end.automaton(0);
  const { alphabet = [], final } = dfa;
  const differ = (p = "", q = "") => p !== q && !together(end.facts.classes as string[][], p, q);
  const cell = (p: string, q: string): Blank => {
    const isByEnd = final.includes(p) !== final.includes(q);
    const isRight = (typed: string) => {
      const entry = typed.trim();
      if (!alphabet.includes(entry) && (isEpsilon(entry) || entry === "e")) return isByEnd;
      if (!alphabet.includes(entry) && (entry === "=" || saysNone(entry))) return !differ(p, q);
      if (!alphabet.includes(entry)) throw new Error("Write ε, one letter, or =.");
      const after = [next(dfa, p, entry), next(dfa, q, entry)];
      return !isByEnd && differ(after[0], after[1]) && !(after.includes(p) && after.includes(q));
    };
    const marked = end.steps.find((step) => marks(step, [p, q]));
    const solution = () => (isByEnd ? "ε" : String(marked?.facts.label ?? "="));
    return { id: idOf(p, q), signs: ["ε", "="], choices: alphabet.length + 2, isRight, solution };
  };
  const states = inOrder(dfa.states);
  const columns = states.slice(0, -1);
  const row = (q: string, at: number) => ({
    head: q,
    cells: columns.map((p, to) => (to <= at ? cell(p, q) : undefined)),
  });
  return {
    advice:
      "Write ε if just one of the two is final, else a letter that takes them to a pair that differs, " +
      "or = if they are equivalent.",
    panels: unshaded(end.panels),
    tables: [{ head: ["", ...columns], rows: states.slice(1).map(row) }],
  };
}

export const table: Method = {
  request: (subject) => ({ op: "minimize", inputs: [subject], options: { method: "table" } }),
  questions: fromSteps({
    "table.mark": markQuestion,
    "table.end": (moment) => [markQuestion(moment), alikeQuestion(moment)],
  }),
  isOpenEnded: true,
  form,
};
