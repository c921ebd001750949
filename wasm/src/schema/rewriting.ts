/** The core's rewrite of a model, as XSD to put in place of the least group that holds all its changes. */
import { escapeXml } from "../formats/escape-xml.ts";
import type { ElementVerdict } from "../model/research-results.ts";
import type { Particle } from "./models.ts";
import type { SchemaNode } from "./nodes.ts";

/** What has no parts is taken over from its origin, with these counts. */
export interface Mended {
  least: number;
  most: number | null;
  origin?: number;
  kind?: "sequence" | "choice";
  parts?: Mended[];
}

const countsOf = ({ least, most }: Mended) =>
  `${least === 1 ? "" : ` minOccurs="${least}"`}${most === 1 ? "" : ` maxOccurs="${most ?? "unbounded"}"`}`;

const indentOf = ({ file, xml }: SchemaNode) => {
  const before = file.text.slice(file.text.lastIndexOf("\n", xml.span.start) + 1, xml.span.start);
  return before.slice(0, before.length - before.trimStart().length);
};

function startTagOf(node: SchemaNode, more = "", left = ["minOccurs", "maxOccurs"]): string {
  const { name, attributes } = node.xml;
  const kept = Object.entries(attributes).filter(([key]) => !left.includes(key));
  return `<${name}${kept.map(([key, value]) => ` ${key}="${escapeXml(value)}"`).join("")}${more}`;
}

/** The start tag as it was written, on one line. */
export const quoted = ({ file, xml }: SchemaNode): string =>
  file.text.slice(xml.span.start, xml.span.inside).replace(/\s+/g, " ");

class Writer {
  readonly copied: SchemaNode[] = [];

  constructor(
    readonly particles: Particle[],
    readonly target: SchemaNode,
  ) {}

  linesOf(mended: Mended): string[] {
    const particle = this.particles[mended.origin ?? -1];
    const isMadeUp = particle?.node.kind === "extension";
    if (!mended.parts && !isMadeUp) return this.#copy((particle as Particle).node, countsOf(mended));
    const prefix = this.target.xml.name.slice(0, this.target.xml.name.indexOf(":") + 1);
    if (particle?.kind === "wildcard") return [`<${prefix}any processContents="lax"${countsOf(mended)}/>`];
    const parts = mended.parts ?? particle?.parts.map((part) => asItIs(part, this.particles)) ?? [];
    const name = prefix + (mended.kind ?? "sequence");
    const isTarget = particle?.node === this.target && this.target.kind === mended.kind;
    const start = isTarget ? startTagOf(this.target) : `<${name}`;
    const notes = isTarget ? this.target.xml.children.filter((xml) => /(^|:)annotation$/.test(xml.name)) : [];
    const inner = [
      ...notes.map(({ span }) => this.target.file.text.slice(span.start, span.end)),
      ...parts.flatMap((part) => this.linesOf(part)),
    ];
    return [`${start}${countsOf(mended)}>`, ...inner.map((line) => `  ${line}`), `</${name}>`];
  }

  /** It takes along the prefixes that mean something else where it goes. An id may stand only once. */
  #copy(node: SchemaNode, counts: string): string[] {
    const { file, xml } = node;
    const there = this.target.scope;
    const prefixes = Object.entries(node.scope).filter(
      ([key, value]) => there[key] !== value && !(key in xml.attributes),
    );
    const declared = prefixes.map(([key, value]) => ` ${key}="${escapeXml(value)}"`).join("");
    const start = startTagOf(node, declared + counts, [
      "minOccurs",
      "maxOccurs",
      ...(this.copied.includes(node) || !isWithin(node, this.target) ? ["id"] : []),
    ]);
    this.copied.push(node);
    const rest = file.text.slice(xml.span.inside, xml.span.end);
    const indent = indentOf(node);
    return `${start}${rest ? `>${rest}` : "/>"}`
      .split("\n")
      .map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
  }
}

const isWithin = (node: SchemaNode | undefined, outer: SchemaNode): boolean =>
  !!node && (node === outer || isWithin(node.parent, outer));

const asItIs = (particle: Particle, all: Particle[]): Mended => ({
  least: particle.least,
  most: particle.most === Infinity ? null : particle.most,
  origin: all.indexOf(particle),
});

/** The one part that has changed, if all else is as it was. */
function onlyChange(mended: Mended, particle: Particle, all: Particle[]): [Mended, Particle] | undefined {
  const isAt = (each: Mended, place?: Particle) =>
    !!place && all[each.origin ?? -1] === place && each.least === place.least && (each.most ?? Infinity) === place.most;
  const { parts = [] } = mended;
  const isSameShape =
    isAt(mended, particle) &&
    parts.length === particle.parts.length &&
    parts.every((part, at) => isAt(part, particle.parts[at]));
  const [changed, another] = parts.filter((part) => part.parts);
  return isSameShape && changed && !another ? [changed, all[changed.origin as number] as Particle] : undefined;
}

/** Nothing if it would move a declaration to where its name would mean something else. */
export function rewriteOf(
  whole: Mended,
  particles: Particle[],
  rivals: Particle[],
): Pick<ElementVerdict, "rewrite" | "replaces" | "caution"> | undefined {
  let [mended, particle] = [whole, particles[0] as Particle];
  for (let inner = onlyChange(mended, particle, particles); inner; inner = onlyChange(mended, particle, particles))
    [mended, particle] = inner;
  const { node } = particle;
  const writer = new Writer(particles, node);
  const isGroup = mended.parts || ["sequence", "choice"].includes(particles[mended.origin as number]?.kind ?? "");
  const lines = writer.linesOf(isGroup ? mended : { least: 1, most: 1, parts: [mended] });

  const homeOf = (each: SchemaNode) => `${each.file.namespace} ${each.setting("elementFormDefault") === "qualified"}`;
  const isReference = (each: SchemaNode) =>
    each.attribute("ref") && (each.setting("targetNamespace") ?? "") === each.file.namespace;
  if (
    writer.copied.some(
      (each) =>
        each.file !== node.file &&
        !isReference(each) &&
        (homeOf(each) !== homeOf(node) || each.file.namespace !== (each.setting("targetNamespace") ?? "")),
    )
  )
    return undefined;

  const hasOwnType = (each: SchemaNode) =>
    each.descendants().some(({ kind }) => kind === "complexType" || kind === "simpleType");
  const [first, second] = rivals.map((rival) => startTagOf(rival.node, "", ["minOccurs", "maxOccurs", "id"]));
  const caution = [
    first !== second && "The two particles are not declared alike, so look at which has been kept.",
    writer.copied.some((each, at) => writer.copied.indexOf(each) < at && hasOwnType(each)) &&
      "An element that now stands twice needs its type to have a name.",
  ]
    .filter(Boolean)
    .join(" ");
  const lastLine = node.xml.line + node.file.text.slice(node.xml.span.start, node.xml.span.end).split("\n").length - 1;
  return {
    rewrite: lines.join("\n"),
    ...(node.kind !== "extension" && {
      replaces: { ...node.place, lastLine, tag: node.xml.name, span: [node.xml.span.start, node.xml.span.end] },
    }),
    ...(caution && { caution }),
  };
}
