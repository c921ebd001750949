/**
 * Guessing what a text means is for the moment when someone types it. What is stored has its reading beside it, and
 * opening uses that. docs/saving.md has the format.
 */
import { keyOf } from "./hash.ts";
import type { Input, Options } from "./requests.ts";
import { type Bends, isBend, isPlace, isRecord, type Positions, type Value } from "./values.ts";

export type FixedReading = {
  /** The fingerprint of the text and the options that it was made from. With any others it is passed over. */
  of: string;
} & ({ expression: string; strict: string } | { value: Value; positions?: Positions; bends?: Bends });

/** The options that choose between the readings of a text, beside `alphabet`. */
export const READING_OPTIONS = "notation strict signs match format labels labelAt sets bar timbuk initial final".split(
  " ",
);

interface Typed {
  text?: unknown;
  expression?: unknown;
  options?: Options;
  reading?: FixedReading;
}

/** Stored readings hold it, so it must never change. */
export function fingerprintOf({ text, expression, options = {} }: Typed): string {
  const given = Object.keys(options)
    .filter((name) => options[name] != null)
    .sort()
    .map((name) => [name, Array.isArray(options[name]) ? options[name].toSorted() : options[name]]);
  return keyOf(JSON.stringify([text ?? expression, given]));
}

const areAll = (list: unknown, test: (entry: unknown) => boolean) =>
  list === undefined || (Array.isArray(list) && list.every(test));

export const isFixedReading = (reading: FixedReading): boolean =>
  isRecord(reading as unknown) &&
  typeof reading.of === "string" &&
  ("value" in reading
    ? isRecord(reading.value) && areAll(reading.positions, isPlace) && areAll(reading.bends, isBend)
    : typeof reading.expression === "string" && typeof reading.strict === "string");

/** The reading of a text, unless it has none or has changed since. */
export const readingOf = (typed: Typed): FixedReading | undefined =>
  typed.reading && isFixedReading(typed.reading) && typed.reading.of === fingerprintOf(typed)
    ? typed.reading
    : undefined;

/** What stands in for a text that has its reading. */
export function inputByReading(typed: Typed): { input: Input; positions?: Positions; bends?: Bends } | undefined {
  const reading = readingOf(typed);
  const { alphabet } = typed.options ?? {};
  if (!reading) return undefined;
  if ("value" in reading)
    return {
      input: { value: reading.value, options: { alphabet } },
      positions: reading.positions,
      bends: reading.bends,
    };
  return { input: { expression: reading.expression, options: { strict: reading.strict, alphabet } } };
}

/** JSON that is the same before and after the readings are added. */
export const withoutReadings = (value: unknown): string =>
  JSON.stringify(value, (key, item) => (key === "reading" || key === "readings" ? undefined : item));
