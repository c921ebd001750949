/**
 * A marking as a file, and as the browser keeps it. docs/homework-formats.md has the format. A change to it needs a new
 * version, a migration here, and a new frozen sample in tests/stored.
 */
import { isRecord } from "../../model/values.ts";
import { isSound } from "../../workspace/format.ts";
import { BLANK_AUTOMATON } from "../../workspace/model.ts";
import { damaged, isAbsentOr, isListOf, isText, openStored, writeStored } from "../../workspace/stored.ts";
import { checkedHandIn } from "../hand-in.ts";
import { checkedSheet, SHEET, type Sheet } from "../sheet.ts";
import { type Owner, SYSTEMS } from "./course-systems.ts";
import { areDecisions } from "./decisions.ts";
import type { Content } from "./intake.ts";
import { VERDICTS } from "./judge.ts";
import type { Mark, Scheme } from "./marker.ts";
import type { Marking, Paper } from "./marking.ts";

export const MARKING = { format: "automata-playground/marking", version: 1, noun: "a marking" };

export type SheetScheme = Extract<Scheme, { sheet: Sheet }>;
export type SheetMarking = Marking<SheetScheme>;

const isNumber = (value: unknown) => typeof value === "number";
const isTexts = (value: unknown) => isListOf(value, isText);
const areTextsOrAbsent = (...values: unknown[]) => values.every((value) => isAbsentOr(value, isText));

const isOwner = (owner: Owner) =>
  isRecord(owner as unknown) &&
  isTexts([owner.name, owner.key]) &&
  [...SYSTEMS, "folder", "file"].includes(owner.by) &&
  areTextsOrAbsent(owner.id, owner.returnAs, owner.sentAt) &&
  isAbsentOr(owner.serial, isNumber);

function isContent(content: Content, what: string): boolean {
  if (!isRecord(content as unknown)) return false;
  if ("handIn" in content)
    return isRecord(content.handIn) && !!checkedHandIn(content.handIn, what) && isListOf(content.seeds, isNumber);
  if ("text" in content) return isText(content.text) && isAbsentOr(content.warnings, isTexts);
  return "failure" in content ? isText(content.failure?.message) : content.isFolder === true;
}

const isLine = (line: unknown) => isRecord(line) && isTexts([line.place, line.entry]);

const isMark = (mark: Mark) =>
  isRecord(mark as unknown) &&
  VERDICTS.includes(mark.verdict) &&
  isTexts([mark.of, mark.message]) &&
  isTexts(mark.warnings) &&
  areTextsOrAbsent(mark.prompt, mark.written, mark.nature, mark.likeness) &&
  isAbsentOr(mark.credit, (credit: number) => isNumber(credit) && credit >= 0 && credit <= 1) &&
  isAbsentOr(mark.counterexample, (word) => isText(word) || isTexts(word)) &&
  isAbsentOr(mark.remedy, isTexts) &&
  isAbsentOr(mark.lines, (lines) => isListOf(lines, isLine)) &&
  isAbsentOr(mark.answer, isRecord) &&
  isAbsentOr(mark.given, (inputs) => isListOf(inputs, isRecord)) &&
  isSound({
    name: "A",
    source: { type: "value", value: BLANK_AUTOMATON },
    positions: mark.positions,
    bends: mark.bends,
  });

const isPaper = (paper: Paper, { exercises }: Sheet, what: string) =>
  isRecord(paper as unknown) &&
  isTexts([paper.key, paper.file]) &&
  isAbsentOr(paper.signer, isText) &&
  isNumber(paper.batch) &&
  isOwner(paper.owner) &&
  isContent(paper.content, what) &&
  isListOf(paper.marks, isMark) &&
  [0, exercises.length].includes(paper.marks.length);

/** The sheet in it says its own version. */
export const writeMarking = ({ scheme, ...rest }: SheetMarking): string =>
  writeStored(MARKING, {
    ...rest,
    scheme: { ...scheme, sheet: { format: SHEET.format, version: SHEET.version, ...scheme.sheet } },
  });

export function readMarking(text: string, what = "This file"): SheetMarking {
  const { id, scheme, markedAt, papers, decisions } = openStored<SheetMarking>(text, what, MARKING);
  if (!isText(id) || !isNumber(markedAt) || !isRecord(scheme?.sheet)) throw damaged(what, "its sheet is missing");
  const sheet = checkedSheet(openStored(JSON.stringify(scheme.sheet), what, SHEET), what);
  if (!areDecisions(decisions)) throw damaged(what, "the teacher's changes cannot be read");
  if (!Array.isArray(papers)) throw damaged(what, "its submissions are missing");
  const faulty = papers.findIndex((paper) => !isPaper(paper, sheet, what));
  if (faulty >= 0) throw damaged(what, `submission ${faulty + 1} cannot be read`);
  return { id, scheme: { sheet, isReference: scheme.isReference === true || undefined }, markedAt, papers, decisions };
}
