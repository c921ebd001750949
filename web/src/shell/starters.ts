import { BLANK_AUTOMATON, type Item } from "#api";
import { expression, text } from "../gallery/lesson.ts";
import { schemaOf } from "../gallery/lessons/schemas.ts";

export const TYPED: Omit<Item, "name"> = { source: expression("(a+b)*") };
export const DRAWN: Omit<Item, "name"> = { source: { type: "value", value: BLANK_AUTOMATON } };

/** What the menu "New" offers. Each starts as a small example, which shows its syntax. */
export const STARTERS: [title: string, item: Omit<Item, "name">][] = [
  ["Expression", TYPED],
  ["Automaton, drawn", DRAWN],
  ["Automaton, typed", { source: text("initial: p", "final: q", "p a,b p", "p a q"), view: "text" }],
  ["Grammar", { source: text("S -> aS | bA", "A -> aS | ε"), view: "text" }],
  ["Tree automaton", { source: text("kind: tree", "final: r", "a -> p", "f(p, p) -> r"), view: "text" }],
  [
    "Büchi automaton",
    { source: text("kind: buchi", "initial: p", "final: q", "p b p", "p a q", "q a q", "q b p"), view: "text" },
  ],
  ["Relation", { source: text("kind: relation", "rows: 1 2 3 4 5 6 7 8", "columns: 1 2 3 4 5 6", "2 3 4 × 2 3") }],
  [
    "Algebra",
    {
      source: text("kind: algebra", "subset: 1", "and(0, 0) = 0", "and(0, 1) = 0", "and(1, 0) = 0", "and(1, 1) = 1"),
      view: "text",
    },
  ],
  [
    "XML Schema",
    { source: schemaOf("paper", '<element name="title"/>', '<element name="author" maxOccurs="unbounded"/>') },
  ],
  ["DTD or content model", { source: { type: "dtd", text: "(a | b | (a, b))" } }],
];
