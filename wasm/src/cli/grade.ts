/** `automata grade REFERENCE SUBMISSIONS`: one row of CSV for each answer. What cannot be marked gets its error. */
import { writeFileSync } from "node:fs";
import type { Engine } from "../engine/engine.ts";
import { REQUIREMENTS, readRequirements } from "../engine/grading.ts";
import { decodeText } from "../formats/decode.ts";
import { type Depict, feedbackArchive } from "../homework/feedback-pages.ts";
import { markAll, type Scheme } from "../homework/marking.ts";
import { answersCsv, gradescopeResults, studentsCsv } from "../homework/results.ts";
import { readSheet, SHEET } from "../homework/sheet.ts";
import { readTestWords } from "../homework/test-words.ts";
import { type Ask, AutomataError, type Input, type Options, unwrap } from "../model/requests.ts";
import type { OptionInfo } from "../model/results.ts";
import { type NamedInput, parseArguments } from "./arguments.ts";
import { readBytes } from "./files.ts";
import { warningLine } from "./print.ts";
import { submissionsAt } from "./submissions.ts";

export const gradeOptions: OptionInfo[] = [
  {
    name: "require",
    type: "text",
    description: `What an answer must also be, with commas between: ${REQUIREMENTS.join(", ")}.`,
  },
  { name: "within", type: "number", description: "The most states that an answer may have." },
  { name: "points", type: "number", default: 1, description: "The score of a right answer." },
  { name: "tests", type: "text", description: "In place of a reference, a file with lines like “+ ab” and “- ba”." },
  { name: "byStudent", type: "flag", description: "Print one row for each student, with the total." },
  { name: "feedback", type: "text", description: "Write a page of feedback for each student, into this zip file." },
  {
    name: "gradescope",
    type: "text",
    description: "Write one student's marks to this file, as Gradescope's results.json.",
  },
];

/** The common options that say how a file is read. An answer carries them into nested requests too. */
const READING = ["notation", "signs", "labels", "format", "initial", "final"];

const misuse = (message: string) => new AutomataError("invalid", message);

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
  const points = Number(own.points ?? 1);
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
  const { require, within, points, tests, byStudent, feedback, gradescope, ...common } = options;
  const place = inputs.at(-1);
  if (inputs.length !== (tests ? 1 : 2) || !place || !("file" in place))
    throw misuse(
      "Expected a reference (a file, a sheet, -e EXPRESSION or --tests FILE), and then a folder or a zip file.",
    );
  const ask: Ask = (request) => engine.request({ ...request, options: { ...request.options, ...common } });
  const scheme = await schemeOf(ask, tests ? undefined : inputs[0], { require, within, points, tests });
  const reading = Object.fromEntries(Object.entries(common).filter(([name]) => READING.includes(name)));
  const marking = await markAll(ask, scheme, submissionsAt(place.file), { reading });
  if (gradescope) save(gradescope, gradescopeResults(marking));
  if (feedback) save(feedback, await feedbackArchive(marking, depictWith(engine)));
  return byStudent ? studentsCsv(marking) : answersCsv(marking);
}
