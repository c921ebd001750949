// Each solution of the problem set, against its prompt said again as a test on strings.
import { expect, test } from "vitest";
import { grade } from "../../../lib/index.js";
import {
  faultyFormulas,
  PROBLEM_SET,
  readSheet,
  variantOf,
  Worksheet,
  writeSheet,
} from "../../../wasm/src/homework/index.ts";
import { engine } from "../../support/command.js";

const count = (w, part) => [...w].filter((_, at) => w.startsWith(part, at)).length;
const multipleOf = (n) => (w) => Number.parseInt(`0${w}`, 2) % n === 0;
const lead = (w) => count(w, "a") - count(w, "b");

const MEANINGS = {
  "ends-b": (w) => w.endsWith("b"),
  "begins-a": (w) => w.startsWith("a"),
  "some-a": (w) => w.includes("a"),
  "even-length": (w) => w.length % 2 === 0,
  "one-b": (w) => count(w, "b") === 1,
  "odd-a": (w) => count(w, "a") % 2 === 1,
  "two-a": (w) => count(w, "a") <= 2,
  "second-b": (w) => w[1] === "b",
  "has-ab": (w) => w.includes("ab"),
  "no-bb": (w) => !w.includes("bb"),
  "ends-ab": (w) => w.endsWith("ab"),
  sorted: (w) => [...w].sort().join("") === w,
  "a-then-b": (w) => count(w, "a") === count(w, "ab"),
  alternate: (w) => !w.includes("aa") && !w.includes("bb"),
  "has-aba": (w) => w.includes("aba"),
  "same-ends": (w) => w !== "" && w[0] === w.at(-1),
  "e-a-to-b": (w) => w.startsWith("a") && w.endsWith("b"),
  "e-two-b": (w) => count(w, "b") === 2,
  "e-double": (w) => w.includes("aa") || w.includes("bb"),
  "e-threes": (w) => w.length % 3 === 0,
  "e-even-b": (w) => count(w, "b") % 2 === 0,
  "e-no-aa": (w) => !w.includes("aa"),
  "e-not-ab": (w) => !w.endsWith("ab"),
  "e-no-ab": (w) => !w.includes("ab"),
  "n-ends-abb": (w) => w.endsWith("abb"),
  "n-third": (w) => w.at(-3) === "a",
  "n-gap": (w) => [...w].some((c, at) => c === "a" && w[at + 3] === "a"),
  "n-pieces": function cut(w) {
    return w === "" || ["ab", "aba"].some((piece) => w.startsWith(piece) && cut(w.slice(piece.length)));
  },
  "n-lacking": (w) => new Set(w).size < 3,
  "n-repeat": (w) => w !== "" && w.slice(0, -1).includes(w.at(-1)),
  "a-in-threes": (w) => count(w, "a") % 3 === 0,
  "even-odd": (w) => count(w, "a") % 2 === 0 && count(w, "b") % 2 === 1,
  "by-4": multipleOf(4),
  difference: (w) => lead(w) % 3 === 0,
  "by-3": multipleOf(3),
  "by-5": multipleOf(5),
  "ab-ba": (w) => count(w, "ab") === count(w, "ba"),
  "second-last": (w) => w.at(-2) === "a",
  balanced: (w) => [...w].every((_, at) => Math.abs(lead(w.slice(0, at + 1))) <= 2),
  "by-6": multipleOf(6),
  "third-last": (w) => w.at(-3) === "a",
};

/** For the problems that bound the states: an answer within the bound. */
const SMALL_ANSWERS = {
  "n-ends-abb": "initial: 0\nfinal: 3\n0 a,b 0\n0 a 1\n1 b 2\n2 b 3",
  "n-third": "initial: 0\nfinal: 3\n0 a,b 0\n0 a 1\n1 a,b 2\n2 a,b 3",
  "n-gap": "initial: 0\nfinal: 4\n0 a,b 0\n0 a 1\n1 a,b 2\n2 a,b 3\n3 a 4\n4 a,b 4",
  "n-pieces": "initial: 0\nfinal: 0\n0 a 1\n1 b 0\n1 b 2\n2 a 0",
  "n-lacking": "initial: 0\nfinal: 1 2 3\n0 ε 1\n0 ε 2\n0 ε 3\n1 a,b 1\n2 a,c 2\n3 b,c 3",
  "n-repeat":
    "initial: 0\nfinal: 4\n0 a,b,c 0\n0 a 1\n0 b 2\n0 c 3\n1 a,b,c 1\n2 a,b,c 2\n3 a,b,c 3\n1 a 4\n2 b 4\n3 c 4",
};

function shortWords(letters) {
  const words = [""];
  for (let at = 0; words.length < 2047; at++) words.push(...letters.map((letter) => words[at] + letter));
  return words;
}

const BUILT = PROBLEM_SET.exercises.filter(({ type }) => type === "build");
const REGULAR = ["p-twice", "p-sum", "p-turns", "p-mirror"];

test.each(PROBLEM_SET.exercises.filter(({ type }) => type !== "build"))(
  "$title can be won, on the right side",
  async (problem) => {
    const ask = (request) => engine.request(request);
    const worksheet = await Worksheet.of(ask, problem.type, variantOf(problem, 0).subject);
    const moves = await worksheet.solution(ask);
    const { ending, statement } = await worksheet.position(ask, problem.type, moves);
    expect([ending.isWon, moves.side === "Regular", faultyFormulas(statement)]).toEqual([
      true,
      REGULAR.includes(problem.id),
      [],
    ]);
  },
);

test("the problem set is a sheet like any other", () => {
  expect(readSheet(writeSheet(PROBLEM_SET))).toEqual(PROBLEM_SET);
  expect(BUILT.map(({ id }) => id)).toEqual(Object.keys(MEANINGS));
});

test.each(BUILT)("$title", async (problem) => {
  const { subject: reference } = variantOf(problem, 0);
  const words = shortWords(problem.alphabet);
  const { accepted } = await engine.run("accepts-each", [reference], { words });
  expect(words.filter((word, at) => accepted[at] !== MEANINGS[problem.id](word))).toEqual([]);
  const answer =
    problem.require.length > 1
      ? { op: "minimize", inputs: [reference] }
      : { text: SMALL_ANSWERS[problem.id] ?? problem.subject.text };
  expect((await grade((request) => engine.request(request), { ...problem, reference }, answer)).message).toBe(
    "Correct.",
  );
});
