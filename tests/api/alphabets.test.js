// With an alphabet, "any other symbol" is spelled out before an operation runs. Without one, it is split.
import { expect, test } from "vitest";
import { assess, operations } from "../../lib/index.js";
import { engine } from "../support/command.js";
import { sameLanguage } from "../support/definitions.js";
import { seeded, times } from "../support/inputs.js";

const OTHER = "⟨other⟩";
const ALPHABET = ["a", "b", "c"];
const value = (kind, others, alphabet) => ({
  value: {
    kind,
    alphabet,
    states: ["p", "q"],
    initial: ["p"],
    final: ["q"],
    transitions: [
      ["p", "a", "q"],
      ...others.flatMap((symbol) => [
        ["p", symbol, "p"],
        ["q", symbol, "p"],
      ]),
    ],
  },
});
const text = (label, header = "") => ({ text: `${header}initial: p\nfinal: q\np a q\np ${label} p\nq ${label} p` });

/** For each kind of input: one that is open, and the same with its letters written out. */
const PAIRS = {
  word: [
    [value("word", [OTHER]), value("word", ["b", "c"])],
    [text("[^a]"), text("b,c")],
  ],
  buchi: [[value("buchi", [OTHER]), value("buchi", ["b", "c"])]],
  expression: [[{ expression: "([^a]a)*" }, { expression: "([b-c]a)*" }]],
};
const SETTINGS = { word: "ba", loop: "ba", label: "b", map: "a=ab, b=ε" };

/** The text of an expression is shown as it was typed, and its class is one state where letters would be two. */
const gist = ({ result, error }, isExpression) => {
  if (!isExpression) return error?.message ?? result;
  const { holds, witness, words, counts, k, height, size, accepted } = result ?? {};
  return error?.code ?? { holds, witness, words, counts, k, height, size, accepted };
};

const ON_WORDS = operations.filter(({ inputs }) => inputs[0]?.some((kind) => PAIRS[kind]));

test.each(ON_WORDS)(
  "$name gives what it gives with the letters written out",
  async ({ name: op, inputs: kinds, options }) => {
    const needed = Object.fromEntries(options.flatMap(({ name }) => (SETTINGS[name] ? [[name, SETTINGS[name]]] : [])));
    const ask = (input, more) => {
      const second =
        op === "automaton-of" ? { op: "decompose", inputs: [input], options: { form: "min", ...more } } : input;
      return engine.request({ op, inputs: [input, second].slice(0, kinds.length), options: { ...needed, ...more } });
    };
    for (const kind of kinds[0]) {
      for (const [open, spelled] of PAIRS[kind] ?? []) {
        const wanted = await ask(spelled);
        const ways = [await ask(open, { alphabet: "abc" }), await ask({ ...open, options: { alphabet: ALPHABET } })];
        if (open.text)
          ways.push(await ask(text("[^a]", "alphabet: a b c\n")), await ask(text(OTHER, "alphabet: a b c\n")));
        if (open.value) ways.push(await ask({ value: { ...open.value, alphabet: ALPHABET } }));
        for (const found of ways) {
          expect(gist(found, kind === "expression"), JSON.stringify(open)).toEqual(gist(wanted, kind === "expression"));
          if (wanted.result?.automaton?.kind === "word")
            expect(sameLanguage(found.result.automaton, wanted.result.automaton)).toBe(true);
        }
      }
    }
  },
);

test("an input's own alphabet counts, and only for that input", async () => {
  const own = { expression: "a*", options: { alphabet: "ab" } };
  expect((await engine.run("shortest-words", [{ op: "complement", inputs: [own] }], { count: 1 })).words).toEqual([
    ["b"],
  ]);
  const closed = { expression: "[^a]", options: { alphabet: "ab" } };
  expect(await engine.run("is-subset", ["[^a]", closed])).toMatchObject({ holds: false, witness: ["x"] });
});

test("two inputs, and a word among the options, are seen inside “any other”", async () => {
  const regex = (expression) => ({ expression, options: { notation: "regex" } });
  expect((await engine.run("is-morphism", [regex("a"), regex(".")])).holds).toBe(true);
  expect((await engine.run("is-morphism", [regex("."), regex("[^a]")])).holds).toBe(false);
  const loop = { kind: "word", states: ["p"], initial: ["p"], final: ["p"], transitions: [["p", OTHER, "p"]] };
  const { automaton } = await engine.run("cut", [{ value: loop }], { label: "x" });
  expect(automaton).toMatchObject({ alphabet: ["x", OTHER], transitions: [["p", OTHER, "p"]] });
});

test("a deterministic expression keeps the blocks that have “any other” in them", async () => {
  const below = seeded(8);
  const word = () => times(1 + below(2), () => ["a", "b", ".", "[^a]", "[^x]"][below(5)]).join("");
  let withOpenBlocks = 0;
  for (let round = 0; round < 150; round++) {
    const input = { expression: `(${word()}|${word()})*${word()}`, options: { notation: "regex" } };
    const { holds, expression } = await engine.run("block-deterministic", [input], { k: 2 });
    for (const notation of holds ? ["auto", "textbook"] : []) {
      const written = { expression, options: { notation } };
      expect((await engine.run("equivalent", [input, written])).holds, expression).toBe(true);
      expect((await engine.run("is-deterministic-expression", [written])).holds, expression).toBe(true);
    }
    withOpenBlocks += /\[\w?\[\^/.test(expression ?? "");
  }
  expect(withOpenBlocks).toBeGreaterThan(3);
});

test.each([
  { expression: "Σ*aaΣ*" },
  { expression: ".*aa.*" },
  { text: "initial: p\nfinal: r\np [^a] p\np a q\nq [^a] p\nq a r\nr Σ r" },
  { text: "state\ta\tΣ∖{a}\n→p\tq\tp\nq\tr\tp\n*r\tr\tr" },
  {
    value: {
      ...value("word", []).value,
      states: ["p", "q", "r"],
      final: ["r"],
      transitions: [
        ["p", OTHER, "p"],
        ["p", "a", "p"],
        ["p", "a", "q"],
        ["q", "a", "r"],
        ["r", "a", "r"],
        ["r", OTHER, "r"],
      ],
    },
  },
])("an answer ranges over the alphabet of its exercise: %j", async (answer) => {
  const task = { reference: { expression: "(a+b)*aa(a+b)*" } };
  expect(await assess((request) => engine.request(request), task, answer)).toMatchObject({ correct: true });
});
