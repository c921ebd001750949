/** Which board a step shows, and the order in which people list states. */
import type { Result } from "./results.ts";
import type { Board, Step, Writing } from "./steps.ts";

const padded = (text: string) => text.replace(/\d+/g, (digits) => digits.padStart(20, "0"));

/** For sorting: q2 comes before q10. The core has the same order in natural_order.hpp. */
export function naturally(first: string, second: string): number {
  const [a, b] = [padded(first), padded(second)];
  return a < b ? -1 : Number(a > b);
}

export type Written = [board: Board, writing: Pick<Writing, "stage" | "used">];

/** A triangle of pairs comes in the order of the automaton's states, and is shown in natural order. */
export function inNaturalOrder([board, writing]: Written): Written {
  if (board.style !== "triangle" || board.rows.length === 0) return [board, writing];
  const names = [board.head[1] ?? "", ...board.rows.map(([first]) => first?.text ?? "")];
  const order = [...names.keys()].sort((p, q) => naturally(names[p] ?? "", names[q] ?? ""));
  const place = (p: number, q: number): [number, number] => [Math.max(p, q) - 1, Math.min(p, q) + 1];
  const rows = order
    .slice(1)
    .map((q, row) => [
      { text: names[q] ?? "", stage: 0 },
      ...order.slice(0, row + 1).flatMap((p) => board.rows[place(p, q)[0]]?.[place(p, q)[1]] ?? []),
    ]);
  const head = ["", ...order.slice(0, -1).map((q) => names[q] ?? "")];
  const used = writing.used.map(([row, column]) => place(order.indexOf(row + 1), order.indexOf(column - 1)));
  return [
    { ...board, head, rows },
    { stage: writing.stage, used },
  ];
}

export function writtenAt({ boards = [], workings = [] }: Result, { writing, working }: Step): Written | undefined {
  const [shown, board] = working ? [working, workings[working.board]] : [writing, boards[writing?.board ?? -1]];
  return shown && board && inNaturalOrder([board, shown]);
}
