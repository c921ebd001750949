/** A prompt is text, with simple mathematics between dollar signs as LaTeX has it: $\{a^n b \mid n \ge 2\}$. */

export interface PromptPart {
  text: string;
  style: "text" | "math" | "upright" | "superscript" | "subscript";
}

const SIGNS = new Map(
  `Sigma Σ Gamma Γ Delta Δ delta δ sigma σ alpha α beta β lambda λ epsilon ε varepsilon ε emptyset ∅ varnothing ∅
   in ∈ notin ∉ mid | le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ equiv ≡ cup ∪ cap ∩ setminus ∖ subseteq ⊆ subset ⊂ cdot ·
   times × to → rightarrow → ldots … dots … cdots ⋯ ast * star * forall ∀ exists ∃ land ∧ lor ∨ neg ¬ lt < gt >
   bmod mod mod mod infty ∞`
    .match(/(?<!\S)\S+ \S+/g)
    ?.map((pair) => pair.split(" ") as [string, string]),
);
const SETS: Record<string, string> = { N: "ℕ", Z: "ℤ" };

/** A dollar sign opens mathematics only if no space follows it, and closes it only if none comes before. */
const MATHEMATICS = /(?<!\\)\$(\S(?:[^$\n]*[^\s$\\])?)\$/;
const PIECE =
  /\\(?:text|mathrm)\{([^{}]*)\}|(?<!\\)([\^_])(?:\{([^{}]*)\}|(\\[A-Za-z]+|.))|((?:\\(?!text|mathrm).|[^\\^_])+|.)/gu;

/** A command that is not known stays as it was typed. */
const withSigns = (text: string) =>
  text
    .replace(/\\mathbb\{([NZ])\}/g, (_, name) => SETS[name] as string)
    .replace(/\\(?:left|right)\b/g, "")
    .replace(/\\([A-Za-z]+)|\\[,; ]|\\(.)/g, (whole, name, sign) =>
      name ? (SIGNS.get(name) ?? whole) : (sign ?? " "),
    );

function mathematics(text: string): PromptPart[] {
  return [...text.matchAll(PIECE)].map(([, words, mark, braced, single, plain = ""]): PromptPart => {
    if (words !== undefined) return { text: words, style: "upright" };
    if (!mark) return { text: withSigns(plain), style: "math" };
    const script = withSigns(braced ?? single ?? "");
    // The star of most typefaces is raised already.
    return { text: script, style: mark === "_" ? "subscript" : script === "*" ? "math" : "superscript" };
  });
}

export const partsOf = (prompt: string): PromptPart[] =>
  prompt
    .split(MATHEMATICS)
    .flatMap((text, at) => (at % 2 ? mathematics(text) : { text: text.replaceAll("\\$", "$"), style: "text" as const }))
    .filter(({ text }) => text);
