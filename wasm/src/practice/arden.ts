/** Solving equations with Arden's lemma. */
import type { Run } from "../engine/grading.ts";
import type { Input } from "../model/requests.ts";
import type { Result } from "../model/results.ts";
import type { Step } from "../model/steps.ts";
import { expressionIn, faultIn, isAmong, made, printed, SIGNS, trimmed } from "./expressions.ts";
import {
  anyTime,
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
  type Picked,
  withMarks,
} from "./method.ts";
import { pickingExpression } from "./picking.ts";
import { plainDigits } from "./replies.ts";

/** The right side of an equation, with each unknown as one symbol, whether it is typed X1, X_1 or X₁. */
function rightSide(answer: string, unknowns: string[], alphabet: string[]): string {
  const quoted = (typed: string, number: string) => {
    const unknown = unknowns.find((name) => plainDigits(name) === `X${plainDigits(number)}`);
    if (alphabet.includes(typed.charAt(0)) && (!unknown || typed.startsWith("x"))) return typed;
    if (!unknown) throw new Error(`There is no unknown ${typed}.`);
    return `"${unknown}"`;
  };
  return answer.replace(/^.*=/s, "").replace(/X_?\{?([\d₀-₉]+)\}?/gi, quoted);
}

const signsAt = ({ panels }: Moment) => [...(panels[0]?.notes ?? []).slice(0, 6), ...SIGNS];

const reader =
  ({ panels, automaton }: Moment, run: Run) =>
  async (answer: string) => {
    const [unknowns, alphabet] = [panels[0]?.notes ?? [], automaton(0).alphabet ?? []];
    const text = rightSide(answer, unknowns, alphabet);
    await expressionIn(run, text, [...alphabet, ...unknowns]);
    return text;
  };

/** `gone` is the fact that names an unknown which the step does away with, and `remains` is said if it has not. */
const equationQuestion =
  (type: string, why: string, gone?: string, remains = "") =>
  (moment: Moment) => {
    const { facts, panels, automaton } = moment;
    const judge = async (answer: string, _: Step[], run: Run) => {
      const expression = await reader(moment, run)(answer);
      const fault = await faultIn(run, { expression }, facts.quoted as string, {
        lacks: (word) => `Multiplied out, your right side lacks the term ${word}. ${why}`,
        has: (word) => `Multiplied out, your right side has the term ${word}, which it should not. ${why}`,
      });
      const unknown = gone && (facts[gone] as string);
      if (fault && unknown && expression.includes(`"${unknown}"`))
        return `${unknown} is still on the right side. ${remains}`;
      const isFirst = fault && /"[^"]+" *[^"+|∪) ]/.test(expression);
      return isFirst ? "An unknown stands for the rest of the word, so it comes last in its term." : fault;
    };
    return {
      asked: { type, facts },
      hint: "The right side, with + between its terms",
      solution: facts.right as string,
      signs: signsAt(moment),
      panels: withMarks(panels, 1),
      showsUsed: true,
      pick: (entry: string, picked: Picked) => {
        const unknown = picked.place ? undefined : panels[0]?.notes?.[automaton(0).states.indexOf(picked.text)];
        return unknown ? entry + unknown : pickingExpression(entry, picked);
      },
      judge,
    };
  };

const setUp = equationQuestion("ask.equation", "Each transition gives one term, and a final state gives ε.");

/** X = AX + B has the solution A*B. */
function solved(right: Input, unknown: Input): Input {
  const loop = made("right-quotient", right, unknown);
  return made("concatenate", made("star", loop), made("difference", right, made("concatenate", loop, unknown)));
}

async function form(result: Result, entries: Entries, run: Run): Promise<Form> {
  const moments = momentsOf(result, "arden.equation", "arden.solve", "arden.substitute");
  const [first] = moments;
  if (!first) return NOTHING_TO_DO;
  const read = reader(first, run);
  /** The right side of each unknown so far, as the student has it. */
  const own = new Map<unknown, string>();
  const rows: FormTable["rows"] = [];
  for (const { type, facts } of moments) {
    const { unknown, quoted, right, solved: other } = facts as Record<string, string>;
    const [id, before = ""] = [idOf(type, unknown, other), own.get(unknown)];
    const wanted = [printed(quoted as string)];
    if (type === "arden.solve") wanted.push(solved({ expression: before }, printed(`"${unknown}"`)));
    if (other) wanted.push({ expression: before.replaceAll(`"${other}"`, () => `(${own.get(other)})`) });
    const isRight = async (entry: string) => isAmong(run, { expression: await read(entry) }, wanted);
    const move = other ? `Put ${other} in` : type === "arden.solve" ? "Solve" : "Set up";
    rows.push({
      head: `${move}: ${unknown} =`,
      cells: [{ id, signs: signsAt(first), isRight, solution: () => right as string }],
    });
    // To go on from a right side that has lost its unknowns would be no work.
    const text = await entered(entries[id], read);
    const hasAll = (first.panels[0]?.notes ?? []).every((name) => !quoted?.includes(name) || text?.includes(name));
    own.set(unknown, text && hasAll ? text : (quoted as string));
  }
  return {
    advice:
      "Each unknown stands for the words that are accepted from its state. Write each right side, with + for union.",
    panels: withMarks(first.panels, 0),
    tables: [{ head: ["", "Right side"], rows }],
  };
}

export const arden: Method = {
  request: (subject, order) => ({ op: "to-expression", inputs: trimmed(subject), options: { order, method: "arden" } }),
  questions: fromSteps({
    "arden.equation": (moment) => ({ ...setUp(moment), isOpen: anyTime }),
    "arden.solve": equationQuestion(
      "ask.solve",
      "X = AX + B has the solution A*B.",
      "unknown",
      "Write it as X = AX + B, with all that has X in A. The solution is A*B.",
    ),
    "arden.substitute": equationQuestion(
      "ask.substitute",
      "Put the whole right side in, between brackets.",
      "solved",
      "Put what it equals in its place, wherever it stands.",
    ),
  }),
  form,
  pivot: ({ type, facts }) =>
    ["arden.solve", "arden.substitute"].includes(type) ? (facts.state as string | undefined) : undefined,
};
