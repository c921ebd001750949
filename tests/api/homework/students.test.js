// One row for each student, whatever she has sent and however her course system names it.
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import * as homework from "../../../wasm/src/homework/index.ts";
import { ask, entriesOf, exercise, handIn, typed } from "../../support/homework.js";

const { decide, markAll, marked, rollOf, takeIn, withFiles } = homework;
const [RIGHT, WRONG, PDF] = ["(a+b)*b", "(a+b)*", "%PDF-1.7"];
const sheet = { id: "s", title: "Week 3", mode: "hand-in", exercises: [exercise("x", RIGHT)] };
const signed = (name, text, more) =>
  JSON.stringify({ ...JSON.parse(handIn(sheet, name, { x: typed(text) })), ...more });

/** Each argument is one drop. */
async function markingOf(first, ...later) {
  let marking = await markAll(ask, { sheet }, entriesOf(first));
  for (const files of later) marking = await marked(ask, withFiles(marking, await takeIn(entriesOf(files))));
  return marking;
}

const rowsIn = (marking) =>
  rollOf(marking).students.map(({ name, total = "?", isLate }) => `${name}: ${total}${isLate ? " late" : ""}`);
const pagesOf = async (marking) => unzipSync(await homework.feedbackArchive(marking, async () => ({})));

// biome-ignore format: one download a row
test.each([
  ["Moodle", ["Ann Lee_11_assignsubmission_file/a.txt", "Ann Lee_12_assignsubmission_file_/a.txt", "O'Neil_x_13_assignsubmission_file_a.txt"], ["Ann Lee", "Ann Lee", "O'Neil_x"]],
  ["Moodle's groups", ["Default group_assignsubmission_file/a.txt", "Team 2_5_assignsubmission_file/a.txt"], ["Default group", "Team 2"]],
  ["Moodle, blind", ["Teilnehmer_in_11_assignsubmission_file/a.txt"], ["Teilnehmer_in 11"]],
  ["Moodle, blind in any language", ["Þátttakandi_1_assignsubmission_file/a.txt", "Þátttakandi_2_assignsubmission_file/a.txt"], ["Þátttakandi 1", "Þátttakandi 2"]],
  ["Canvas", ["de_la_cruzjose\u0301_12_900_a_1_2_b.txt", "foxed_13_901_a.txt", "王伟_14_902_a.txt"], ["de_la_cruzjose\u0301", "foxed", "王伟"]],
  ["Canvas, anonymous", ["anon_Ab3xY_900_a.txt", "anon_zz9Q1_901_a.txt"], ["anon Ab3xY", "anon zz9Q1"]],
  ["Blackboard", ["HW_3_c_diaz_attempt_2030-01-02-03-04-05_a.txt", "HW_3_lee_attempt_2030-01-02-03-04-06_a.txt"], ["c_diaz", "lee"]],
  ["Blackboard in French", ["Devoir 3_j_roy_Tentative_2030-01-02-03-04-05_a.txt"], ["j_roy"]],
  ["Brightspace", ["12-567 - Di Ng - Jan 2, 2030 304 PM/a.txt", "13-567 - Jo-Ann Roy- Jan 2, 2030 304 PM - a.txt"], ["Di Ng", "Jo-Ann Roy"]],
  ["what only looks like Canvas", ["hw_1_2_ann.txt", "hw_1_2_bob.txt", "hw_1_2_cy.txt"], ["hw_1_2_ann", "hw_1_2_bob", "hw_1_2_cy"]],
  ["plain files", ["answer (1).txt", "answer.txt", "gus.okafor.txt"], ["answer (1)", "answer", "gus.okafor"]],
  ["one student's folder", ["Ann Lee/answer.txt"], ["Ann Lee"]],
])("names: %s", async (_, paths, names) => {
  const marking = await markingOf(Object.fromEntries(paths.map((path) => [`week 3/${path}`, RIGHT])));
  expect(rowsIn(marking)).toEqual(names.map((name) => `${name}: 2`));
});

test("a PDF, a receipt, online text and an index are no students, but who sent nothing else keeps her row", async () => {
  const marking = await markingOf({
    "Ann_1_assignsubmission_file/a.txt": WRONG,
    "Ann_1_assignsubmission_file/scan.pdf": PDF,
    "Ann_1_assignsubmission_onlinetext/onlinetext.html": "<p>See my file</p>",
    "Bo_2_assignsubmission_file/scan.pdf": PDF,
    "T_cy_Tentative_2030-01-02-03-04-05.txt": "Nom : Cy",
    "T_cy_Tentative_2030-01-02-03-04-05_a.txt": RIGHT,
    "T_di_Tentative_2030-01-02-03-04-05.txt": "Nom : Di",
    "ed.pdf": PDF,
    "ed.txt": RIGHT,
    "index.html": "<html>Submissions</html>",
  });
  expect(rowsIn(marking)).toEqual(["Ann: 0", "Bo: ?", "cy: 2", "di: ?", "ed: 2"]);
});

