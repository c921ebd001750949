/** Languages that are given by a description: how they are stated, and some to draw from. */
import type { Run } from "../../engine/grading.ts";
import type { Input } from "../../model/requests.ts";

/** A seed names one of these for good, so the lists may not change. */
export const NOT_REGULAR = [
  "a^n b^n",
  "a^i b^j : i < j",
  "a^i b^j : i > j",
  "a^n b^(2n)",
  "a^n b a^n",
  "w : #a = #b",
  "w : #a > #b",
  "palindromes",
  "squares",
  "a^i b^j c^(i+j)",
  "w w^R",
  "balanced brackets",
];
export const REGULAR = [
  "a^n a^n",
  "a^i b^j : i + j is even",
  "w : #ab = #ba",
  "a^k u a^k : k > 0",
  "w x w^R : |w| > 0",
  "a^i b^j : i = j mod 3",
];

export function descriptionIn(subject: Input): string {
  if ("op" in subject && subject.op === "membership") return String(subject.options?.language ?? "a^n b^n");
  throw new Error("This exercise needs the description of a language, such as “a^i b^j : i < j”.");
}

const NAMED: [RegExp, string][] = [
  [/^palindromes/, "w : w = w^R"],
  [/^squares/, "ww"],
  [/^(?:balanced brackets|balanced|brackets)/, "w : w is balanced"],
];
const SIGNS: Record<string, string> = { "<=": "\\le ", ">=": "\\ge ", "!=": "\\ne ", mod: "\\bmod ", $: "\\$" };

/** As a task would write it. */
export async function statementOf(run: Run, language: string): Promise<string> {
  const { alphabet = [] } = await run("membership", [], { language });
  const [own = ""] = language.trim().split(/\bover\b/, 1);
  const bare = /^\\?\{/.test(own) ? own.trim().replace(/^\\?\{|\\?\}$/g, "") : own;
  const named = NAMED.reduce((text, [name, meaning]) => text.replace(name, meaning), bare.trim());
  const tex = named
    .replace(/[:|∣]|\\mid|\bwith\b|\bwhere\b/, "\\mid ")
    .replace(/\^\(([^()]*)\)/g, "^{$1}")
    .replace(/\^(\d+)/g, "^{$1}")
    .replace(/(?<!\\)#_?(\w+)/g, "\\#_{$1}")
    .replace(/<=|>=|!=|\bmod\b|\$/g, (sign) => SIGNS[sign] as string)
    .replace(/\b(?:and|or|is|even|odd|balanced)\b/g, "\\text{ $&}\\ ");
  const letters = alphabet.map((letter) => SIGNS[letter] ?? letter).join(", ");
  return `$L = \\{\\,${tex.replaceAll("\\  \\text{ ", "\\ \\text{")}\\,\\}$, over $\\{${letters}\\}$`;
}
