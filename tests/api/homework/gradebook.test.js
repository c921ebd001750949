// The way back. The lists are written as Moodle and Canvas export them.
import Papa from "papaparse";
import { expect, test } from "vitest";
import { columnOf, filledIn, markAll, readGradebook } from "../../../wasm/src/homework/index.ts";
import { ask, bytesOf, entriesOf, HAS_B } from "../../support/homework.js";

const RIGHT = "(a+b)*b";
const scheme = { standard: { reference: { expression: RIGHT } }, points: 2 };

async function filled(files, list, column) {
  const book = readGradebook(bytesOf(list));
  return filledIn(book, columnOf(book, column), await markAll(ask, scheme, entriesOf(files)));
}

const cellsOf = (text) => Papa.parse(text.trim()).data;
const MOODLE = {
  "Ann Lee_11_assignsubmission_file/a.txt": RIGHT,
  "Bö Diaz_12_assignsubmission_file/a.txt": HAS_B,
  "Cy Ng_13_assignsubmission_file/a.pdf": "%PDF-",
};

test("a German worksheet gets its marks, scaled and with a comma, and no other cell changes", async () => {
  const row = (id, name, mark, text = "") =>
    `"Teilnehmer/in${id}","${name}",2030,"Abgegeben","${mark}","15,00",Ja,-,"${text}",-,""`;
  const head =
    'ID,"Vollständiger Name",Jahrgang,Status,Bewertung,Bestwertung,Änderbar,Geändert,Texteingabe,Bewertet,Feedback';
  const rows = (marks) => [
    head,
    row(12, "Bö Diaz", marks[0], '=1+1\n""x""'),
    row(11, "Ann Lee", marks[1]),
    row(13, "Cy Ng", ""),
    row(14, "Di Roy", "3,00"),
  ];
  const { text, report } = await filled(MOODLE, `\uFEFF${rows(["", "1,00"]).join("\r\n")}\r\n`);
  expect(text[0]).toBe("\uFEFF");
  expect(cellsOf(text)).toEqual(cellsOf(rows(["7,8", "15"]).join("\n")));
  expect(report).toEqual([
    "2 of 4 rows of “Bewertung” are filled in, scaled from 2 points to 15.",
    "Still waiting for your mark: Cy Ng.",
    "Marks that were replaced: Ann Lee (was 1,00).",
    "Left as they were, with nothing handed in: Di Roy.",
  ]);
});

test("a worksheet that a spreadsheet has saved goes back as UTF-8 with commas", async () => {
  const list = Buffer.from("Identifiant;Nom;Statut;Note;Note maximale\nParticipant12;Bö Diaz;Remis;;100\n", "latin1");
  expect((await filled(MOODLE, list)).text).toBe(
    "Identifiant,Nom,Statut,Note,Note maximale\nParticipant12,Bö Diaz,Remis,52,100\n",
  );
});

test("blind marking goes by the numbers, and a group's mark to its members, not to the participant with its number", async () => {
  const blind = { "参加者_5_assignsubmission_file/a.txt": RIGHT, "参加者_6_assignsubmission_file/a.txt": HAS_B };
  const { text } = await filled(blind, "識別子,状態,評点,最大評点\n参加者 6,提出,,2.00\n参加者 5,提出,,2.00\n");
  expect(cellsOf(text).map((row) => row[2])).toEqual(["評点", "1.04", "2"]);
  const list =
    "Identifier,Full name,Status,Group,Grade,Maximum Grade\nParticipant 1,Ann,,Blue,,2\nParticipant 2,Bo,,Red,,2\nParticipant 3,Cy,,Red,,2";
  const teams = await filled({ "Red_1_assignsubmission_file/a.txt": RIGHT }, list);
  expect(cellsOf(teams.text).map((row) => row[4])).toEqual(["Grade", "", "2", "2"]);
});

test("two students of one name are told apart by number, and never guessed at", async () => {
  const list = "Identifier,Full name,Status,Grade,Maximum Grade\nParticipant 1,Ann Lee,,,2\nParticipant 2,Ann Lee,,,2";
  const { text, report } = await filled(
    {
      "Ann Lee_2_assignsubmission_file/a.txt": RIGHT,
      "Ann Lee_9_assignsubmission_file/a.txt": HAS_B,
      "lee ann.txt": HAS_B,
    },
    list,
  );
  expect(cellsOf(text).map((row) => row[3])).toEqual(["Grade", "", "2"]);
  expect(report).toContain("Marked, but not found in the list: Ann Lee; lee ann.");
});

const CANVAS = { "leeann_11_900_a.txt": RIGHT, "diazbo_LATE_12_901_a.txt": HAS_B };
const GRADEBOOK = `Student,ID,SIS Login ID,Section,Week 2 (301),"Week 3, DFAs (302)",Current Score
,,,,Manual Posting,,
    Points Possible,,,,5.00,10.00,(read only)
"Diaz, Bo",12,bd,A,4.00,,80
"Lee, Ann",11,al,A,EX,,
`;

test("Canvas's gradebook is filled in the column that the teacher chooses", async () => {
  await expect(filled(CANVAS, GRADEBOOK)).rejects.toThrow("“Week 2 (301)”, “Week 3, DFAs (302)”");
  await expect(filled(CANVAS, GRADEBOOK, "Week 4")).rejects.toThrow("No assignment is called “Week 4”");
  for (const column of ["302", "week 3, dfas", "Week 3, DFAs (302)"])
    expect(cellsOf((await filled(CANVAS, GRADEBOOK, column)).text)).toEqual(
      cellsOf(GRADEBOOK.replace("4.00,,", "4.00,5.2,").replace("EX,,", "EX,10,")),
    );
  const excused = await filled(CANVAS, GRADEBOOK, "301");
  expect([excused.text.includes("EX"), excused.report.join()]).toEqual([
    true,
    expect.stringContaining("no number: leeann"),
  ]);
  const split = "LastName;FirstName;ID;Section;Woche 3 (302)\n    Points Possible;;;;10,00\nDiaz;Bo;12;A;\n";
  expect((await filled(CANVAS, split)).text).toContain("Diaz;Bo;12;A;5,2\n");
});

test.each([
  [MOODLE, "name,mark,note\nAnn Lee,,", "neither Moodle's"],
  [MOODLE, 'Identifier,Name,Status,Grade,Scale\nParticipant 11,Ann Lee,,,"Fail\nPass"', "on a scale"],
  [MOODLE, "Identifier,Name,Status,Grade,Maximum\nParticipant 99,Zed,,,10", "another assignment"],
  [MOODLE, "Identifier,Name,Status,Grade,Maximum\nParticipant 11,Ann Lee,,,10\nMean,,,5,10", "Row 3"],
  [CANVAS, "Student,ID,Section,Week 3 (302)\nLee,11,A,", "Points Possible"],
  [{ "anon_Ab3xY_900_a.txt": RIGHT }, GRADEBOOK.replace("Week 2 (301)", "Notes"), "anonymous"],
])("a list that cannot be filled in is refused with its cause: %#", (files, list, cause) =>
  expect(filled(files, list)).rejects.toThrow(cause),
);
