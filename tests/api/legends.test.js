// Each colour in the pictures of a step, or of a reason, has a meaning in that step's own legend.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { operations } from "../../lib/index.js";
import { wording } from "../../wasm/src/wording/index.ts";
import { legendFor } from "../../wasm/src/wording/legends.ts";
import { lessons } from "../../web/src/gallery/lessons/index.ts";
import { engine, root, vectors } from "../support/command.js";
import { randomDfa, randomNfa, seeded, times } from "../support/inputs.js";
import { evaluate } from "../support/lessons.js";
import { element, typeOf } from "../support/schemas.js";

const coloursOf = ({ marks, groups }) => [
  ...marks.filter(({ items, edges }) => items.length + edges.length > 0).map(({ role }) => role),
  ...(groups?.length ? ["groups"] : []),
];

/** Refused requests are other tests' business. */
function expectMeanings(responses) {
  const steps = responses.flatMap(({ result }) => [result?.steps ?? [], result?.reason ?? []].flat());
  const unexplained = steps.flatMap((step) => {
    const legend = legendFor(step);
    const colours = (step.panels ?? []).flatMap(coloursOf);
    return colours.filter((colour) => !legend[colour]).map((colour) => `${step.type}: ${colour}`);
  });
  expect([...new Set(unexplained)]).toEqual([]);
  expect(steps.length).toBeGreaterThan(0);
}

async function stepped(requests) {
  const responses = [];
  for (const request of requests)
    responses.push(await engine.request({ ...request, options: { ...request.options, steps: true } }));
  return responses;
}

const below = seeded(7);
/** A rule is its symbol, the states of its children and its own state, a letter each. */
const forest = (final, rules) => ({
  value: { kind: "tree", final, transitions: rules.map((rule) => [rule[0], [...rule.slice(1, -1)], rule.at(-1)]) },
});
const INPUTS = {
  word: [...times(8, () => randomNfa(below, 3, 3)), ...times(4, () => randomDfa(below, 4))].map((value) => ({ value })),
  expression: ["∅", "(a+b)*abb", "[aa]*([ab]b+ba)b*", "(a(b+c)d)*", "a*b*", "(ab)*(a+ε)"].map((expression) => ({
    expression,
  })),
  buchi: times(3, () => ({ value: { ...randomNfa(below, 3, 3), kind: "buchi" } })),
  tree: [
    forest(["p"], ["ap"]),
    forest(["r"], ["ap", "bq", "fpqr", "fqpr"]),
    forest(["r"], ["ap", "aq", "fppr", "fqqr"]),
    forest(["r", "s"], ["ap", "aq", "bq", "fpqr", "fqpr", "bu"]),
  ],
  relation: [{ text: "1 2 × a\n2 × b" }, { text: "1 × a\n2 × a b" }],
  algebra: [{ text: "subset: 1\nnot(0) = 1\nnot(1) = 0" }],
  dtd: [{ expression: "((a, b)*, a?)" }],
  schema: [{ text: typeOf(element("a", 0) + element("a")) }],
};
const SETTINGS = { word: "ab", loop: "b", tree: "f(a,b)", label: "a", map: "a=ab, b=ε" };

/** Each input with itself and with the next, under each choice and each flag. */
function requestsFor({ name, inputs: kinds, options }) {
  const needed = Object.fromEntries(options.flatMap(({ name }) => (name in SETTINGS ? [[name, SETTINGS[name]]] : [])));
  const variants = options.flatMap((option) =>
    (option.choices ?? (option.type === "flag" ? [!option.default] : [])).map((value) => ({ [option.name]: value })),
  );
  const all = kinds[0]?.flatMap((kind) => INPUTS[kind]) ?? [undefined];
  const choices = all.flatMap((input, at) =>
    kinds.length > 1
      ? [input, all[at + 1] ?? input].map((second) => [input, second])
      : [[input].slice(0, kinds.length)],
  );
  return choices.flatMap((inputs) =>
    [{}, ...variants].map((variant) => ({ op: name, inputs, options: { ...needed, ...variant } })),
  );
}

test("the colours of every operation have meanings", async () => {
  expectMeanings(await stepped(operations.flatMap(requestsFor)));
});

test("the colours of the shared vectors have meanings", async () => {
  const cases = readdirSync(join(root, "tests/vectors")).flatMap((name) => vectors(name.replace(".jsonl", "")));
  expectMeanings(await stepped(cases.map(({ request }) => request)));
});

test("the colours of the lessons have meanings", async () => {
  const responses = [];
  for (const { workspace } of lessons) {
    for (const { name } of workspace.items) responses.push(await evaluate(workspace, name, { steps: true }));
  }
  expectMeanings(responses);
});

test("two runs side by side are worded as each is alone", () => {
  const both = (facts) => legendFor({ type: "run.both", facts });
  const alone = (type) => legendFor({ type, facts: {} });
  expect(both({ position: 0, isEnd: false })).toEqual(alone("run.start"));
  expect(both({ position: 1, isEnd: false })).toEqual(alone("run.letter"));
  expect(both({ position: 1, isEnd: true })).toEqual(alone("run.end"));
});

test("a type wins over its topic, and nothing stands in for a missing row", () => {
  expect(legendFor({ type: "height.pivot", facts: {} }).focus).toBe("taken out");
  expect(legendFor({ type: "never.split", facts: {} })).toEqual({ focus: "gates", groups: "the orbit" });
  expect(legendFor({ type: "no.such", facts: {} })).toEqual({});
});

test("a meaning is at most five words, without a capital", () => {
  const meanings = Object.keys(wording).flatMap((type) => Object.values(legendFor({ type, facts: {} })));
  expect(meanings.filter((meaning) => meaning.split(" ").length > 5 || /\p{Lu}/u.test(meaning))).toEqual([]);
});
