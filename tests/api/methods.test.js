// The textbook methods as a caller meets them: their options, warnings and sentences.
import { expect, test } from "vitest";
import { generated } from "../../wasm/src/practice/methods.ts";
import { sentence } from "../../wasm/src/wording/index.ts";
import { isOnDescription, PRACTICE_TYPES } from "../../wasm/src/workspace/practice-types.ts";
import { engine } from "../support/command.js";
import { accepts, sameLanguage } from "../support/definitions.js";
import { times } from "../support/inputs.js";

const PARTIAL = { text: "initial: p\nfinal: r s\np a q\np b t\nq a r\nt a s" };
const spelled = (words) => words.map((word) => word.join(""));

test("a pair's word is accepted from just one of its states, and an added sink is no state", async () => {
  const { separated, separatedCount, alike } = await engine.run("distinguish", [PARTIAL]);
  expect(alike.map((states) => states.toSorted().join("")).sort()).toEqual(["qt", "rs"]);
  expect([separated.length, separatedCount]).toEqual([8, 8]);
  for (const { states, word } of separated) {
    const runs = await Promise.all(states.map((from) => engine.run("accepts", [PARTIAL], { from, word })));
    expect(runs.filter(({ holds }) => holds)).toHaveLength(1);
  }
  const tried = await engine.run("distinguish", [PARTIAL], { pair: "p,q", steps: true });
  expect(tried.reason.text).toBe("a tells p and q apart: it is accepted only from the second of them.");
  expect(tried.steps.map(({ facts }) => facts.pair.join(""))).toEqual(["pq", "qr"]);
  await expect(engine.run("distinguish", [PARTIAL], { pair: "p" })).rejects.toThrow("two states");
});

test("minimize says when it leaves the sink out, and can keep it", async () => {
  expect(await engine.run("minimize", ["ab"])).toMatchObject({ stateCount: 3, sinkLeftOut: true });
  expect(await engine.run("minimize", ["ab"], { complete: true })).toMatchObject({ stateCount: 4, sinkLeftOut: false });
  expect(await engine.run("minimize", ["(a+b)*a"])).toMatchObject({ stateCount: 2, sinkLeftOut: false });
});

test.each(["hopcroft", "moore", "table"])("the steps of %s have a board, and no set of sets", async (method) => {
  const { steps, boards } = await engine.run("minimize", ["(a+b)*abb"], { method, steps: true });
  expect(boards.map(({ title }) => title)).toEqual(["subsets", "names", method === "table" ? "pairs" : "partition"]);
  expect(steps.filter(({ text }) => text.includes("{{"))).toEqual([]);
});

test("a word is derived in the very grammar that was given", async () => {
  const derive = async (rules, word) => (await engine.run("from-grammar", [], { rules, word })).derivation;
  expect(await derive("S -> aS | bA; A -> b", "abb")).toEqual(["S", "aS", "abA", "abb"]);
  expect(await derive("S -> Sa | Ab; A -> b", "bba")).toEqual(["S", "Sa", "Aba", "bba"]);
  expect(await derive("S -> aS | b", "ba")).toBeUndefined();
});

test("a map that leaves letters out, or names foreign ones, gets a warning", async () => {
  const { result, warnings } = await engine.request({
    op: "image",
    inputs: [{ expression: "ab" }],
    options: { map: "a=01, c=0" },
  });
  expect(accepts(result.automaton, [..."01b"])).toBe(true);
  expect(warnings.map(({ message }) => message.match(/“.”/)[0])).toEqual(["“c”", "“b”"]);
});

test("a pumped word keeps its own letters where the alphabet is open", async () => {
  const { pumping } = await engine.run("pump", [{ expression: "a.*b", options: { notation: "regex" } }], {
    word: "aéüb",
    power: 3,
  });
  expect(spelled([pumping.u, pumping.v, pumping.w, pumping.pumped])).toEqual(["aé", "ü", "b", "aéüüüb"]);
});

test("a comparison names its objects where it is told their names", async () => {
  const { reason } = await engine.run("equivalent", ["a*", "a*+b"]);
  expect(reason.text).toMatch(/^The second accepts b, and the first does not/);
  const facts = { ...reason.facts, firstName: "{word}", secondName: "B" };
  expect(sentence({ ...reason, facts })).toMatch(/^B accepts b, and \{word\} does not/);
});

const instance = async (method, level, seed) => {
  const subject = generated(method, seed, level);
  if (isOnDescription(method)) return subject.options.language;
  const { automaton, expression } = await engine.run("random", [], (subject.inputs[0] ?? subject).options);
  return expression ?? automaton;
};

test.each(PRACTICE_TYPES)("the instances for %s vary, and are small and connected", async (method) => {
  for (const level of [1, 2, 3]) {
    const drawn = await Promise.all(times(12, (seed) => instance(method, level, seed)));
    expect(new Set(drawn.map((each) => JSON.stringify(each))).size).toBeGreaterThan(3);
    for (const value of drawn.filter((each) => each.states)) {
      const { automaton } = await engine.run("trim", [{ value }]);
      expect([automaton.states, sameLanguage(automaton, value)]).toEqual([value.states, true]);
      expect(value.states.length).toBeLessThanOrEqual(8);
    }
  }
});

// Links and saved progress hold only the method, the level and the seed.
test("a seed gives the instance that it always has", async () => {
  const brief = (a) =>
    a.states ? `${a.final}: ${a.transitions.map((t) => t.join("")).join(" ")}`.replaceAll("q", "") : a;
  const lines = PRACTICE_TYPES.flatMap((method) =>
    [1, 2, 3].map(async (level) => `${method} ${level}  ${brief(await instance(method, level, 7))}\n`),
  );
  await expect((await Promise.all(lines)).join("")).toMatchFileSnapshot("../stored/instances-1.txt");
});
