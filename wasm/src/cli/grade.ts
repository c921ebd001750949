/** `automata grade REFERENCE SUBMISSIONS`: one row of CSV for each answer. What cannot be marked gets its error. */
import { writeFileSync } from "node:fs";
import type { Engine } from "../engine/engine.ts";
import { decodeText } from "../formats/decode.ts";
import { type Decisions, decide } from "../homework/marking/decisions.ts";
import { type Depict, feedbackArchive } from "../homework/marking/feedback-pages.ts";
import { columnOf, filledIn, readGradebook } from "../homework/marking/gradebook.ts";
import type { Scheme } from "../homework/marking/marker.ts";
import { markAll } from "../homework/marking/marking.ts";
import { answersCsv, cautionOn, gradescopeResults, studentsCsv, VISIBILITIES } from "../homework/marking/results.ts";
import { rollOf } from "../homework/marking/students.ts";
import { readTestWords } from "../homework/marking/test-words.ts";
import { isScoring, readPoints } from "../homework/points.ts";
import { readSheet, SHEET } from "../homework/sheet.ts";
import { REQUIREMENTS, readRequirements } from "../model/conditions.ts";
import { type Ask, AutomataError, failureOf, type Input, type Options, unwrap } from "../model/requests.ts";
import type { OptionInfo } from "../model/results.ts";
import { type NamedInput, parseArguments } from "./arguments.ts";
import { readBytes } from "./files.ts";
import { harmless, warningLine } from "./print.ts";
import { submissionsAt } from "./submissions.ts";

export const gradeOptions: OptionInfo[] = [
  {
    name: "require",
    type: "text",
    description: `What an answer must also be, with commas between: ${REQUIREMENTS.join(", ")}.`,
  },
  { name: "within", type: "number", description: "The most states that an answer may have." },
  { name: "points", type: "text", default: 1, description: "The score of a right answer, such as 10 or 2.5." },
  { name: "allOrNothing", type: "flag", description: "Give no partial credit." },
  { name: "round", type: "text", description: "Round partial credit to multiples of so many points, such as 0.5." },
  { name: "due", type: "text", description: "Flag as late what is dated after this, such as 2030-01-31T23:59." },
  { name: "tests", type: "text", description: "In place of a reference, a file with lines like “+ ab” and “- ba”." },
  { name: "byStudent", type: "flag", description: "Print one row for each student, with the total." },
  { name: "gradebook", type: "text", description: "Print this worksheet of Moodle or gradebook of Canvas, filled in." },
  { name: "column", type: "text", description: "The assignment to fill in, if the gradebook has several." },
  { name: "feedback", type: "text", description: "Write a page for each student, into a zip for the course system." },
  {
    name: "gradescope",
    type: "text",
    description: "Write one student's marks to this file, as Gradescope's results.json.",
  },
  {
    name: "visibility",
    type: "text",
    choices: VISIBILITIES,
    description: "When Gradescope shows students the results.",
  },
];

/** The common options that say how a file is read. An answer carries them into nested requests too. */
const READING = ["notation", "signs", "labels", "format", "initial", "final"];

const misuse = (message: string) => new AutomataError("invalid", message);

function pointsIn(flag: string, given: unknown, most?: number): number {
  try {
    return readPoints(String(given), most);
  } catch (error) {
    throw misuse(`${flag}: ${failureOf(error).message}`);
  }
}

/** What the teacher would decide in the page. */
function decisionsIn({ allOrNothing, round, due }: Options, scheme: Scheme): Decisions {
  const usual = "sheet" in scheme ? scheme.sheet.scoring : undefined;
  const scoring = {
    isAllOrNothing: allOrNothing === undefined ? usual?.isAllOrNothing : allOrNothing === true,
    step: round === undefined ? usual?.step : pointsIn("--round", round),
  };
  if (!isScoring(scoring)) throw misuse("--round should be at least 0.01.");
  const time =
    due === undefined
      ? undefined
      : String(due)
          .replace(" ", "T")
          .replace(/^[\d-]{10}$/, "$&T23:59");
  if (time !== undefined && (!/^\d{4}-\d\d-\d\dT/.test(time) || Number.isNaN(Date.parse(time))))
    throw misuse(`--due should be like 2030-01-31T23:59, but is “${due}”.`);
  return decide(decide({}, "scoring", "", scoring), "due", "", time);
}

