/** The lines in which people type an automaton without a look at the docs. definition.ts puts them together. */
import { partNamed } from "./five-tuple.ts";
import { splitList } from "./names.ts";
import { fromLatex, isLatex } from "./spelling.ts";

export interface Move {
  from: string;
  label: string;
  to: string;
  /** `own` is the text form's. `weak` could be a rule of a grammar too, and `call` an entry of an algebra's table. */
  form: "own" | "weak" | "call" | "other";
}

export interface Part {
  key: string;
  value: string;
  /** `own` is a header of the text form. `weak` could be one of its transitions, such as `final q r` and `F = q`. */
  form: "own" | "weak" | "other";
}

export type Statement = Move | Part | { tuple: string[]; form: "other" };

const OWN_HEADER = /^(?:initial|start|final|accept|states|alphabet)$/i;
const QUOTED = /^"(?:[^"\\]|\\.)*"$/;

/** Splits at spaces outside quotes and brackets, and not next to a comma. */
export function wordsOf(text: string): string[] {
  const words = [""];
  let open = 0;
  for (const [piece] of text.matchAll(/(?<!\\)"(?:[^"\\]|\\.)*"| ?, ?|./gs)) {
    open += "{[".includes(piece) ? 1 : "}]".includes(piece) && open > 0 ? -1 : 0;
    if (piece === " " && open === 0) words.push("");
    else words[words.length - 1] += piece.trim() === "," ? "," : piece;
  }
  return words.filter(Boolean);
}

const isName = (text = "") =>
  QUOTED.test(text) || /^\{[^{}→]*\}$|^\([^()→]*\)$|^\[[^[\]→]*\]$|^[*→]{0,2}[^\s,:;=→(){}"]+$/.test(text);
const areNames = (text = "") => text !== "" && splitList(text).every(isName);

function move(from = "", label = "", to = "", form: Move["form"] = "other"): Move | undefined {
  const found = { from: from.trim(), label: label.trim(), to: to.trim(), form };
  return isName(found.from) && found.label !== "" && areNames(found.to) ? found : undefined;
}

/** The text before and after the first of these signs that stands outside quotes and brackets. */
function around(text: string, signs: string, from = 0): [string, string] | [] {
  let open = 0;
  for (const { 0: piece, index } of text.matchAll(/(?<!\\)"(?:[^"\\]|\\.)*"|./gs)) {
    if (open === 0 && index >= from && signs.includes(piece))
      return [text.slice(0, index).trim(), text.slice(index + 1).trim()];
    open += "({".includes(piece) ? 1 : ")}".includes(piece) && open > 0 ? -1 : 0;
  }
  return [];
}

