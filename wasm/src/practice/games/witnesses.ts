/** Giving a word: one in a language, one outside it, or one on which a wrong automaton fails. */
import { MOST_DRAWN, panelsOf, type Shown } from "../../drawing/index.ts";
import type { Run } from "../../engine/grading.ts";
import type { Input } from "../../model/requests.ts";
import { OTHER, showWord, type Word } from "../../model/values.ts";
import { made } from "../expressions.ts";
import type { Entries } from "../method.ts";
import type { Game, Move, Position } from "./game.ts";

/** An expression is shown as it is written, since reading it is the work. */
async function shownAs(run: Run, input: Input, caption?: string): Promise<Shown[]> {
  const result = await run("convert", [input], { summaryAbove: MOST_DRAWN });
  const text = "expression" in input ? input.expression : (result.expression ?? result.reading?.text);
  if (text) return [{ figure: { kind: "expression", text, spans: [], atoms: [] } }];
  return panelsOf(result).map((shown) => ({ ...shown, caption }));
}

interface Wish {
  id: string;
  label: string;
  /** The language of the right answers. */
  wanted: Input;
  /** What a wrong word is run on. */
  judges: { inputs: Input[]; names?: string[] };
  why(word: Word): Promise<string> | string;
}

/** A wish that no word can meet is not made. */
async function positionOf(run: Run, wishes: Wish[], entries: Entries, given: Shown[]): Promise<Position> {
  const moves: Move[] = [];
  for (const { id, label, wanted, judges, why } of wishes) {
    const { words: [shortest] = [] } = await run("shortest-words", [wanted], { count: 1 });
    const { alphabet = [] } = await run("properties", [wanted]);
    const fault = async (entry: string) => {
      const { holds, word = [] } = await run("accepts", [wanted], { word: entry });
      const foreign = alphabet.includes(OTHER) ? undefined : word.find((letter) => !alphabet.includes(letter));
      if (foreign !== undefined) throw new Error(`There is no letter ${showWord([foreign])}.`);
      return holds ? undefined : { text: await why(word), run: { word, ...judges } };
    };
    const asked = { type: `ask.${id}`, facts: { alphabet } };
    const isRight = async (entry: string) => !(await fault(entry));
    if (shortest)
      moves.push({
        id,
        label,
        asked,
        hint: "A word, or ε",
        signs: ["ε"],
        fault,
        isRight,
        solution: () => showWord(shortest),
      });
  }
  const isOver = moves.every(({ id }) => entries[id]);
  const said = { type: moves.length > 0 ? "ask.done" : "ask.nothing", facts: {} };
  return { advice: "Write ε for the empty word.", given, moves, ending: isOver ? { isWon: true, said } : undefined };
}

export const member: Game = async (subject, entries, run) => {
  const judges = { inputs: [subject] };
  const wishes: Wish[] = [
    {
      id: "inside",
      label: "One word in the language",
      wanted: subject,
      judges,
      why: (word) => `${showWord(word)} is not in the language.`,
    },
    {
      id: "outside",
      label: "One word outside it",
      wanted: made("complement", subject),
      judges,
      why: (word) => `${showWord(word)} is in the language.`,
    },
  ];
  return positionOf(run, wishes, entries, await shownAs(run, subject));
};

/** The subject compares what is meant with a wrong automaton. For one language alone, a wrong one is made. */
export const counterexample: Game = async (subject, entries, run) => {
  const isPair = "op" in subject && ["symmetric-difference", "equivalent"].includes(subject.op);
  const [meant, wrong] = (isPair ? subject.inputs : [subject, made("spoil", subject)]) as [Input, Input];
  const why = async (word: Word) => {
    const { holds } = await run("accepts", [meant], { word });
    return `The automaton is right about ${showWord(word)}: it ${holds ? "accepts" : "refuses"} it, as it should.`;
  };
  const wish = {
    id: "failing",
    label: "One word on which it fails",
    wanted: made("symmetric-difference", meant, wrong),
    judges: { inputs: [wrong] },
    why,
  };
  const given = [
    ...(await shownAs(run, meant, "What is meant")),
    ...(await shownAs(run, wrong, "The wrong automaton")),
  ];
  return positionOf(run, [wish], entries, given);
};
