/** The core's rewrite of a model, as XSD to put in place of the least group that holds all its changes. */
import { escapeXml } from "../formats/escape-xml.ts";
import type { ElementVerdict } from "../model/research-results.ts";
import { placeText } from "../wording/content-models.ts";
import { type Change, cautionOn } from "./cautions.ts";
import type { Particle } from "./models.ts";
import { canMove, luggageOf } from "./moving.ts";
import { collapsed, isAnnotation, type SchemaNode, textOf } from "./nodes.ts";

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

const attributesText = (attributes: [string, string][]) =>
  attributes.map(([key, value]) => ` ${key}="${escapeXml(value)}"`).join("");

const startTagOf = ({ xml }: SchemaNode, more = "", left = ["minOccurs", "maxOccurs"]) =>
  `<${xml.name}${attributesText(Object.entries(xml.attributes).filter(([key]) => !left.includes(key)))}${more}`;

/** The start tag as it was written, on one line. */
export const quoted = ({ file, xml }: SchemaNode): string =>
  collapsed(file.text.slice(xml.span.start, xml.span.inside));

/** Those of a node's text, each with its offset in the file. */
function commentsIn({ xml, file }: SchemaNode): { at: number; text: string }[] {
  const found = [];
  let at = file.text.indexOf("<!--", xml.span.start);
  while (at >= 0 && at < xml.span.end) {
    const end = file.text.indexOf("-->", at) + 3;
    if (end < at) break;
    found.push({ at, text: file.text.slice(at, end) });
    at = file.text.indexOf("<!--", end);
  }
  return found;
}

/** The lines of a text that stood at a node, without that node's indentation. */
function linesAt(node: SchemaNode, text: string): string[] {
  const indent = indentOf(node);
  return text.split(/\r?\n/).map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
}

class Writer {
  readonly copied: Particle[] = [];
  /** Those that are not yet written. Each goes before the first copy of something that stood after it. */
  #comments: ReturnType<typeof commentsIn>;
  readonly #step: string;

  constructor(
    readonly particles: Particle[],
    readonly target: SchemaNode,
  ) {
    this.#comments = commentsIn(target);
    this.#step = indentOf(target).includes("\t") ? "\t" : "  ";
  }

  /** The target's annotation stays with the group that takes its place. */
  whole(mended: Mended): string[] {
    const notes = this.target.xml.children.filter(isAnnotation);
    const only = mended.parts ? undefined : this.#of(mended)?.node;
    const isBareGroup = ["sequence", "choice"].includes(only?.kind ?? "") && notes.length + this.#comments.length === 0;
    if (only === this.target || isBareGroup) return this.#linesOf(mended);
    this.#comments = this.#comments.filter(({ at }) => notes.every(({ span }) => at < span.start || at >= span.end));
    const [start = "", ...rest] = this.#linesOf(mended.parts ? mended : { least: 1, most: 1, parts: [mended] });
    const aside = (texts: string[]) =>
      texts.flatMap((text) => linesAt(this.target, text).with(0, this.#step + text.split(/\r?\n/, 1)[0]));
    const [before, after] = [notes.map((xml) => textOf(xml, this.target.file)), this.#comments.map(({ text }) => text)];
    return [start, ...aside(before), ...rest.toSpliced(-1, 0, ...aside(after))];
  }

  #of(mended: Mended): Particle | undefined {
    return this.particles[mended.origin ?? -1];
  }

  #linesOf(mended: Mended): string[] {
    const particle = this.#of(mended);
    const isMadeUp = particle?.node.kind === "extension";
    if (!mended.parts && !isMadeUp) return this.#copy(particle as Particle, countsOf(mended));
    const prefix = this.target.xml.name.slice(0, this.target.xml.name.indexOf(":") + 1);
    if (particle?.kind === "wildcard") return [`<${prefix}any processContents="lax"${countsOf(mended)}/>`];
    const parts = mended.parts ?? particle?.parts.map((part) => asItIs(part, this.particles)) ?? [];
    const name = prefix + (mended.kind ?? "sequence");
    const start =
      particle?.node === this.target && this.target.kind === mended.kind ? startTagOf(this.target) : `<${name}`;
    const inner = parts.flatMap((part) => this.#linesOf(part)).map((line) => this.#step + line);
    return [`${start}${countsOf(mended)}>`, ...inner, `</${name}>`];
  }

  /** An id may stand only once. */
  #copy(particle: Particle, counts: string): string[] {
    const { node } = particle;
    const { span } = node.xml;
    const isHere = node.isWithin(this.target);
    const isFirst = isHere && !this.copied.some((each) => each.node === node);
    const luggage = attributesText(Object.entries(luggageOf(node, this.target)));
    const start = startTagOf(node, luggage + counts, ["minOccurs", "maxOccurs", ...(isFirst ? [] : ["id"])]);
    const rest = node.file.text.slice(span.inside, span.end);
    const before = isHere ? this.#comments.filter(({ at }) => at < span.start) : [];
    if (isHere) this.#comments = this.#comments.filter(({ at }) => at >= span.end);
    this.copied.push(particle);
    return [...before.map(({ text }) => text), `${start}${rest ? `>${rest}` : "/>"}`].flatMap((text) =>
      linesAt(node, text),
    );
  }
}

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

/** `types` are all the complex types of the schema. */
export function rewriteOf(
  whole: Mended,
  fault: Pick<Change, "type" | "particles" | "rivals">,
  types: SchemaNode[],
): Pick<ElementVerdict, "rewrite" | "replaces" | "caution" | "hasExpression"> {
  const { particles } = fault;
  let [mended, replaced] = [whole, particles[0] as Particle];
  for (let inner = onlyChange(mended, replaced, particles); inner; inner = onlyChange(mended, replaced, particles))
    [mended, replaced] = inner;
  const { node } = replaced;
  const writer = new Writer(particles, node);
  const text = writer.whole(mended).join("\n");
  const bound = writer.copied.find((each) => !canMove(each.node, node));
  if (bound) {
    const caution = `What is declared at ${placeText(bound.node.place)} would mean something else in another file.`;
    return { hasExpression: true, caution };
  }
  const caution = cautionOn({ ...fault, replaced, copied: writer.copied, text }, types);
  const lastLine = node.xml.line + textOf(node.xml, node.file).split("\n").length - 1;
  return {
    rewrite: text,
    ...(node.kind !== "extension" && {
      replaces: { ...node.place, lastLine, tag: node.xml.name, span: [node.xml.span.start, node.xml.span.end] },
    }),
    ...(caution && { caution }),
  };
}
