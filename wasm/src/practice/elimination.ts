/** State elimination. */
import type { Run } from "../engine/grading.ts";
import type { Input } from "../model/requests.ts";
import type { Result } from "../model/results.ts";
import type { Step } from "../model/steps.ts";
import { showLabel, type WordAutomaton } from "../model/values.ts";
import { expressionIn, faultIn, HINT, isAmong, made, printed, SIGNS, trimmed } from "./expressions.ts";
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
import { pickingExpression } from "./picking.ts";
import { saysNone } from "./replies.ts";

type Edge = [from: string, to: string, label: string];

/** The letters of the automaton that the steps begin with, in whose labels they stand. */
async function lettersOf(run: Run, { transitions }: WordAutomaton): Promise<string[]> {
  const all = printed(["∅", ...transitions.map(([, label]) => showLabel(label))].join("+"));
  return (await run("properties", [all])).alphabet ?? [];
}

const edgeQuestions = ({ at, facts: { state, edges }, panels }: Moment, first: Moment) =>
  (edges as Edge[]).map(([from, to, label]) => ({
    asked: { type: "ask.edge", facts: { state: state as string, from, to } },
    hint: HINT,
    solution: label,
    signs: SIGNS,
    pick: pickingExpression,
    panels: panels.slice(0, 1),
    isOpen: (past: Step[]) => past.length >= at,
    judge: async (answer: string, _: Step[], run: Run) =>
      faultIn(run, await expressionIn(run, answer, await lettersOf(run, first.automaton(0))), label, {
        lacks: (word) =>
          `${word} also leads from ${from} to ${to}, directly or through ${state}, and your expression lacks it.`,
        has: (word) => `Your expression has ${word}, which does not lead from ${from} to ${to} that way.`,
      }),
  }));

async function form(result: Result, entries: Entries, run: Run): Promise<Form> {
  const moments = momentsOf(result, "eliminate.state");
  const [first] = moments;
  if (!first) return NOTHING_TO_DO;
  const letters = await lettersOf(run, first.automaton(0));
  const read = (entry: string) => expressionIn(run, entry, letters);
  const own = new Map<string, Input | undefined>();
  const tables: FormTable[] = [];
  for (const { facts, automaton } of moments) {
    const [q, edges] = [facts.state as string, facts.edges as Edge[]];
    const between = (from: string, to: string) => {
      const labels = automaton(0).transitions.flatMap(([x, label, y]) =>
        x === from && y === to ? showLabel(label) : [],
      );
      return own.get(idOf(from, to)) ?? printed(labels.join("+") || "∅");
    };
    const rows = edges.map(([from, to, label]) => {
      const through = made(
        "concatenate",
        made("concatenate", between(from, q), made("star", between(q, q))),
        between(q, to),
      );
      const wanted = [printed(label), made("union", between(from, to), through)];
      const isRight = async (entry: string) => isAmong(run, await read(entry), wanted);
      return {
        head: `${from} → ${to}`,
        cells: [{ id: idOf(q, from, to), signs: SIGNS, isRight, solution: () => label }],
      };
    });
    tables.push({ head: [`Without ${q}`, "Label"], rows });
    // To go on from ∅ would be no work.
    for (const [from, to] of edges)
      own.set(
        idOf(from, to),
        await entered(entries[idOf(q, from, to)], (entry) => (saysNone(entry) ? undefined : read(entry))),
      );
  }
  return {
    advice: "Take the states out in this order, and write the whole new label of each edge, with + for union.",
    panels: withMarks(first.panels.slice(0, 1), 0).map((panel) => ({ ...panel, title: undefined })),
    tables: tables.filter(({ rows }) => rows.length > 0),
  };
}

export const elimination: Method = {
  request: (subject, order) => ({ op: "to-expression", inputs: trimmed(subject), options: { order } }),
  questions: (result) => {
    const [first] = momentsOf(result, "eliminate.state");
    return fromSteps({ "eliminate.state": (moment) => edgeQuestions(moment, first ?? moment) })(result);
  },
  form,
  pivot: ({ type, facts }) => (type === "eliminate.state" ? (facts.state as string) : undefined),
};
