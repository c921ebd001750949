/**
 * What a reader has done in the course. docs/lessons.md has the format. A change to it needs a new version, and a new
 * frozen sample in tests/stored.
 */
import { isListOf, isText, openStored, writeStored } from "#api";
import { put, take } from "../exercises/shelf.ts";

const COURSE = { format: "automata-playground/course", version: 1, noun: "progress in the course" };
const KEY = "course";

/** `LESSON/PAGE` for a Try that is met, and `LESSON` for a last page that is reached or an exercise that is solved. */
export function readDone(text: string): string[] {
  const { done } = openStored<{ done: string[] }>(text, "Your progress", COURSE);
  if (!isListOf(done, isText)) throw new Error("Your progress cannot be read.");
  return done;
}

/** Holds what could not be added, since the stored text is damaged or from a newer release. That is left as it is. */
const unkept = new Set<string>();

let last: { text?: string | null; done: string[] } = { done: [] };

/** The text is fetched each time, so that two tabs agree. */
export function allDone(): Set<string> {
  try {
    const text = take(KEY);
    if (text !== last.text) last = { text, done: text ? readDone(text) : [] };
    return new Set([...last.done, ...unkept]);
  } catch {
    return new Set(unkept);
  }
}

export function noteDone(name: string): void {
  try {
    const text = take(KEY);
    const done = text ? readDone(text) : [];
    if (!done.includes(name)) put(KEY, writeStored(COURSE, { done: [...done, name] }));
  } catch {
    unkept.add(name);
  }
}
