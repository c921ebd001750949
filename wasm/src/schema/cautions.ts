/** A rewrite keeps the sequences of names. This finds what else it may change, or break. */
import { cite } from "../formats/reading.ts";
import type { XmlElement } from "../formats/xml.ts";
import { placeText } from "../wording/content-models.ts";
import type { Particle } from "./models.ts";
import { collapsed, isAnnotation, type SchemaNode, textOf } from "./nodes.ts";

export interface Change {
  type: SchemaNode;
  /** All the particles of its model. */
  particles: Particle[];
  rivals: Particle[];
  replaced: Particle;
  /** What the new text has a copy of, once for each copy. */
  copied: Particle[];
  text: string;
}

const MOST_TOLD = 6;

const within = (particle: Particle): Particle[] => [particle, ...particle.parts.flatMap(within)];
const isLeaf = ({ kind }: Particle) => kind === "element" || kind === "wildcard";
const nameOf = (node: SchemaNode) => cite(node.attribute("name") ?? node.attribute("ref") ?? node.kind ?? "");

/** Equal for two leaves that validate alike. */
function declarationOf({ node, names, namespaces }: Particle): string {
  if (node.attribute("ref")) return names?.[0] ?? "";
  const settings = ["default", "fixed", "nillable", "block", "processContents"].map((name) => node.attribute(name));
  const inner = node.children.map((child) => collapsed(textOf(child.xml, node.file)));
  return JSON.stringify([names, namespaces, node.references("type"), settings, inner]);
}

function unlike({ rivals, replaced, copied }: Change): string[] {
  const kept = new Set(copied.flatMap(within).filter(isLeaf).map(declarationOf));
  const gone = within(replaced).filter((leaf) => isLeaf(leaf) && !kept.has(declarationOf(leaf)));
  if (gone.length === 0 && new Set(rivals.map(declarationOf)).size > 1)
    return ["The two particles are not declared alike, so look at which is used where."];
  return gone.map(
    ({ node }) =>
      `${nameOf(node)} at ${placeText(node.place)} is gone, and what takes its place is not declared alike.`,
  );
}

/** A copy of a reference repeats no declaration. */
function repeated({ particles, replaced, copied }: Change): string[] {
  const declarations = copied.flatMap(({ node }) => [node, ...node.descendants()]);
  const old = new Set(within(replaced));
  const referred = copied.flatMap((each) => within(each).filter(({ through }) => through.length > each.through.length));
  const inUse = [...particles.filter((each) => !old.has(each)), ...referred].map(({ node }) => node);
  return [...new Set(declarations)].flatMap((node) => {
    const isTwice = declarations.indexOf(node) < declarations.lastIndexOf(node);
    if (["key", "unique", "keyref"].includes(node.kind ?? "") && (isTwice || !node.isWithin(replaced.node)))
      return `The ${node.kind} ${nameOf(node)} would stand twice, which is not allowed: rename the copy.`;
    const isOwn = particles.some((each) => each.node === node);
    return isOwn && node.child("complexType", "simpleType") && (isTwice || inUse.includes(node))
      ? `${nameOf(node)} would be declared twice, which is allowed only if its type has a name.`
      : [];
  });
}

function underived({ type, replaced, copied }: Change, all: SchemaNode[]): string[] {
  const restrictionOf = (each: SchemaNode) => each.child("complexContent")?.child("restriction")?.references("base")[0];
  const name = type.globalName;
  const isRestricted = (each: SchemaNode) =>
    each === type ? restrictionOf(each)?.endsWith("}anyType") === false : restrictionOf(each) === name;
  const group = replaced.node.topmost;
  const isOriginal = ({ node }: Particle) => node.kind === "group" && node.references("ref")[0] === group.globalName;
  const opensOriginal =
    group.parent?.kind === "redefine" && within(replaced).some(isOriginal) && !copied.flatMap(within).some(isOriginal);
  return [
    ...all.filter(isRestricted).map((each) => `The restriction at ${placeText(each.place)} may then not fit its base.`),
    ...(opensOriginal ? ["A redefinition must refer to its original or restrict it, so change the original too."] : []),
  ];
}

function dropped({ replaced: { node }, text }: Change): string[] {
  const isAside = (xml: XmlElement) => isAnnotation(xml) || Number(xml.attributes.maxOccurs ?? 1) === 0;
  const asides = (xml: XmlElement): XmlElement[] => (isAside(xml) ? [xml] : xml.children.flatMap(asides));
  const written = collapsed(text);
  return asides(node.xml)
    .filter((xml) => !written.includes(collapsed(textOf(xml, node.file))))
    .map((xml) => `The ${xml.name} at ${placeText({ ...node.place, line: xml.line })} is left out.`);
}

/** `types` are all the complex types of the schema. */
export function cautionOn(change: Change, types: SchemaNode[]): string {
  const all = [...new Set([unlike(change), repeated(change), underived(change, types), dropped(change)].flat())];
  const more = all.length > MOST_TOLD ? [`There are ${all.length - MOST_TOLD} more such points.`] : [];
  return [...all.slice(0, MOST_TOLD), ...more].join(" ");
}
