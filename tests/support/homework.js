// Sheets, hand-ins and downloads, for the tests of homework and its benchmark.
import { strToU8, zipSync } from "fflate";
import Papa from "papaparse";
import { engine } from "./command.js";

export const ask = (request) => engine.request(request);

export const ENDS_IN_B = "initial: p\nfinal: q\np a p\np b q\nq a p\nq b q";
/** One edit away from it. */
export const HAS_B = "initial: p\nfinal: q\np a p\np b q\nq a q\nq b q";

export const bytesOf = (content) => (typeof content === "string" ? strToU8(content) : content);
const each = (files, make) => Object.entries(files).map(([path, content]) => make(path, bytesOf(content)));

export const zipOf = (files, options) => zipSync(Object.fromEntries(each(files, (...pair) => pair)), options);
export const entriesOf = (files) => each(files, (path, bytes) => ({ path, size: bytes.length, read: () => bytes }));
export const rowsOf = (csv) => Papa.parse(csv.trim(), { header: true }).data;

export const exercise = (id, text, more = {}) => ({
  id,
  type: "build",
  prompt: `Task ${id}`,
  points: 2,
  subject: { type: "text", text },
  ...more,
});

export const typed = (text) => ({ name: "E", source: { type: "expression", text } });

/** `answers` are items or tallies, by the ids of the exercises. */
export const handIn = (sheet, student, answers) =>
  JSON.stringify({
    format: "automata-playground/hand-in",
    version: 1,
    sheet: { id: sheet.id, title: sheet.title },
    student,
    answers: Object.entries(answers).map(([id, given]) => ({
      exercise: id,
      prompt: sheet.exercises.find((each) => each.id === id).prompt,
      [given.source ? "answer" : "tally"]: given,
    })),
  });
