/** What kind of thing an object is: from the table of operations, or as the engine read it. */
import { type Item, itemNamed, type Kind, looksLikeSchema, operations, type Source, type Workspace } from "#api";

const readAs = new WeakMap<Source, Kind>();

/** Only the engine can tell what a text holds. Until it has, the text counts as an automaton on words. */
export const noteKind = ({ source }: Item, kind: Kind): unknown => readAs.set(source, kind);

function ownKind(source: Exclude<Source, { type: "derived" }>): Kind {
  if (source.type === "value") return source.value.kind;
  return source.type === "text" ? (readAs.get(source) ?? "word") : source.type;
}

/** An expression counts as an automaton on words. A verdict is of no kind. */
function familyOf(workspace: Workspace, { source }: Item): Kind | undefined {
  const asFamily = (kind?: Kind) => (kind === "expression" ? "word" : kind);
  if (source.type !== "derived") return asFamily(ownKind(source));
  const kinds = operations.find(({ name }) => name === source.op)?.result.kinds ?? [];
  const first = itemNamed(workspace, source.inputs[0] ?? "");
  return kinds.length > 1 && first ? familyOf(workspace, first) : asFamily(kinds[0]);
}

/** The latest other object that may go with `first` as a second input, and best one that was typed or drawn. */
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
    dtd: source.type === "dtd" && looksLikeSchema(source.text) ? "XML Schema" : "DTD",
  };
  return (
    (source.type === "text" && source.file) ||
    (source.type === "dtd" && source.self) ||
    (titles[ownKind(source)] ?? ownKind(source))
  );
}

/** In the page, an operation starts with the method that is easiest to follow. The results are the same. */
export function taught(source: Source): Source {
  const isOpen = source.type === "derived" && source.op === "minimize" && !source.options?.method;
  return isOpen ? { ...source, options: { ...source.options, method: "moore" } } : source;
}
