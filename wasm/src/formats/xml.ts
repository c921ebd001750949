/** XML as a small tree. Entities that a document declares are never expanded. */
import { SaxesParser } from "saxes";
import { AutomataError } from "../model/requests.ts";

const MAX_DEPTH = 200;

export class XmlElement {
  readonly children: XmlElement[] = [];
  text = "";
  /** Where it stands in the text, with `inside` just after its start tag. */
  readonly span = { start: 0, inside: 0, end: 0 };

  constructor(
    readonly name: string,
    readonly attributes: Record<string, string>,
    readonly line: number,
    readonly parent?: XmlElement,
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

/** What stands for a reference to an entity, where those are let pass. No XML text can have it. */
export const UNEXPANDED = "\uFFFF";

export function parseXml(text: string, { passesEntities = false } = {}): XmlElement {
  const blank = /^\s*/.exec(text)?.[0] ?? ""; // XML allows nothing before its declaration, but people do
  const parser = new SaxesParser();
  const place = () => ({ line: parser.line + blank.split("\n").length - 1, column: Math.max(1, parser.column) });
  if (passesEntities)
    parser.ENTITIES = new Proxy(parser.ENTITIES, { get: (known, name: string) => known[name] ?? UNEXPANDED });
  const offset = () => parser.position + blank.length;
  const open = [new XmlElement("", {}, 0)];
  const addText = (content: string) => {
    (open.at(-1) as XmlElement).text += content;
  };
  parser.on("opentag", ({ name, attributes }) => {
    if (open.length > MAX_DEPTH)
      throw new AutomataError("limit", `Elements are nested more than ${MAX_DEPTH} deep.`, place());
    const start = text.lastIndexOf("<", offset() - 1);
    const line = place().line - text.slice(start, offset()).split("\n").length + 1;
    const element = new XmlElement(name, attributes, line, open.at(-1));
    Object.assign(element.span, { start, inside: offset() });
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on("closetag", () => Object.assign(open.pop()?.span ?? {}, { end: offset() }));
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
