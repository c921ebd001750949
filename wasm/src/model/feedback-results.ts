/** The keys of the results that serve feedback on an answer. */
import type { Word } from "./values.ts";

export type Edit =
  | { type: "add-state" | "make-final" | "make-non-final"; state: string }
  | { type: "add-transition"; state: string; letter: string; to: string }
  | { type: "redirect"; state: string; letter: string; to: string; was: string }
  | { type: "remove-transition"; state: string; letter: string; was: string };

export interface Mistakes {
  isWrongOnEpsilon: boolean;
  /** A shortest word but ε that is accepted, and should not be. */
  tooMuch?: Word;
  /** A shortest word but ε that should be accepted, and is not. */
  tooLittle?: Word;
  /** The answer accepts nothing, or everything. */
  isTrivial: boolean;
  /** It is trivial, or goes by the length of a word where the reference does not. */
  isBlind: boolean;
  /** The length up to which the shares count words. Each length weighs the same. */
  longest: number;
  /** Of the words that should be accepted, the share that is. */
  acceptedShare: number;
  /** Of the words that should be refused, the share that is. */
  refusedShare: number;
  /** Both shares less 1, among the words of one length, for the lengths that have words of both kinds. */
  discernment: number;
  /** By a DFA for the reference, without a sink. */
  statesNeeded: number;
  /** The shortest word of each of those states, for the first dozen. */
  classes: Word[];
  /** A hash of the answer's language. */
  fingerprint: string;
  /** In a DFA: two words that lead to one state, of which only the first may be followed by `suffix`. */
  confusion?: { state: string; first: Word; second: Word; suffix: Word };
}

export interface FeedbackKeys {
  /** Null if no repair was found. */
  editCount?: number | null;
  /** No fewer edits will do. */
  leastEdits?: number;
  edits?: Edit[];
  mistakes?: Mistakes;
  isFound?: boolean;
}
