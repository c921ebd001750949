/** A term of the glossary: what it is called, what it means, and a small example that is drawn beside that. */
import type { Options, Source, Workspace } from "#api";

/** An object to draw, with some of its parts lit: a state or rectangle by its name, a transition as "p a q". */
export interface Example {
  workspace: Workspace;
  lit?: string[];
}

export interface Term {
  name: string;
  /**
   * The words that stand for it in a text, each also with a capital and in the plural. By default, its name. A term
   * that every reader knows, or whose name is an everyday word, has none or only longer phrases.
   */
  spellings?: string[];
  /** What other books call it. These are found by searching, and are not marked in a text. */
  alias?: string;
  definition: string;
  example: Example;
  /** What to see in the example. */
  caption: string;
}

/** Prose is broken into lines in the source only to fit there. */
export const inOneLine = (prose: string): string =>
  prose.trim().replace(/\s+/g, (blank) => (blank.includes("\n") ? " " : blank));

export const expression = (text: string, options?: Options): Source => ({
  type: "expression",
  text,
  ...(options && { options }),
});
export const text = (...lines: string[]): Source => ({ type: "text", text: `${lines.join("\n")}\n` });
export const apply = (op: string, inputs: string, options?: Options): Source => ({
  type: "derived",
  op,
  inputs: inputs.split(" ").filter(Boolean),
  ...(options && { options }),
});

/** The last of some objects, which are called A, B and so on. */
export function lastOf(...sources: Source[]): Workspace {
  const items = sources.map((source, at) => ({ name: String.fromCharCode(65 + at), source }));
  return { title: "Example", items, selected: items.at(-1)?.name ?? "A" };
}

export const drawn = (source: Source, ...lit: string[]): Example => ({ workspace: lastOf(source), lit });

/** What an operation makes of one input, or of two. */
export function made(op: string, inputs: Source | Source[], options?: Options, ...lit: string[]): Example {
  const all = [inputs].flat();
  return { workspace: lastOf(...all, apply(op, ["A", "B"].slice(0, all.length).join(" "), options)), lit };
}
