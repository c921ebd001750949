/** What an object probably is, told from its definition alone. Only the engine knows for sure, and only later. */
import type { Kind } from "../../../wasm/src/values.ts";
import { type Item, itemNamed, type Source, type Workspace } from "./model.ts";

const KINDS: Kind[] = ["tree", "buchi", "relation", "algebra"];
/** The operations that give a verdict or a table, and nothing to work on. */
const GIVE_NOTHING =
  /^(is-|equivalen|accepts|predict$|predictability|forks|selectors|orbits|pathway|shortest|syntactic|linear|compact-)/;

function ownKind(source: Exclude<Source, { type: "derived" }>): Kind {
  if (source.type === "value") return source.value.kind;
  if (source.type !== "text") return source.type;
  const named = /^kind: *(\w+)/m.exec(source.text)?.[1];
  return KINDS.find((kind) => kind === named) ?? (/,[^,()\n]+\) *->/.test(source.text) ? "tree" : "word");
}

/** An expression counts as an automaton on words. */
function familyOf(workspace: Workspace, { source }: Item): Kind | undefined {
  if (source.type !== "derived") return source.type === "expression" ? "word" : ownKind(source);
  if (GIVE_NOTHING.test(source.op)) return undefined;
  const first = itemNamed(workspace, source.inputs[0] ?? "");
  return source.op === "decompose" ? "relation" : first ? familyOf(workspace, first) : "word";
}

/** The latest other object that may go with `first` as a second input; one that was typed or drawn, if there is one. */
export function partnerFor(workspace: Workspace, first: Item, wanted: Kind[]): Item {
  const family = wanted.length === 1 ? wanted[0] : familyOf(workspace, first);
  const others = workspace.items.filter((item) => item !== first && familyOf(workspace, item) === family);
  return others.findLast(({ source }) => source.type !== "derived") ?? others.at(-1) ?? first;
}

/** One line that says what an object is. */
export function summaryOf({ source }: Item): string {
  if (source.type === "derived") return `${source.op}(${source.inputs.join(", ")})`;
  if (source.type === "expression") return source.text.slice(0, 80);
  const titles: Record<string, string> = {
    word: "automaton",
    tree: "tree automaton",
    buchi: "Büchi automaton",
    dtd: "DTD",
  };
  return (source.type === "text" && source.file) || (titles[ownKind(source)] ?? ownKind(source));
}
