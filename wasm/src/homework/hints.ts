/** The hints for a wrong answer, from the one that gives away least. Each is a step, so that it is worded like one. */
import type { Edit, Mistakes } from "../model/results.ts";
import type { Step } from "../model/steps.ts";
import type { Assessment } from "./credit.ts";

export const stepOf = ({ type, ...facts }: Edit): Step => ({ type: `repair.${type}`, facts });

/** Whether a hint says what to change, and not only where to look. */
export const isEdit = ({ type }: Step): boolean => /^(repair|slip)\./.test(type);

/** What mends an answer, if that is known. One slip says it better than the several edits that it comes to. */
export const remedyOf = ({ slip, dfa }: Pick<Assessment, "slip" | "dfa">): Step[] =>
  slip ? [slip] : (dfa?.edits?.map(stepOf) ?? []);

function towardsSlip({ type, facts }: Step): Step[] {
  if (type === "slip.rewrite") return [{ type: "hint.part", facts }];
  return ["slip.no-finals", "slip.opposite", "slip.start"].includes(type) || !facts.states
    ? []
    : [{ type: "hint.slip", facts }];
}

function towardsEdits({ stateCount, edits = [] }: NonNullable<Assessment["dfa"]>, mistakes: Mistakes): Step[] {
  const { confusion, statesNeeded } = mistakes;
  const hints: Step[] = [];
  const isTooSmall = stateCount < statesNeeded;
  if (isTooSmall && confusion) hints.push({ type: "hint.confusion", facts: confusion });
  else if (isTooSmall) hints.push({ type: "hint.few-states", facts: { count: stateCount } });

  const added = edits.filter(({ type }) => type === "add-state").map(({ state }) => state);
  const first = edits.find(({ state }) => !added.includes(state));
  if (first) hints.push({ type: "hint.state", facts: { state: first.state, count: edits.length } });
  else if (confusion && !isTooSmall) hints.push({ type: "hint.split", facts: confusion });
  return hints;
}

export function hintsFor(found: Assessment): Step[] {
  const { counterexample, shouldAccept = false, unmet, mistakes, nature, dfa, slip, blame } = found;
  if (unmet === "determinism") return [{ type: "hint.fork", facts: {} }];
  if (unmet === "size" && blame)
    return blame.type === "surplus.none" ? [blame] : [{ type: "hint.surplus", facts: {} }, blame];
  if (!Array.isArray(counterexample)) return [];
  const hints: Step[] = [{ type: "hint.run", facts: { word: counterexample, shouldAccept } }];
  if (nature) hints.push({ type: nature.type, facts: nature.facts });
  if (!mistakes) return hints;

  hints.push(...(slip ? towardsSlip(slip) : dfa ? towardsEdits(dfa, mistakes) : blame ? [blame] : []));
  const remedy = remedyOf(found);
  const { classes, statesNeeded: count } = mistakes;
  return [
    ...hints,
    ...(remedy.length === 0 && count > 1 ? [{ type: "hint.classes", facts: { classes, count } }] : remedy),
  ];
}
