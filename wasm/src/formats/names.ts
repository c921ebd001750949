/** Names in lists, as in a cell of a table: `p, {p,q}, "a b"`. */

export const quote = (text: string): string =>
  `"${text.replace(/["\\]/g, "\\$&").replace(/\n/g, "\\n").replace(/\r/g, "\\r")}"`;
export const isQuoted = (text: string): boolean => /^"(?:[^"\\]|\\.)*"$/s.test(text);
export const unquote = (text: string): string =>
  isQuoted(text) ? text.slice(1, -1).replace(/\\(.)/gs, (_, c) => (c === "n" ? "\n" : c === "r" ? "\r" : c)) : text;

/** Splits at the commas and line ends that stand outside quotes and brackets. Items keep their quotes. */
export function splitList(text: string): string[] {
  const items = [""];
  const lastCloser = Math.max(...[..."]})"].map((closer) => text.lastIndexOf(closer)));
  let open = 0;
  for (const { 0: piece, index } of text.matchAll(/(?<!\\)"(?:[^"\\]|\\.)*"|./gs)) {
    if ("[{(".includes(piece) && index < lastCloser) open++;
    if ("]})".includes(piece) && open > 0) open--;
    if ((piece === "," || piece === "\n") && open === 0) items.push("");
    else items[items.length - 1] += piece;
  }
  return items.map((item) => item.trim()).filter((item) => item !== "");
}

export const isPlainName = (text: string): boolean =>
  /^[^\s"[\]]+$/.test(text) && splitList(`${text},x)`).length === 2 && splitList(text)[0] === text;

export const writeName = (name: string): string => (isPlainName(name) ? name : quote(name));
