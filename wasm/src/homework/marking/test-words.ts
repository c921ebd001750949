/** Marking against a list of words with the expected answers, where there is no reference. */
import { overAlphabet, runnerOf, shortfallOf, wrongOn } from "../../engine/grading.ts";
import { csvRows } from "../../formats/csv.ts";
import { errorAt, linesOf } from "../../formats/reading.ts";
import type { Row } from "../../formats/table-layout.ts";
import type { Conditions } from "../../model/conditions.ts";
import { keyOf } from "../../model/hash.ts";
import type { Ask, Input } from "../../model/requests.ts";
import { characters } from "../../model/values.ts";
import { type Assessment, BEST_WRONG, scaled, wordScore } from "../credit.ts";

export interface TestWord {
  word: string;
  shouldAccept: boolean;
}

const YES = "accept|accepts|accepted|yes|true";
const NO = "reject|rejects|rejected|refuse|refused|no|false";
const SIGNED = /^([+\-−–])(?: (.*))?$/;
/** A digit or a sign says too little after a mere space, where it may be a word's last letter. */
const TRAILING = new RegExp(`(?:(?:^|(?:[,;:\\t→]|[-=]>) ?| )"?(${YES}|${NO})|[,;\\t] ?"?([01+-]))"?$`, "i");
const VERDICT = new RegExp(`^(?:(${YES}|1|\\+)|${NO}|0|[-−–])$`, "i");
const HEADING = /^(word|input|string)s?$/i;

function testOf(word: string, verdict: string | undefined, line: number): TestWord & { line: number } {
  const [isVerdict, yes] = VERDICT.exec(verdict ?? "") ?? [];
  if (!isVerdict) throw errorAt(line, `Line ${line} of the test words should be like “+ ab”, “- ba” or “ab,accept”.`);
  return { word: /^[ελ]$/.test(word) ? "" : word, shouldAccept: !!yes, line };
}

/** Nothing unless a row heads a column of words. The expected answers are in the column that has most of them. */
function fromTable(text: string) {
  const isHead = ({ cells }: Row) => cells.length > 1 && cells.some((cell) => HEADING.test(cell));
  if (!csvRows(text, 30).some(isHead)) return undefined;
  const rows = csvRows(text);
  const head = rows.findIndex(isHead);
  const [{ cells: titles }, ...body] = rows.slice(head) as [Row, ...Row[]];
  const words = titles.findIndex((cell) => HEADING.test(cell));
  const counts = titles.map((_, at) =>
    at === words ? -1 : body.filter(({ cells }) => VERDICT.test(cells[at] ?? "")).length,
  );
  const verdicts = counts.indexOf(Math.max(...counts));
  return body.map(({ cells, line }) => testOf(cells[words] ?? "", cells[verdicts], line));
}

const fromLines = (text: string) =>
  linesOf(text, /^\s*#(\s|$)|^[,;\s]*$/).map(({ text: raw, line }) => {
    const [, sign, signed] = SIGNED.exec(raw.trim().replace(/\s+/g, " ")) ?? [];
    const tidy = raw.replace(/(?<![,;\s])[,;\s]+$/, "").replace(/\s+/g, (blank) => (blank.includes("\t") ? "\t" : " "));
    const found = TRAILING.exec(tidy.replace(/([,;:→>])\t/g, "$1 "));
    const [before, said, digit] = [tidy.slice(0, found?.index), found?.[1], found?.[2]];
    return testOf((sign ? (signed ?? "") : before).trim().replace(/^"(.*)"$/, "$1"), sign ?? said ?? digit, line);
  });

/** A table, or one a line: `+ ab` and `- ba`, or `ab,accept` and `ba,reject`. A comment begins with # and a space. */
export function readTestWords(text: string): TestWord[] {
  const tests = fromTable(text) ?? fromLines(text);
  if (tests.length === 0) throw errorAt(undefined, "There are no test words.");
  const expected = new Map(tests.map(({ word, shouldAccept }) => [word, shouldAccept]));
  const torn = tests.find(({ word, shouldAccept }) => expected.get(word) !== shouldAccept);
  if (torn) throw errorAt(torn.line, `The test word of line ${torn.line} is to be both accepted and refused.`);
  return [...expected].map(([word, shouldAccept]) => ({ word, shouldAccept }));
}

const symbolsOf = (word: string) => (/\s/.test(word) ? word.split(/\s+/) : characters(word));

/** Nothing if the words have powers or commands in them, which only the engine reads. */
export const lettersIn = (tests: TestWord[]): string[] | undefined =>
  tests.some(({ word }) => /[\\^$⁰¹²³⁴-⁹]/.test(word))
    ? undefined
    : [...new Set(tests.flatMap(({ word }) => symbolsOf(word)))];

/** `fingerprint` is the same for answers that fail the same words. */
export async function assessOnWords(
  ask: Ask,
  { tests, ...conditions }: Conditions & { tests: TestWord[] },
  given: Input,
): Promise<Assessment & { fingerprint?: string }> {
  const run = runnerOf(ask);
  const answer = overAlphabet(given, lettersIn(tests));
  const accepted = (await run("accepts-each", [answer], { words: tests.map(({ word }) => word) }))
    .accepted as boolean[];
  const failed = tests.filter(({ shouldAccept }, at) => accepted[at] !== shouldAccept);
  const shortfall = await shortfallOf(run, conditions, answer);
  const worth = (credit: number) => scaled(credit, conditions, shortfall?.unmet);
  const [shortest] = failed.toSorted((x, y) => x.word.length - y.word.length);
  if (!shortest && !shortfall) return { correct: true, message: "Correct on every test word.", credit: 1 };
  if (!shortest)
    return { correct: false, message: `Every test word is right, but ${shortfall?.fault}`, credit: worth(1) };
  const share = (side: boolean) => {
    const count = (words: TestWord[]) => words.filter(({ shouldAccept }) => shouldAccept === side).length;
    return 1 - count(failed) / Math.max(1, count(tests));
  };
  const wrong = wrongOn(symbolsOf(shortest.word), shortest.shouldAccept);
  return {
    ...wrong,
    message: `${wrong.message} It fails ${failed.length} of the ${tests.length} test words.`,
    credit: worth(BEST_WRONG * wordScore(share(true), share(false))),
    fingerprint: keyOf(JSON.stringify(failed)),
  };
}
