/** What operations give. The table of operations says which has which keys. */
import type { CourseKeys } from "./course-results.ts";
import type { FeedbackKeys } from "./feedback-results.ts";
import type { ResearchKeys } from "./research-results.ts";
import type { Board, Figure, Step } from "./steps.ts";
import type {
  Algebra,
  Bends,
  Kind,
  Meant,
  Positions,
  Relation,
  TreeAutomaton,
  Value,
  Word,
  WordAutomaton,
} from "./values.ts";

export type * from "./course-results.ts";
export type * from "./feedback-results.ts";
export type * from "./research-results.ts";

export interface TableRow {
  state: string;
  index: number;
  initial: boolean;
  final: boolean;
  edges: { label: Word; to: string; index: number }[];
}

/** Every key of every result. `ResultOf` narrows it to one operation. */
export interface Result extends CourseKeys, FeedbackKeys, ResearchKeys {
  kind?: Kind;
  automaton?: WordAutomaton | TreeAutomaton;
  relation?: Relation;
  algebra?: Algebra;
  expression?: string;
  notation?: string;
  text?: string;
  positions?: Positions;
  bends?: Bends;
  /** `text` is for people. `expression` has the one meaning under the option `strict`. */
  reading?: {
    notation: string;
    text: string | null;
    symbols: string[];
    isPlain: boolean;
    expression: string;
    strict: string;
  };
  meant?: Meant[];
  stateCount?: number;
  transitionCount?: number;

  holds?: boolean;
  reason?: Step;
  witness?: Word | string | { context: string; trees: string[]; accepted: string[]; refused: string };
  acceptedBy?: 0 | 1;

  steps?: Step[];
  truncated?: boolean;
  figures?: Figure[];
  figure?: number | null;
  boards?: Board[];
  workings?: Board[];

  alphabet?: string[];
  initialCount?: number;
  finalCount?: number;
  complete?: boolean;
  hasEpsilon?: boolean;
  hasBlocks?: boolean;
  clashes?: { from: string; label: Word; to: string }[];
  /** The first 500. */
  missing?: [state: string, symbol: string][];
  missingCount?: number;
  unreachable?: string[];
  rows?: TableRow[];
  centre?: number;
  indices?: number[];
  operations?: OperationInfo[];
  commonOptions?: OptionInfo[];
  spellings?: Record<string, string>;
}

export interface OptionInfo {
  name: string;
  type: "flag" | "number" | "choice" | "text" | "state" | "states" | "word" | "words" | "files";
  description: string;
  default?: boolean | number | string;
  choices?: string[];
  least?: number;
  most?: number;
  onlyFor?: Kind[];
}

export interface OperationInfo {
  name: string;
  topic: string;
  title: string;
  description: string;
  inputs: Kind[][];
  result: {
    /** Of the value that is made, if any. Where there are several, the input's kind decides. */
    kinds: Kind[];
    /** False if a "no" comes without that value. */
    isCertain: boolean;
    keys: (keyof Result)[];
    optionalKeys: (keyof Result)[];
  };
  options: OptionInfo[];
}

/** The keys that the common options add. */
type AskedFor = "text" | "steps" | "truncated" | "figures" | "figure" | "boards" | "workings";

/** These keys for sure, those perhaps, and no others. */
export type Having<Sure extends keyof Result, Perhaps extends keyof Result> = Required<Pick<Result, Sure>> &
  Pick<Result, Perhaps | AskedFor> & { [Key in Exclude<keyof Result, Sure | Perhaps | AskedFor>]?: undefined };

export const valueIn = (result: Result): Value | undefined => result.automaton ?? result.relation ?? result.algebra;
