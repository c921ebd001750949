/** The cells of a transition table, with quotation marks round whatever table.ts would read otherwise. */
import { OTHER, type WordAutomaton } from "../model/values.ts";
import { columnsOf } from "./label-writing.ts";
import { quote, writeName } from "./names.ts";
import { NOTHING, plainCell, SUFFIX } from "./table.ts";
import { isCorner, MARKS } from "./table-layout.ts";
import { ASSIGNMENT, CLOSURE, FLAGS, REMARKS, ROLES, STATE_WORD, WORDED_HEAD } from "./table-words.ts";

const MISLEADING_HEADS = [
  ...[FLAGS.initial, FLAGS.final, REMARKS, ROLES, CLOSURE, WORDED_HEAD, ASSIGNMENT],
  /^(?:inputs?|-+>|→)|^(?!\[)[^,]*[;|]/i,
];

/** The cells of a table, its header first. `merges` gives a class of like symbols one column. */
export function cellsOf(a: WordAutomaton, merges: boolean): string[][] {
  const columns = columnsOf(a, merges || !!a.alphabet?.includes(OTHER));
  const [initial, final] = [new Set(a.initial), new Set(a.final)];
  const guarded = (text: string, misleads: boolean) => (misleads && !text.startsWith('"') ? quote(text) : text);
  const name = (q: string) =>
    guarded(
      writeName(q),
      /^[-=<#{]|^[+±−]\w+$|^\(\w+\)$|^\w+ ?:|^:|[;.:]$/.test(q) ||
        [MARKS, SUFFIX, NOTHING, STATE_WORD].some((form) => form.test(q)) ||
        plainCell(q) !== q,
    );
  // The check for misreadings doubts what may spell ε, and a symbol that other symbols spell.
  const symbols = new Set(a.alphabet);
  const isDoubted = ([first = "", ...rest]: string) =>
    rest.length === 0
      ? /[eE]/.test(first) && !["d", "f", "D", "F"].some((letter) => symbols.has(letter))
      : first !== "[" && rest.every((letter) => letter === first || symbols.has(letter));
  const head = (text: string) =>
    guarded(
      text,
      isCorner(text) ||
        /^(?:[Є^→]|null|nil|empty)$/.test(text) ||
        MISLEADING_HEADS.some((form) => form.test(text)) ||
        isDoubted(text),
    );
  const rows = a.states.map((q) => [
    `${initial.has(q) ? "→" : ""}${final.has(q) ? "*" : ""}${name(q)}`,
    ...columns.map(({ targets }) => (targets.get(q) ?? []).map(name).join(", ")),
  ]);
  if (columns.length === 0) return [["state", "ε"], ...rows.map((row) => [...row, ""])];
  return [
    [
      "state",
      ...columns.map((column) =>
        column.labels.length > 1 || column.labels[0] === OTHER ? column.head : head(column.head),
      ),
    ],
    ...rows,
  ];
}
