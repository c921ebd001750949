/** A task as markup. Temml turns its mathematics into MathML, which browsers set themselves. */
import temml, { type Options } from "temml";
import { escapeXml } from "../../formats/escape-xml.ts";
import { type PromptPart, partsOf } from "./prompt.ts";

/** A formula can neither define anything for the next, nor link or load anything, nor grow beyond a few lines. */
const optionsFor = ({ style }: Pick<PromptPart, "style">): Options => ({
  displayMode: style === "display",
  throwOnError: true,
  wrap: "tex",
  macros: { "\\ref": "\\refused", "\\eqref": "\\refused" },
  maxExpand: 1000,
  maxSize: [4, 48],
});

/** It is set in italics, unlike "mod" or ℕ. */
const isVariable = (text: string) => /^[\p{sc=Latin}\p{sc=Greek}]$/u.test(text);

/** Nothing if it cannot be read. */
export function mathMarkup(part: Pick<PromptPart, "text" | "style">): string | undefined {
  try {
    const markup = temml.renderToString(part.text, optionsFor(part));
    return markup.replace(/<mi>(?=([^<]*)<)/g, (tag, text) => (isVariable(text) ? tag : '<mi mathvariant="normal">'));
  } catch {
    return undefined;
  }
}

/** The same as an element, whose styles a page's security policy does not refuse. */
export function mathElement(part: PromptPart): Element | undefined {
  const holder = document.createElement("span");
  try {
    temml.render(part.text, holder, optionsFor(part));
    for (const name of holder.querySelectorAll("mi"))
      if (!isVariable(name.textContent ?? "")) name.setAttribute("mathvariant", "normal");
    return holder;
  } catch {
    return undefined;
  }
}

export const isFormula = ({ style }: PromptPart): boolean => style === "math" || style === "display";

/** A mere word needs no typesetter, and stays text that can be searched and copied. */
export const isWord = ({ style, text }: PromptPart): boolean => style === "math" && /^[a-zA-Z]+$/.test(text);

/** The formulas, and the commands outside them, that are shown as they were typed. */
export const faultyFormulas = (prompt: string): string[] =>
  partsOf(prompt).flatMap((part) => {
    if (isFormula(part)) return mathMarkup(part) ? [] : [part.typed];
    return part.style === "code" ? [] : (part.text.match(/\\[a-zA-Z]{2,}/)?.[0] ?? []);
  });

const TAGS: Record<string, string> = { emph: "em", bold: "b", code: "code", math: "i" };

function partMarkup(part: PromptPart): string {
  if (isFormula(part) && !isWord(part)) return mathMarkup(part) ?? escapeXml(part.typed);
  const [tag, text] = [TAGS[part.style], part.text.split("\n").map(escapeXml).join("<br>")];
  return tag ? `<${tag}>${text}</${tag}>` : text;
}

export const promptMarkup = (prompt: string): string => partsOf(prompt).map(partMarkup).join("");
