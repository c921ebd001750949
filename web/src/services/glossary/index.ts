/** The one glossary, and the finding of its terms in a text. */
import { groupBy } from "#api";
import { automata } from "./automata.ts";
import { blocks } from "./blocks.ts";
import { canonical } from "./canonical.ts";
import { languages } from "./languages.ts";
import { lookAhead } from "./look-ahead.ts";
import { methods } from "./methods.ts";
import { rectangles } from "./rectangles.ts";
import { reversible } from "./reversible.ts";
import { inOneLine, type Term } from "./term.ts";
import { trees } from "./trees.ts";

export type { Example, Term } from "./term.ts";

const BY_TOPIC = {
  "Words and automata": automata,
  "Expressions and languages": languages,
  "Methods of a course": methods,
  "Block determinism": blocks,
  "Reversible languages": reversible,
  "Canonical automata": canonical,
  "Look-ahead": lookAhead,
  Rectangles: rectangles,
  Trees: trees,
};

export const topics = Object.entries(BY_TOPIC).map(([title, terms]) => ({
  title,
  terms: terms.map((term): Term => ({ ...term, definition: inOneLine(term.definition) })),
}));

export const glossary: Term[] = topics.flatMap(({ terms }) => terms);

export const termNamed = (name: string): Term | undefined => glossary.find((term) => term.name === name);

const plural = (word: string) =>
  word.endsWith("automaton") ? `${word.slice(0, -2)}a` : /(s|x)$/.test(word) ? `${word}es` : `${word}s`;
const capitalized = (word: string) => word.replace(/^[a-z]/, (letter) => letter.toUpperCase());

export function formsOf({ name, spellings = [name] }: Term): string[] {
  const forms = spellings.flatMap((word) => [word, plural(word)]).flatMap((word) => [word, capitalized(word)]);
  return [...new Set(forms.flatMap((word) => [word, word.replace("’", "'")]))];
}

/** Phrases in which a term's word has another sense. */
const LOOK_ALIKES = ["cut out", "past it", "past the", "its image", "image of each"];

/** Words, and each other character by itself. A hyphen joins words into one. */
const TOKENS = /[\w\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u03FF-]+|./gs;

type Form = [tokens: string[], term?: Term];

/** By their first tokens. */
let forms: Map<string | undefined, Form[]> | undefined;

function formsByStart(): Map<string | undefined, Form[]> {
  const named = glossary.flatMap((term) => formsOf(term).map((form): Form => [form.match(TOKENS) ?? [], term]));
  const all = [...named.reverse(), ...LOOK_ALIKES.map((form): Form => [form.match(TOKENS) ?? []])];
  return groupBy(
    all.sort(([a], [b]) => b.length - a.length),
    ([[first]]) => first,
  );
}

/** The longest form wins, so that "minimal DFA" is not taken for "DFA". */
function formAt(tokens: string[], at: number): [length: number, term?: Term] | undefined {
  forms ??= formsByStart();
  const found = forms.get(tokens[at])?.find(([form]) => form.every((token, more) => token === tokens[at + more]));
  return found && [found[0].length, found[1]];
}

export interface Stretch {
  text: string;
  term?: Term;
}

/** The whole text in stretches, with the first use of each term by itself. `seen` has, and gets, those already met. */
export function stretchesOf(text: string, seen = new Set<Term>()): Stretch[] {
  const tokens = text.match(TOKENS) ?? [];
  const stretches: Stretch[] = [{ text: "" }];
  for (let at = 0; at < tokens.length; ) {
    const [length = 1, term] = formAt(tokens, at) ?? [];
    const part = tokens.slice(at, at + length).join("");
    if (term && !seen.has(term)) stretches.push({ text: part, term }, { text: "" });
    else (stretches.at(-1) as Stretch).text += part;
    if (term) seen.add(term);
    at += length;
  }
  return stretches;
}

const folded = (text: string) => text.normalize("NFD").replace(/\p{M}/gu, "").replace(/[-–]/g, " ").toLowerCase();

/** The terms that have every word of a query: the very term, then those with them in a name, then the rest. */
export function searchGlossary(query: string): Term[] {
  const words = folded(query).split(/\s+/);
  const has = (...texts: string[]) => words.every((word) => folded(texts.join(" ")).includes(word));
  const named = glossary.filter((term) => has(term.name, term.alias ?? "", ...formsOf(term)));
  const exact = named.filter((term) => [term.name, ...formsOf(term)].map(folded).includes(folded(query)));
  return [...new Set([...exact, ...named, ...glossary.filter((term) => has(term.name, term.definition))])];
}
