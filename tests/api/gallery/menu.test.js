// What a student types into the menu of operations, and what Enter then runs.
import { expect, test } from "vitest";
import { offered } from "../../../web/src/shell/catalogue.ts";

const MEANT = {
  determinize: [
    "subset",
    "subset construction",
    "powerset",
    "NFA to DFA",
    "nfa2dfa",
    "nfa -> dfa",
    "determinise",
    "det",
  ],
  minimize: ["minimize", "minimise", "min", "minimal DFA", "minimization"],
  "minimize table": ["table filling", "table-filling", "marking"],
  "minimize hopcroft": ["Hopcroft", "hopcroft's"],
  "minimize moore": ["moore", "partition refinement"],
  "minimize brzozowski": ["double reversal"],
  "to-expression": ["state elimination", "dfa to regex", "GNFA"],
  "to-expression arden": ["arden", "Arden’s lemma", "equations"],
  thompson: ["thompson", "regex to nfa"],
  "remove-epsilon": ["epsilon closure", "remove lambda"],
  intersect: ["product", "intersection", "cross product"],
  union: ["union"],
  complement: ["complement", "not"],
  complete: ["trap state", "sink"],
  equivalent: ["equivalence", "equal"],
  accepts: ["simulate", "run", "test a string"],
  pump: ["pumping lemma"],
  nerode: ["Myhill-Nerode"],
  reverse: ["reverse", "mirror"],
  star: ["kleene star"],
  "to-grammar": ["grammar"],
  derivatives: ["derivative"],
  "is-subset": ["inclusion"],
  "subset-expansion": ["subset expansion"],
};

const firstFor = (search) => {
  const [{ op, options } = {}] = offered("expression", search);
  return [op, options?.method].filter(Boolean).join(" ");
};

test("the first entry is what is meant", () => {
  const found = Object.entries(MEANT).flatMap(([meant, all]) => all.map((search) => [search, meant, firstFor(search)]));
  expect(found.length).toBeGreaterThan(40);
  expect(found.filter(([, meant, first]) => meant !== first)).toEqual([]);
  expect(offered("word", "zebra")).toEqual([]);
});
