// Typical wrong answers, each with the range of credit that a teacher could defend. The ranges are model-labelled.
import { expect, test } from "vitest";
import { assess, hintsFor } from "../../../lib/index.js";
import { sentence } from "../../../wasm/src/wording/index.ts";
import { engine } from "../../support/command.js";
import { sameLanguage } from "../../support/definitions.js";
import { randomDfa, seeded } from "../../support/inputs.js";

const ask = (request) => engine.request(request);

/** Each row has the targets of a state, letter by letter, with - for none. State 0 is initial. */
function dfa(final, rows, letters = "ab", initial = "0") {
  const transitions = rows
    .split(" ")
    .flatMap((row, from) => [...row].flatMap((to, at) => (to === "-" ? [] : `q${from} ${letters[at]} q${to}`)));
  const named = (states) => [...states].map((q) => `q${q}`).join(" ");
  return [`initial: ${named(initial)}`, `final: ${named(final)}`, ...transitions].join("\n");
}

const SLIP = [0.5, 0.9];
const NEARLY = [0.7, 0.9];
const SOME = [0.2, 0.6];
const LITTLE = [0, 0.3];
const GUESS = [0, 0.1];

const ENDS_B = "(a+b)*b";
const EVEN_A = "(b+ab*a)*";
const HAS_ABA = "(a+b)*aba(a+b)*";
const ENDS_ABB = "(a+b)*abb";
const NO_AA = "(b+ab)*(a+ε)";
const THIRD_LAST = "(a+b)*a(a+b)(a+b)";
const BY_5 = dfa("0", "01 23 40 12 34", "01");
const EVEN_ODD = dfa("2", "12 03 30 21");

// biome-ignore format: one answer a row
const ANSWERS = [
  ["no final state", HAS_ABA, dfa("", "10 12 30 33"), SLIP],
  ["none of three final states", "b*(a+ε)b*(a+ε)b*", dfa("", "10 21 32 33"), SLIP],
  ["every state final", ENDS_B, dfa("01", "01 01"), SLIP],
  ["no initial state", ENDS_ABB, dfa("3", "10 12 13 10", "ab", ""), SLIP],
  ["the arrow on another state", BY_5, dfa("0", "01 23 40 12 34", "01", "1"), SLIP],
  ["odd for even", EVEN_A, dfa("1", "10 01"), SLIP],
  ["odd for even, as an expression", EVEN_A, "b*a(b+ab*a)*", SLIP],
  ["contains for does not contain", NO_AA, dfa("2", "10 20 22"), SLIP],
  ["capital letters", ENDS_B, dfa("1", "01 01", "AB"), NEARLY],
  ["capital letters in an expression", ENDS_ABB, "(A+B)*ABB", NEARLY],
  ["capital letters and a slip", ENDS_B, dfa("1", "01 11", "AB"), [0.4, 0.7]],
  ["0 and 1 for a and b", ENDS_B, "(0+1)*1", NEARLY],
  ["a and b exchanged", ENDS_ABB, dfa("3", "01 21 31 01"), SLIP],
  ["contains for ends in", ENDS_B, dfa("1", "01 11"), [0.5, 0.65]],
  ["back to the start on a mismatch", HAS_ABA, dfa("3", "10 02 30 33"), SLIP],
  ["back to the start on every mismatch", ENDS_ABB, dfa("3", "10 02 03 00"), SOME],
  ["the last loop forgotten", HAS_ABA, dfa("3", "10 12 30 --"), SOME],
  ["one transition missing", EVEN_ODD, dfa("2", "12 03 30 2-"), SLIP],
  ["one transition too many", "a*b*", dfa("01", "01 01"), SLIP],
  ["one wrong remainder", BY_5, dfa("0", "01 23 40 12 33", "01"), SLIP],
  ["two wrong remainders", BY_5, dfa("0", "01 23 41 12 33", "01"), SOME],
  ["the empty word refused", EVEN_A, dfa("2", "12 21 12"), NEARLY],
  ["only one of two conditions", EVEN_ODD, dfa("0", "10 01"), [0.1, 0.5]],
  ["an NFA whose loop lacks a letter", THIRD_LAST, "initial: p\nfinal: s\np a p\np a q\nq a,b r\nr a,b s", SLIP],
  ["an NFA with a loop at its end", THIRD_LAST, "initial: p\nfinal: s\np a,b p\np a q\nq a,b r\nr a,b s\ns a s", SLIP],
  ["second for third from the end", THIRD_LAST, "(a+b)*a(a+b)", [0.1, 0.6]],
  ["once or more for any number", "a*b*", "aa*bb*", SLIP],
  ["a star forgotten", "a*ba*ba*", "a*baba*", SLIP],
  ["brackets forgotten", ENDS_ABB, "a+b*abb", SLIP],
  ["the last a not allowed", NO_AA, "(b+ab)*", SLIP],
  ["both loops forgotten", EVEN_A, dfa("0", "1- 0-"), SOME],
  ["both loops forgotten, as an expression", EVEN_A, "(aa)*", SOME],
  ["the empty word too many", ENDS_B, "(a*b)*", NEARLY],
  ["one letter wrong", ENDS_ABB, "(a+b)*aba", SLIP],
  ["the end left open", HAS_ABA, "(a+b)*aba", SOME],
  ["only the word itself", HAS_ABA, "aba", LITTLE],
  ["begins with for ends in", ENDS_ABB, "abb(a+b)*", LITTLE],
  ["at least three letters", HAS_ABA, dfa("3", "11 22 33 33"), GUESS],
  ["at least three letters, as an expression", HAS_ABA, "(a+b)(a+b)(a+b)(a+b)*", GUESS],
  ["even length for an even number of a", EVEN_A, dfa("0", "11 00"), GUESS],
  ["everything", ENDS_B, "(a+b)*", GUESS],
  ["everything, drawn", "a*", dfa("0", "00"), GUESS],
  ["nothing", HAS_ABA, "∅", GUESS],
  ["one word", EVEN_ODD, "b", GUESS],
  ["the answer to another exercise", EVEN_A, dfa("1", "01 01"), GUESS],
];

