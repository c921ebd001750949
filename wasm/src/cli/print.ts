/** Results and errors for a terminal. */
import { writeName } from "../formats/names.ts";
import type { Failure, Options, Warning } from "../model/requests.ts";
import type { ElementVerdict } from "../model/research-results.ts";
import type { Result } from "../model/results.ts";
import { showLabel, type Transition } from "../model/values.ts";
import {
  modelTally,
  particlePlace,
  placeText,
  rewriteHeading,
  sharedRemedy,
  whyNoRewrite,
} from "../wording/content-models.ts";
import { tablesOf } from "../wording/index.ts";
import { flagOf, type NamedInput } from "./arguments.ts";

/** A name in a file must not be able to steer the terminal. */
export const harmless = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");

const transitionText = ([from, label, to]: Transition) => `${from} ${showLabel(label)} ${to}`;

export function aligned(rows: string[][]): string {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, Math.min(48, row[column]?.length ?? 0)), 0),
  );
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

function remedyLines(element: ElementVerdict, all: ElementVerdict[]): string[] {
  const { particles, rewrite, caution } = element;
  if (!rewrite) return [whyNoRewrite(element)];
  if (!particles) return [`${rewriteHeading(element)} ${rewrite}`];
  const shared = sharedRemedy(element, all);
  if (shared) return [shared];
  return [rewriteHeading(element), ...rewrite.split("\n").map((line) => `  ${line}`), ...(caution ? [caution] : [])];
}

function faultLines(element: ElementVerdict, all: ElementVerdict[]): string {
  const { name, model, reason, particles } = element;
  const sources = (particles ?? []).map((particle) => `  ${particlePlace(particle)}: ${particle.source}`);
  const heading = `${name} (${placeText(element)})${particles && model.length > 300 ? "" : `: ${model}`}`;
  return [heading, reason?.text, ...sources, ...remedyLines(element, all)].join("\n  ");
}

function modelReport(result: Result): string[] {
  const { elements = [] } = result;
  return [
    aligned(elements.map(({ name, holds }) => [name, holds ? "deterministic" : "NOT deterministic"])),
    ...elements.filter(({ holds }) => !holds).map((element) => faultLines(element, elements)),
    modelTally(result),
  ];
}

function compactReport({ automata = [], verdicts = [], count, passing }: Result): string[] {
  const each = automata.map(
    (a, at) => `${verdicts[at]?.holds ? "passes" : "fails "}  ${a.transitions.map(transitionText).join("; ")}`,
  );
  return [
    count === null
      ? "There are too many compact automata to count."
      : `${count} compact automata, of which ${passing} pass the BW-test.`,
    ...each,
  ];
}

/** Everything but the value itself, which the caller writes. */
export function report(result: Result): string {
  const { holds, reason, steps = [], expression, stateCount, transitionCount, rectangleCount } = result;
  const verdict = holds === undefined || result.elements ? "" : holds ? "yes. " : "no. ";
  const lines = [
    ...steps.map((step, at) => `${"  ".repeat(step.depth ?? 0)}${at + 1}. ${step.text}`),
    result.truncated && "The steps stop here: there are too many to follow.",
    `${verdict}${reason?.text ?? ""}`.trim(),
    expression !== undefined && (result.kind !== "expression" || !result.text) && expression,
    ...tablesOf(result).map(({ title, head, rows }) => `${title}\n${aligned([head, ...rows])}`),
    ...(result.elements ? modelReport(result) : []),
    ...(result.automata ? compactReport(result) : []),
    !result.text && stateCount !== undefined && `${stateCount} states, ${transitionCount} transitions`,
    !result.text && !reason && rectangleCount !== undefined && `${rectangleCount} rectangles`,
  ];
  return harmless(lines.filter(Boolean).join("\n"));
}

const forShell = (text: string) => (/^[\w=,.-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);

const asFlags = (options: Options) =>
  Object.entries(options)
    .map(
      ([name, value]) =>
        `${flagOf(name)} ${forShell(Array.isArray(value) ? value.map(writeName).join(",") : String(value))}`,
    )
    .join(" ");

const otherReading = (options?: Options) => (options ? ` For the other reading, add ${asFlags(options)}.` : "");

export const warningLine = ({ message, alternative }: Warning): string =>
  harmless(`warning: ${message}${otherReading(alternative)}`);

export function errorLines(
  { code, message, line, column = 1, length = 1, input, alternative }: Failure,
  inputs: NamedInput[] = [],
): string {
  const source = inputs[input ?? (inputs.length === 1 && line ? 0 : -1)];
  const place = [source && "file" in source && source.file, line, line && column].filter(Boolean).join(":");
  const text = source && "expression" in source && line ? source.expression.split("\n")[line - 1] : undefined;
  const pointer = text && text.length <= 200 ? `\n  ${text}\n  ${" ".repeat(column - 1)}${"^".repeat(length)}` : "";
  return harmless(`${place ? `${place}: ` : ""}${code} error: ${message}${otherReading(alternative)}${pointer}`);
}
