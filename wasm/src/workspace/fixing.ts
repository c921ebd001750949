/** A workspace with the reading of each text beside it, as it is stored. */
import { fixedReading, formerly, isTyped } from "../engine/doubts.ts";
import type { FixedReading } from "../model/readings.ts";
import type { Ask, Input } from "../model/requests.ts";
import { type Item, narrowedTo, type Workspace } from "./model.ts";
import { inputFor } from "./recipes.ts";

const known = new WeakMap<Input, FixedReading | undefined>();

export async function withReading(ask: Ask, item: Item, input: Input): Promise<Item> {
  const { source } = item;
  if (source.type !== "text" && source.type !== "expression") return item;
  if (!known.has(input)) known.set(input, await fixedReading(ask, input));
  return known.get(input) === source.reading ? item : { ...item, source: { ...source, reading: known.get(input) } };
}

/** The objects that an exercise's solution is made from, and that are texts. */
export const solutionTexts = (workspace: Workspace): Item[] =>
  (workspace.exercise ? narrowedTo(workspace, workspace.exercise.subject).items : []).filter((item) =>
    isTyped(inputFor(workspace, item)),
  );

/** A solution that two releases have read differently stays open, since only its teacher can say what it meant. */
export async function withReadings(ask: Ask, workspace: Workspace): Promise<Workspace> {
  const solution = solutionTexts(workspace);
  const items: Item[] = [];
  for (const item of workspace.items) {
    const input = inputFor(workspace, item);
    const isOpen = solution.includes(item) && (await formerly(ask, input));
    items.push(isOpen ? item : await withReading(ask, item, input));
  }
  return items.every((item, at) => item === workspace.items[at]) ? workspace : { ...workspace, items };
}
