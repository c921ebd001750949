/** The ways in which people type a transition. Every arrow is spelled → here, and every space is a single one. */
import { isQuoted, splitList } from "./names.ts";

export interface Move {
  from: string;
  label: string;
  to: string;
  /** `own` is the text form's. `weak` could be a rule of a grammar too, and `call` an entry of an algebra's table. */
  form: "own" | "weak" | "call" | "other";
}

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

/** The text before and after the first of these signs that stands outside quotes and brackets. */
export function around(text: string, signs: string, from = 0): [string, string] | [] {
  let open = 0;
  for (const { 0: piece, index } of text.matchAll(/(?<!\\)"(?:[^"\\]|\\.)*"|./gs)) {
    if (open === 0 && index >= from && signs.includes(piece))
      return [text.slice(0, index).trim(), text.slice(index + 1).trim()];
    open += "({".includes(piece) ? 1 : ")}".includes(piece) && open > 0 ? -1 : 0;
  }
  return [];
}

/** The text form has no spaces between braces. */
export const hasSpacedSet = (text: string): boolean =>
  text.split("}").some((piece) => piece.includes("{") && piece.lastIndexOf(" ") > piece.indexOf("{"));

export const isName = (text = ""): boolean =>
  isQuoted(text) ||
  /^\{[^{}→]*\}$|^\([^()→]*\)$|^\[[^[\]→]*\]$/.test(text) ||
  /^(?:\*?→)?(?:[^\s,:;=→(){}"]+|\(\(\w+\)\))$/.test(text);

function move(from = "", label = "", targets = "", form: Move["form"] = "other"): Move | undefined {
  const to = targets.includes('"') ? targets.trim() : targets.trim().replace(/ (?:or|and) /g, ",");
  const found = { from: from.trim(), label: label.trim(), to, form };
  return isName(found.from) && found.label !== "" && to !== "" && splitList(to).every(isName) ? found : undefined;
}

const all = (moves: (Move | undefined)[]) => (moves.every((each) => each !== undefined) ? moves : undefined);

/** δ(p, a) = q, and (p, a) → q. */
export function call(text: string): Move | undefined {
  const [left = "", to] = around(text, "=→");
  const [, name, inner = ""] = /^(\p{L}[\p{L}\d_'′]{0,11} ?)?\((.+)\)$/u.exec(left) ?? [];
  const [from, label, extra] = inner.endsWith(",,") ? [inner.slice(0, -2), ","] : splitList(inner);
  const isUsual = name === undefined || /^(?:δ|Δ|delta|d) ?$/i.test(name);
  return extra === undefined ? move(from, label, to, isUsual ? "other" : "call") : undefined;
}

/** p,a,q and (p, a, q), or ((p, a), q). */
export function triple(text: string): Move | undefined {
  const flat = text.replace(/^\(\(([^(),]+,[^(),]+)\)(?=,[^()]+\)$)/, "($1");
  const items = splitList(flat.replace(/^[(<⟨](.+)[)>⟩]$/, (whole, inner) => (/^[^(]*\)/.test(inner) ? whole : inner)));
  const isBare = items.length > 2 && items.every((item) => wordsOf(item).length === 1);
  return isBare ? move(items[0], items.slice(1, -1).join(","), items.at(-1)) : undefined;
}

/** p → q : a, p → q on a, p → q [a], p → q, a and p → a → q. */
function plainArrow(from: string, right: string): Move | undefined {
  const [to, label] = around(right, ":");
  const [, target, worded] = /^(\S+) (?:on|by|with|via|for|reading) (.+)$/.exec(right) ?? [];
  const [, before, bracketed] = /^([^[(]+)[[(](.+)[\])]$/.exec(right) ?? [];
  const [first, listed] = around(right, ",");
  return (
    move(from, label, to) ??
    move(from, worded, target) ??
    move(from, bracketed, before, "weak") ??
    move(from, ...around(right, "→")) ??
    (listed?.includes("→") ? undefined : move(from, listed, first, "weak"))
  );
}

/** p -a→ q, p, a → q and p a → q, or an arrow without a label on it. */
export function arrow(text: string): Move | undefined {
  const [left = "", right = ""] = around(text, "→", text.startsWith("*→") ? 2 : 1);
  if (isName(left) && !/.[-–—]./.test(left)) return plainArrow(left, right);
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

/** p + a = q, and from p on a go to q. */
export function worded(text: string): Move | undefined {
  const [, from, label, to] =
    /^(\S+) \+ (\S+) = (.+)$/.exec(text) ??
    /^(?:from |in )?(?:state )?([^\s,]+),? (?:on|with|reading) (\S+) (?:go |goes |move )?to (.+)$/i.exec(text) ??
    [];
  return move(from, label?.replace(/(?<=.),$/, ""), to);
}

/** p a q, and with several targets p a p,q. */
export function threeWords(text: string): Move | undefined {
  const [from = "", label = "", to = "", extra] = wordsOf(text);
  const isOwn = splitList(to).length === 1 && !hasSpacedSet(text) && !/^\*?→\w/.test(from);
  return extra === undefined && (isOwn || label !== "→") ? move(from, label, to, isOwn ? "own" : "other") : undefined;
}

/** p: a → q, b → r */
function row(text: string): Move[] | undefined {
  const [from = "", rest = ""] = around(text, ":");
  const moves = splitList(rest).map((item) => move(from, ...around(item, "→=")));
  return moves.length > 1 ? all(moves) : undefined;
}

/** p -a→ q -b→ r, whose arrows may point back too: p <-a- q and p <-a→ q. */
function path(text: string): Move[] | undefined {
  const words = wordsOf(text);
  if (words.length % 2 === 0 || (words.length <= 3 && !words[1]?.startsWith("<-"))) return undefined;
  const steps = words.flatMap((word, at) => {
    if (at % 2 === 0) return [];
    const [, back, label, head] = /^(<?)--?([^-→]+)(?:-{1,2}|(→))$/.exec(word) ?? [];
    const [left, right] = [words[at - 1], words[at + 1]];
    const ways = [...(head ? [move(left, label, right)] : []), ...(back ? [move(right, label, left)] : [])];
    return ways.length > 0 ? ways : [undefined];
  });
  return all(steps);
}

/** δ(p, a) = δ(q, a) = r */
function equalCalls(text: string): Move[] | undefined {
  const sides = text.split("=");
  const to = sides.pop();
  return sides.length > 1 && (to?.length ?? 0) < 200
    ? all(sides.map((side) => call(`${side.trim()}=${to}`)))
    : undefined;
}

/** The forms that make several transitions. */
export const severalMoves = (text: string): Move[] | undefined => row(text) ?? path(text) ?? equalCalls(text);
