import { strFromU8, unzipSync } from "fflate";
import { parse } from "parse5";
import { expect, test } from "vitest";
import * as homework from "../../../wasm/src/homework/index.ts";
import { ask, entriesOf, exercise, handIn, rowsOf, typed } from "../../support/homework.js";

const { answersCsv, feedbackArchive, forStudents, decide, groupsOf, markAll, rollOf, readTestWords, studentsCsv } =
  homework;
const sheet = {
  id: "s",
  title: "Week <1>",
  mode: "hand-in",
  exercises: [exercise("x", "(0+1)*00"), exercise("y", "a*", { alphabet: ["a", "b"] })],
};
const marked = (files, scheme = { sheet }, options = {}) => markAll(ask, scheme, entriesOf(files), options);
const classOf = (answers) =>
  Object.fromEntries(
    Object.entries(answers).map(([name, x], at) => [`${at}.json`, handIn(sheet, name, { x: typed(x) })]),
  );

test("equal mistakes are grouped, the commonest first, and a group's mark can be changed", async () => {
  const marking = await marked(classOf({ ann: "0*", bob: "Σ*000", cy: "(0+1)*00", di: "(1*0)*000+(0+1)*000" }));
  const groups = groupsOf(rollOf(marking).students);
  expect(groups.map(({ members }) => members.map(({ student }) => student.name))).toEqual([["bob", "di"], ["ann"]]);
  marking.decisions = decide({}, "points", groups[0].about, { points: 1.5, outOf: 2 });
  expect(rowsOf(studentsCsv(marking)).map(({ score }) => score)).toEqual([expect.any(String), "1.5", "2", "1.5"]);
});

test("Σ ranges over the alphabet that the exercise states", async () => {
  const { papers } = await marked({ "a.json": handIn(sheet, "ann", { y: typed("Σ*") }) });
  expect(papers[0].marks).toMatchObject([{ verdict: "missing" }, { counterexample: ["b"], credit: 0 }]);
});

test("what cannot be marked has no score, and says why", async () => {
  const damaged = JSON.parse(handIn(sheet, "di", { x: typed("a"), y: typed("a*") }));
  damaged.answers[0].answer.source = 7;
  damaged.answers[1].prompt = "An older task";
  const marking = await marked({
    "a.json": handIn({ ...sheet, id: "other", title: "Week 2" }, "ann", {}),
    "bob.json": handIn(sheet, "bob", {}).slice(0, 70),
    "cy.txt": "(0+1)*00",
    "dora.json": JSON.stringify(damaged),
    "eve.json": handIn(sheet, "Di", { x: typed("(0+1") }),
  });
  const rows = rowsOf(studentsCsv(marking));
  expect(rows.map((row) => [row.student, row.score, row.remarks])).toEqual([
    ["ann", "", "This answers another sheet, “Week 2”."],
    ["bob", "", expect.stringContaining("not valid JSON")],
    ["cy", "", expect.stringContaining("not a hand-in")],
    ["di", "", expect.stringMatching(/Exercise 1: This answer is damaged.*An older task.*the same name/)],
    ["Di", "", expect.stringMatching(/^Exercise 1: /)],
  ]);
  expect(rows[3]["exercise 2"]).toBe("2");
  await expect(marked({}, { sheet: forStudents(sheet) })).rejects.toThrow("students' copy");
});

test("a hand-in cannot bring its own mark, nor a name that the course system contradicts", async () => {
  const forged = JSON.parse(handIn(sheet, "Bob Ray", { x: { questions: 1, answered: 1, mistakes: 0, revealed: 0 } }));
  forged.answers[0].credit = 1;
  const [row] = rowsOf(studentsCsv(await marked({ "Ann Lee_1_assignsubmission_file/a.json": JSON.stringify(forged) })));
  expect(row).toMatchObject({ student: "Ann Lee", score: "0", remarks: "It is signed “Bob Ray”." });
});

const tagsIn = (node) => [node.tagName, ...(node.childNodes ?? []).flatMap(tagsIn)];

test("names and answers stay text in the CSV and the feedback", async () => {
  const names = ["=1+1", "007", "../<script>x</script>", "CON", "an/n"];
  const marking = await marked(classOf(Object.fromEntries(names.map((name) => [name, '(0+1)*000+"<script>"^9']))));
  expect(rowsOf(studentsCsv(marking)).map(({ student }) => student)).toEqual(["'=1+1", "'007", ...names.slice(2)]);
  expect(rowsOf(answersCsv(marking))[0].counterexample).toBe("'00");
  const pages = unzipSync(await feedbackArchive(marking, async () => ({ expression: "<script>", svg: '"><script>' })));
  expect(Object.keys(pages)).toEqual(["_1_1.html", "007.html", "_script_x_script_.html", "_CON.html", "an_n.html"]);
  for (const page of Object.values(pages).map((bytes) => strFromU8(bytes))) {
    expect(tagsIn(parse(page))).not.toContain("script");
    expect(page).toContain("00 should be accepted, but is refused.");
  }
});

test("marking tells its progress, and can be cancelled", async () => {
  const stop = new AbortController();
  const seen = [];
  const onProgress = (done, all) => seen.push([done, all]) === 2 && stop.abort();
  const files = classOf({ ann: "0", bob: "1", cy: "00" });
  await expect(marked(files, { sheet }, { signal: stop.signal, onProgress })).rejects.toThrow("abort");
  expect(seen).toEqual([
    [0, 3],
    [1, 3],
  ]);
});

test.each([
  "+ 01\n- ε\n- 10",
  "# Week 1\n+ 01\n−\n- 10\n",
  "word,expected\n01,accept\n,reject\n10,reject",
  'Input;Result\n"01";TRUE\nε;FALSE\n"10";FALSE\n;',
  "Week 1,,,\n,expected,word,note\n,yes,01,x\n,no,,\n,no,10,",
  "01: yes\nε -> no\n10 → refused",
  "01\t1\nλ\t0\n10\t0",
  "01 Accept\nreject\n10 Reject",
])("test words: %j", (text) =>
  expect(readTestWords(text).map(Object.values)).toEqual([
    ["01", true],
    ["", false],
    ["10", false],
  ]),
);

test("test words without an expected answer, or with both, are refused", () => {
  expect(() => readTestWords("+ 01\n0 1")).toThrow("Line 2");
  expect(() => readTestWords("+ 01\n- 01")).toThrow("both accepted and refused");
});
