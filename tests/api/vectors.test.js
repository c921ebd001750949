// Requests with answers that a separate, slow implementation computed from the definitions, through `automata batch`.
import { expect, test } from "vitest";
import { batch, engine, vectors } from "../support/command.js";
import { accepts, longestLabel, properties, sameLanguage } from "../support/definitions.js";

/** Lists are compared in any order, but a word is not a list. */
function unordered(value, isWord = false) {
  if (Array.isArray(value)) return isWord ? value : value.map((item) => JSON.stringify(unordered(item, true))).sort();
  return typeof value === "object" && value !== null
    ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, unordered(item)]))
    : value;
}

async function automataIn({ automaton, expression }) {
  const positions =
    expression === undefined
      ? undefined
      : (await engine.run("glushkov", [expression], { notation: "textbook" })).automaton;
  const all = [automaton, positions].filter(Boolean);
  expect(all).not.toEqual([]);
  return all;
}

const CHECKS = {
  states: (result) => result.automaton.states.length,
  transitions: (result) => result.automaton.transitions.length,
  atMostStates: (result, most) => Math.max(result.automaton.states.length, most),
  separated: (result) => result.separated.map(({ states, word }) => [...states, word.length]),
  counts: (result) => result.counts,
  rectangleCount: (result) => result.rectangles.length,
  witnessLength: (result) => result.witness.length,
  witnessIn: (result, a) => accepts(a, result.witness) && a,
  language: async (result, a) => (await automataIn(result)).every((each) => sameLanguage(each, a)) && a,
  maxBlock: async (result, k) =>
    (await automataIn(result)).every((a) => properties.deterministic(a) && longestLabel(a) <= k) && k,
  is: (result, names) => names.filter((name) => properties[name](result.automaton)),
};

test.each([
  "classical",
  "textbook",
  "closures",
  "block",
  "block-large",
  "any-k",
  "schemas",
  "reversible",
  "predictable",
  "geometry",
  "trees",
])("%s.jsonl", async (name) => {
  const cases = vectors(name);
  const responses = batch(cases.map(({ request }) => request));
  expect(responses).toHaveLength(cases.length);
  for (const [at, { request, expect: wanted }] of cases.entries()) {
    const where = `line ${at + 1}, ${request.op}`;
    expect(responses[at].error, where).toBeUndefined();
    const { result } = responses[at];
    for (const [key, value] of Object.entries(wanted)) {
      if (CHECKS[key]) expect(await CHECKS[key](result, value), `${where}: ${key}`).toEqual(value);
      else expect(unordered(result[key]), `${where}: ${key}`).toEqual(unordered(value));
    }
  }
});