/** A fault in the reference stops everything, and a doubt about it touches every mark. */
async function checkReference(ask: Ask, reference: Input): Promise<void> {
  const checked = await ask({ op: "is-empty", inputs: [reference] });
  if (unwrap(checked).holds) console.error("In the reference: warning: It accepts nothing.");
  for (const warning of checked.ok ? checked.warnings : []) console.error(`In the reference: ${warningLine(warning)}`);
}

async function schemeOf(ask: Ask, model: NamedInput | undefined, own: Options): Promise<Scheme> {
  const conditions = {
    require: readRequirements(String(own.require ?? "")),
    mostStates: own.within as number | undefined,
  };
  const points = pointsIn("--points", own.points ?? 1, Number.MAX_SAFE_INTEGER);
  if (!model) {
    const tests = readTestWords(decodeText(readBytes(String(own.tests))));
    if (new Set(tests.map(({ shouldAccept }) => shouldAccept)).size === 1)
      console.error("In the test words: warning: All expect the same, so accepting everything or nothing passes.");
    return { standard: { ...conditions, tests }, points };
  }
  const reference: Input = "file" in model ? { text: readBytes(model.file) } : model;
  const text = "text" in reference ? decodeText(reference.text) : "";
  if (text.replaceAll("\\/", "/").includes(SHEET.format)) {
    if (Object.values(own).some((value) => value !== undefined))
      throw misuse("A sheet has its own conditions and points, so --require, --within and --points do not apply.");
    return { sheet: readSheet(text, "The sheet") };
  }
  await checkReference(ask, reference);
  return { standard: { ...conditions, reference }, points };
}

const depictWith =
  (engine: Engine): Depict =>
  async ({ answer }) => {
    const { reading } = await engine.run("convert", [answer as Input], { summary: true });
    if (reading) return { expression: reading.text ?? undefined };
    return {
      svg: unwrap(await engine.request({ op: "convert", inputs: [answer as Input], options: { to: "svg" } })).text,
    };
  };

function save(file: unknown, content: string | Uint8Array): void {
  try {
    writeFileSync(String(file), content);
  } catch (error) {
    throw misuse(`Cannot write “${file}” (${(error as NodeJS.ErrnoException).code}).`);
  }
}

export async function gradeFolder(engine: Engine, words: string[]): Promise<string> {
  const { inputs, options } = parseArguments(words, gradeOptions);
  const { require, within, points, tests, allOrNothing, round, due, ...rest } = options;
  const { byStudent, gradebook, column, feedback, gradescope, visibility, ...common } = rest;
  if (column !== undefined && !gradebook) throw misuse("--column needs --gradebook.");
  if (visibility !== undefined && !(gradescope && VISIBILITIES.includes(String(visibility))))
    throw misuse(`--visibility needs --gradescope, and is one of ${VISIBILITIES.join(", ")}.`);
  const download = inputs.at(-1);
  if (inputs.length !== (tests ? 1 : 2) || !download || !("file" in download))
    throw misuse(
      "Expected a reference (a file, a sheet, -e EXPRESSION or --tests FILE), and then a folder or a zip file.",
    );
  const ask: Ask = (request) => engine.request({ ...request, options: { ...request.options, ...common } });
  const scheme = await schemeOf(ask, tests ? undefined : inputs[0], { require, within, points, tests });
  const reading = Object.fromEntries(Object.entries(common).filter(([name]) => READING.includes(name)));
  const book = gradebook === undefined ? undefined : readGradebook(readBytes(String(gradebook)));
  const place = book && columnOf(book, column as string | undefined);
  let decisions = decisionsIn({ allOrNothing, round, due }, scheme);
  const found = await markAll(ask, scheme, submissionsAt(download.file), { reading });
  const filled = book && place && filledIn(book, place, { ...found, decisions });
  for (const seat of filled?.seats ?? []) decisions = decide(decisions, "seat", ...seat);
  const marking = { ...found, decisions };
  const caution = cautionOn(rollOf(marking).students);
  for (const line of [...(caution ? [`warning: ${caution}`] : []), ...(filled?.report ?? [])])
    console.error(harmless(line));
  if (gradescope) save(gradescope, gradescopeResults(marking, visibility as string | undefined));
  if (feedback) save(feedback, await feedbackArchive(marking, depictWith(engine)));
  return filled?.text ?? (byStudent ? studentsCsv(marking) : answersCsv(marking));
}
