/** Steps and their pictures. A verdict gives its reason in the same form. */
import type { Bends, Positions, Relation, TreeAutomaton, WordAutomaton } from "./values.ts";

export interface ExpressionFigure {
  kind: "expression";
  text: string;
  /** Where each node stands in the text. */
  spans: [begin: number, end: number][];
  /** The nodes that are positions, from left to right. */
  atoms: number[];
}

/** A tree. Children come before their parent. */
export interface TermFigure {
  kind: "term";
  nodes: { label: string; children: number[] }[];
  /** What stands beside the branches of each level. */
  levels?: string[];
}

/** A subautomaton with one way in and one way out. `parts` are earlier pieces, and `edges` what it adds to them. */
export interface Piece {
  shape: "link" | "series" | "parallel";
  ends: [entry: number, exit: number];
  parts: number[];
  edges: [from: number, to: number][];
  text: string;
}

export type Key = [short: string, meaning: string][];

/** How a construction would have its automaton drawn. */
export interface Plan {
  grid?: { rows: string[]; columns: string[]; cells: [row: number, column: number][] };
  /** The last is the whole. */
  pieces?: Piece[];
  /** What is written in each state. */
  names?: string[];
  /** What short names of states stand for. */
  key?: Key;
  /** Short names for long labels. */
  labels?: Key;
  /** Whether its labels are expressions, and no names of symbols. */
  hasExpressions?: boolean;
  /** For a tree automaton: whether its rules are read from the root down. */
  isTopDown?: boolean;
  /** How its owner drew it. This comes from the workspace, and not from the core. */
  drawn?: { positions: Positions; bends?: Bends };
}

/** For each state, the states of another figure that it came from. */
export interface Origins {
  figure: number;
  origins: number[][];
}

export type Figure = (WordAutomaton | TreeAutomaton | Relation | ExpressionFigure | TermFigure) & {
  sources?: Origins[];
  plan?: Plan;
};

export type Role = "source" | "focus" | "fault";

/** `items` are states, nodes or rectangles, and `edges` transitions or rules, by their places in the figure. */
export interface Mark {
  role: Role;
  items: number[];
  edges: number[];
}

export interface Panel {
  /** A place in the result's `figures`. */
  figure: number;
  marks: Mark[];
  title?: string;
  /** What the page says in place of the title's caption. */
  caption?: string;
  groups?: number[][];
  notes?: string[];
  /** Only what this step or an earlier one has marked is there yet. */
  grows?: boolean;
  /** States stand where those of the same name stand in this figure. */
  frame?: number;
}

/** What is written beside the pictures. A cell is blank before its stage; a row comes with its first cell. */
export interface Board {
  style: "table" | "triangle" | "equations";
  title: string;
  head: string[];
  /** `number` is the end of the text, if that is the number of a class. */
  rows: { text: string; stage: number; word?: string[]; number?: string }[][];
  /** Whether it says what the short names in the step's own pictures stand for. */
  isKey?: boolean;
}

/** A board as one step sees it. The cells of just this stage are the step's own work. */
export interface Writing {
  /** A place in the result's `boards`, or for a step's working in its `workings`. */
  board: number;
  stage: number;
  used: [row: number, column: number][];
}

export type Fact = boolean | number | string | string[] | string[][];

export interface Step {
  type: string;
  facts: Record<string, Fact>;
  /** The step as a sentence. */
  text?: string;
  depth?: number;
  panels?: Panel[];
  /** The record that the method keeps. */
  writing?: Writing;
  /** How this step is worked out. The page shows it in place of the record. */
  working?: Writing;
  /** Its pictures of before and after in one, for where there is no room for both. */
  joint?: Panel;
}
