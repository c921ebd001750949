/** The pieces of TikZ's language: groups, lists of keys, styles, macros and lengths. */
import { AutomataError } from "../model/requests.ts";
import { blanked, Cursor } from "./reading.ts";

export type Keys = [key: string, value?: string][];

const MOST_EXPANDED = 10 * 2 ** 20;
const CLOSERS: Record<string, string> = { "{": "}", "[": "]", "(": ")" };

const DEFINITION = new RegExp(
  String.raw`\\(?:(?:re|provide|new)?(?:new)?command\*?|def)\s*\{?(\\[a-zA-Z]+)\}?\s*` +
    String.raw`\{((?:[^{}\n]|\{(?:[^{}\n]|\{[^{}\n]*\})*\})*)\}`,
  "g",
);
const SWITCHED_OFF = /\\begin\{comment\}[\s\S]*?(?:\\end\{comment\}|$)|\\iffalse\b[\s\S]*?(?:\\(?:fi|else)\b|$)/g;

export class TexCursor extends Cursor {
  /** What stands between this bracket and its partner, if it is next. */
  group(open: "{" | "[" | "("): string | undefined {
    if (!this.sees(open)) return undefined;
    for (let at = this.at + 1, braces = 0, brackets = 0; at < this.text.length; at++) {
      const c = this.text[at];
      if (c === CLOSERS[open] && braces === 0 && brackets-- === 0) {
        const inner = this.text.slice(this.at + 1, at);
        this.at = at + 1;
        return inner;
      }
      if (c === "\\") at++;
      else if (c === "{" || c === "}") braces += c === "{" ? 1 : -1;
      else if (c === open && braces === 0) brackets++;
    }
    throw this.error(`This bracket is never closed: expected “${CLOSERS[open]}”.`);
  }
}

/** `state, right=of p, "a,b"` */
export function keysIn(text = ""): Keys {
  const items: Keys = [[""]];
  let depth = 0;
  for (const [piece] of text.matchAll(/\\.|"[^"]*"|./gs)) {
    const item = items.at(-1) as Keys[number];
    depth += piece === "{" ? 1 : piece === "}" ? -1 : 0;
    if (piece === "," && depth === 0) items.push([""]);
    else if (piece === "=" && depth === 0 && item[1] === undefined) item[1] = "";
    else item[item[1] === undefined ? 0 : 1] += piece;
  }
  return items.flatMap(
    ([key, value]): Keys =>
      key.trim() ? [[key.trim().replace(/\s+/g, " "), value?.trim().replace(/^\{(.*)\}$/s, "$1")]] : [],
  );
}

/** Without comments, and with the macros that have no arguments replaced. Lines keep their numbers. */
export function expanded(source: string): string {
  const macros = new Map<string, string>();
  let text = source
    .replace(/\\.|%.*/g, (found) => (found.startsWith("%") ? "" : found))
    .replace(SWITCHED_OFF, blanked)
    .replace(DEFINITION, (whole, name, body) => {
      macros.set(name, body);
      return blanked(whole);
    });
  for (let round = 0, added = 0; round < 4 && macros.size > 0; round++) {
    text = text.replace(/\\[a-zA-Z]+|\\./g, (name) => {
      added += macros.get(name)?.length ?? 0;
      if (added > MOST_EXPANDED) throw new AutomataError("limit", "The macros in this file expand to more than 10 MB.");
      return macros.has(name) ? `${macros.get(name)} ` : name;
    });
  }
  return text;
}

export class Styles {
  readonly #styles = new Map<string, Keys>();

  /** Takes the definitions among the keys. */
  define(keys: Keys): void {
    for (const [key, value] of keys) {
      const [, name, how] = /^(.+?) ?\/\.(append |prefix )?style$/.exec(key) ?? [];
      if (name) this.#styles.set(name, [...(how ? (this.#styles.get(name) ?? []) : []), ...keysIn(value)]);
    }
  }

  has(name: string): boolean {
    return this.#styles.has(name);
  }

  /** The keys, each style followed by what it stands for. A style counts once. */
  apply(keys: Keys): Keys {
    const seen = new Set<string>();
    const result: Keys = [];
    for (const todo = keys.toReversed(); todo.length > 0; ) {
      const entry = todo.pop() as Keys[number];
      result.push(entry);
      if (!seen.has(entry[0])) for (const inner of this.#styles.get(entry[0])?.toReversed() ?? []) todo.push(inner);
      seen.add(entry[0]);
    }
    return result;
  }
}

const CENTIMETRES: Record<string, number> = {
  "": 1,
  cm: 1,
  mm: 0.1,
  in: 2.54,
  pt: 0.0351,
  bp: 0.0353,
  em: 0.35,
  ex: 0.15,
};

/** In centimetres; NaN for what needs TeX to work it out. */
export function lengthOf(text = ""): number {
  const [, number, unit = ""] = /^([-+]?[\d.]+)\s*([a-z]{2})?$/.exec(text.trim()) ?? [];
  return Number(number) * (CENTIMETRES[unit] ?? Number.NaN);
}
