/** The content model of a complex type, as a tree of particles. Each reference to a group makes new ones. */
import { cite } from "../formats/reading.ts";
import { grouped } from "../model/values.ts";
import type { Library } from "./library.ts";
import { localOf, type Name, nameIn, namespaceOf, type SchemaNode, XSD } from "./nodes.ts";
import { derivationOf, Substitutions } from "./substitution.ts";

const MOST_PARTICLES = 1_000_000;
const DEEPEST = 150;
/** A greater count is taken as this, which no document can tell from it. */
const GREATEST = 10n ** 15n;

export interface Particle {
  kind: "element" | "wildcard" | "sequence" | "choice" | "all";
  least: number;
  most: number;
  parts: Particle[];
  /** The sequence that puts an extension after its base has the `extension`. */
  node: SchemaNode;
  /** The references to groups by which it is in this model. */
  through: SchemaNode[];
  /** Of an element: its own, then those that may stand for it. */
  names?: Name[];
  /** Of a wildcard. */
  namespaces?: { listed: string[]; areExcluded: boolean };
  /** Whether it stands for a group or a base type that is missing. */
  isUnknown?: boolean;
}

const GROUPS = ["sequence", "choice", "all", "group"];
const ONCE = { least: 1, most: 1, parts: [] };

function countsOf(node: SchemaNode): Pick<Particle, "least" | "most"> {
  const [least, most] = ["minOccurs", "maxOccurs"].map((name) => {
    const written = node.attribute(name) ?? "1";
    if (written === "unbounded" && name === "maxOccurs") return undefined;
    if (/^(\+?\d{1,100}|-0)$/.test(written)) return BigInt(written);
    throw node.error(
      `${name} should be a whole number${name === "maxOccurs" ? " or “unbounded”" : ""}, but is ${cite(written)}.`,
    );
  }) as [bigint, bigint | undefined];
  if (most && least > most) throw node.error(`minOccurs is ${least}, which is more than the maxOccurs of ${most}.`);
  const capped = (count: bigint, cap: bigint) => Number(count < cap ? count : cap);
  return {
    least: capped(least, least === most ? GREATEST : GREATEST - 1n),
    most: most === undefined ? Infinity : capped(most, GREATEST),
  };
}

function namespacesOf(node: SchemaNode): Particle["namespaces"] {
  const own = node.file.namespace;
  const excluded = node.list("notNamespace");
  const written = excluded ?? node.list("namespace") ?? ["##any"];
  if (written[0] === "##any" || written[0] === "##other")
    return { listed: written[0] === "##any" ? [] : [own, ""], areExcluded: true };
  return {
    listed: written.map((each) => (each === "##targetNamespace" ? own : each === "##local" ? "" : each)),
    areExcluded: !!excluded,
  };
}

export class Models {
  readonly #substitutions: Substitutions;
  readonly #sizes = new Map<SchemaNode, number>();
  #count = 0;

  constructor(readonly library: Library) {
    this.#substitutions = new Substitutions(library);
  }

  /** Nothing for a type that holds no elements. `derived` are the types that it was reached from. */
  of(type: SchemaNode, derived: SchemaNode[] = []): Particle | undefined {
    if (derived.includes(type))
      throw type.error(`The type ${cite(type.attribute("name") ?? "")} is derived from itself.`);
    if (derived.length > DEEPEST) throw type.error(`Types are derived more than ${DEEPEST} deep.`, "limit");
    if (type.kind !== "complexType" || type.child("simpleContent")) return undefined;
    const derivation = derivationOf(type);
    const group = (derivation ?? type).child(...GROUPS);
    const own = group && this.#particle(group, [], derived.length);
    const base = derivation?.kind === "extension" ? this.#base(derivation, [...derived, type]) : undefined;
    if (!base || !own) return base ?? own;
    const isAll = this.library.version > 1 && [base, own].every(({ kind }) => kind === "all");
    return {
      ...ONCE,
      kind: isAll ? "all" : "sequence",
      parts: [base, own],
      node: derivation as SchemaNode,
      through: [],
    };
  }

