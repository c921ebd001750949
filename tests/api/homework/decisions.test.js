// The teacher's work is kept: through marking again, new files, two copies, and the stored format.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import * as homework from "../../../wasm/src/homework/index.ts";
import { root } from "../../support/command.js";
import { ask, entriesOf, exercise, handIn, rowsOf, typed } from "../../support/homework.js";

const {
  decide,
  earned,
  groupsOf,
  marked,
  merged,
  readMarking,
  readPoints,
  rollOf,
  withFiles,
  withScheme,
  writeMarking,
} = homework;
const sheet = { id: "s", title: "Week 3", mode: "hand-in", exercises: [exercise("x", "(a+b)*b"), exercise("y", "a*")] };
const file = (name, x, y = "a*") => ({ [`${name}.json`]: handIn(sheet, name, { x: typed(x), y: typed(y) }) });
const adding = async (marking, files) => marked(ask, withFiles(marking, await homework.takeIn(entriesOf(files))));
const start = () =>
  adding(homework.newMarking({ sheet }), { ...file("Ann", "Σ*"), ...file("Bob", "(a+b)*"), ...file("Cy", "(a+") });
const firsts = (marking) => rollOf(marking).students.map(({ answers }) => answers[0].score);
const deciding = (marking, ...what) => ({ ...marking, decisions: decide(marking.decisions, ...what) });
const giving = (marking, at, points) => {
  const { about, outOf, mark } = rollOf(marking).students[at].answers[0];
  return deciding(marking, "points", about.own, { points, outOf, credit: mark.credit });
};

test("a group's mark and comment reach a late member, and her word on one answer goes first", async () => {
  let marking = giving(await start(), 0, 0.25);
  const [{ about }] = groupsOf(rollOf(marking).students);
  marking = deciding(
    deciding(marking, "points", about, { points: 1, outOf: 2 }),
    "comment",
    about,
    "Try <b> on $\\varepsilon$.",
  );
  marking = await adding(marking, file("Di", "(a*b*)*"));
  expect(firsts(marking)).toEqual([0.25, 1, undefined, 1]);
  const pages = unzipSync(await homework.feedbackArchive(marking, async () => ({})));
  expect(strFromU8(pages["Di.html"])).toMatch(/<blockquote>Try &(lt|#60);b&(gt|#62); on <math/);
  expect(strFromU8(pages["Cy.html"])).toContain("<pre>(a+</pre>");
});

test("a mark goes with its answer: into a second file, but not to a new answer", async () => {
  const marking = giving(await start(), 0, 1.5);
  expect(firsts(await adding(marking, file("Ann", "Σ*", "aa*")))[0]).toBe(1.5);
  expect(firsts(await adding(marking, file("Ann", "∅")))[0]).toBe(0);
});

test("marking again keeps her marks, scales them, and says where one is outdated", async () => {
  const mended = { ...sheet, exercises: [exercise("y", "a*"), exercise("x", "(a+b)*", { points: 4 })] };
  const again = await marked(ask, withScheme(giving(await start(), 0, 1.5), { sheet: mended }));
  const [ann, bob] = rollOf(again).students.map(({ answers }) => answers[1]);
  expect([ann.score, bob.score, ann.warnings]).toEqual([3, 4, ["Since you gave 3, it has come to earn 4 by itself."]]);
});

test("two copies merge to the same in either order, and lose nothing", async () => {
  const common = await start();
  const here = await adding(giving(common, 0, 1), file("Di", "Σ*b"));
  const there = await adding(giving(giving(common, 1, 0.5), 2, 2), { ...file("Di", "Σ*b"), ...file("Ed", "Σ*b") });
  const undone = deciding(there, "points", rollOf(there).students[2].answers[0].about.own, undefined);
  for (const all of [merged(merged(here, there), undone), merged(undone, merged(there, here))]) {
    expect(firsts(all)).toEqual([1, 0.5, undefined, 2, 2]);
    expect(all.papers.length).toBe(5);
  }
  const withdrawn = deciding(here, "withdrawn", String(here.papers.at(-1).batch), true);
  expect(firsts(merged(here, withdrawn)).length).toBe(3);
  expect(firsts(merged(await adding(withdrawn, file("Di", "Σ*b")), here)).length).toBe(4);
  const newer = await marked(
    ask,
    withScheme(common, { sheet: { ...sheet, exercises: [exercise("x", "Σ*", { alphabet: ["a", "b"] })] } }),
  );
  expect(firsts(await marked(ask, merged(here, newer)))).toEqual([
    1,
    2,
    undefined,
    expect.toSatisfy((score) => score < 2),
  ]);
});

const frozen = () => readFileSync(join(root, "tests/stored/marking-1.marking.json"), "utf8");

test("the frozen marking opens whole, and marking it again changes no score", async () => {
  const marking = readMarking(frozen());
  expect(JSON.parse(writeMarking(marking))).toEqual(JSON.parse(frozen()));
  const rows = (each) =>
    rowsOf(homework.studentsCsv(each)).map(({ student, score, late, comments }) =>
      [student, score, late, comments].join("|"),
    );
  expect(rows(marking)).toEqual([
    "Student Three|0||",
    "Student Two|3|late|",
    "Zoë Example|2.5||Exercise 1: Try a.",
    "Student Four|||",
  ]);
  expect(rows(await marked(ask, withScheme(marking, marking.scheme)))).toEqual(rows(marking));
});

test("a damaged marking is refused, wherever the damage is", () => {
  const paths = (value, path = []) => [
    path,
    ...(value && typeof value === "object"
      ? Object.keys(value).flatMap((key) => paths(value[key], [...path, key]))
      : []),
  ];
  let refused = 0;
  for (const path of paths(JSON.parse(frozen())).slice(1)) {
    for (const wrong of [null, 7, "x", []]) {
      const copy = JSON.parse(frozen());
      path.slice(0, -1).reduce((value, key) => value[key], copy)[path.at(-1)] = wrong;
      let marking;
      try {
        marking = readMarking(JSON.stringify(copy));
      } catch (error) {
        expect(error.message, path.join(".")).toMatch(/^This file (is damaged|was made by a newer)/);
        refused++;
      }
      if (marking)
        expect(homework.answersCsv(marking) + homework.studentsCsv(marking), path.join(".")).not.toMatch(
          /NaN|undefined/,
        );
    }
  }
  expect(refused).toBeGreaterThan(300);
});

test("points are read with a comma, and refused out of range", () => {
  expect(["1,5", " 1.5 ", ",5", "2", "２"].map((text) => readPoints(text, 2))).toEqual([1.5, 1.5, 0.5, 2, 2]);
  for (const text of ["15", "-1", "1,000", "1e0", "1 5", "1,5,", ""]) expect(() => readPoints(text, 2), text).toThrow();
});

test("rounding never gives a wrong answer all the points", () => {
  expect([
    earned(1, 0.9, { step: 1 }),
    earned(2, 0.9, { step: 0.5 }),
    earned(10, 0.52, { step: 0.5 }),
    earned(2.5, 1, { step: 1 }),
  ]).toEqual([0, 1.5, 5, 2.5]);
});
