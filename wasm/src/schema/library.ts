/** The components of a schema, from all its files. Those come only from what is handed in. */
import { cite } from "../formats/reading.ts";
import { parseXml } from "../formats/xml.ts";
import { AutomataError, failureOf, type Warning } from "../model/requests.ts";
import { type Name, nameIn, type SchemaFile, SchemaNode, versionIn, XML, XSD } from "./nodes.ts";

const MOST_FILES = 2000;
const MOST_NESTED_FILES = 200;

export type Space = "element" | "group" | "type";
const SPACES: Record<string, Space> = { element: "element", group: "group", complexType: "type", simpleType: "type" };

export interface Given {
  text: string;
  /** By their paths from the schema's folder. */
  modules: Record<string, string>;
  /** The name by which a module may refer back to the schema. */
  self?: string;
}

const isAbsolute = (address: string) => /^\/|:\//.test(address);
const lastOf = (path: string) => path.slice(path.lastIndexOf("/") + 1);

function decoded(address: string): string {
  try {
    return decodeURIComponent(address).replaceAll("\\", "/");
  } catch {
    return address;
  }
}

/** The path that an address means in the file `base`. */
function resolved(base: string, address: string): string {
  if (isAbsolute(address)) return address;
  const parts: string[] = [];
  for (const part of [...base.split("/").slice(0, -1), ...decoded(address).split("/")]) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== ".") parts.push(part);
  }
  return parts.join("/");
}

export class Library {
  readonly roots: SchemaNode[] = [];
  /** The files and components that are named, and not there. */
  readonly missing = new Set<string>();
  readonly components: Record<Space, Map<Name, SchemaNode>> = { element: new Map(), group: new Map(), type: new Map() };
  /** From a redefinition to what it has taken the place of. */
  readonly originals = new Map<SchemaNode, SchemaNode>();
  readonly version: number;
  readonly #modules: Map<string, string>;
  /** The path that each file was taken for. */
  readonly #taken = new Map<string, string>();
  readonly #trees = new Map<string, SchemaFile["root"]>();
  readonly #read = new Set<string>();

  constructor(
    readonly given: Given,
    readonly warnings: Warning[],
  ) {
    this.#modules = new Map(Object.entries({ ...given.modules, ...(given.self && { [given.self]: given.text }) }));
    this.version = (versionIn(this.#parsed("", given.text), "minVersion") ?? 1) >= 1.1 ? 1.1 : 1;
    this.#load("", given.text);
  }

  /** Within a redefinition, its own name means the original. */
  find(space: Space, name: Name, from: SchemaNode): SchemaNode | undefined {
    const top = from.topmost;
    const isOwn = SPACES[top.kind ?? ""] === space && top.globalName === name;
    return isOwn && top.parent?.kind === "redefine" ? this.originals.get(top) : this.components[space].get(name);
  }

  #parsed(path: string, text: string): SchemaFile["root"] {
    try {
      if (!this.#trees.has(path)) this.#trees.set(path, parseXml(text, { passesEntities: true }));
      return this.#trees.get(path) as SchemaFile["root"];
    } catch (error) {
      const { code, message, ...place } = failureOf(error);
      throw new AutomataError(code, path ? `In ${cite(path)}: ${message}` : message, place);
    }
  }

  #load(path: string, text: string, inherited = "", depth = 0): void {
    const file = { path, text, root: this.#parsed(path, text), namespace: "", version: this.version };
    const root = new SchemaNode(file.root, file);
    if (root.kind !== "schema")
      throw root.error(`This is no XML Schema: its root is not “schema” of ${XSD}.`, "unsupported");
    file.namespace = root.attribute("targetNamespace") || inherited;
    if (this.#read.has(nameIn(file.namespace, path))) return;
    if (this.#read.add(nameIn(file.namespace, path)).size > MOST_FILES || depth > MOST_NESTED_FILES)
      throw root.error(`A schema may have ${MOST_FILES} files, nested ${MOST_NESTED_FILES} deep.`, "limit");
    this.roots.push(root);
    for (const node of root.children) this.#enter(node);
    for (const node of root.children) {
      if (!["include", "import", "redefine", "override"].includes(node.kind ?? "")) continue;
      const [key, found] = this.#moduleFor(node) ?? [];
      if (found !== undefined)
        this.#load(
          found === this.given.text ? "" : (key as string),
          found,
          node.kind === "import" ? "" : file.namespace,
          depth + 1,
        );
      for (const replacement of node.children) this.#enter(replacement, true);
    }
  }

  #enter(node: SchemaNode, replaces = false): void {
    const known = this.components[SPACES[node.kind ?? ""] as Space] as Map<Name, SchemaNode> | undefined;
    const name = node.globalName;
    if (known && !node.attribute("name")) throw node.error(`This ${node.kind} needs a “name”.`);
    const other = known?.get(name);
    if (other && replaces) this.originals.set(node, other);
    if (!other || replaces) known?.set(name, node);
    else if (this.warnings.length < 8)
      this.warnings.push({
        message: `The ${node.kind} ${cite(node.attribute("name") ?? "")} is declared twice. The first counts.`,
      });
  }

  /** Files that are dropped on the page have no folders, so a file's name will do, unless two paths want it. */
  #moduleFor(node: SchemaNode): [key: string, text?: string] | undefined {
    const [address, namespace] = [node.attribute("schemaLocation"), node.attribute("namespace")];
    const path = address && resolved(node.file.path, address);
    for (const key of path ? [path, address, decoded(lastOf(path))] : []) {
      const isAnother = (this.#taken.get(key) ?? path) !== path || this.#modules.get(key) === node.file.text;
      if (!this.#modules.has(key) || (key !== path && isAnother)) continue;
      this.#taken.set(key, path as string);
      return [key, this.#modules.get(key)];
    }
    // An import may leave it to its reader where a namespace is. These two have nothing that a content model needs.
    if (namespace === XML || namespace === XSD) return undefined;
    const declares = ([, text]: [string, string]) => /targetNamespace=["']([^"']*)/.exec(text)?.[1] === namespace;
    const found = node.kind === "import" && namespace && !path ? [...this.#modules].find(declares) : undefined;
    if (path) this.missing.add(path);
    return found;
  }
}
