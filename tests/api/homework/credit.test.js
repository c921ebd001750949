import { expect, test } from "vitest";
import { assess, grade, hintsFor, operations } from "../../../lib/index.js";
import { sentence } from "../../../wasm/src/wording/index.ts";
import { engine } from "../../support/command.js";
import { sameLanguage } from "../../support/definitions.js";
import { ENDS_IN_B, HAS_B } from "../../support/homework.js";
import { randomDfa, randomNfa, seeded } from "../../support/inputs.js";

const ask = (request) => engine.request(request);
const marked = (text, reference = "(a+b)*b", more = {}) =>
  assess(ask, { reference: { expression: reference }, ...more }, { text });
const hints = async (...given) => hintsFor(await marked(...given)).map(sentence);

test("the formula, worked by hand", async () => {
  // All that ends in b is accepted. Of the words of length n that end in a, only aⁿ is refused. One edit gives a half.
  const words = [1, 2, 3, 4, 5, 6, 7, 8].reduce((sum, n) => sum + 2 ** (1 - n), 0) / 8;
  const credit = Math.floor(100 * (0.5 + 0.4 * words ** 2)) / 100;
  expect((await marked(HAS_B)).credit).toBe(credit);
  expect((await marked("a*b(a+b)*")).credit).toBe(credit);
  expect((await marked("(a+b)*bb*a*b*(a+b)*", "(a+b)*b", { require: ["deterministic"] })).credit).toBe(0.26);
  expect((await marked("(a+b)*b", "(a+b)*b", { require: ["deterministic"] })).credit).toBe(0.5);
  expect((await marked(ENDS_IN_B, "(a+b)*b", { answerAs: "expression" })).message).toContain("be an expression");
});

test.each(["∅", "(a+b)*", "Σ*", "(a+b)*+c", "initial: p\nfinal: p\np a,b p"])(
  "%j accepts nothing or everything, and earns nothing",
  async (text) => expect((await marked(text)).credit).toBe(0),
);

test("only a right answer earns all", async () => {
  const below = seeded(11);
  const credits = new Set();
  for (let round = 0; round < 150; round++) {
    const [reference, answer] = [
      randomDfa(below, 1 + below(3)),
      round % 2 ? randomDfa(below, 2) : randomNfa(below, 2, 4),
    ];
    const found = await assess(ask, { reference: { value: reference } }, { value: answer });
    if (sameLanguage(reference, answer)) expect(found.credit).toBe(1);
    else expect(found.credit >= 0 && found.credit <= 0.9, `${found.credit}`).toBe(true);
    expect(hintsFor(found).map(sentence).length > 0).toBe(!found.correct);
    credits.add(found.credit);
  }
  expect(credits.size).toBeGreaterThan(10);
  expect(credits).toContain(1);
  expect((await marked("(a+b)*b+a^40")).credit).toBeLessThanOrEqual(0.9);
});

test("hints go from the run to the edit", async () => {
  expect(await hints(HAS_B)).toEqual([
    "Follow ba through your answer. It should not end in a final state.",
    "It accepts too much, such as ba. No word is lacking.",
    "One edit is enough. Look at q.",
    "From q, let a lead to p instead of q.",
  ]);
  expect((await hints("(a*b)*"))[1]).toMatch(/^Only the empty word is wrong/);
  expect((await hints("a*b"))[1]).toMatch(/^It accepts too little: bb/);
  expect((await hints(ENDS_IN_B, "(a+b)*ab"))[2]).toBe(
    "There are too few states. a and ε both lead to p, but they need different states: ab should be accepted, and b refused.",
  );
});

test("an expression gets the part that is at fault, and a DFA that is too large the pair to merge", async () => {
  expect((await hints("(a+b)*aba", "(a+b)*abb")).slice(2)).toEqual([
    "One edit is enough. Look at the marked part: (a+b)*ab⟦a⟧.",
    "With 1 edit it is right: (a+b)*abb.",
  ]);
  expect((await hints("aba", "(a+b)*aba(a+b)*")).slice(2)).toEqual([
    "aaba should be accepted, but a cannot follow a at the marked letter of ⟦a⟧ba.",
    "Ask what must be remembered of the letters so far. There are 4 cases, which arise after ε, a, ab and aba.",
  ]);
  const large = "initial: p\nfinal: q\np a r\np b q\nq a p\nq b q\nr a p\nr b q";
  for (const conditions of [{ require: ["minimal"] }, { mostStates: 2 }])
    expect((await hints(large, "(a+b)*b", conditions)).at(-1)).toBe(
      "The same words are accepted from p and r, so the two can be merged.",
    );
});

