/** The pumping game, on the side that the student chooses. The engine plays the other. */
import type { Options } from "../../model/requests.ts";
import type { Result } from "../../model/results.ts";
import type { Step } from "../../model/steps.ts";
import { entered, idOf } from "../method.ts";
import { descriptionIn, statementOf } from "./descriptions.ts";
import { type Game, type Move, type Position, withPowers } from "./game.ts";

type Play = (moves: Options) => Promise<Result>;
type Course = Pick<Position, "moves" | "ending">;
/** What a move that has been made leads to. Nothing while it is open, or against the rules. */
type After = (move: Move, play: (entry: string) => Promise<Result>) => Promise<Result | undefined>;

const [NOT_REGULAR, REGULAR] = ["Not regular", "Regular"];
const LENGTHS = ["1", "2", "3", "4", "5", "6"];

const partsOf = ({ game }: Result) => ({ u: game?.u ?? [], v: game?.v ?? [], w: game?.w ?? [] });
const wordOf = (played: Result) => Object.values(partsOf(played)).flat();
const splitOf = (played: Result) => Object.values(partsOf(played)).map(withPowers).join(" | ");

const ending = (type: string, isWon: boolean, played: Result, more: Step["facts"] = {}): Course["ending"] => ({
  isWon,
  said: { type, facts: { ...partsOf(played), ...played.game, length: played.pumpingLength ?? 0, ...more } },
});

async function challenging(play: Play, after: After, best: Result): Promise<Course> {
  const length = best.pumpingLength as number;
  if (!best.game) return { moves: [], ending: ending("game.none-so-long", false, best) };
  const withWord = (word: string) => play({ length, word });
  const word: Move = {
    id: "word",
    label: `Given p = ${length}, your word`,
    asked: { type: "ask.long-word", facts: { length } },
    hint: "A word, perhaps with powers: a^p b^(p+1)",
    isRight: async (entry) => !(await withWord(entry)).holds,
    solution: () => withPowers(wordOf(best)),
  };
  const split = await after(word, withWord);
  if (!split) return { moves: [word] };
  const withPower = async (entry: string) => {
    if (!/^(?:i *= *)?\d{1,3}$/.test(entry.trim())) throw new Error("The power is a number: 0, 2, 3 and so on.");
    return play({ length, word: withPowers(wordOf(split)), power: Number(entry.replace(/\D/g, "")) });
  };
  const power: Move = {
    id: idOf("power", withPowers(wordOf(split))),
    label: `Given ${splitOf(split)}, your power`,
    asked: { type: "ask.power", facts: partsOf(split) },
    hint: "A number",
    isRight: async (entry) => !(await withPower(entry)).holds,
    solution: () => String(split.game?.power),
  };
  const end = await after(power, withPower);
  const cause = !split.holds ? "power" : best.holds ? "side" : "word";
  return {
    moves: [word, power],
    ending: end && ending(end.holds ? "game.lost-attack" : "game.won-attack", !end.holds, end, { cause }),
  };
}

async function defending(play: Play, after: After, best: Result): Promise<Course> {
  const withLength = (entry: string) => play({ length: Number(entry) });
  const length: Move = {
    id: "length",
    label: "Your p",
    asked: { type: "ask.length", facts: {} },
    replies: LENGTHS,
    isRight: async (entry) => !!(await withLength(entry)).holds,
    solution: () => String(best.pumpingLength),
  };
  const attack = await after(length, withLength);
  if (!attack?.game) return { moves: [length], ending: attack && ending("game.none-so-long", true, attack) };
  const [p, word] = [attack.pumpingLength as number, withPowers(wordOf(attack))];
  const withSplit = (split: string) => play({ length: p, word, split });
  const split: Move = {
    id: idOf("split", p, word),
    label: `Given ${word}, your split`,
    asked: { type: "ask.pump-split", facts: { word, length: p } },
    hint: "u|v|w",
    signs: ["|"],
    tape: wordOf(attack),
    isRight: async (entry) => !!(await withSplit(entry)).holds,
    solution: () => splitOf(attack),
  };
  const end = await after(split, withSplit);
  const cause = attack.holds ? "split" : best.holds ? "length" : "side";
  return {
    moves: [length, split],
    ending: end && ending(end.holds ? "game.won-defence" : "game.lost-defence", !!end.holds, end, { cause }),
  };
}

export const pumping: Game = async (subject, entries, run) => {
  const language = descriptionIn(subject);
  const play: Play = (moves) => run("pumping-game", [], { language, ...moves });
  const after: After = ({ id }, next) => entered(entries[id], next);
  const best = await play({});
  const right = best.holds ? REGULAR : NOT_REGULAR;
  const side: Move = {
    id: "side",
    label: "Your claim",
    asked: { type: "ask.side", facts: {} },
    replies: [NOT_REGULAR, REGULAR],
    choices: 2,
    isRight: (entry) => entry === right,
    solution: () => right,
  };
  const course = entries.side
    ? await (entries.side === REGULAR ? defending : challenging)(play, after, best)
    : { moves: [] };
  return {
    advice:
      "Who says “regular” names p and splits the word into u|v|w, with v not empty and uv within p letters. " +
      "The other names the word and then the power of v, and wins if that leaves the language.",
    statement: await statementOf(run, language),
    ...course,
    moves: [side, ...course.moves],
  };
};
