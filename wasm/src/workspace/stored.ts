/** What all stored formats share: JSON that names its format and version, and is checked before it is believed. */
import { withoutReadings } from "../model/readings.ts";
import { isRecord } from "../model/values.ts";

export interface StoredFormat {
  format: string;
  version: number;
  /** For messages: "a workspace". */
  noun: string;
}

export const isCount = (value: unknown): value is number => typeof value === "number" && value >>> 0 === value;
export const isText = (value: unknown): boolean => typeof value === "string";
export const isListOf = (value: unknown, test: (item: never) => boolean): boolean =>
  Array.isArray(value) && value.every((item) => test(item as never));
export const isAbsentOr = (value: unknown, test: (item: never) => boolean): boolean =>
  value === undefined || test(value as never);

/** `what` names the thing in messages: "This file", "This link". */
export const damaged = (what: string, how: string): Error =>
  new Error(`${what} is damaged: ${how}. Nothing was changed.`);

export const tooNew = (what: string, version: string): Error =>
  new Error(`${what} was made by a newer release (${version}). Update the playground to open it. Nothing was changed.`);

export const writeStored = ({ format, version }: StoredFormat, content: object, indent = 0): string =>
  JSON.stringify({ format, version, ...content }, null, indent);

/** The content is still to be checked. */
export function openStored<Content>(text: string, what: string, { format, version, noun }: StoredFormat): Content {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    throw damaged(what, "it is not valid JSON");
  }
  if (!isRecord(parsed) || parsed.format !== format || !Number.isInteger(parsed.version))
    throw damaged(what, `it is not ${noun}`);
  if (Number(parsed.version) > version) throw tooNew(what, `format version ${parsed.version}`);
  return parsed as Content;
}

/** Whether two stored texts differ at most in their readings, which are added a moment after a change is saved. */
export function isSameWork(first?: string | null, second?: string | null): boolean {
  try {
    return first === second || withoutReadings(JSON.parse(first ?? "")) === withoutReadings(JSON.parse(second ?? ""));
  } catch {
    return false;
  }
}
