/**
 * In a game the student chooses, and what is asked next follows from her choice. So it has no recorded steps, but only
 * its moves so far, which are a form too. In practice they are asked one at a time.
 */
import type { Run } from "../../engine/grading.ts";
import type { Input } from "../../model/requests.ts";
import type { Step } from "../../model/steps.ts";
import { showWord, type Word } from "../../model/values.ts";
import type { Blank, Entries, Form, Soon } from "../method.ts";

/** It is right if it is as good as any. One that breaks the rules throws, and is no mistake. */
export interface Move extends Blank {
  /** For a row of the form. It says what the opponent has done. */
  label: string;
  asked: Step;
  hint?: string;
  /** With this, a move that is not right is sent back with its fault. Without it, the game goes on to its end. */
  fault?(entry: string): Soon<{ text: string; run?: { word: Word; inputs: Input[]; names?: string[] } } | undefined>;
  /** A word to be split, which can be done by clicks. */
  tape?: Word;
}

export interface Position extends Pick<Form, "advice" | "given" | "statement"> {
  /** All that have been made, and then the next. */
  moves: Move[];
  ending?: { isWon: boolean; said: Step };
}

export type Game = (subject: Input, entries: Entries, run: Run) => Promise<Position>;

export const formOfGame = ({ moves, ending, ...rest }: Position): Form => ({
  ...rest,
  panels: [],
  tables: [{ head: ["", "Your move"], rows: moves.map((move) => ({ head: move.label, cells: [move] })) }],
  grows: true,
});

/** Long runs as powers, so that a word can be read and typed again. */
export const withPowers = (word: Word): string =>
  word.some(({ length }) => length > 1)
    ? showWord(word)
    : word
        .join("")
        .replace(
          /(.)\1{3,}/gu,
          (run, letter) => letter + [...String([...run].length)].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]).join(""),
        ) || "ε";
