/** How far a student has come, as plain JSON that the host keeps. */
import { isCount } from "#api";
import { type Entries, isEntries } from "#homework";

export interface Attempt {
  /** A fingerprint of the instance. An attempt at another instance is not resumed. */
  of: string;
  /** The places of the questions that are answered or shown, in the order in which that was done. */
  done: number[];
  /** The states that were chosen to be taken out first. */
  order: string[];
  /** In a game, in place of those two: the moves that have been made. */
  entries?: Entries;
  mistakes: number;
  revealed: number;
}

export const LEVELS = [1, 2, 3] as const;

export interface Progress {
  version: 1;
  /** At the instance that was set. */
  task?: Attempt;
  /** The generated instance that is being worked on instead, if one is. */
  extra?: { seed: number; level: number; attempt?: Attempt };
}

export const freshAttempt = (of: string): Attempt => ({ of, done: [], order: [], mistakes: 0, revealed: 0 });

/** FNV-1a. */
export function fingerprint(value: unknown): string {
  let hash = 0x811c9dc5;
  for (const sign of JSON.stringify(value)) hash = Math.imul(hash ^ (sign.codePointAt(0) as number), 0x01000193);
  return (hash >>> 0).toString(36);
}

function readAttempt(saved?: Partial<Attempt> | null): Attempt | undefined {
  const { of, done, order, entries, mistakes, revealed } = saved ?? {};
  if (typeof of !== "string" || !Array.isArray(done) || !Array.isArray(order)) return undefined;
  if (!isCount(mistakes) || !isCount(revealed) || !done.every(isCount)) return undefined;
  return {
    of,
    done: [...new Set(done)],
    order: order.map(String),
    entries: isEntries(entries) ? entries : undefined,
    mistakes,
    revealed,
  };
}

/** Whatever is damaged is started afresh. */
export function readProgress(saved: unknown): Progress {
  const { version, task, extra } = (saved ?? {}) as Partial<Progress>;
  if (version !== 1) return { version: 1 };
  const hasExtra = extra && isCount(extra.seed) && LEVELS.some((level) => level === extra.level);
  return {
    version,
    task: readAttempt(task),
    extra: hasExtra ? { seed: extra.seed, level: extra.level, attempt: readAttempt(extra.attempt) } : undefined,
  };
}
