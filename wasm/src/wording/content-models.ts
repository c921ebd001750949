/** The sentences of the report on a DTD or an XML Schema. */
import type { ElementVerdict, SourcePlace } from "../model/research-results.ts";
import type { Result } from "../model/results.ts";

export const placeText = ({ file, line }: SourcePlace): string => `${file ? `${file}, ` : ""}line ${line}`;

export function particlePlace({ through, ...place }: NonNullable<ElementVerdict["particles"]>[number]): string {
  const references = through
    .map((each) => placeText(each) + (place.file && !each.file ? " of the main file" : ""))
    .join(" and ");
  return placeText(place) + (references && `, by the group${through.length > 1 ? "s" : ""} at ${references}`);
}

/** What stands before a rewrite. */
export function rewriteHeading({ particles, replaces }: ElementVerdict): string {
  if (!particles) return "Write instead:";
  if (!replaces)
    return (
      "The fault is between the base and what extends it. Give up the extension, write out the attributes that " +
      "it brought, and make this the type's content:"
    );
  const { tag, file, line, lastLine } = replaces;
  const place = lastLine > line ? `${file ? `${file}, ` : ""}lines ${line} to ${lastLine}` : placeText(replaces);
  return `In place of the ${tag} at ${place}, write:`;
}

/** One rewrite of a group may mend several types. It is given for the first, and this stands for it later. */
export function sharedRemedy(element: ElementVerdict, all: ElementVerdict[]): string | undefined {
  const { replaces, rewrite } = element;
  const isSame = (other: ElementVerdict) =>
    other.replaces?.span[0] === replaces?.span[0] &&
    other.replaces?.file === replaces?.file &&
    other.rewrite === rewrite;
  const first = replaces && all.find(isSame);
  return first && first !== element ? `The rewrite for ${first.name} mends this too.` : undefined;
}

/** Why a content model that is not deterministic has no rewrite. */
export function whyNoRewrite({
  obstacle,
  leastBlockLength,
  never,
  proof,
  particles,
  hasExpression,
  caution,
}: ElementVerdict): string {
  if (caution) return `A deterministic model exists, but it cannot be written here. ${caution}`;
  if (hasExpression)
    return (
      "A deterministic model for these children would be too large, or would need a wildcard or a substitution " +
      "group with a name left out. Narrow the particles that share a name, so that they share none."
    );
  if (!obstacle) return particles ? "No rewrite was found." : "The model is too large to look for a rewrite.";
  const kind = particles ? "model without numeric counts" : "model";
  const start = `No deterministic ${kind} accepts the same children. ${obstacle.text}`;
  if (never) return `${start} ${proof?.text ?? "No block length will do, however great."}`;
  if (leastBlockLength) return `${start} Blocks of ${leastBlockLength} elements would do.`;
  return `${start} No block length that was tried would do either.`;
}

const NO_MODEL = "No content model was checked. A group is checked in the types that use it.";

export function modelTally({ elements = [], unchecked = [], schemaVersion }: Result): string {
  const faulty = elements.filter(({ holds }) => !holds).length;
  const are = (count: number) => (count === 1 ? "is" : "are");
  const several = faulty
    ? `Of ${elements.length} content models, ${faulty} ${are(faulty)} not deterministic.`
    : `${elements.length} of ${elements.length} content models are deterministic.`;
  const which = unchecked.length > 0 ? "one content model that was checked" : "content model";
  const one = `The ${which} is ${faulty ? "not " : ""}deterministic.`;
  const named = unchecked.length > 8 ? [...unchecked.slice(0, 7), `${unchecked.length - 7} more`] : unchecked;
  const listed = named.length > 0 && new Intl.ListFormat("en-GB").format(named);
  return [
    listed &&
      `The ${schemaVersion ? "schema" : "DTD"} is not checked whole, since ${listed} ${are(unchecked.length)} missing.`,
    elements.length === 1 ? one : elements.length === 0 && schemaVersion ? NO_MODEL : several,
    schemaVersion && `That is by the rule of XML Schema ${schemaVersion}; nothing else about the schema is validated.`,
  ]
    .filter(Boolean)
    .join(" ");
}
