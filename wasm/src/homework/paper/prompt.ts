/** A task is text, with mathematics and a few styles as LaTeX has them: $\{a^n b \mid n \ge 2\}$, \emph{not}. */

export interface PromptPart {
  /** For mathematics, its LaTeX. */
  text: string;
  style: "text" | "emph" | "bold" | "code" | "math" | "display";
  /** As it was typed, with the signs round it. */
  typed: string;
}

const STYLES: Record<string, PromptPart["style"]> = { texttt: "code", emph: "emph", textit: "emph", textbf: "bold" };
const CLOSERS: Record<string, string> = { $: "$", $$: "$$", "\\(": "\\)", "\\[": "\\]" };

/** Where `closer` next stands outside braces, or failing that at all. A backslash hides the character after it. */
function closerAt(text: string, from: number, closer: string): number {
  let [depth, first] = [0, -1];
  for (let at = from; at < text.length; at += text[at] === "\\" ? 2 : 1) {
    if (text.startsWith(closer, at)) {
      if (depth <= 0) return at;
      if (first < 0) first = at;
    }
    depth += text[at] === "{" ? 1 : text[at] === "}" ? -1 : 0;
  }
  return first;
}

const TAKES_BRACES =
  /(?:[\^_}\]]|\\(?:text\w*|math\w+|mbox|operatorname|[a-z]*frac|binom|overline|underline|pmod|sqrt|substack)) ?$/;

/** People type the braces of a set bare, a star unraised, and # and % as letters. */
function asMeant(tex: string): string {
  const sets = tex.replace(/(?<!\\)\{([^{}]*)\}/g, (whole, inside: string, at: number) => {
    const isSet = /(?<!\\)[,|]|\\mid/.test(inside) && inside !== "," && !inside.endsWith("\\");
    return isSet && !TAKES_BRACES.test(tex.slice(Math.max(0, at - 20), at)) ? `\\{${inside}\\}` : whole;
  });
  return sets
    .replace(/\\(?:text\w{0,2}|mbox)\{[^{}]*\}|\\.|(?<=[\p{L}\p{N})\]}])\*/gu, (found) =>
      found === "*" ? "{}^*" : found,
    )
    .replace(/\\.|[#%]/g, (found) => (found.length > 1 ? found : `\\${found}`));
}

/** A dollar sign opens mathematics only if no space follows it, and closes it only if none comes before. */
function partAt(prompt: string, at: number, opener: string): PromptPart | undefined {
  const from = at + opener.length;
  const closer = CLOSERS[opener] ?? "}";
  const end = closerAt(prompt, from, closer);
  const [text, typed] = [prompt.slice(from, end), prompt.slice(at, end + closer.length)];
  if (end <= from || (opener === "$" && (text !== text.trim() || text.includes("\n")))) return undefined;
  if (closer === "}") return { text: unescaped(text), style: STYLES[opener.slice(1, -1)] ?? "text", typed };
  return { text: asMeant(text.trim()), style: opener === "$$" || opener === "\\[" ? "display" : "math", typed };
}

const unescaped = (text: string) => text.replace(/\\l?dots\b(?:\{\})?/g, "…").replace(/\\([$%&#_{}])/g, "$1");
const plain = (typed: string): PromptPart => ({ text: unescaped(typed), style: "text", typed });

/** Beyond so many, signs are left as text. Each may cost a search to the end. */
const MOST_OPENERS = 1000;

export function partsOf(prompt: string): PromptPart[] {
  const parts: PromptPart[] = [];
  let done = 0;
  const openers = [...prompt.matchAll(/\\(?:texttt|textit|textbf|emph)\{|\\[([$]|\$\$?/g)].slice(0, MOST_OPENERS);
  for (const { 0: opener, index } of openers) {
    // In "$a$$b$", the second formula begins in the middle of what looked like one sign.
    const at = Math.max(index, done);
    const own = opener.slice(at - index);
    const part = own && own !== "\\$" && (at === index || opener === "$$") && partAt(prompt, at, own);
    if (!part) continue;
    parts.push(plain(prompt.slice(done, at)), part);
    done = at + part.typed.length;
  }
  return [...parts, plain(prompt.slice(done))].filter(({ text }) => text);
}
