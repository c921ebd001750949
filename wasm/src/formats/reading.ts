/** What the readers of files share. */
import { AutomataError, type ErrorCode, type Input, type Options, type Warning } from "../model/requests.ts";
import type { Bends, Meant, Positions } from "../model/values.ts";

/** The options that a file is read under, and the remarks on it so far. */
export interface Reading {
  options: Options;
  warnings: Warning[];
  /** What the core's grammar of labels makes of a text, in one of the modes of the option `labels`. */
  labelsIn(text: string, mode: unknown): { meant: Meant[]; doubts: Warning[] };
}

export interface ReadFile {
  /** With `vouched`, the core checks a value for misreadings, but not in these names and symbols. */
  input: Input & { vouched?: string[] };
  positions?: Positions;
  bends?: Bends;
}

const MOST_WARNINGS = 8;

export function warn({ warnings }: Reading, message: string, alternative?: Options): void {
  const isRepeated = (known: Warning) =>
    known.message === message || (alternative && JSON.stringify(known.alternative) === JSON.stringify(alternative));
  if (warnings.length < MOST_WARNINGS && !warnings.some(isRepeated))
    warnings.push({ message, ...(alternative && { alternative }) });
}

/** Whether a sign that may be a letter stands for ε. Unless the option `signs` says, the other reading is offered. */
export function meansEpsilon(reading: Reading, sign: string, isLikely: boolean): boolean {
  const given = String(reading.options.signs ?? "").split(" ");
  const chosen = given.find((pair) => pair.startsWith(`${sign}=`));
  if (chosen) return chosen === `${sign}=epsilon`;
  const [taken, other] = isLikely ? ["the empty word", "an ordinary symbol"] : ["an ordinary symbol", "the empty word"];
  const signs = [...given, `${sign}=${isLikely ? "letter" : "epsilon"}`].join(" ").trim();
  warn(reading, `${cite(sign)} is read as ${taken}. It could be ${other}.`, { signs });
  return isLikely;
}

/** A pattern for a whole text that is one of these. */
export const anyOf = (...patterns: string[]): RegExp => new RegExp(`^(?:${patterns.join("|")})$`, "i");

export const cite = (text: string): string => `“${text.length > 60 ? `${text.slice(0, 60)}…` : text}”`;

export function placeIn(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length, column: [...(lines.at(-1) ?? "")].length + 1 };
}

export const errorAt = (line: number | undefined, message: string, code: ErrorCode = "syntax"): AutomataError =>
  new AutomataError(code, message, line ? { line, column: 1 } : {});

export const refusal = (what: string, line?: number): AutomataError =>
  errorAt(line, `This is ${what}. Only finite automata, expressions and regular grammars are read.`, "unsupported");

export interface Line {
  text: string;
  /** Counted from 1. */
  line: number;
}

/** The lines that are not blank, nor comments of the given form. */
export const linesOf = (text: string, comment?: RegExp): Line[] =>
  text
    .split("\n")
    .map((each, at) => ({ text: each, line: at + 1 }))
    .filter((each) => each.text.trim() !== "" && !comment?.test(each.text));

/** Without the lines of comment at its top. */
export const withoutComments = (text: string): string =>
  text.replace(/^(?:[ \t]*(?:#(?:[ #].*)?|#.*(?=\n\s*\S))?(?:\n|$))+/, blanked);

/** Enough lines to tell a format by, without comments. The last of a long text may be cut short, and is left out. */
export function firstLines(start: string): string[] {
  const lines = linesOf(withoutPadding(start), /^\s*(?:#|%|\/\/)/).map(({ text }) => text.trim());
  return lines.slice(0, Math.min(200, start.length > 40_000 ? Math.max(1, lines.length - 1) : lines.length));
}

/** Splits at |, & or two backslashes, where no backslash escapes them. */
export function splitAtBare(text: string, separator: string): string[] {
  const parts = [""];
  for (const [piece] of text.matchAll(/\\.|[^\\|&]+|./gs)) {
    if (piece === separator) parts.push("");
    else parts[parts.length - 1] += piece;
  }
  return parts;
}

/** Keeps only the line ends, so that what follows stays on its line. */
export const blanked = (text: string): string => text.replace(/[^\n]/g, "");

/** No name or label has so many blanks in a row, and a pattern may take quadratic time over them. */
export const withoutPadding = (text: string): string => text.replace(/([^\S\n]{64})[^\S\n]+/g, "$1");

/** A cursor over a text, for the formats that have a grammar. */
export class Cursor {
  at = 0;
  #counted = { at: 0, line: 0 };

  /** `blank` is a sticky pattern for what may stand between tokens. */
  constructor(
    readonly text: string,
    readonly blank = /\s*/y,
    readonly firstLine = 1,
  ) {}

  get isDone(): boolean {
    return this.#skip() >= this.text.length;
  }

  get line(): number {
    for (const counted = this.#counted; counted.at < this.at; counted.at++)
      if (this.text[counted.at] === "\n") counted.line++;
    return this.firstLine + this.#counted.line;
  }

  sees(token: string): boolean {
    return this.text.startsWith(token, this.#skip());
  }

  take(token: string): boolean {
    const isThere = this.sees(token);
    if (isThere) this.at += token.length;
    return isThere;
  }

  /** `pattern` is sticky. */
  match(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.#skip();
    const found = pattern.exec(this.text) ?? undefined;
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  expect(token: string): void {
    if (!this.take(token)) throw this.expected(cite(token));
  }

  expected(what: string): AutomataError {
    const found = this.isDone ? "the text ends" : `found ${cite(/\w+|./suy.exec(this.text.slice(this.at))?.[0] ?? "")}`;
    return this.error(`Expected ${what}, but ${found}.`);
  }

  error(message: string, code: ErrorCode = "syntax"): AutomataError {
    const { line, column } = placeIn(this.text, this.at);
    return new AutomataError(code, message, { line: this.firstLine + line - 1, column });
  }

  #skip(): number {
    this.blank.lastIndex = this.at;
    if (this.blank.test(this.text)) this.at = this.blank.lastIndex;
    return this.at;
  }
}