test("a slip that also breaks a condition is one mistake", async () => {
  const forked = `${ENDS_IN_B}\nq a q`;
  expect((await marked(forked, "(a+b)*b", { require: ["deterministic"] })).credit).toBeGreaterThanOrEqual(0.5);
});

test.each([
  ["~(Σ*aaΣ*)", {}, "only union, product and star"],
  ["Σ* ∖ Σ*aaΣ*", {}, "only union, product and star"],
  ["(b+ab)*(a+ε) ∩ Σ*", {}, "only union, product and star"],
  ["(b+ab)*(a+ε)", { mostStates: 9 }, "should be an automaton"],
  ["(b+ab)*(a+ε)", { answerAs: "automaton" }, "should be an automaton"],
])("under `plain`, %j is no way round the task", async (text, more, fault) => {
  const found = await marked(text, "(b+ab)*(a+ε)", { require: ["plain"], ...more });
  expect(found).toMatchObject({ correct: false, credit: 0, message: expect.stringContaining(fault) });
  expect((await marked(text, "(b+ab)*(a+ε)")).correct).toBe(true);
});

test.each(["(b|ab)*a?", "b*(ab+)*a{0,1}", "([^a]+ab)*(a+ε)", "initial: p\nfinal: p q\np b p\np a q\nq b p"])(
  "%j is plain",
  async (text) => {
    const options = text.includes("{")
      ? { notation: "programmer" }
      : text.includes("^")
        ? { notation: "textbook" }
        : {};
    const task = { reference: { expression: "(b+ab)*(a+ε)" }, require: ["plain"] };
    expect((await grade(ask, task, { text, options })).message).toBe("Correct.");
  },
);

test("an expression on an edge is not plain", async () => {
  const answer = { text: 'digraph { s [shape=point]; q [shape=doublecircle]; s -> p; p -> q [label="a*b"] }' };
  const task = { reference: { expression: "a*b" } };
  const read = { ...answer, options: { labels: "expressions" } };
  expect((await grade(ask, task, read)).correct).toBe(true);
  expect((await grade(ask, { ...task, require: ["plain"] }, read)).message).toContain("not expressions");
});

test("a tree automaton is right or wrong, with no hints", async () => {
  const task = { reference: { text: "final: r\na -> p\nf(p,p) -> r" } };
  const found = await assess(ask, task, { text: "final: p\na -> p\nf(p,p) -> p" });
  expect([found.credit, hintsFor(found)]).toEqual([0, []]);
});

const SMALLEST = { reference: { expression: "(a+b)*a(a+b)" }, require: ["smallest"] };
const GUESSING = "initial: p\nfinal: r\np a,b p\np a q\nq a,b r";

test.runIf(operations.some(({ name }) => name === "smallest-nfa"))("a smallest NFA", async () => {
  expect((await grade(ask, SMALLEST, { text: GUESSING })).correct).toBe(true);
  const dfa = { op: "minimize", inputs: [SMALLEST.reference] };
  expect((await grade(ask, SMALLEST, dfa)).message).toContain("it has 4 states, and 3 would do");
  expect((await grade(ask, { ...SMALLEST, require: ["minimal"] }, dfa)).correct).toBe(true);
});

test("neither a bound that is not exact, nor a block, decides what is smallest", async () => {
  const inexact = { ok: true, warnings: [], result: { stateCount: 3, exact: false, lowerBound: 2 } };
  const unsure = async (request) => (request.op === "smallest-nfa" ? inexact : ask(request));
  expect((await grade(unsure, SMALLEST, { text: GUESSING })).correct).toBe(true);
  const blocks = "initial: p\nfinal: r\np a,b p\np [aa] r\np [ab] r";
  expect((await grade(unsure, SMALLEST, { text: blocks })).message).toContain("has blocks");
});
