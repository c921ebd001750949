/** XML as a small tree. Entities that a document declares are never expanded. */
import { SaxesParser } from "saxes";
import { AutomataError } from "../model/requests.ts";

const MAX_DEPTH = 200;

export class XmlElement {
  readonly children: XmlElement[] = [];
  text = "";

  constructor(
    readonly name: string,
    readonly attributes: Record<string, string>,
    readonly line: number,
  ) {}

  child(name: string): XmlElement | undefined {
    return this.children.find((child) => child.name === name);
  }

  /** The trimmed text of a child. */
  field(name: string): string | undefined {
    return this.child(name)?.text.trim();
  }

  /** This element and all below it that pass the test, in document order. */
  all(test: (element: XmlElement) => boolean, found: XmlElement[] = []): XmlElement[] {
    if (test(this)) found.push(this);
    for (const child of this.children) child.all(test, found);
    return found;
  }
}

export function parseXml(text: string): XmlElement {
  const blank = /^\s*/.exec(text)?.[0] ?? ""; // XML allows nothing before its declaration, but people do
  const parser = new SaxesParser();
  const place = () => ({ line: parser.line + blank.split("\n").length - 1, column: Math.max(1, parser.column) });
  const open = [new XmlElement("", {}, 0)];
  const addText = (content: string) => {
    (open.at(-1) as XmlElement).text += content;
  };
  parser.on("opentag", ({ name, attributes }) => {
    if (open.length > MAX_DEPTH)
      throw new AutomataError("limit", `Elements are nested more than ${MAX_DEPTH} deep.`, place());
    const element = new XmlElement(name, attributes, place().line);
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on("closetag", () => open.pop());
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("error", (error) => {
    throw new AutomataError(
      "syntax",
      `This is not well-formed XML: ${error.message.replace(/^\d+:\d+: /, "")}`,
      place(),
    );
  });
  parser.write(text.slice(blank.length)).close();
  return open[0]?.children[0] as XmlElement;
}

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
