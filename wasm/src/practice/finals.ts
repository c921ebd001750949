/** The last question of a method that explores: which of the states that were found are final. */
import { splitList } from "../formats/names.ts";
import type { Result } from "../model/results.ts";
import { type Moment, momentsOf, type Question } from "./method.ts";
import { pickingAmong } from "./picking.ts";
import { listed, plainDigits, saysNone } from "./replies.ts";

interface Rule {
  /** The type of the steps that find states. The last panel of each is the result. */
  step: string;
  /** Whether the order within a name counts, as it does in a pair. */
  isOrdered?: boolean;
  whyNot(state: string): string;
  missing: string;
}

export function finalsQuestions(result: Result, { step, isOrdered, whyNot, missing }: Rule): Question[] {
  const last = momentsOf(result, step).at(-1);
  if (!last) return [];
  const { at, panels, automaton }: Moment = last;
  const { states, final } = automaton(panels.length - 1);
  const short = result.figures?.[panels.at(-1)?.figure ?? -1]?.plan?.names ?? [];
  const keyOf = (name: string) => {
    const members = plainDigits(name)
      .replace(/[\s_{}()]/g, "")
      .split(/[,;]/);
    return (isOrdered ? members : members.sort()).join();
  };
  const meant = (text: string) =>
    states[short.indexOf(text.split(" = ", 1)[0] as string)] ?? states.find((q) => keyOf(q) === keyOf(text));
  const judge = (answer: string) => {
    const items = saysNone(answer) ? [] : splitList(answer.replace(/(?<=[})])[\s;]*(?=[{(])/g, ","));
    const isOne = items.length > 1 && !/[{(]/.test(answer) && meant(answer) && !items.every(meant);
    const given = (isOne ? [answer] : items).map((item) => {
      const state = meant(item);
      if (!state) throw new Error(`No row of the table is ${item}.`);
      return state;
    });
    const extra = given.find((q) => !final.includes(q));
    return extra ? whyNot(extra) : final.every((q) => given.includes(q)) ? undefined : missing;
  };
  return [
    {
      at: at + 1,
      added: {},
      hidesFinals: true,
      asked: { type: "ask.found-finals", facts: {} },
      hint: "Rows of the table, with commas between",
      solution: listed(final) || "∅",
      signs: ["∅"],
      panels: panels.slice(0, isOrdered ? 2 : undefined).map((panel) => ({ ...panel, marks: [] })),
      pick: pickingAmong(meant),
      judge,
    },
  ];
}
