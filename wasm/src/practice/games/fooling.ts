/** Fooling sets: the student gives prefixes, and then a suffix for each of the pairs that are hardest to tell apart. */
import type { Word } from "../../model/values.ts";
import { entered, idOf } from "../method.ts";
import { listed } from "../replies.ts";
import { descriptionIn, statementOf } from "./descriptions.ts";
import { type Game, type Move, withPowers } from "./game.ts";

const [PREFIXES, PAIRS] = [5, 3];

export const fooling: Game = async (subject, entries, run) => {
  const language = descriptionIn(subject);
  const { words: model = [] } = await run("fooling-set", [], { language, count: PREFIXES });
  // A language with few classes has only a smaller set.
  const count = model.length;
  const read = async (prefixes: string) => {
    const found = await run("fooling-set", [], {
      language,
      prefixes: prefixes.replace(/^\s*\{|\}\s*$/g, "").replaceAll(";", ","),
    });
    if ((found.words?.length ?? 0) < count) throw new Error(`Give at least ${count} prefixes, with commas between.`);
    return found;
  };
  const prefixes: Move = {
    id: "prefixes",
    label: `Your ${count} prefixes`,
    asked: { type: "ask.prefixes", facts: { count } },
    hint: "Words, with commas between",
    signs: ["ε"],
    isRight: async (entry) => !!(await read(entry)).holds,
    solution: () => listed(model.map(withPowers)),
  };
  const position = {
    advice: "A suffix tells two prefixes apart if, with it, just one of the two is in the language.",
    statement: await statementOf(run, language),
    moves: [prefixes],
  };
  const { words = [], separations } = (await entered(entries.prefixes, read)) ?? {};
  if (!separations) return position;

  const has = async (word: string) => !!(await run("membership", [], { language, word })).holds;
  const hardness = (suffix: Word | null) => suffix?.length ?? 1000;
  const hardest = separations.toSorted((x, y) => hardness(y.suffix) - hardness(x.suffix) || y.pair[0] - x.pair[0]);
  const unsolved = hardest.filter(({ suffix }) => !suffix).length;
  for (const { pair, suffix } of hardest.slice(0, Math.max(PAIRS, unsolved))) {
    const [x, y] = pair.map((at) => withPowers(words[at] as Word)) as [string, string];
    const fault = async (entry: string) => {
      const { word: z = [] } = await run("membership", [], { language, word: entry });
      const [first, second] = pair.map((at) => withPowers([...(words[at] as Word), ...z])) as [string, string];
      const isIn = await has(first);
      if (isIn !== (await has(second))) return undefined;
      return {
        text: isIn
          ? `Both ${first} and ${second} are in the language.`
          : `Neither ${first} nor ${second} is in the language.`,
      };
    };
    const move: Move = {
      id: idOf(x, y),
      label: `Suffix for ${x} and ${y}`,
      asked: { type: "ask.suffix", facts: { x, y } },
      hint: "A word, or ε",
      signs: ["ε"],
      // Where the opponent knows no suffix, a wrong one ends the game, so that other prefixes can be tried.
      fault: suffix ? fault : undefined,
      isRight: async (entry) => !(await fault(entry)),
      solution: () => withPowers(suffix ?? []),
    };
    position.moves.push(move);
  }
  for (const { id, isRight, asked } of position.moves.slice(1)) {
    const isMade = await entered(entries[id], isRight);
    if (isMade === undefined) return position;
    if (!isMade)
      return { ...position, ending: { isWon: false, said: { type: "game.lost-fooling", facts: asked.facts } } };
  }
  return { ...position, ending: { isWon: true, said: { type: "game.won-fooling", facts: { count: words.length } } } };
};
