/** The keys of the results that belong to the five texts. */
import type { Step } from "./steps.ts";
import type { Rectangle, Word, WordAutomaton } from "./values.ts";

/** `file` is absent for the DTD or the schema itself. */
export interface SourcePlace {
  file?: string;
  line: number;
}

export interface ElementVerdict {
  name: string;
  model: string;
  holds: boolean;
  line: number;
  file?: string;
  reason?: Step;
  /** The two clashing positions in `model`, in code points. */
  spans?: [number, number][];
  /** Of a schema: the two particles that compete, each with the references to groups that lead to it. */
  particles?: (SourcePlace & { source: string; through: SourcePlace[] })[];
  /** Of a schema: a shortest sequence of elements whose last matches both, unless it has more than 1,000. */
  witness?: string[];
  /** The whole model of a DTD, or XSD for one part of a schema's. */
  rewrite?: string;
  /** That part, with its offsets in the text, where CRLF is LF. Without it, the XSD is the type's whole content. */
  replaces?: SourcePlace & { lastLine: number; tag: string; span: [number, number] };
  /** What to look at before the XSD is pasted, or why none can be written. */
  caution?: string;
  /** Whether a deterministic expression over the names exists, though no rewrite can be given. */
  hasExpression?: boolean;
  obstacle?: Step;
  leastBlockLength?: number | null;
  /** Whether it is proved that no block length will do. `proof` then says why. */
  never?: boolean;
  proof?: Step;
}

export interface ResearchKeys {
  clash?: [number, number];
  k?: number | null;
  maxK?: number;
  /** The version of XML Schema whose rule was applied. */
  schemaVersion?: "1.0" | "1.1";
  /** Whether no block length will do, which `reason` then shows. */
  never?: boolean;
  phi?: Record<string, string>;
  orbitImages?: { states: string[]; omega: string[]; theta: string[]; maximal: boolean }[];
  /** An expression that is out of reach is null, here and below. */
  componentLanguages?: { state: string; internal: string | null; external: string | null }[];
  vacancies?: { block: Word; states: string[]; deterministic: boolean }[];
  orbits?: { states: string[]; gates: string[]; consistent: Word[] }[];
  count?: number | null;
  passing?: number | null;
  automata?: WordAutomaton[];
  verdicts?: { holds: boolean; reason?: Step }[];
  more?: boolean;
  elements?: ElementVerdict[];
  /** The modules of a DTD that were not found. */
  unchecked?: string[];

  factorizations?: { state: string; left: string | null; right: string | null }[];
  morphism?: Record<string, string>;
  universal?: string[];
  sensitive?: [string, string, string][][];
  /** False if the automaton, or the height, is only the best that was found. */
  exact?: boolean;
  lowerBound?: number;
  leastCover?: number | null;
  foolingSet?: [prefix: string, suffix: string][];
  height?: number;

  criticalSets?: { states: string[]; from?: string; letter?: string }[];
  shared?: Word;
  cycle?: Word;
  set?: string[];
  kinds?: string[];
  selectors?: Record<string, Word[]>;
  nonselectors?: Record<string, Word[]>;
  selectorLanguages?: { state: string; selectors: string | null; nonselectors: string | null }[];
  readers?: string[];
  minimal?: boolean;
  maximalFor?: string[];
  lookUps?: { from?: string; letter?: string; ahead: Word; chosen: string[]; reached: string[] }[];
  entries?: Record<string, string>;
  case?: "a" | "b" | "c" | "d";

  rectangles?: Rectangle[];
  rectangleCount?: number;
  rowCount?: number;
  columnCount?: number;
  deterministic?: boolean;
  codeterministic?: boolean;
  reduced?: boolean;
  coreduced?: boolean;
  size?: number;
  representatives?: Word[];
  accepting?: number[];
  table?: number[][];
  rowClasses?: string[][];
  columnClasses?: string[][];
  twoSidedClasses?: string[][];
  elementNames?: string[];
  /** The image of an element of another sort is null. */
  linearOperations?: { term: string; images: (string | null)[] }[];
}
