/** The sentences of the games, and of languages that are given by a description. */
import type { Facts, Wording } from "./template.ts";

const PUMPED = "With v = {v:word} taken {power:#time}, the word is";
const EVIDENCE = "That is evidence for the numbers played, and no proof";

const LOST: Record<string, string> = {
  power: "Another power would have won.",
  word: "No power beats this split, so the word was too kind. Choose one that leaves the other side no good v.",
  split: "Another split would have held.",
  length: "No split of this word holds. A larger p would give you more room.",
};
const advice = ({ cause }: Facts) => LOST[String(cause)] ?? "Could it be that you are on the wrong side?";

export const games: Wording = {
  "described.word": ({ accepted }) => `{word:word} is ${accepted ? "" : "not "}in the language.`,
  "described.words": "Its first words are {words:words}.",
  "game.no-word": "No word of at least {length:#letter} was found in the language, so there is nothing to pump.",
  "game.pumped": ({ accepted }) =>
    `For p = {length}, the word is split into {u:word}, {v:word} and {w:word}. ` +
    `${PUMPED} ${accepted ? "still" : "not"} in the language.`,
  "game.fooling": ({ holds }) =>
    holds
      ? "Any two of {words:words} are told apart by some suffix, so a DFA needs a state for each."
      : "For some two of {words:words}, no suffix was found that tells them apart.",

  "ask.inside": "Give a word that is in this language.",
  "ask.outside": "Give a word over {alphabet:set} that is not in it.",
  "ask.failing": "The automaton is meant to accept this language, and does not. Give a word on which it is wrong.",
  "ask.done": "Finished.",
  "ask.nothing": "There is no such word, so there is nothing to do here.",

  "ask.side": "Is it regular? Take your side, and I take the other.",
  "ask.long-word":
    "I say that it is regular, with p = {length}. Name a word of the language with at least {length:#letter}.",
  "ask.power":
    "I split it into u = {u:word}, v = {v:word} and w = {w:word}. " +
    "How many times shall v be taken, to leave the language?",
  "ask.length": "I say that it is not. Name your pumping length p.",
  "ask.pump-split":
    "My word is {word}. Split it into u|v|w, with v not empty and within the first {length:#letter}, " +
    "so that every power of v stays in the language.",
  "game.none-so-long":
    "The language has no word of {length:#letter} or more, so there is nothing to pump. A finite language is regular.",
  "game.won-attack": `${PUMPED} not in the language. ${EVIDENCE}: a proof must win for every p and every split.`,
  "game.lost-attack": (facts) => `${PUMPED} still in the language. ${advice(facts)}`,
  "game.won-defence":
    `Every power up to {highestPower} stays in the language. ${EVIDENCE}: ` +
    "some languages can be pumped and are not regular. An automaton or an expression would prove it.",
  "game.lost-defence": (facts) => `${PUMPED} not in the language. ${advice(facts)}`,

  "ask.prefixes":
    "Give {count} prefixes, of which any two can be told apart by some suffix. I shall pick the hardest pairs.",
  "ask.suffix": "With which suffix is just one of {x} and {y} in the language?",
  "game.won-fooling":
    "I found suffixes for the other pairs, so a DFA needs at least {count:#state}. " +
    `${EVIDENCE} that it is not regular: for that, your pattern must go on for ever.`,
  "game.lost-fooling": "That does not tell {x} from {y}, and I know no suffix that does. Try other prefixes.",
};
