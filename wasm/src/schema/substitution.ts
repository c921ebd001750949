/** Which elements may stand for an element (XML Schema, Part 1, 3.3.6). */
import { groupBy } from "../model/values.ts";
import type { Library } from "./library.ts";
import { type Name, nameIn, type SchemaNode, XSD } from "./nodes.ts";

const ANY_TYPE = nameIn(XSD, "anyType");

/** A definition, or the name of one that is built in or missing. */
type Type = SchemaNode | Name;

export const isTrue = (value?: string): boolean => value === "true" || value === "1";

function blockedBy(node: SchemaNode): string[] {
  const listed = node.list("block") ?? node.setting("blockDefault")?.split(/\s+/) ?? [];
  return listed.includes("#all") ? ["substitution", "extension", "restriction"] : listed;
}

export const derivationOf = (type: SchemaNode): SchemaNode | undefined =>
  (type.child("complexContent", "simpleContent") ?? type).child("extension", "restriction");

export class Substitutions {
  readonly #members: Map<Name, { head: Name; member: Name }[]>;
  readonly #known = new Map<Name, Name[]>();

  constructor(readonly library: Library) {
    const links = [...library.components.element].flatMap(([member, node]) =>
      node.references("substitutionGroup").map((head) => ({ head, member })),
    );
    this.#members = groupBy(links, ({ head }) => head);
  }

  /** The element's own name first. */
  namesFor(head: Name): Name[] {
    if (!this.#known.has(head)) this.#known.set(head, [head, ...this.#find(head)]);
    return this.#known.get(head) as Name[];
  }

  #find(name: Name): Name[] {
    const { element } = this.library.components;
    const head = element.get(name);
    if (!head || blockedBy(head).includes("substitution")) return [];
    const all = new Set([name]);
    for (const each of all) for (const { member } of this.#members.get(each) ?? []) all.add(member);
    const mayStand = (member: SchemaNode) => !isTrue(member.attribute("abstract")) && !this.#isBlocked(member, head);
    return [...all].slice(1).filter((member) => mayStand(element.get(member) as SchemaNode));
  }

  #typeNamed(attribute: string, node: SchemaNode): Type | undefined {
    const [name] = node.references(attribute);
    return name && (this.library.find("type", name, node) ?? name);
  }

  /** An element that states none has that of its head. */
  #typeOf(element: SchemaNode): Type {
    const heads = new Set([element]);
    for (const each of heads) {
      const type = each.child("complexType", "simpleType") ?? this.#typeNamed("type", each);
      if (type) return type;
      const head = this.library.components.element.get(each.references("substitutionGroup")[0] ?? "");
      if (head) heads.add(head);
    }
    return ANY_TYPE;
  }

  /** Whether a step from the head's type to the member's is of a kind that the head, or a type on the way, blocks. */
  #isBlocked(member: SchemaNode, head: SchemaNode): boolean {
    const [goal, steps, blocked] = [this.#typeOf(head), [] as unknown[], blockedBy(head)];
    const way = new Set([this.#typeOf(member)]);
    for (const type of way) {
      if (typeof type !== "string" && type.kind === "complexType" && steps.length > 0) blocked.push(...blockedBy(type));
      if (type === goal) break;
      const derivation = typeof type === "string" ? undefined : derivationOf(type);
      steps.push(derivation?.kind ?? "restriction");
      if (derivation) way.add(this.#typeNamed("base", derivation) ?? ANY_TYPE);
    }
    return blocked.some((kind) => steps.includes(kind));
  }
}
