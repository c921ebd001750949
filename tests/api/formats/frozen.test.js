// A released guess is frozen. tests/stored/meanings-1.jsonl has texts, the language that each is released to mean, and
// the languages that earlier releases read, which must stay on offer. The file never changes.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fixedReading } from "../../../wasm/src/engine/doubts.ts";
import { engine, jsonLines, root } from "../../support/command.js";
import { areSame, meaningOf, standingOf } from "../../support/meanings.js";
import { LONG } from "../../support/sweep.js";

const frozen = jsonLines(readFileSync(join(root, "tests/stored/meanings-1.jsonl"), "utf8"));
const ask = (request) => engine.request(request);

test("every text means what it was released to mean, and offers what it meant before", async () => {
  expect(frozen.length).toBeGreaterThan(3000);
  const changed = [];
  for (const { means, offers = [], ...input } of frozen) {
    if (!areSame(await meaningOf(engine, input), means)) changed.push(input);
    for (const former of offers) if (!(await standingOf(engine, input, former))) changed.push(input);
  }
  expect(changed).toEqual([]);
});

test("a text's fixed reading is the very automaton that the text gave, and has no doubts", LONG, async () => {
  for (const { means: _, offers: __, ...input } of frozen) {
    const reading = JSON.parse(JSON.stringify(await fixedReading(ask, input)));
    const [typed, fixed] = await Promise.all(
      [input, { ...input, reading }].map((each) => ask({ op: "convert", inputs: [each] })),
    );
    expect(fixed, JSON.stringify(input)).toEqual({ ...typed, warnings: [] });
  }
});

test("opening uses the reading, unless the text or its options have changed since", async () => {
  const input = { expression: "a+b", options: { signs: "e=letter" } };
  const reading = { ...(await fixedReading(ask, input)), strict: "programmer" };
  const words = async (each) =>
    (await engine.run("shortest-words", [each], { count: 2 })).words.map((word) => word.join(""));
  expect(await words({ ...input, reading })).toEqual(["ab", "aab"]);
  expect(await words({ ...input, reading, expression: "a+c" })).toEqual(["a", "c"]);
  expect(await words({ ...input, reading, options: {} })).toEqual(["a", "b"]);
  expect(await words({ ...input, reading: { of: reading.of } })).toEqual(["a", "b"]);
});
