/** The keys of the results that belong to a first course. */
import type { Word } from "./values.ts";

/** A word as uvw, where v leads from `state` back to it. `pumped` has v `power` times. */
export interface Pumping {
  u: Word;
  v: Word;
  w: Word;
  state: string;
  power: number;
  pumped: Word;
}

export interface CourseKeys {
  word?: Word;
  words?: Word[];
  reached?: string[];
  accepted?: boolean | boolean[];
  holeStates?: string[];

  /** Whether the complete minimal DFA has one state more than the result. */
  sinkLeftOut?: boolean;
  /** Each pair of states that differ, with a shortest word that is accepted from just one. Not in a summary. */
  separated?: { states: [string, string]; word: Word }[];
  separatedCount?: number;
  /** The classes of two or more equivalent states. */
  alike?: string[][];
  /** The first word of each Myhill–Nerode class, and suffixes that tell every two of them apart. */
  members?: Word[];
  suffixes?: Word[];

  grammar?: string;
  /** The sentential forms, from the start to the word. */
  derivation?: string[];

  pumping?: Pumping;
  /** Null where finding it would take too long. */
  pumpingLength?: number | null;
  /** An accepted word that shows that one less than `pumpingLength` will not do. */
  stubborn?: Word;
  /** The split and the power that were played, and the highest power that the challenger would try. */
  game?: { u: Word; v: Word; w: Word; power: number; highestPower: number };
  /** For each two of `words`, by their places, a suffix that tells them apart. Null if none was found. */
  separations?: { pair: [number, number]; suffix: Word | null }[];
  /** For each length from 0, in decimal. */
  counts?: string[];
}
