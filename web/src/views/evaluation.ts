/** What the engine makes of one object of a workspace, and which views that allows. */
import {
  AutomataError,
  type Figure,
  type Input,
  type Item,
  inputFor,
  inputsOf,
  type Kind,
  type Result,
  readingOf,
  requestFor,
  type Source,
  type Step,
  sentence,
  type View,
  valueIn,
  type Warning,
  type Workspace,
} from "#api";
import { MOST_DRAWN } from "#drawing";
import { noteKind, taught } from "../desk/kinds.ts";
import { ask } from "../services/engine.ts";
import type { JobOptions } from "../services/worker-queue.ts";
import { remarksWithin } from "./offers.ts";

export interface Evaluation {
  input: Input;
  result: Result;
  warnings: Warning[];
  /** Those of them that <ap-offers> does not show. */
  remarks: Warning[];
  /** What the object is, as an input of other operations. */
  kind?: Kind;
}

/** What the controls of an operation need to know of its first input. */
export interface Operand {
  kind?: Kind;
  states: string[];
}

export const isOwn = ({ type }: Source): boolean => type === "text" || type === "value";
export const isComputed = ({ type }: Source): boolean => type === "derived" || type === "expression";

/** A fault in the input is the evaluation's to report. */
export async function operandOf(input: Input, job: JobOptions): Promise<Operand> {
  const inputs = "op" in input ? input.inputs.slice(0, 1) : [];
  const response = inputs[0] && (await ask({ op: "convert", inputs, options: { summaryAbove: MOST_DRAWN } }, job));
  const { kind, automaton } = response?.ok ? response.result : {};
  return { kind, states: automaton?.states ?? [] };
}

/** Steps that speak of "the first" and "the second" call them by these names instead. */
export function withNames(result: Result, [firstName, secondName]: string[] = []): Result {
  if (firstName === undefined || secondName === undefined) return result;
  const names: Record<string, string> = { first: firstName, second: secondName };
  const named = (step: Step): Step => {
    const facts = { ...step.facts, firstName, secondName };
    const panels = step.panels?.map((panel) => ({ ...panel, caption: names[panel.title ?? ""] }));
    return { ...step, facts, panels, text: sentence({ ...step, facts }) };
  };
  const { reason, steps } = result;
  return { ...result, ...(reason && { reason: named(reason) }), ...(steps && { steps: steps.map(named) }) };
}

/** The rules of an automaton that works from the root are drawn that way round. */
export function facing(input: Input, result: Result): Result {
  const isTopDown = "op" in input && (input.op.includes("top-down") || input.options?.direction === "down");
  const turned = (figure: Figure) =>
    figure.kind === "tree" ? { ...figure, plan: { ...figure.plan, isTopDown } } : figure;
  return isTopDown ? { ...result, figures: result.figures?.map(turned) } : result;
}

/** An embedded figure `isFixed`, and does not show the names of objects, so its sentences cannot use them. */
export async function evaluate(item: Item, input: Input, isFixed: boolean, job: JobOptions): Promise<Evaluation> {
  const response = await ask(requestFor(input, { figures: true, summaryAbove: MOST_DRAWN }), job);
  if (!response.ok) throw new AutomataError(response.error.code, response.error.message, response.error);
  const result = facing(input, response.result);
  // A text's own doubts stay in sight though its reading is fixed.
  const warnings = readingOf(input) && !isFixed ? await remarksWithin(input, job) : response.warnings;
  const offered = "op" in input || isFixed ? await remarksWithin(input, job) : [];
  const remarks = warnings.filter(({ message }) => !offered.some((offer) => offer.message === message));
  if (result.kind) noteKind(item, result.kind);
  const kind = result.reading && !("op" in input) ? "expression" : result.kind;
  return { input, result: withNames(result, isFixed ? [] : inputsOf(item)), warnings, remarks, kind };
}

const taughtInputs = new WeakMap<Input, Input>();

/** What the page steps through for an object: its construction by the easiest method, and the names of its inputs. */
export function lessonOf(workspace: Workspace, item: Item, result: Result): { input: Input; names: string[] } {
  const input = inputFor(workspace, item);
  const source = taught(item.source);
  const isChanged = source !== item.source && source.type === "derived" && "op" in input;
  // The easiest method may be too slow for what is too large to follow anyway.
  if (isChanged && valueIn(result) && !taughtInputs.has(input))
    taughtInputs.set(input, { op: source.op, inputs: input.inputs, options: source.options });
  return { input: taughtInputs.get(input) ?? input, names: inputsOf(item) };
}

export function viewsOf({ source }: Item, { result, kind }: Partial<Evaluation> = {}): View[] {
  const value = result && valueIn(result);
  const applies = {
    picture: true,
    steps: source.type === "derived" || kind === "expression",
    table: !!value && value.kind !== "algebra",
    text: source.type === "text" || (!!value && source.type !== "expression") || (isOwn(source) && !!kind),
    rectangles: !!kind && (!!value || kind === "expression"),
  };
  return (Object.keys(applies) as View[]).filter((view) => applies[view]);
}
