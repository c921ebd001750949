/** The elements of a schema document, with the namespaces that its names are read in. */
import { cite } from "../formats/reading.ts";
import { UNEXPANDED, type XmlElement } from "../formats/xml.ts";
import { AutomataError, type ErrorCode } from "../model/requests.ts";

export const XSD = "http://www.w3.org/2001/XMLSchema";
export const XML = "http://www.w3.org/XML/1998/namespace";
const VERSIONING = "http://www.w3.org/2007/XMLSchema-versioning";

export interface SchemaFile {
  /** Empty for the schema itself. */
  path: string;
  text: string;
  root: XmlElement;
  /** That of its components. A file that has none takes that of the file that includes it. */
  namespace: string;
  /** Of XML Schema. Some elements are only for some versions. */
  version: number;
}

/** `{namespace}local`. */
export type Name = string;

export const nameIn = (namespace: string, local: string): Name => `{${namespace}}${local}`;
export const localOf = (name: Name): string => name.slice(name.lastIndexOf("}") + 1);
export const namespaceOf = (name: Name): string => name.slice(1, name.lastIndexOf("}"));

export const textOf = ({ span }: XmlElement, file: SchemaFile): string => file.text.slice(span.start, span.end);
export const collapsed = (text: string): string => text.replace(/\s+/g, " ");
export const isAnnotation = ({ name }: XmlElement): boolean => parted(name)[1] === "annotation";

const parted = (name: string): [prefix: string, local: string] => [
  name.slice(0, Math.max(0, name.indexOf(":"))),
  name.slice(name.indexOf(":") + 1),
];

function boundTo(prefix: string, element?: XmlElement): string | undefined {
  if (!element) return prefix === "xml" ? XML : prefix ? undefined : "";
  return element.attributes[prefix ? `xmlns:${prefix}` : "xmlns"] ?? boundTo(prefix, element.parent);
}

/** The number that `minVersion` or `maxVersion` gives. */
export function versionIn(element: XmlElement, wanted: string): number | undefined {
  const isIt = (name: string) => parted(name)[1] === wanted && boundTo(parted(name)[0], element) === VERSIONING;
  const found = Object.keys(element.attributes).find(isIt);
  return found === undefined ? undefined : Number(element.attributes[found]);
}

export class SchemaNode {
  /** Such as "sequence". Nothing for an element of another namespace. */
  readonly kind?: string;
  #children?: SchemaNode[];

  constructor(
    readonly xml: XmlElement,
    readonly file: SchemaFile,
    readonly parent?: SchemaNode,
  ) {
    const [prefix, local] = parted(xml.name);
    if (boundTo(prefix, xml) === XSD) this.kind = local;
  }

  get place(): { file?: string; line: number } {
    return { ...(this.file.path && { file: this.file.path }), line: this.xml.line };
  }

  get children(): SchemaNode[] {
    const { version } = this.file;
    if (this.xml.text.includes(UNEXPANDED)) throw this.#hasEntity();
    this.#children ??= this.xml.children
      .filter((xml) => (versionIn(xml, "minVersion") ?? 0) <= version && version < (versionIn(xml, "maxVersion") ?? 9))
      .map((xml) => new SchemaNode(xml, this.file, this))
      .filter(({ kind }) => kind && kind !== "annotation");
    return this.#children;
  }

  /** The name of a top-level component. */
  get globalName(): Name {
    return nameIn(this.file.namespace, this.attribute("name") ?? "");
  }

  /** The component that it is a part of. */
  get topmost(): SchemaNode {
    return this.parent?.parent && this.parent.kind !== "redefine" ? this.parent.topmost : this;
  }

  isWithin(outer: SchemaNode): boolean {
    return this === outer || !!this.parent?.isWithin(outer);
  }

  child(...kinds: string[]): SchemaNode | undefined {
    return this.children.find(({ kind = "" }) => kinds.includes(kind));
  }

  /** All below it, in the order of the text. */
  descendants(found: SchemaNode[] = []): SchemaNode[] {
    for (const child of this.children) {
      found.push(child);
      child.descendants(found);
    }
    return found;
  }

  attribute(name: string): string | undefined {
    const value = this.xml.attributes[name];
    if (value?.includes(UNEXPANDED)) throw this.#hasEntity();
    return value?.trim();
  }

  /** An attribute of the file's `schema` element. */
  setting(name: string): string | undefined {
    return this.parent ? this.parent.setting(name) : this.attribute(name);
  }

  list(attribute: string): string[] | undefined {
    return this.attribute(attribute)?.split(/\s+/).filter(Boolean);
  }

  /** What an attribute refers to. */
  references(attribute: string): Name[] {
    return (this.list(attribute) ?? []).map((written) => {
      const [prefix, local] = parted(written);
      const namespace = boundTo(prefix, this.xml);
      if (namespace === undefined) throw this.error(`The prefix of ${cite(written)} is not declared.`);
      if (namespace.includes(UNEXPANDED)) throw this.#hasEntity();
      return nameIn(namespace || (this.setting("targetNamespace") ? "" : this.file.namespace), local);
    });
  }

  /** The declarations of prefixes that hold here, such as `xmlns:xs`. */
  get scope(): Record<string, string> {
    const own = Object.entries(this.xml.attributes).filter(([name]) => /^xmlns(:|$)/.test(name));
    return { ...(this.parent?.scope ?? { xmlns: "" }), ...Object.fromEntries(own) };
  }

  error(message: string, code: ErrorCode = "invalid"): AutomataError {
    const { file, line } = this.place;
    return new AutomataError(code, file ? `In ${cite(file)}: ${message}` : message, { line, column: 1 });
  }

  #hasEntity(): AutomataError {
    return this.error(
      "This needs an entity, and those are never expanded. Write out what it stands for.",
      "unsupported",
    );
  }
}
