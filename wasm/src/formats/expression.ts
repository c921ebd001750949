/** A file that holds one expression. A comment above it may name its notation. */
import type { Format } from "./format.ts";
import { withoutComments, withoutPadding } from "./reading.ts";

const NOTATION = /^# (notation|strict): ([a-z-]+)$/m;

/** A long expression is broken before or after a sign of union, or at a bracket. */
const asOneLine = (text: string) =>
  text
    .split("\n")
    .map((line) => line.trim())
    .join("\n")
    .replace(/(?<=[+|∪(·])\n|\n(?=[+|∪)·])/g, "");

function looksLikeExpression(text: string): boolean {
  const body = withoutPadding(withoutComments(text).trim());
  if (/^(?:\$\$|\\\[|\\begin\{)[\s\S]*(?:\$\$|\\\]|\\end\{\w+\*?\})$/.test(body)) return true;
  const bare = asOneLine(body).replace(/(?<!\\)"(?:[^"\\]|\\.)*"/g, "x");
  if (body === "" || /\n| (?:->|→|×) |\)->|^\w+(?:\([^()]*\))? *= *\w+$/.test(bare)) return false;
  return /[*+|?(^\\∪∩$]/.test(bare) || bare.split(/\s+/).length !== 3;
}

/** The option that a comment at the top gives, and its value. */
function namedIn(text: string): [option: string, value: string] | undefined {
  const [, option, value] = (text.startsWith("# ") && NOTATION.exec(text.slice(0, 40))) || [];
  return option && value ? [option, value] : undefined;
}

/** Before all other formats, since an expression may look like any of them. */
export const namedExpression: Format = {
  name: "",
  toldBy: "",
  fits: (text) => !!namedIn(text),
  read: (text) => ({
    input: {
      expression: text.slice(text.indexOf("\n") + 1).replace(/\n$/, ""),
      options: Object.fromEntries([namedIn(text) ?? []]),
    },
  }),
};

export const expression: Format = {
  name: "expression",
  toldBy: "One line that is not three plain words, or lines that are broken at signs of union. Or `# notation: NAME`",
  fits: looksLikeExpression,
  read: (text) => ({ input: { expression: withoutComments(text).trim() } }),
};