  #base(node: SchemaNode, derived: SchemaNode[]): Particle | undefined {
    const [name] = node.references("base");
    if (!name) throw node.error("This extension names no base.");
    const type = this.library.find("type", name, node);
    if (type) return this.of(type, derived);
    if (namespaceOf(name) !== XSD) return this.#unknown("type", name, node);
    const anything = { listed: [], areExcluded: true };
    return localOf(name) === "anyType"
      ? { kind: "wildcard", least: 0, most: Infinity, parts: [], node, through: [], namespaces: anything }
      : undefined;
  }

  #unknown(what: string, name: Name, node: SchemaNode): Particle {
    this.library.missing.add(`the ${what} ${localOf(name)}`);
    return {
      ...ONCE,
      kind: "element",
      node,
      through: [],
      names: [nameIn("", `⟨${localOf(name)}@${this.#count++}⟩`)],
      isUnknown: true,
    };
  }

  /** How many particles it will make. So groups that double each other are refused before any is put in. */
  #sizeOf(node: SchemaNode, depth: number): number {
    if (!GROUPS.includes(node.kind ?? "") || depth > DEEPEST) return 1;
    if (!this.#sizes.has(node)) {
      this.#sizes.set(node, 1);
      const [name] = node.references("ref");
      const parts = (name ? this.library.find("group", name, node) : node)?.children ?? [];
      this.#sizes.set(
        node,
        parts.reduce((sum, part) => sum + this.#sizeOf(part, depth + 1), 1),
      );
    }
    return this.#sizes.get(node) as number;
  }

  #particle(node: SchemaNode, through: SchemaNode[], depth: number): Particle | undefined {
    if (this.#count++ + this.#sizeOf(node, depth) > MOST_PARTICLES || depth > DEEPEST)
      throw node.error(
        `With its groups put in, a schema may have ${grouped(MOST_PARTICLES)} particles, nested ${DEEPEST} deep.`,
        "limit",
      );
    const { least, most } = countsOf(node);
    const made = { least, most, parts: [], node, through };
    const partsOf = (nodes: SchemaNode[], by = through) =>
      nodes.flatMap((each) => this.#particle(each, by, depth + 1) ?? []);
    if (most === 0) return undefined;
    if (node.kind === "element") return { ...made, kind: "element", names: this.#namesOf(node) };
    if (node.kind === "any") return { ...made, kind: "wildcard", namespaces: namespacesOf(node) };
    if (node.kind === "sequence" || node.kind === "choice" || node.kind === "all")
      return { ...made, kind: node.kind, parts: partsOf(node.children) };
    if (node.kind !== "group") throw node.error(`${cite(node.xml.name)} cannot stand in a content model.`);
    const [name] = node.references("ref");
    if (!name) throw node.error("A group within a content model needs a “ref”.");
    if (through.includes(node)) throw node.error(`The group ${cite(localOf(name))} contains itself.`);
    const group = this.library.find("group", name, node);
    return {
      ...made,
      kind: "sequence",
      parts: group ? partsOf(group.children, [...through, node]) : [this.#unknown("group", name, node)],
    };
  }

  #namesOf(node: SchemaNode): Name[] {
    const [[head], local] = [node.references("ref"), node.attribute("name")];
    if (head && !this.library.components.element.has(head) && namespaceOf(head) !== XSD)
      this.library.missing.add(`the element ${localOf(head)}`);
    if (head) return this.#substitutions.namesFor(head);
    if (!local) throw node.error("An element needs a “name” or a “ref”.");
    const isQualified = (node.attribute("form") ?? node.setting("elementFormDefault")) === "qualified";
    return [nameIn(node.attribute("targetNamespace") ?? (isQualified ? node.file.namespace : ""), local)];
  }
}