test("the latest attempt counts, until the teacher chooses another", async () => {
  const marking = await markingOf({
    "T_ann_attempt_2030-01-02-09-00-00_z.txt": RIGHT,
    "T_ann_attempt_2030-01-03-09-00-00_a.txt": WRONG,
    "1-5 - Bo - Jan 2, 2030 1130 AM/a.txt": WRONG,
    "1-5 - Bo - Jan 2, 2030 104 PM/a.txt": RIGHT,
    "cy_LATE_7_1000_a.txt": WRONG,
    "cy_LATE_7_999_a.txt": RIGHT,
    "Di - Week 3.hand-in (1).json": signed("Di", WRONG, { savedAt: "2030-01-02T10:00:00Z" }),
    "Di - Week 3.hand-in.json": signed("Di", RIGHT, { savedAt: "2030-01-01T10:00:00Z" }),
  });
  expect(rowsIn(marking)).toEqual(["Bo: 2", "Di: 0", "ann: 0", "cy: 0 late"]);
  const { owner, attempts, notes } = rollOf(marking).students[2];
  expect(notes).toEqual(["Of 2 attempts, the latest counts."]);
  marking.decisions = decide({}, "due", "", "2030-01-03T08:00");
  expect(rowsIn(marking)[2]).toBe("ann: 0 late");
  marking.decisions = decide(marking.decisions, "attempt", owner.key, attempts[0].paper.key);
  expect(rowsIn(marking)[2]).toBe("ann: 2");
});

test("a file that comes by itself joins the one student of its name", async () => {
  const download = {
    "Ann Lee_1_assignsubmission_file/a.txt": WRONG,
    "Bo Ng_2_assignsubmission_file/a.txt": WRONG,
    "Bo Ng_3_assignsubmission_file/a.txt": WRONG,
    "roycy_4_900_a.txt": WRONG,
  };
  const late = [
    { "x.json": signed("lee, ANN", RIGHT) },
    { "Bo Ng.txt": RIGHT },
    { "Cy Roy.txt": RIGHT },
    { "answer.txt": RIGHT },
    { "answer.txt": "b" },
  ];
  const marking = await markingOf(download, ...late, download);
  expect(rowsIn(marking)).toEqual([
    "Ann Lee: 2",
    "Bo Ng: 0",
    "Bo Ng: 0",
    "roycy: 2",
    "Bo Ng: 2",
    "answer: 2",
    expect.stringMatching(/^answer: 0/),
  ]);
  marking.decisions = decide({}, "name", rollOf(marking).students[6].owner.key, "Ann Lee");
  expect(rollOf(marking).students.map(({ attempts }) => attempts.length)).toEqual([3, 1, 1, 2, 1, 1]);
});

test("a copied hand-in does not swallow the student who sent it", async () => {
  const { students } = rollOf(await markingOf({ "ann.json": signed("Ann", RIGHT), "bob.json": signed("Ann", RIGHT) }));
  expect(students.map(({ notes }) => notes)).toEqual([0, 1].map(() => ["2 hand-ins are signed with the same name."]));
});

test("blind marking stays blind, in all that is shown, exported and stored", async () => {
  const marking = await markingOf({
    "Participant_1_assignsubmission_file/Zebedee Quux - Week 3.hand-in.json": signed("Zebedee Quux", WRONG),
    "Participant_1_assignsubmission_file/Quux/readme.txt": "Hello",
    "LATE_anon_Ab3xY_900_quux.json": signed("Yves Quux", RIGHT),
  });
  expect(homework.writeMarking(marking)).not.toMatch(/quux/i);
  const alone = await marked(ask, withFiles(marking, await takeIn(entriesOf({ "a.json": signed("Xi Quux", RIGHT) }))));
  expect(rowsIn(alone).at(-1)).toBe("Added file 1: 2");
  const later = await marked(
    ask,
    withFiles(marking, await takeIn(entriesOf({ "Quux.json": signed("Zebedee Quux", RIGHT) }))),
  );
  expect(rowsIn(later)).toEqual(["anon Ab3xY: 2 late", "Participant 1: 2"]);
  const pages = Object.entries(await pagesOf(later)).map(([name, bytes]) => name + strFromU8(bytes));
  expect([homework.studentsCsv(later), homework.answersCsv(later), ...pages].join()).not.toMatch(/quux/i);
});

test("feedback is named so that the course system takes it back", async () => {
  const marking = await markingOf({
    "Ann Lee_1_assignsubmission_file/a.txt": RIGHT,
    "Bo_2_assignsubmission_file_/a.txt": RIGHT,
    "Cy_3_assignsubmission_file_a.txt": RIGHT,
    "ng_di_LATE_4_900_a.txt": RIGHT,
    "zed.txt": RIGHT,
  });
  expect(Object.keys(await pagesOf(marking))).toEqual([
    "Ann Lee_1_assignsubmission_file/feedback.html",
    "Bo_2_assignsubmission_file_/feedback.html",
    "Cy_3_assignsubmission_file_feedback.html",
    "ng_di_LATE_4_900_feedback.html",
    "zed.html",
  ]);
});
