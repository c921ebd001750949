/** An exercise's conditions in words, and what its words ask for. */
import { counted } from "../drawing/index.ts";
import { type AnswerForm, type Conditions, formOf } from "../model/conditions.ts";

export function conditionsText(conditions: Conditions): string {
  const { require = [], mostStates } = conditions;
  const qualities = require
    .filter((name) => name !== "plain")
    .map((name) => (name === "smallest" ? "an NFA with as few states as can be" : name));
  const musts = [
    qualities.length > 0 && `be ${new Intl.ListFormat("en-GB").format(qualities)}`,
    mostStates !== undefined && `have at most ${counted(mostStates, "state")}`,
  ].filter(Boolean);
  const isPlain = require.includes("plain") && formOf(conditions) !== "automaton";
  return [
    musts.length > 0 && `It must ${musts.join(", and ")}.`,
    isPlain && "An expression may use only union, product and star.",
  ]
    .filter(Boolean)
    .join(" ");
}

const FORMS = /\b(?:(expression|regex)|automat|[dn]fa\b|state diagram)/gi;

/** In "convert this DFA to an expression" it is the form after "to", and else the first that is named. */
export function formAskedBy(prompt: string): AnswerForm | undefined {
  if (/\b(?:automaton|[dn]fa|expression),? or\b/i.test(prompt)) return undefined;
  const named = [...prompt.matchAll(FORMS)];
  const isGoal = ({ index }: RegExpExecArray) =>
    /\b(?:to|into|equivalent) (?:\S+ ){0,3}(?:ε-)?$/i.test(prompt.slice(Math.max(0, index - 50), index));
  const isOrdered = /^\s*(?:draw|write|give|construct|build|design|find)\b/i.test(prompt);
  const asked = (!isOrdered && named.findLast(isGoal)) || named[0];
  return asked && (asked[1] ? "expression" : "automaton");
}
