/** The operation check-schema: reads the XML, has the core decide each content model, and puts the report together. */
import { decodeText } from "../formats/decode.ts";
import { looksLikeDtd } from "../formats/dtd.ts";
import { AutomataError, type Request, type Response, type Warning } from "../model/requests.ts";
import type { ElementVerdict } from "../model/research-results.ts";
import { grouped, isRecord } from "../model/values.ts";
import { Library } from "./library.ts";
import { Listing } from "./listing.ts";
import { Models, type Particle } from "./models.ts";
import type { SchemaNode } from "./nodes.ts";
import { type Mended, quoted, rewriteOf } from "./rewriting.ts";

/** A particle by its number, or some of these so many times. */
type Stretch = number | { repeats: number; parts: Stretch[] };

/** What wasm/engine/operations/content_models.hpp says of one model. */
interface Found
  extends Pick<ElementVerdict, "holds" | "hasExpression" | "obstacle" | "leastBlockLength" | "never" | "proof"> {
  rivals?: number[];
  contested?: string;
  before?: Stretch;
  mended?: Mended;
}

const LONGEST_WITNESS = 1000;
const ASK_FOR_1_1 = 'For that of 1.1, give the schema vc:minVersion="1.1".';
const ONLY_IN_1_1 = ["assert", "alternative", "openContent", "defaultOpenContent", "override"];

const lengthOf = (stretch: Stretch): number =>
  typeof stretch === "number"
    ? 1
    : stretch.repeats * stretch.parts.reduce<number>((sum, part) => sum + lengthOf(part), 0);

function spelled(stretch: Stretch, nameOf: (at: number) => string): string[] {
  if (typeof stretch === "number") return [nameOf(stretch)];
  const once = stretch.parts.flatMap((part) => spelled(part, nameOf));
  return Array.from({ length: stretch.repeats }, () => once).flat();
}

/** "title, para × 3, (a, b) × 99,999" */
function told(stretch: Stretch, nameOf: (at: number) => string): string {
  if (typeof stretch === "number") return nameOf(stretch);
  const once = stretch.parts.map((part) => told(part, nameOf)).join(", ");
  const isOne = typeof stretch.parts[0] === "number" && stretch.parts.length === 1;
  return stretch.repeats === 1 ? once : `${isOne ? once : `(${once})`} × ${grouped(stretch.repeats)}`;
}

function verdictOn(
  type: SchemaNode,
  types: SchemaNode[],
  listing: Listing,
  { rivals: numbers, contested = "", before, mended, ...found }: Found,
): ElementVerdict {
  const { particles } = listing;
  const rivals = (numbers ?? []).map((at) => particles[at] as Particle);
  const { model, spans } = listing.written(rivals);
  const name = type.attribute("name") ?? type.parent?.attribute("name") ?? "(anonymous)";
  const verdict = { name, model, ...type.place, ...found };
  if (found.holds) return verdict;
  const nameOf = (at: number) => listing.exampleOf(particles[at] as Particle);
  const isShort = before !== undefined && lengthOf(before) <= LONGEST_WITNESS;
  return {
    ...verdict,
    spans,
    particles: rivals.map(({ node, through }) => ({
      ...node.place,
      source: quoted(node),
      through: through.map(({ place }) => place),
    })),
    reason: {
      type: "clash.particles",
      facts: { contested, ...(before !== undefined && { before: told(before, nameOf) }) },
    },
    ...(isShort && { witness: [...spelled(before, nameOf), contested] }),
    ...(mended && rewriteOf(mended, { type, particles, rivals }, types)),
  };
}

function libraryFor({ inputs, options = {} }: Request, warnings: Warning[]): Library {
  const [input] = inputs as unknown[];
  const given = isRecord(input) ? input.text : undefined;
  if (inputs.length !== 1 || !(typeof given === "string" || given instanceof Uint8Array))
    throw new AutomataError("invalid", "“check-schema” takes one input, an XML Schema that is given as “text”.");
  const text = decodeText(given, warnings);
  if (looksLikeDtd(text)) throw new AutomataError("unsupported", "This is a DTD. The operation for it is check-dtd.");
  const { modules = {}, self } = options as { modules?: Record<string, string>; self?: string };
  return new Library({ text, modules: modules ?? {}, self }, warnings);
}

export async function checkSchema(
  request: Request,
  respond: (request: Request) => Promise<Response>,
): Promise<Response> {
  const ask = (text: string, options: Request["options"]) => respond({ op: request.op, inputs: [{ text }], options });
  // The core names what is wrong with the options.
  const trial = await ask("", request.options);
  if (!trial.ok) return trial;

  const warnings: Warning[] = [];
  const library = libraryFor(request, warnings);
  const [nodes, models] = [library.roots.flatMap((root) => root.descendants()), new Models(library)];
  const replaced = new Set(library.originals.values());
  const types = nodes.filter((node) => node.kind === "complexType" && !replaced.has(node));
  const listings = types.map(
    (node) => new Listing(models.of(node) ?? { kind: "sequence", least: 1, most: 1, parts: [], node, through: [] }),
  );
  const text = listings.map((listing) => listing.forCore(library.version)).join("\n");
  const response = await ask(text, { ...request.options, modules: undefined });
  if (!response.ok) return response;

  const found = response.result.elements as unknown as Found[];
  // A model that lacks a part is not known to be sound, and no rewrite of it can be trusted.
  const elements = listings.flatMap((listing, at) => {
    const { holds, rivals, contested, before } = found[at] as Found;
    const isWhole = !listing.particles.some(({ isUnknown }) => isUnknown);
    const known = isWhole ? (found[at] as Found) : { holds, rivals, contested, before };
    return isWhole || !holds ? verdictOn(types[at] as SchemaNode, types, listing, known) : [];
  });
  const later = library.version === 1 && nodes.find(({ kind = "" }) => ONLY_IN_1_1.includes(kind));
  if (later)
    warnings.push({
      message: `“${later.kind}” is of XML Schema 1.1, but the rule of 1.0 is applied. ${ASK_FOR_1_1}`,
    });
  const unchecked = [...library.missing];
  const holds = unchecked.length === 0 && elements.every((element) => element.holds);
  return {
    ok: true,
    result: { ...response.result, holds, elements, unchecked, schemaVersion: library.version > 1 ? "1.1" : "1.0" },
    warnings,
  };
}
