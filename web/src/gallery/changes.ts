/** A Try that asks for a change: whether it has been made, and making it for a reader who gives up. */
import {
  type Ask,
  type Item,
  inputFor,
  itemNamed,
  type Options,
  requestFor,
  runnerOf,
  type Source,
  type Workspace,
} from "#api";
import type { Change, Edit } from "./tries.ts";

const bare = (value: unknown) => JSON.stringify([value].flat().join("")).replace(/[\s,;]/g, "");
const has = (found: Options = {}, wanted: Options = {}) =>
  Object.entries(wanted).every(([key, value]) => key in found && bare(found[key]) === bare(value));

export async function isMade(
  ask: Ask,
  workspace: Workspace,
  own: string,
  { page = own, wants }: Change,
): Promise<boolean> {
  const item = itemNamed(workspace, page);
  if (!item || !has("options" in item.source ? item.source.options : {}, wants.options)) return false;
  const input = inputFor(workspace, item);
  const response = await ask(requestFor(input, { summary: true }));
  if (!response.ok || !has(response.result as Options, wants.result as Options)) return false;
  return !wants.language || !!(await runnerOf(ask)("equivalent", [input, { expression: wants.language }])).holds;
}

function edited(source: Source, edit: Edit): Source {
  if (source.type === "value") return source;
  if (typeof edit === "string" || Array.isArray(edit))
    return source.type === "derived"
      ? source
      : { ...source, text: typeof edit === "string" ? edit : source.text.replace(edit[0], edit[1]) };
  return source.type === "dtd" ? source : { ...source, options: { ...source.options, ...edit } };
}

/** The edits are made on the objects as `original` has them, whatever the reader has tried since. */
export function withSolution(workspace: Workspace, original: Workspace, solution: Change["solution"]): Workspace {
  const solved = (item: Item): Item => {
    const [edit, source] = [solution[item.name], itemNamed(original, item.name)?.source];
    return edit !== undefined && source
      ? { ...item, source: edited(source, edit), positions: undefined, bends: undefined }
      : item;
  };
  return { ...workspace, items: workspace.items.map(solved) };
}
