/** The work on each exercise, kept in the browser under a key of its own, so that two tabs do not undo each other. */
import { failureOf, withoutReadings } from "#api";
import { type Attempt, readAttempt, writeAttempt } from "#homework";
import { NOT_KEPT, put, take } from "./shelf.ts";

/** Readings aside. It changes when another tab has worked. */
export function stampOf(key: string): string {
  return withoutReadings(recall(key).attempt);
}

/** What is damaged, or from a newer release, is left as it is. */
export function recall(key: string): { attempt: Attempt; fault?: string } {
  const text = take(`attempt/${key}`);
  try {
    return { attempt: text ? readAttempt(text) : {} };
  } catch (error) {
    return { attempt: {}, fault: failureOf(error).message };
  }
}

/** Returns why the attempt could not be kept, or nothing. */
export const keep = (key: string, attempt: Attempt): string | undefined =>
  recall(key).fault ?? (put(`attempt/${key}`, writeAttempt(attempt)) ? undefined : NOT_KEPT);
