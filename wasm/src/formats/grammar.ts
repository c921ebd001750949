/** Regular grammars, which the core reads. */
import { inCore } from "./format.ts";

const BEFORE_RULES = /^(?:\s*(?:(?:%|\/\/|\w ?= ?[(⟨]).*\n|\\begin(?:\{[^{}]*\})+|\\\[|\$\$|\w ?[=:] ?\\?\{))+/;
const RULE = new RegExp(
  String.raw`^(?:\(?\d+[.):] ?|[-–*•] )?\$? ?(<[^<>\n]+>|\p{L}[\p{L}\p{N}_'′{}]*) ?&? ?` +
    String.raw`(--?>|[→⟶⇒\uF0AE\uF0E0]|=>|::?=|\\(?:to|\w*[rR]ightarrow)\b|[:=](?=.*\|)(?=.*\1))`,
  "u",
);

const hasTermOnLeft = (line: string) => /^[^(]*\w\(/.test(line) && /\) ?(?:->|→)/.test(line);

/** Rules with a variable on the left, where a tree automaton has a term. */
function looksLikeGrammar(_: string, start: string): boolean {
  const rules = start
    .replace(/[^\S\n]+/g, " ")
    .replace(BEFORE_RULES, "")
    .trimStart();
  const [, left = "", arrow] = RULE.exec(rules) ?? [];
  if (arrow === ":" || arrow === "=") return /^[\p{Lu}<]/u.test(left) && !/[*^]/.test(rules);
  const rights = [...rules.matchAll(/(?:->|→)(.*)/g)].map(([, right = ""]) => right.trim());
  const recurs = rights.some((right) => right.includes("|") || (right.includes(left) && !/^\w+$/.test(right)));
  return (
    !!arrow && !rules.split("\n").some(hasTermOnLeft) && (/^[\p{Lu}<]/u.test(left) || arrow.endsWith("=") || recurs)
  );
}

export const grammar = inCore({
  name: "grammar",
  toldBy: "A first rule with one variable before its arrow, and no rule with a term there",
  fits: looksLikeGrammar,
});