/** δ(p, a) = q, and (p, a) → q. */
function call(text: string): Move | undefined {
  const [left = "", to] = around(text, "=→");
  const [, name, inner = ""] = /^(\p{L}[\p{L}\d_'′]{0,11} ?)?\((.+)\)$/u.exec(left) ?? [];
  const [from, label, extra] = inner.endsWith(",,") ? [inner.slice(0, -2), ","] : splitList(inner);
  const isUsual = name === undefined || /^(?:δ|Δ|delta|d) ?$/i.test(name);
  return extra === undefined ? move(from, label, to, isUsual ? "other" : "call") : undefined;
}

/** p,a,q and (p, a, q). */
function triple(text: string): Move | undefined {
  const items = splitList(text.replace(/^[(<⟨](.+)[)>⟩]$/, (whole, inner) => (/^[^(]*\)/.test(inner) ? whole : inner)));
  const isBare = items.length > 2 && items.every((item) => wordsOf(item).length === 1);
  return isBare ? move(items[0], items.slice(1, -1).join(","), items.at(-1)) : undefined;
}

/** p -a→ q, p, a → q and p a → q; or p → q : a, p → q on a and p → q [a]. */
function arrow(text: string): Move | undefined {
  const [left = "", right = ""] = around(text, "→", 1);
  if (isName(left) && !/.[-–—]./.test(left)) {
    const [to, label] = around(right, ":");
    const [, target, worded] = /^(\S+) (?:on|by|with|via|for|reading) (.+)$/.exec(right) ?? [];
    const [, before, bracketed] = /^([^[(]+)[[(](.+)[\])]$/.exec(right) ?? [];
    return move(left, label, to) ?? move(left, worded, target) ?? move(left, bracketed, before, "weak");
  }
  const dash = left.search(/ [-–—]/) + 1 || left.slice(1).search(/[-–—]/) + 1;
  const shafted = left
    .slice(dash)
    .replace(/^[-–—]{1,3}/, "")
    .replace(/(?<=.)[-–—]{1,2}$/, "")
    .trim();
  const [from, label] = around(left, ",: ", 1);
  return (
    (dash > 0 ? move(left.slice(0, dash), shafted.replace(/^\((.+)\)$/, "$1"), right) : undefined) ??
    move(from, label?.replace(/^(?:[,:] ?|on |by )(?=.)/, ""), right, /[,:]/.test(left) ? "other" : "weak")
  );
}

/** p: a → q, b → r */
function row(text: string): Move[] | undefined {
  const [from = "", rest = ""] = around(text, ":");
  const moves = splitList(rest).map((item) => move(from, ...around(item, "→=")));
  return moves.length > 1 && moves.every((each) => each !== undefined) ? moves : undefined;
}

/** p a q, and with several targets p a p,q. */
function threeWords(text: string): Move | undefined {
  const [from, label = "", to = "", extra] = wordsOf(text);
  const isOwn = splitList(to).length === 1 && !/\{[^}]{0,200} /.test(text);
  return extra === undefined ? move(from, label, to, isOwn ? "own" : "other") : undefined;
}

function part(text: string): Statement | undefined {
  const [key = "", value = ""] = around(text, ":=");
  const items = /^[(⟨].+[)⟩]$/.test(value || text) ? splitList((value || text).slice(1, -1)) : [];
  if (items.length === 5 && /^\w{0,20}$/.test(key)) return { tuple: items, form: "other" };
  if (/^[\p{L}\d _]{1,24}$/u.test(key) && partNamed(key) && !/^\S+ ?→/.test(value.replace(/^\(.*/, ""))) {
    const isOwn =
      OWN_HEADER.test(key) && text.replace(key, "").trimStart().startsWith(":") && !/\{[^}]{0,200} /.test(value);
    return { key, value, form: isOwn ? "own" : /^\S+ = [^\s{]+$/.test(text) ? "weak" : "other" };
  }
  const [, word, names] = /^((?:start|initial|final|accept(?:ing)?)(?: states?)?) (?:is |are )?(.+)$/i.exec(text) ?? [];
  return word && names ? { key: word, value: names, form: wordsOf(text).length === 3 ? "weak" : "other" } : undefined;
}

const statement = (text: string) => call(text) ?? part(text) ?? arrow(text) ?? triple(text) ?? threeWords(text);

/** With one kind of arrow, of space and of index, and without a comment or the punctuation at its end. */
function plain(line: string): string {
  const typeset = isLatex(line) ? fromLatex(line.replaceAll("&", "")) : line;
  return typeset
    .replace(/\s+/g, " ")
    .replace(/ (?:#|\/\/|%) \S+ \S.*/, "")
    .replace(/(?<!\\)"(?:[^"\\]|\\.)*"|--?>|=>|[⟶⇒↦]|[₀-₉]/g, (found) =>
      found.startsWith('"') ? found : /[₀-₉]/.test(found) ? found.normalize("NFKC") : "→",
    )
    .trim()
    .replace(/^[-•] (?=\S)/, "")
    .replace(/(?<=\S) ?[,;.]$/, "");
}

/** Nothing if the line is in no form that is known. */
export function statementsIn(line: string): Statement[] | undefined {
  const text = plain(line);
  if (/^[{}]?$/.test(text)) return [];
  for (const pieces of [text.split(";"), splitList(text.replaceAll(";", ","))]) {
    const several = pieces.length > 1 ? pieces.map((piece) => statement(piece.trim())) : [undefined];
    if (several.every((each) => each !== undefined) && several.every(({ form }) => form !== "own")) return several;
  }
  const one = row(text) ?? statement(text);
  if (!one) return undefined;
  // The text form's own arrow has no spaces round its label.
  const isOwnArrow = /^\S+ --?[^\s>]+(?:, [^\s>]+)*-> [^\s,]+$/.test(line.trim().replace(/\s+/g, " "));
  if (isOwnArrow && "from" in one) return [{ ...one, form: "own" }];
  if (!("key" in one) || partNamed(one.key) !== "transitions") return [one].flat();
  const listed = splitList(one.value.replace(/^\{|\}$/g, "")).map(statement);
  return listed.every((each) => each !== undefined) ? [{ ...one, value: "" }, ...listed] : undefined;
}
