/**
 * The form of the methods that explore: a row for each state that the student has found, and a column for each letter.
 */
import { type Blank, type Entries, entered, type FormTable, idOf, type Soon, yesOrNo } from "./method.ts";

type Rule = Omit<Blank, "id">;

interface Exploration<State> {
  /** What a state is, for the head of the table. */
  noun: string;
  letters: string[];
  /** The first state, or the blank that asks for it. */
  start: { given: State } | Rule;
  statesIn(entry: string): Soon<State[]>;
  nameOf(state: State): string;
  cell(from: State, letter: string): Rule;
  isFinal(state: State): Soon<boolean>;
}

const MOST_ROWS = 100;

export async function explored<State>(method: Exploration<State>, entries: Entries): Promise<FormTable[]> {
  const { noun, letters, start, statesIn, nameOf, cell, isFinal } = method;
  const found = new Map<string, State>("given" in start ? [[nameOf(start.given), start.given]] : []);
  const follow = async (blank: Blank) => {
    for (const state of (await entered(entries[blank.id], statesIn)) ?? [])
      if (found.size < MOST_ROWS) found.set(nameOf(state), state);
    return blank;
  };
  const first = "given" in start ? [] : [await follow({ id: idOf("start"), ...start })];
  const rows: FormTable["rows"] = [];
  for (const [head, state] of found) {
    const cells: Blank[] = [];
    for (const letter of letters) cells.push(await follow({ id: idOf(head, letter), ...cell(state, letter) }));
    rows.push({ head, cells: [...cells, yesOrNo(idOf(head, "final", "?"), () => isFinal(state))] });
  }
  const opening = first.map((blank) => ({ head: ["", noun], rows: [{ head: "Start", cells: [blank] }] }));
  return [...opening, { head: [noun, ...letters, "Final?"], rows }];
}
