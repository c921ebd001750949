/** Signs in their plain spelling, by the core's table, and LaTeX to and from plain text. */
import { characterEntitiesHtml4 } from "character-entities-html4";
import { spellings } from "../../generated/spellings.ts";

export const isEpsilon = (text: string): boolean => text === "ε" || spellings.get(text) === "ε";

/** A character as it is, or what it looks like. */
export const plainCharacter = (c: string): string =>
  spellings.get(c) ?? (/^[\uFF01-\uFF5E\u{1D400}-\u{1D6A3}\u{1D7CE}-\u{1D7FF}]$/u.test(c) ? c.normalize("NFKC") : c);

export const isLatex = (text: string): boolean =>
  /^\$.+\$$|^\\\(.+\\\)$/s.test(text) ||
  (text.match(/(?<!\\)"(?:[^"\\]|\\.)*"|\\[a-zA-Z]{2,}/g) ?? []).some((name) => spellings.has(name));

const LOWERED = "₀₁₂₃₄₅₆₇₈₉";

/** How characters are written that have a meaning to LaTeX, or that it cannot take as they are. */
const ESCAPES = new Map([
  ["\\", "\\backslash "],
  ["^", "\\mbox{\\textasciicircum}"],
  ["~", "\\sim "],
  ['"', "\\mbox{\\texttt{\\char34}}"],
  ["'", "\\mbox{'}"],
  ["`", "\\mbox{\\textasciigrave}"],
  ["–", "\\mbox{--}"],
  ["′", "{}^{\\prime}"],
  ["⁺", "{}^+"],
  ["*", "{}^*"],
  ["␣", "\\mbox{\\textvisiblespace}"],
  [" ", "\\ "],
  ["ε", "\\varepsilon "],
  ["λ", "\\lambda "],
  ["Λ", "\\Lambda "],
  ["∅", "\\emptyset "],
  ...[..."#$%&_{}"].map((c): [string, string] => [c, `\\${c}`]),
  ...[...LOWERED].map((c, digit): [string, string] => [c, `\\mbox{\\textsubscript{${digit}}}`]),
]);

const SIGNS = "cup cap setminus neg cdot to gets leftrightarrow dots in bot top times langle rangle lfloor rfloor";

/** The commands that need no package: these signs, and the Greek letters. */
const COMMANDS = new Map(
  [...spellings].flatMap(([sign, plain]) => {
    const isPlainLatex =
      SIGNS.split(" ").includes(sign.slice(1)) || (/^\p{sc=Greek}$/u.test(plain) && sign !== "\\sum");
    return sign.startsWith("\\") && isPlainLatex ? [[plain, sign] as const] : [];
  }),
);

/** Whether pdfLaTeX can set it. Any other character is written as its number. */
export const isTypesettable = (c: string): boolean =>
  ESCAPES.has(c) || COMMANDS.has(c) || /[ -~À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿ]/.test(c);

/** For math mode. */
export const toLatex = (text: string): string =>
  text.replace(/[^a-zA-Z\d]/gu, (c, at) => {
    if (c === "-" && text[at - 1] === "-") return "{-}";
    if (ESCAPES.has(c) || /[ -~]/.test(c)) return ESCAPES.get(c) ?? c;
    if (COMMANDS.has(c)) return `${COMMANDS.get(c)} `;
    return isTypesettable(c) ? `\\mbox{${c}}` : `\\mbox{\\texttt{U+${c.codePointAt(0)?.toString(16).toUpperCase()}}}`;
  });

const NAMED: Record<string, string> = {
  backslash: "\\",
  textbackslash: "\\",
  sim: "~",
  textasciitilde: "~",
  textasciicircum: "^",
  textasciigrave: "`",
  lambda: "λ",
  Lambda: "Λ",
  newline: "\n",
  shortstack: "",
  substack: "",
  makecell: "",
  underline: "",
  overline: "¬",
  wedge: "∧",
  land: "∧",
  vee: "∨",
  lor: "∨",
  circ: "∘",
  bullet: "•",
};

/** The combining marks that \' and its like set. */
const ACCENTS: Record<string, string> = { "'": "\u0301", "`": "\u0300", "^": "\u0302", '"': "\u0308", "~": "\u0303" };

/** Half of a surrogate pair is no character. */
const characterOf = (code: number) =>
  code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff) ? String.fromCodePoint(code) : undefined;

const TOKEN = new RegExp(
  [
    String.raw`\\texttt\{U\+(?<hexadecimal>[\dA-F]{1,6})\}`,
    String.raw`\\char(?<decimal>\d{1,3}) ?`,
    String.raw`\\begin\{(?:array|tabular)\}\{[^{}]*\}|\\end\{(?:array|tabular)\}`,
    String.raw`\\textsubscript\{(?<lowered>\d)\}`,
    String.raw`\\(?:text)?color\{[^{}]*\}|\\[hv]space\*?\{[^{}]*\}|\\[hv]?phantom\{[^{}]*\}|\\[()]`,
    String.raw`(?<command>\\[a-zA-Z]+) *`,
    String.raw`\\(?<accent>['\x60^"~])\{?(?<accented>[aeinouAEINOU])`,
    String.raw`\\(?<escaped>.)`,
    String.raw`(?<plus>\^\+|\^\{\+\})|(?<dash>--)|(?<tie>~)|[${"$"}{}_^]`,
  ].join("|"),
  "gsu",
);

/** What a reader of the typeset page would see. An index joins its letter: q_0 is q0. */
export function fromLatex(text: string, onUnknown: (command: string) => void = () => {}): string {
  return text.replace(TOKEN, (...found) => {
    const { hexadecimal, decimal, lowered, accent, accented, command, escaped, plus, dash, tie } = found.at(-1);
    if (hexadecimal) return characterOf(Number.parseInt(hexadecimal, 16)) ?? `U+${hexadecimal}`;
    if (decimal) return characterOf(Number(decimal)) ?? "";
    if (accent) return `${accented}${ACCENTS[accent]}`.normalize();
    if (lowered) return LOWERED.charAt(lowered);
    if (escaped) return escaped === "\\" ? "\n" : ",;:! ".includes(escaped) ? " " : escaped;
    if (!command) return plus ? "⁺" : dash ? "–" : tie ? " " : "";
    const plain = Object.hasOwn(NAMED, command.slice(1)) ? NAMED[command.slice(1)] : spellings.get(command);
    if (plain === undefined) onUnknown(command);
    return plain === "{}" ? "" : (plain ?? command);
  });
}

/** HTML's named and numbered entities. Mermaid writes them with # in place of & and &#. */
export function fromEntity(name: string): string | undefined {
  const [, hexadecimal, decimal] = /^#?(?:x([\da-f]+)|(\d+))$/i.exec(name) ?? [];
  const code = hexadecimal ? Number.parseInt(hexadecimal, 16) : Number(decimal);
  return characterOf(code) ?? (Object.hasOwn(characterEntitiesHtml4, name) ? characterEntitiesHtml4[name] : undefined);
}

export const withoutEntities = (text: string): string =>
  text.replace(/&(#?\w{1,8});/g, (whole, name) => fromEntity(name) ?? whole);

/** The text of a piece of HTML, with its line breaks. */
export const withoutTags = (html: string): string =>
  html.replace(/<br[^<>]*>/gi, "\n").replace(/<\/?(?!eps)[a-z][^<>]*>/gi, "");
