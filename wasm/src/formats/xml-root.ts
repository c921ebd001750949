/** The name of the first element, without its prefix. It does not tell whether the text is well formed. */
export function xmlRootOf(text: string): string | undefined {
  const next = /\s*<(?:(!--)|([?!])|(?:\w+:)?([\w.-]+))/y;
  for (let found = next.exec(text); found; found = next.exec(text)) {
    const [, isComment, , name] = found;
    if (name) return name;
    const tag = text.indexOf(">", next.lastIndex);
    const hasSubset = !isComment && text.slice(next.lastIndex, Math.max(0, tag)).includes("[");
    const closer = isComment ? "-->" : hasSubset ? "]>" : ">";
    const end = text.indexOf(closer, next.lastIndex);
    if (end < 0) return undefined;
    next.lastIndex = end + closer.length;
  }
  return undefined;
}
