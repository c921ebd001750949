/** What is read off a marking: the groups of equal mistakes, and tables for a spreadsheet or for Gradescope. */
import { writeCsv } from "../../formats/csv.ts";
import { groupBy, showWord } from "../../model/values.ts";
import { sumOf } from "../points.ts";
import { exercisesOf, type Mark } from "./marker.ts";
import type { Marking } from "./marking.ts";
import { commentsOn, fullPoints, type Scored, scoredOf } from "./scores.ts";
import { rollOf, type Student, worthOf } from "./students.ts";

const counterexampleOf = ({ counterexample = "" }: Mark): string =>
  typeof counterexample === "string" ? counterexample : showWord(counterexample);

export interface Group {
  /** What a decision on it is about. */
  about: string;
  members: { student: Student; scored: Scored }[];
}

/** Wrong answers to one instance with the same language, the commonest first. */
export function groupsOf(students: Student[]): Group[] {
  const all = students.flatMap((student) => student.answers.map((scored) => ({ student, scored })));
  const ordered = all.sort((x, y) => x.scored.exercise - y.scored.exercise);
  return [...groupBy(ordered, ({ scored }) => scored.about.group)]
    .flatMap(([about, members]) => (about ? { about, members } : []))
    .sort((x, y) => y.members.length - x.members.length);
}

/** `said` has the sentences on each exercise. One that is said of all is said once. */
function placed(said: string[][]): string[] {
  const isOfAll = (text: string) => said.every((own) => own.includes(text));
  return [
    ...new Set(said.flatMap((own, at) => own.map((text) => (isOfAll(text) ? text : `Exercise ${at + 1}: ${text}`)))),
  ];
}

/** All that the teacher should know of a student's work, but for why an answer is wrong. */
export const remarksOn = ({ answers, notes }: Student): string[] => [
  ...placed(answers.map(({ mark, warnings }) => [...(mark.credit === undefined ? [mark.message] : []), ...warnings])),
  ...notes,
];

/** What holds for many rows, and is said once. */
export function cautionOn(students: Student[]): string | undefined {
  const counted = students.flatMap(({ answers }) => answers.filter(({ mark }) => mark.isSelfCounted));
  const numbers = [...new Set(counted.map(({ exercise }) => exercise + 1))].sort((x, y) => x - y);
  if (numbers.length === 0) return undefined;
  const place = `exercise${numbers.length > 1 ? "s" : ""} ${numbers.join(", ")}`;
  const marks = counted.length === 1 ? "one mark was" : `${counted.length} marks were`;
  const remedy = "A sheet that you hand out now records the work itself.";
  return `In ${place}, ${marks} counted by a student's own page, and could be forged. ${remedy}`;
}

/** A spreadsheet would show 00 as 0, 1e1 as 10 and 1-1 as a date. An apostrophe keeps them text. */
const asText = (cell: string) => (/^(?:[\s(.$]*\d[\d\s.,:/%()eE+-]*|true|false)$/i.test(cell) ? `'${cell}` : cell);
const asNumber = (score?: number) => (score === undefined ? "" : String(score));

/** One row for each answer in each file, whether it counts or not. */
export function answersCsv(marking: Marking): string {
  const { students, asides } = rollOf(marking);
  const files = [
    ...students.flatMap(({ name, attempts, paper: counted, notes }) =>
      attempts.map(({ paper, answers }) => ({
        paper,
        answers,
        name,
        notes: paper === counted ? notes : ["Another file of this student counts."],
      })),
    ),
    ...asides.map((paper) => ({
      paper,
      answers: scoredOf(marking, paper.marks, [""]),
      name: paper.owner.name,
      notes: [],
    })),
  ];
  const order = new Map(marking.papers.map(({ key }, at) => [key, at]));
  files.sort((x, y) => Number(order.get(x.paper.key)) - Number(order.get(y.paper.key)));
  const rows = files.flatMap(({ paper, answers, name, notes }) =>
    answers.map((scored) => {
      const { mark, warnings, score, outOf, exercise } = scored;
      return [
        asText(paper.file),
        mark.verdict,
        asText(counterexampleOf(mark)),
        mark.shouldAccept === undefined ? "" : mark.shouldAccept ? "accepted" : "refused",
        mark.message,
        [...warnings, ...notes].join(" "),
        asNumber(score),
        asNumber(outOf),
        asText(name),
        String(exercise + 1),
        asText(commentsOn(scored).join(" ")),
      ];
    }),
  );
  const head = ["file", "verdict", "counterexample", "should be", "message", "warnings"];
  return writeCsv([[...head, "score", "out of", "student", "exercise", "comments"], ...rows]);
}

/** One row for each student. */
export function studentsCsv(marking: Marking): string {
  const all = exercisesOf(marking.scheme);
  const exercises = all.length > 1 ? all.map((_, at) => `exercise ${at + 1}`) : [];
  const rows = rollOf(marking).students.map((student) => [
    asText(student.name),
    asNumber(student.total),
    asNumber(fullPoints(marking)),
    ...student.answers.slice(0, exercises.length).map(({ score }) => asNumber(score)),
    remarksOn(student).join(" "),
    asText(student.paper.file),
    student.isLate ? "late" : "",
    asText(placed(student.answers.map(commentsOn)).join(" ")),
  ]);
  return writeCsv([["student", "score", "out of", ...exercises, "remarks", "file", "late", "comments"], ...rows]);
}

export const VISIBILITIES = ["visible", "after_due_date", "after_published", "hidden"];

/** Gradescope marks one student at a time, and wants a number even for a file that could not be read. */
export function gradescopeResults(marking: Marking, visibility?: string): string {
  const files = rollOf(marking).students.flatMap(({ attempts }) => attempts);
  const [best] = files.sort((x, y) => worthOf(y) - worthOf(x));
  const tests = exercisesOf(marking.scheme).map(({ points }, at) => {
    const { mark, score, warnings = [] } = best?.answers[at] ?? {};
    const advice = score === undefined ? ["It could not be marked. Submit it again, or ask your teacher."] : [];
    return {
      name: `Exercise ${at + 1}`,
      score: score ?? 0,
      max_score: points,
      status: mark?.verdict === "correct" ? "passed" : "failed",
      output: [mark?.message ?? "There is no answer.", ...warnings, ...advice].join("\n"),
      // A file that cannot be read is told at once, while there is time to send another.
      visibility: visibility && score === undefined ? "visible" : visibility,
    };
  });
  const output = best
    ? `Marked: ${best.paper.file}${files.length > 1 ? ", the best of several files" : ""}.`
    : "No file was found.";
  const formats = { output_format: "text", test_output_format: "text", test_name_format: "text" };
  const score = sumOf(tests.map((test) => test.score));
  return `${JSON.stringify({ score, output, visibility, ...formats, tests }, null, 2)}\n`;
}
