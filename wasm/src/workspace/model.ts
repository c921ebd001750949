/** A workspace is plain data that never changes: named objects, each typed, drawn or derived from earlier ones. */
import type { Conditions } from "../model/conditions.ts";
import type { FixedReading } from "../model/readings.ts";
import type { Options } from "../model/requests.ts";
import type { Bends, Positions, Value } from "../model/values.ts";
import { PRACTICE_TYPES } from "./practice-types.ts";

export type Source =
  | { type: "expression"; text: string; options?: Options; reading?: FixedReading }
  /** `file` names the file that the text came from, as long as it has not been edited. */
  | { type: "text"; text: string; options?: Options; file?: string; reading?: FixedReading }
  /** `typed` is the text that it was before an edit, for the sake of its comments. */
  | { type: "value"; value: Value; typed?: string }
  /** A DTD, or an XML Schema. `self` is its file's name, by which a schema's modules may refer back to it. */
  | { type: "dtd"; text: string; modules?: Record<string, string>; self?: string }
  | { type: "derived"; op: string; inputs: string[]; options?: Options };

export const VIEWS = ["picture", "steps", "table", "text", "rectangles"] as const;
export type View = (typeof VIEWS)[number];

export interface Item {
  name: string;
  source: Source;
  positions?: Positions;
  bends?: Bends;
  /** Whether the editor puts states on a grid. */
  snaps?: boolean;
  /** Test words, one a line. */
  tests?: string;
  /** A paragraph shown beside the object, as lessons have, and the title of that page. */
  note?: string;
  title?: string;
  view?: View;
}

export const EXERCISE_TYPES = ["build", ...PRACTICE_TYPES] as const;

export interface Exercise extends Conditions {
  type: (typeof EXERCISE_TYPES)[number];
  /** The object that is the solution, or that the construction is practised on. */
  subject: string;
  prompt: string;
}

export interface Workspace {
  title: string;
  items: Item[];
  selected: string;
  exercise?: Exercise;
  /** The id of the lesson or practice of the course that it is, or began as. */
  lesson?: string;
  /** What the student has built so far. */
  answer?: Item;
}

export const itemNamed = ({ items }: Workspace, name: string): Item | undefined =>
  items.find((item) => item.name === name);
export const selectedItem = (workspace: Workspace): Item =>
  itemNamed(workspace, workspace.selected) ?? (workspace.items[0] as Item);
export const inputsOf = ({ source }: Item): string[] => (source.type === "derived" ? source.inputs : []);

function unusedName({ items }: Pick<Workspace, "items">): string {
  for (let number = 0; ; number++) {
    const name = `${String.fromCharCode(65 + (number % 26))}${number < 26 ? "" : Math.floor(number / 26)}`;
    if (!items.some((item) => item.name === name)) return name;
  }
}

export function withItem(workspace: Workspace, item: Omit<Item, "name">): Workspace {
  const name = unusedName(workspace);
  return { ...workspace, items: [...workspace.items, { ...item, name }], selected: name };
}

export const withChange = (workspace: Workspace, name: string, changes: Partial<Item>): Workspace => ({
  ...workspace,
  items: workspace.items.map((item) => (item.name === name ? { ...item, ...changes } : item)),
});

/** The object and all that is derived from it. An object's inputs always come before it. */
export function dependants({ items }: Workspace, name: string): Set<string> {
  const found = new Set([name]);
  for (const item of items) if (inputsOf(item).some((input) => found.has(input))) found.add(item.name);
  return found;
}

/** Only the object and what it is derived from. */
export function narrowedTo(workspace: Workspace, name: string): Workspace {
  const needed = new Set([name]);
  for (const item of workspace.items.toReversed())
    if (needed.has(item.name)) for (const input of inputsOf(item)) needed.add(input);
  return { title: workspace.title, items: workspace.items.filter((item) => needed.has(item.name)), selected: name };
}

export function withoutItem(workspace: Workspace, name: string): Workspace {
  const gone = dependants(workspace, name);
  const items = workspace.items.filter((item) => !gone.has(item.name));
  if (items.length === 0) return single({ type: "expression", text: "(a+b)*" }, workspace.title);
  return {
    ...workspace,
    items,
    selected: gone.has(workspace.selected) ? (items.at(-1) as Item).name : workspace.selected,
  };
}

export function withName(workspace: Workspace, old: string, name: string): Workspace {
  const renamed = (each: string) => (each === old ? name : each);
  const items = workspace.items.map(({ source, ...item }) => ({
    ...item,
    name: renamed(item.name),
    source: source.type === "derived" ? { ...source, inputs: source.inputs.map(renamed) } : source,
  }));
  return { ...workspace, items, selected: renamed(workspace.selected) };
}

export const single = (source: Source, title = "Untitled"): Workspace => ({
  title,
  items: [{ name: "A", source }],
  selected: "A",
});

export const BLANK_AUTOMATON: Value = { kind: "word", states: ["q0"], initial: ["q0"], final: [], transitions: [] };
