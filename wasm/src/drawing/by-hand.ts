/** An automaton that someone has drawn is shown as she drew it in the steps of what is made from it, too. */
import type { Result } from "../model/results.ts";
import type { Figure, Plan } from "../model/steps.ts";
import { isWordAutomaton, type Value, type WordAutomaton } from "../model/values.ts";
import { type Item, narrowedTo, type Workspace } from "../workspace/model.ts";

export type HandDrawn = NonNullable<Plan["drawn"]> & { automaton: WordAutomaton };

/** A construction may add so many states, such as a sink or new ends, to what is still the same picture. */
const MOST_ADDED = 2;

function drawingOf(item: Item): HandDrawn[] {
  const { source } = item;
  const read = "reading" in source && source.reading && "value" in source.reading ? source.reading : undefined;
  const value: Value | undefined = source.type === "value" ? source.value : read?.value;
  const { positions, bends } = (item.positions ? item : read) ?? {};
  return positions?.length && isWordAutomaton(value) ? [{ automaton: value, positions, bends }] : [];
}

/** The drawings among all that an object is made from. */
export const handDrawnFor = (workspace: Workspace, name: string): HandDrawn[] =>
  narrowedTo(workspace, name).items.flatMap(drawingOf);

/** Names alone would not do: two inputs may well both have q0, q1 and q2. */
function isPictureOf({ automaton }: HandDrawn, figure: WordAutomaton): boolean {
  const known = new Set(automaton.states);
  const joined = new Set(automaton.transitions.flatMap(([p, , q]) => [JSON.stringify([p, q]), JSON.stringify([q, p])]));
  const shared = figure.states.filter((q) => known.has(q)).length;
  return (
    shared >= Math.max(2, known.size / 2, figure.states.length - MOST_ADDED) &&
    figure.transitions.every(
      ([p, , q]) => p === q || !known.has(p) || !known.has(q) || joined.has(JSON.stringify([p, q])),
    )
  );
}

export function withHandDrawn(result: Result, drawings: HandDrawn[]): Result {
  const panels = result.steps?.flatMap((step) => step.panels ?? []) ?? [];
  const growing = new Set(panels.flatMap(({ figure, grows }) => (grows ? figure : [])));
  const placed = (figure: Figure, id: number): Figure => {
    const found = isWordAutomaton(figure) && !growing.has(id) && drawings.find((each) => isPictureOf(each, figure));
    return found
      ? { ...figure, plan: { ...figure.plan, drawn: { positions: found.positions, bends: found.bends } } }
      : figure;
  };
  return drawings.length > 0 ? { ...result, figures: result.figures?.map(placed) } : result;
}
