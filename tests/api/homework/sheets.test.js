import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { operations } from "../../../lib/index.js";
import * as homework from "../../../wasm/src/homework/index.ts";
import { EXERCISE_TYPES } from "../../../wasm/src/workspace/model.ts";
import { requestFor } from "../../../wasm/src/workspace/recipes.ts";
import { automata, engine, root } from "../../support/command.js";
import { entriesOf, exercise, handIn, rowsOf, typed } from "../../support/homework.js";
import { times } from "../../support/inputs.js";

const { completed, forStudents, readSheet, readVariants, writeSheet } = homework;
const ask = (request) => engine.request(request);
const instanceOf = (whole, each, name) => homework.variantOf(each, homework.variantFor(whole, each, name));
const place = (name) => join(root, "tests/stored", name);
const stored = (name) => readFileSync(place(name), "utf8");
const sheet = readSheet(stored("sheet-1.sheet.json"));

test("the frozen sheet marks the frozen hand-in, with a caution that is said once", () => {
  const { stdout, stderr } = automata(["grade", place("sheet-1.sheet.json"), place("hand-in-1.hand-in.json")]);
  expect(rowsOf(stdout).map((row) => [row.student, row.verdict, row.score, row["out of"]])).toEqual([
    ["Zoë Example", "wrong", "1.04", "2"],
    ["Zoë Example", "correct", "3", "3"],
    ["Zoë Example", "wrong", "0.87", "1"],
  ]);
  expect(stdout).not.toMatch(/another task|forged/);
  expect(stderr).toMatch(/^warning: In exercise 3, .* could be forged/);
});

test("the frozen link, attempt and progress open whole", () => {
  expect(writeSheet(homework.unpackSheet(stored("sheet-link-1.txt")))).toBe(writeSheet(forStudents(sheet)));
  const attempt = homework.readAttempt(stored("attempt-1.json"));
  expect(JSON.parse(homework.writeAttempt(attempt))).toEqual({ ...JSON.parse(stored("attempt-1.json")), version: 2 });
  expect(homework.resumeFrom(stored("progress-1.txt")).get("one")).toEqual(attempt);
});

test("the students' copy of a hand-in sheet holds no solution, in any of its parts", () => {
  const secret = exercise("x", "(a+b)*{{tail}}", { prompt: "{{n}}", variants: [{ n: "2", tail: "abba" }] });
  const text = writeSheet(forStudents({ ...sheet, exercises: [...sheet.exercises.slice(0, 2), secret] }));
  expect(text).not.toMatch(/subject|positions|transitions|\(a\+b\)|abba/);
  expect(readSheet(text).exercises[2].variants).toEqual([{ n: "2" }]);
});

test("instances follow from the name, however it is typed, and all of them occur", () => {
  const promptOf = (name) => instanceOf(sheet, sheet.exercises[1], name).prompt;
  expect(promptOf(" zoe  EXAMPLE")).toBe(promptOf("Zoë Example"));
  const prompts = times(90, (n) => promptOf(`Student ${n}`));
  const counts = [...new Set(prompts)].map((prompt) => prompts.filter((other) => other === prompt).length);
  expect([counts.length, Math.min(...counts) > 15]).toEqual([3, true]);
  expect(readVariants("w = ab; n=2\r\n\n w = a=b ")).toEqual([{ w: "ab", n: "2" }, { w: "a=b" }]);
  expect(() => readVariants("w = ab\nba")).toThrow("Line 2");
});

test.runIf(operations.some(({ name }) => name === "random"))("every method has generated instances", async () => {
  const exercises = EXERCISE_TYPES.slice(1).map((type) => exercise(type, "", { type, isGenerated: true }));
  await completed(ask, { ...sheet, exercises });
  for (const each of exercises) {
    const made = times(6, (n) => ask(requestFor(instanceOf(sheet, each, `Student ${n}`).subject, {})));
    expect(new Set((await Promise.all(made)).map((result) => JSON.stringify(result))).size, each.type).toBeGreaterThan(
      1,
    );
  }
});

test.each([
  [exercise("x", "a(b"), /^Exercise 1: .*[Bb]racket|^Exercise 1: .*\(/],
  [exercise("x", "(a+b)*ab", { require: ["deterministic"], mostStates: 2 }), "a DFA needs 3 states"],
  [exercise("x", " "), "no solution yet"],
  [exercise("x", "a", { prompt: "" }), "what the student should do"],
  [exercise("x", "{{w}}*", { variants: [{ w: "a" }, { v: "b" }] }), "Variant 2: {{w}} has no value"],
])("a sheet with a fault does not go out: %#", (faulty, message) =>
  expect(completed(ask, { ...sheet, exercises: [faulty] })).rejects.toThrow(message),
);

test("a damaged or newer sheet is refused by name", () => {
  const changed = (changes) => () => readSheet(JSON.stringify({ ...JSON.parse(writeSheet(sheet)), ...changes }));
  const [first] = sheet.exercises;
  expect(changed({ version: 3 })).toThrow("newer release (format version 3)");
  expect(changed({ exercises: [first, first] })).toThrow("the same id");
  for (const fault of [{ points: "2" }, { points: -1 }, { subject: null }, { variants: [null] }, { type: "essay" }])
    expect(changed({ exercises: [{ ...first, ...fault }] })).toThrow("exercise 1 cannot be read");
  expect(() => readSheet(stored("hand-in-1.hand-in.json"))).toThrow("it is not a sheet");
});

test("version 2 of the sheet, the hand-in, the attempt and the progress open whole, and are marked", async () => {
  const second = readSheet(stored("sheet-2.sheet.json"));
  expect(`${writeSheet(second, 2)}\n`).toBe(stored("sheet-2.sheet.json"));
  expect(writeSheet(homework.unpackSheet(stored("sheet-link-2.txt")))).toBe(writeSheet(forStudents(second)));
  const attempt = homework.readAttempt(stored("attempt-2.json"));
  expect(homework.writeAttempt(attempt)).toBe(stored("attempt-2.json").trim());
  expect(homework.resumeFrom(stored("progress-2.txt")).get("one")).toEqual(attempt);
  const paths = ["sheet-2.sheet.json", "hand-in-2.hand-in.json"].map(place);
  expect(rowsOf(automata(["grade", ...paths]).stdout).map(({ verdict }) => verdict)).toEqual(["correct", "correct"]);
});

test("a stored solution in doubt counts in either reading, and one that is settled in its own", async () => {
  const open = exercise("x", "(b*a+b)*b+");
  const verdicts = async (each) => {
    const whole = { ...sheet, exercises: [each] };
    const answers = ["(b*aa*b)*bb*", "(b*a∪b)*bb*", "b"].map((text, at) => [
      `${at}.json`,
      handIn(whole, `S${at}`, { x: typed(text) }),
    ]);
    const { papers } = await homework.markAll(ask, { sheet: whole }, entriesOf(Object.fromEntries(answers)));
    return papers.map(({ marks }) => marks[0].verdict);
  };
  expect(await verdicts(open)).toEqual(["correct", "correct", "wrong"]);
  expect(await verdicts(await homework.settled(ask, open))).toEqual(["wrong", "correct", "wrong"]);
  await expect(completed(ask, { ...sheet, exercises: [open] }, true)).rejects.toThrow("two ways");
  expect(writeSheet(forStudents(await completed(ask, { ...sheet, exercises: [exercise("x", "a*b")] })))).not.toContain(
    "a*b",
  );
});
