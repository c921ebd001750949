/**
 * A method is carried out by hand in two ways. In practice, the work of its recorded steps is hidden and asked for, and
 * each answer is corrected. Unaided, the student fills in a form, which goes on from her own entries, right or wrong.
 */
import type { Shown } from "../drawing/index.ts";
import type { Run } from "../engine/grading.ts";
import type { Input, Request } from "../model/requests.ts";
import type { Result } from "../model/results.ts";
import type { Panel, Step } from "../model/steps.ts";
import { showLabel, type Word, type WordAutomaton } from "../model/values.ts";

export interface Question {
  /** The step that it is about. That step's work shows once all of its questions are answered. */
  at: number;
  /** In the form of a step, so that it is worded and set like one. */
  asked: Step;
  /** The form of an answer. It names nothing from the instance, so it can never be the answer. */
  hint: string;
  solution: string;
  /** What is shown beside "Right", where that is not the solution. */
  confirmation?: string;
  /** The pictures before the answer is known. */
  panels: Panel[];
  /** Whether the cells that the step draws on may be shown before the answer. */
  showsUsed?: boolean;
  /** Signs that are hard to type, and get a button each. */
  signs?: string[];
  /** The only answers, as buttons in place of a field. */
  replies?: string[];
  /** The entry after a click on a state or on a cell of the board. Nothing if that has no meaning here. */
  pick?(entry: string, picked: Picked): string | undefined;
  /** The word whose run shows why an answer was wrong. */
  runs?: Word;
  /**
   * Stored progress knows the questions by their places and their fingerprint. One that came with a later release
   * stands after the others and is no part of that. With `isBefore` it is asked before those of its step.
   */
  added?: { isBefore?: boolean };
  /** Until it is answered, the result is drawn and written without its final states. */
  hidesFinals?: boolean;
  /** Whether it may be answered out of turn, when the work of the steps `past` is done. */
  isOpen?(past: Step[]): boolean;
  /** Where several questions are asked in the same words: the step that an answer is about. */
  stepMeant?(answer: string): number | undefined;
  /** What is wrong with an answer, or nothing. Throws if the answer cannot be read, which is no mistake. */
  judge(answer: string, past: Step[], run: Run): Soon<string | undefined>;
}

export interface Picked {
  /** The state's name, or the cell's text. */
  text: string;
  /** For a cell, the headings of its row and its column. */
  place?: [row: string, column: string];
}

export type Soon<Value> = Value | Promise<Value>;

/** What a student has entered in a form, by the ids of its blanks. */
export type Entries = Record<string, string>;

export interface Blank extends Pick<Question, "signs" | "replies"> {
  /** Entries are stored under it, so it must never change. */
  id: string;
  /** Among how many answers a guess would choose, if those are few. */
  choices?: number;
  /** By the method's rule, from the student's own entries. Throws if the entry cannot be read. */
  isRight(entry: string): Soon<boolean>;
  solution(): Soon<string>;
}

export interface FormTable {
  /** Of the column of the rows' headings, and then of the others. */
  head: string[];
  rows: { head: string; cells: (Blank | undefined)[] }[];
}

/** It gives nothing away: its rows follow from the task, and from what has been entered. */
export interface Form {
  advice: string;
  /** The pictures of what is given. */
  panels: Panel[];
  /** In their place, for what has no recorded steps: its pictures, or a statement that is set like a task. */
  given?: Shown[];
  statement?: string;
  tables: FormTable[];
  /** Whether rows come as it is filled in. */
  grows?: boolean;
}

export interface Method {
  /** `order` has the states that the student chose to take out first. */
  request(subject: Input, order: string[]): Request;
  questions(result: Result): Question[];
  form(result: Result, entries: Entries, run: Run): Soon<Form>;
  /** Whether the number of questions would tell when to stop. */
  isOpenEnded?: boolean;
  /** For a method that takes states out in any order: the state that a step is about. */
  pivot?(step: Step): string | undefined;
}

/** A recorded step, as the maker of its questions sees it. */
export interface Moment {
  at: number;
  type: string;
  facts: Step["facts"];
  panels: Panel[];
  steps: Step[];
  /** The automaton in one of the step's panels. */
  automaton(side: number): WordAutomaton;
  /** The names of the states in one mark of that panel. */
  marked(side: number, mark: number): string[];
}

export const momentsOf = ({ steps = [], figures = [] }: Result, ...types: string[]): Moment[] =>
  steps.flatMap(({ type, facts, panels = [] }, at) => {
    const automaton = (side: number) => figures[panels[side]?.figure ?? -1] as WordAutomaton;
    const marked = (side: number, mark: number) =>
      (panels[side]?.marks[mark]?.items ?? []).map((q) => automaton(side).states[q] as string);
    return types.includes(type) ? { at, type, facts, panels, steps, automaton, marked } : [];
  });

type Maker = (moment: Moment) => Omit<Question, "at"> | Omit<Question, "at">[];

/** The questions that `makers` make, each from the steps of its type. */
export const fromSteps =
  (makers: Record<string, Maker>) =>
  (result: Result): Question[] =>
    momentsOf(result, ...Object.keys(makers)).flatMap((moment) =>
      [makers[moment.type]?.(moment) ?? []].flat().map((question) => ({ ...question, at: moment.at })),
    );

/** The panels with only their first few marks, which say what a step starts from. */
export const withMarks = (panels: Panel[], count: number): Panel[] =>
  panels.map((panel) => ({ ...panel, marks: panel.marks.slice(0, count) }));

/** In an exploration, any state that has been found may be followed next. */
export const onceFound = (state: unknown) => (past: Step[]) =>
  past.some(({ facts }) => [facts.to, facts.states, facts.state].flat().includes(state as string));

export const anyTime = (): boolean => true;

export const targetsIn = ({ transitions }: WordAutomaton, from: string[], letter: string): string[] =>
  transitions.flatMap(([p, label, q]) => (from.includes(p) && showLabel(label) === letter ? [q] : []));

export const NOTHING_TO_DO: Form = { advice: "This method has nothing to do here.", panels: [], tables: [] };

export const idOf = (...parts: unknown[]): string => JSON.stringify(parts);

export const yesOrNo = (id: string, holds: () => Soon<boolean>): Blank => ({
  id,
  replies: ["Yes", "No"],
  choices: 2,
  isRight: async (entry) => entry === ((await holds()) ? "Yes" : "No"),
  solution: async () => ((await holds()) ? "Yes" : "No"),
});

/** An entry as `read` takes it. Nothing if it is blank, or cannot be read. */
export async function entered<Value>(entry: string | undefined, read: (entry: string) => Soon<Value>) {
  try {
    return entry?.trim() ? await read(entry) : undefined;
  } catch {
    return undefined;
  }
}
