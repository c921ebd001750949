/** A teacher's text as LaTeX that compiles, and that can do nothing but set that text. */
import { type PromptPart, partsOf } from "./prompt.ts";
import { faultyFormulas, isFormula, mathMarkup } from "./typeset.ts";

/** Of LaTeX, amsmath and amssymb. Each sets one character. */
const SIGNS = `alpha beta gamma delta varepsilon epsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi
  rho varrho sigma tau upsilon varphi phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma
  Upsilon Phi Psi Omega emptyset varnothing in notin ni mid nmid le leq ge geq leqslant geqslant
  ne neq equiv approx sim simeq cong cup cap uplus sqcup setminus smallsetminus subseteq subset
  subsetneq supseteq supset supsetneq nsubseteq sqsubseteq cdot circ bullet times div pm oplus
  ominus otimes odot triangle bigtriangleup to gets rightarrow leftarrow leftrightarrow Rightarrow
  Leftarrow Leftrightarrow longrightarrow Longrightarrow Longleftrightarrow mapsto uparrow
  downarrow vdash dashv models ldots cdots vdots ast star forall exists nexists land wedge lor vee
  neg lnot top bot infty prec preceq succ succeq sum prod bigcup bigcap bigvee bigwedge langle
  rangle lfloor rfloor lceil rceil ell sharp prime dagger triangleq
  square Box diamond parallel backslash`.split(/\s+/);

const COMMANDS = new Set([
  ...SIGNS,
  ...`text textrm texttt textit textbf textsf mbox mathrm mathit mathbf mathtt mathsf mathcal mathbb
  mathfrak boldsymbol operatorname overline underline bar hat widehat tilde widetilde vec dot frac
  tfrac dfrac binom sqrt pmod bmod mod not left right big Big bigl bigr Bigl Bigr middle quad
  qquad dots colon iff implies vert Vert lvert rvert lbrace rbrace overset underset stackrel
  xrightarrow underbrace overbrace substack displaystyle limits min max gcd log exp lim sup inf
  deg`.split(/\s+/),
]);

/** What Temml knows and LaTeX does not. */
const OTHER_NAMES: Record<string, string> = {
  mathscr: "\\mathcal ",
  bm: "\\boldsymbol ",
  llbracket: "[\\![",
  rrbracket: "]\\!]",
  coloneqq: ":=",
  lt: "<",
  gt: ">",
  N: "{\\mathbb{N}}",
  Z: "{\\mathbb{Z}}",
  R: "{\\mathbb{R}}",
  empty: "\\emptyset ",
};

const IN_TEXT: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': "\\texttt{\\char34}",
  "`": "{}`",
  "[": "{[}",
  "\n": "\\leavevmode\\newline\n",
};

export const textLatex = (text: string): string =>
  text
    .normalize()
    .replace(/[\\~^<>|"`[#$%&_{}]|\p{Cc}/gu, (c) => IN_TEXT[c] ?? (c > " " && c < "\x7f" ? `\\${c}` : " "));

/** Nothing if it has a fault, or a command that is not known to be harmless. */
function formulaLatex(part: PromptPart): string | undefined {
  const tex = part.text.normalize().replace(/\p{Cc}/gu, " ");
  const bare = tex.replace(/\\(?:begin|end)\{(?:cases|array|aligned|[pb]?matrix)\}/g, "");
  const isKnown = ([, name, sign]: RegExpExecArray) =>
    name ? COMMANDS.has(name) || Object.hasOwn(OTHER_NAMES, name) : "{}|,;:! #$%&_\\".includes(sign ?? "?");
  const isSafe = !tex.includes("^^") && [...bare.matchAll(/\\(?:([a-zA-Z]+)|(.)|$)/gu)].every(isKnown);
  if (!isSafe || !mathMarkup(part)) return undefined;
  const body = tex
    .replace(/\\(?:([a-zA-Z]+)|.)/g, (whole, name) =>
      Object.hasOwn(OTHER_NAMES, name) ? (OTHER_NAMES[name] as string) : whole,
    )
    .replace(/(?<=[\^_] ?)\P{ASCII}/gu, "{$&}")
    .replace(/\P{ASCII}/gu, (c) => (isNative(c) ? `\\text{${c}}` : c));
  return part.style === "display" ? `\\[${body}\\]` : `\\(${body}\\)`;
}

const WRAPPERS: Record<string, string> = { emph: "emph", bold: "textbf", code: "texttt" };

export function promptLatex(prompt: string, warn: (warning: string) => void): string {
  const written = partsOf(prompt).map((part) => {
    const wrapper = WRAPPERS[part.style];
    for (const command of isFormula(part) ? [] : faultyFormulas(part.typed))
      warn(`Outside a formula, ${command} is printed as it was typed.`);
    if (!isFormula(part)) return wrapper ? `\\${wrapper}{${textLatex(part.text)}}` : textLatex(part.text);
    const formula = formulaLatex(part);
    if (!formula) warn(`The formula ${part.typed} has a fault or an unusual command, and is printed as it was typed.`);
    return formula ?? `\\texttt{${textLatex(part.typed)}}`;
  });
  return written.join("");
}

/** What pdfLaTeX sets with the fonts that every installation has. */
const isNative = (c: string) =>
  /[ßæœøłÆŒØŁı“”‘’–—¿¡\u00a0]/.test(c) ||
  (c < "\u0180" && /^[a-zA-Z][\u0300-\u0304\u0306-\u0308\u030a-\u030c\u0327]$/u.test(c.normalize("NFD")));

function commandsBySign(): Map<string, string> {
  const signOf = (tex: string) => mathMarkup({ text: tex, style: "math" })?.replace(/<[^<>]*>/g, "") ?? "";
  const sets = [..."NZQR"].map((letter) => `\\mathbb{${letter}}`);
  const digits = (signs: string, mark: string) =>
    [...signs].map((sign, digit): [string, string] => [sign, `{}${mark}${digit}`]);
  return new Map([
    ...[...SIGNS.map((name) => `\\${name}`), ...sets].reverse().map((tex): [string, string] => [signOf(tex), tex]),
    ...digits("⁰¹²³⁴⁵⁶⁷⁸⁹", "^"),
    ...digits("₀₁₂₃₄₅₆₇₈₉", "_"),
    ...Object.entries({
      ⁿ: "{}^n",
      "⁺": "{}^+",
      "−": "-",
      "·": "\\cdot",
      "∣": "\\mid",
      "„": "\\mbox{,,}",
      "«": "\\ll",
      "»": "\\gg",
    }),
  ]);
}

/** Lines for the preamble, which say how to set the characters of `body` that pdfLaTeX lacks. */
export function declarationsFor(body: string, warn: (warning: string) => void): string[] {
  const commands = commandsBySign();
  const foreign = [...new Set(body.match(/\P{ASCII}/gu))].filter((c) => !isNative(c));
  const unknown = foreign.filter((c) => !commands.has(c));
  if (unknown.length > 0)
    warn(
      `pdfLaTeX has no ${unknown.slice(0, 8).join(" ")}, and prints their numbers. Use LuaLaTeX and a font for them.`,
    );
  return foreign.map((c) => {
    const code = (c.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0");
    const set = commands.has(c) ? `\\ensuremath{${commands.get(c)}}` : `\\mbox{\\texttt{U+${code}}}`;
    return `  \\DeclareUnicodeCharacter{${code}}{${set}}`;
  });
}
