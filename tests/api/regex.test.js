// The regex notation, held against the runtime's own RegExp.
import { expect, test } from "vitest";
import { engine } from "../support/command.js";
import { seeded, times } from "../support/inputs.js";

const ATOMS = String.raw`a b é 😀 " . \. \n \x61 \u00e9 \u{1F600} \uD83D\uDE00 \cJ \d \D \w \W \s \S
    [ab] [^a] [a-c\d] [^\s"] [\S\n] [^\W_] [] [^] [-a] [\]\b] () ε`
  .split(/\s+/)
  .concat(" ", "[ a]");
const COUNTS = ["", "", "", "*", "+", "?", "*?", "+?", "??", "{2}", "{0,2}", "{1,}", "{2}?"];
const CHARACTERS = [...'abcé😀" .\n7_-]ε,\u0301\u00A0'];

const below = seeded(11);
const pick = (items) => items[below(items.length)];
let groups = 0;

function pattern(depth) {
  const factor = () => {
    const atom =
      depth > 0 && below(3) === 0 ? `(${pick(["", "?:", `?<g${groups++}>`])}${pattern(depth - 1)})` : pick(ATOMS);
    return atom + pick(COUNTS);
  };
  return times(1 + below(2), () => times(below(4), factor).join("")).join("|");
}

const anchored = () => `${pick(["", "^"])}${pattern(1)}${pick(["", "$"])}`;
const matcher = (source) => (word) => new RegExp(`^(?:${source})$`, "us").test(word.join(""));
const inputOf = (expression) => ({ expression, options: { notation: "regex" } });
const someWords = () => times(40, () => times(below(4), () => pick(CHARACTERS)));
const judged = async (input, words) => (await engine.run("accepts-each", [input], { words })).accepted;

test("a pattern accepts what RegExp matches, and so does the one that is written back", async () => {
  let matched = 0;
  for (let round = 0; round < 400; round++) {
    const source = anchored();
    const shortest = await engine.run("shortest-words", [inputOf(source)], { count: 8 });
    const words = [...shortest.words, ...someWords()];
    const wanted = words.map(matcher(source));
    expect(wanted.slice(0, shortest.words.length), source).not.toContain(false);
    expect(await judged(inputOf(source), words), source).toEqual(wanted);
    const texts = words.map((word) => word.join("")).filter((text) => text !== "ε");
    expect(await judged(inputOf(source), texts), source).toEqual(texts.map((text) => matcher(source)([text])));
    const { expression } = await engine.run("to-expression", [inputOf(source)], { output: "regex" });
    expect(words.map(matcher(expression)), `${source} as ${expression}`).toEqual(wanted);
    matched += wanted.filter(Boolean).length;
  }
  expect(matched).toBeGreaterThan(3000);
});

test("products, complements and witnesses are right about characters that only one side names", async () => {
  const OPERATIONS = {
    intersect: (x, y) => x && y,
    union: (x, y) => x || y,
    difference: (x, y) => x && !y,
    complement: (x) => !x,
  };
  for (let round = 0; round < 150; round++) {
    const sources = [pattern(0), pattern(0)];
    const [first, second] = sources.map(matcher);
    const inputs = sources.map(inputOf);
    const words = someWords();
    for (const [op, combine] of Object.entries(OPERATIONS)) {
      const made = { op, inputs: inputs.slice(0, combine.length) };
      expect(await judged(made, words), `${op} ${sources}`).toEqual(
        words.map((word) => combine(first(word), second(word))),
      );
    }
    const { holds, witness, acceptedBy } = await engine.run("equivalent", inputs);
    if (holds) expect(words.map(first)).toEqual(words.map(second));
    else expect([first(witness), second(witness)], String(sources)).toEqual([acceptedBy === 0, acceptedBy === 1]);
  }
});

test.each([
  ["(a)\\1", "back-reference"],
  ["(?<n>a)\\k<n>", "back-reference"],
  ["a(?=b)", "look-around"],
  ["(?<!a)b", "look-around"],
  ["\\ba", "look-around"],
  ["\\p{L}", "Unicode property"],
  ["a^b", "only at the very ends"],
  ["(a$)*", "only at the very ends"],
  ["a**", "nothing to repeat"],
])("%s is refused by name", async (source, name) => {
  await expect(engine.run("convert", [inputOf(source)])).rejects.toThrow(name);
});

test("a class is one state and one label, and is written back as a class", async () => {
  const identifier = inputOf("[A-Za-z_]\\w*");
  expect((await engine.run("convert", [identifier])).stateCount).toBe(3);
  expect((await engine.run("to-expression", [identifier], { output: "regex" })).expression).toBe("[A-Z_a-z]\\w*");
  expect((await engine.run("minimize", [identifier], { to: "dot" })).text).toContain('label="0–9, A–Z, _, a–z"');
  const comment = await engine.run("minimize", [inputOf("/\\*([^*]|\\*+[^*/])*\\*+/")], { to: "markdown" });
  expect(comment.text.split("\n")[0].replace(/[\\ ]/g, "")).toBe("|state|*|/|[^*/]|");
});

test("a search finds what RegExp finds, with and without the flag i", async () => {
  const PARTS = String.raw`a b A é É σ Σ я . [a-c] [^a] [^A-Z] \w a+ (a|b) b? x*`.split(" ");
  const part = () => times(1 + below(2), () => pick(PARTS)).join("");
  const alternative = () => `${pick(["", "", "^", "(^|-)", "(?:^a|b)"])}${part()}${pick(["", "", "$", "(-|$)"])}`;
  let found = 0;
  for (let round = 0; round < 300; round++) {
    const [source, flags] = [times(1 + below(2), alternative).join("|"), pick(["", "i"])];
    const words = times(40, () => times(below(5), () => pick([..."aAbBcéÉσςΣяЯ-x"])));
    const wanted = words.map((word) => new RegExp(source, `us${flags}`).test(word.join("")));
    const input = { expression: `/${source}/${flags}`, options: { match: "search" } };
    expect(await judged(input, words), input.expression).toEqual(wanted);
    found += wanted.filter(Boolean).length;
  }
  expect(found).toBeGreaterThan(2000);
});

test("under the flag i, a letter has the other case that RegExp gives it, or is refused", async () => {
  const letters = times(0x2200, (code) => String.fromCodePoint(code)).filter((c) => /\p{L}/u.test(c));
  let paired = 0;
  for (const letter of letters) {
    const { result, error } = await engine.request({ op: "shortest-words", inputs: [inputOf(`(?i)${letter}`)] });
    const cases = [...new Set([letter, letter.toLowerCase(), letter.toUpperCase()])];
    const wanted = cases.filter((other) => new RegExp(`^${letter}$`, "iu").test(other));
    if (error) expect(error.message).toContain("flag “i”");
    else if (!"µſẞ".includes(letter)) expect(result.words.flat(), letter).toEqual(expect.arrayContaining(wanted));
    for (const [other] of result?.words ?? []) expect(other).toMatch(new RegExp(letter, "iu"));
    paired += result?.words.length > 1;
  }
  expect(paired).toBeGreaterThan(350);
});

test("Python's named groups and anchors are read", async () => {
  const { holds } = await engine.run("equivalent", [String.raw`\A(?P<first>a|b)c*\Z`, "(a+b)c*"]);
  expect(holds).toBe(true);
  await expect(engine.run("convert", ["(?P<x>a)(?P=x)"])).rejects.toThrow("back-reference");
});