test.each(ANSWERS)("%s", async (_, solution, text, [least, most]) => {
  const found = await assess(ask, { reference: { text: solution } }, { text });
  expect(found.credit).toBeGreaterThanOrEqual(least);
  expect(found.credit).toBeLessThanOrEqual(most);
  expect(hintsFor(found).map(sentence).length).toBeGreaterThan(2);
});

test("any one edit of a DFA leaves at least half", async () => {
  const below = seeded(21);
  let wrong = 0;
  for (let round = 0; round < 120; round++) {
    const right = randomDfa(below, 2 + below(5));
    const [at, q] = [below(right.transitions.length), right.states[below(right.states.length)]];
    const changes = [
      { transitions: right.transitions.toSpliced(at, 1) },
      { transitions: right.transitions.with(at, right.transitions[at].with(2, q)) },
      { final: right.final.includes(q) ? right.final.filter((p) => p !== q) : [...right.final, q] },
      { initial: [q] },
    ];
    const answer = { ...right, ...changes[round % 4] };
    if (sameLanguage(right, answer)) continue;
    const { credit } = await assess(
      ask,
      { reference: { value: right }, require: ["deterministic"] },
      { value: answer },
    );
    expect(credit, JSON.stringify([right, answer])).toBeGreaterThanOrEqual(0.5);
    wrong++;
  }
  expect(wrong).toBeGreaterThan(40);
});

test.each([HAS_ABA, ENDS_ABB, NO_AA, EVEN_ODD, THIRD_LAST])("random DFAs earn next to nothing for %j", async (text) => {
  const below = seeded(5);
  let sum = 0;
  for (let round = 0; round < 40; round++)
    sum += (await assess(ask, { reference: { text } }, { value: randomDfa(below, 2 + below(4)) })).credit;
  expect(sum / 40).toBeLessThan(0.1);
});
