// automata grade, on real folders.
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { automata, scratch } from "../../support/command.js";
import { ENDS_IN_B, HAS_B, rowsOf, zipOf } from "../../support/homework.js";

function folderOf(files) {
  const folder = scratch();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

const grade = (...words) => automata(["grade", ...words]);

test("a link, an empty folder and a student's own zip each get a row", () => {
  const folder = folderOf({ "ann/work.zip": zipOf({ "a.txt": HAS_B }), "bob/a.txt": ENDS_IN_B, ".DS_Store": "" });
  mkdirSync(join(folder, "cy"));
  symlinkSync(join(folder, "bob/a.txt"), join(folder, "di.txt"));
  const { stdout } = grade("-e", "(a+b)*b", folder, "--points", "10");
  expect(stdout).toMatch(/^file,verdict,counterexample,should be,message,warnings,score,/);
  expect(rowsOf(stdout).map(({ file, student, verdict, score }) => [file, student, verdict, score])).toEqual([
    ["ann/work.zip/a.txt", "ann", "wrong", "5.2"],
    ["bob/a.txt", "bob", "correct", "10"],
    ["cy", "cy", "missing", "0"],
    ["di.txt", "di", "unreadable", ""],
  ]);
});

test.runIf(process.platform === "linux")("a file name need not be UTF-8", () => {
  const folder = scratch();
  writeFileSync(Buffer.from(join(folder, "Zoë.txt"), "latin1"), ENDS_IN_B);
  expect(rowsOf(grade("-e", "(a+b)*b", folder).stdout)).toMatchObject([{ student: "Zoë", verdict: "correct" }]);
});

test("a zip is marked against test words, with a page of feedback each", () => {
  const download = zipOf({ "ann.txt": "Σ*b", "bob.txt": HAS_B, "cy.txt": "Σ*" });
  const folder = folderOf({ "all.zip": download, "words.txt": "+ b\n+ ab\n- ε\n- ba\n" });
  const [words, archive, pages] = ["words.txt", "all.zip", "pages.zip"].map((name) => join(folder, name));
  const { stdout } = grade("--tests", words, archive, "--by-student", "--feedback", pages);
  expect(rowsOf(stdout).map(({ student, score }) => `${student} ${score}`)).toEqual(["ann 1", "bob 0.45", "cy 0"]);
  expect(strFromU8(unzipSync(readFileSync(pages))["bob.html"])).toMatch(/<img .*ba should be refused/s);
});

test("Gradescope gets the student's answer, and not the files beside it", () => {
  const results = join(scratch(), "results.json");
  const resultOf = (files) => {
    grade("-e", "(a+b)*b", folderOf(files), "--points", "10", "--gradescope", results);
    return JSON.parse(readFileSync(results, "utf8"));
  };
  expect(resultOf({ "a.pdf": "%PDF-", "b.txt": HAS_B, "readme.txt": "ab" })).toMatchObject({
    score: 5.2,
    tests: [{ score: 5.2, max_score: 10, status: "failed", output: "ba should be refused, but is accepted." }],
  });
  expect(resultOf({ "a.pdf": "%PDF-" }).tests[0].output).toContain("could not be marked");
  expect(resultOf({})).toMatchObject({ score: 0, output: "No file was found." });
});

test("a mistake in the command is named", () => {
  expect(grade("-e", "a").stderr).toContain("Expected a reference");
  expect(grade("-e", "a", "nowhere")).toMatchObject({ status: 2, stderr: expect.stringContaining("“nowhere” is not") });
});

test("the flags for scoring, lateness and Gradescope's visibility", () => {
  const folder = folderOf({
    "W_ann_attempt_2030-01-31-23-59-40_a.txt": HAS_B,
    "W_bob_attempt_2030-02-01-00-00-00_a.txt": ENDS_IN_B,
  });
  const rows = (...flags) =>
    rowsOf(grade("-e", "(a+b)*b", folder, "--by-student", "--points", "2,5", ...flags).stdout).map(
      ({ score, late }) => score + late,
    );
  expect(rows()).toEqual(["1.3", "2.5"]);
  expect(rows("--round", "0.5", "--due", "2030-01-31")).toEqual(["1.5", "2.5late"]);
  expect(rows("--all-or-nothing")).toEqual(["0", "2.5"]);
  for (const [flags, cause] of [
    [["--round", "0"], "at least 0.01"],
    [["--due", "soon"], "“soon”"],
    [["--points", "-1"], "not between"],
    [["--column", "x"], "needs --gradebook"],
  ])
    expect(grade("-e", "a", folder, ...flags)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  const results = join(scratch(), "results.json");
  grade("-e", "(a+b)*b", folder, "--gradescope", results, "--visibility", "after_due_date");
  expect(JSON.parse(readFileSync(results, "utf8"))).toMatchObject({ visibility: "after_due_date" });
});

test("a worksheet comes back filled in, with feedback for a student whom only the worksheet numbers", () => {
  const worksheet =
    "Identifier,Full name,Status,Grade,Maximum Grade\nParticipant 7,Ann Lee,,,20.00\nParticipant 8,Bo Diaz,,,20.00\n";
  const download = zipOf({ "Ann Lee_7_assignsubmission_file/a.txt": HAS_B, "Diaz, Bo.txt": ENDS_IN_B });
  const folder = folderOf({ "all.zip": download, "list.csv": worksheet });
  const [archive, list, pages] = ["all.zip", "list.csv", "pages.zip"].map((name) => join(folder, name));
  const { stdout, stderr } = grade("-e", "(a+b)*b", archive, "--gradebook", list, "--feedback", pages);
  expect(rowsOf(stdout).map(({ Grade }) => Grade)).toEqual(["10.4", "20"]);
  expect(stderr).toContain("Found by name alone: Diaz, Bo as Bo Diaz.");
  expect(Object.keys(unzipSync(readFileSync(pages)))).toEqual([
    "Ann Lee_7_assignsubmission_file/feedback.html",
    "Bo Diaz_8_assignsubmission_file/feedback.html",
  ]);
});
