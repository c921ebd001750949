/**
 * A marking: a scheme, the files that came for it with their marks, and the teacher's decisions. It is never changed in
 * place.
 */
import { freshId } from "../../model/hash.ts";
import { withoutReadings } from "../../model/readings.ts";
import type { Ask } from "../../model/requests.ts";
import type { Scoring } from "../points.ts";
import { titleOf } from "../sheet.ts";
import { type Decisions, decided, mergedDecisions, timeAfter } from "./decisions.ts";
import type { Entry } from "./download.ts";
import { type Sent, takeIn } from "./intake.ts";
import { type Mark, Marker, type MarkingOptions, type Scheme } from "./marker.ts";

export interface Paper extends Sent {
  /** When it was added. Files that came together have the same. */
  batch: number;
  /** One for each exercise, or none while it waits to be marked. */
  marks: Mark[];
}

export interface Marking<Kind extends Scheme = Scheme> {
  id: string;
  scheme: Kind;
  /** When the scheme was set. */
  markedAt: number;
  papers: Paper[];
  decisions: Decisions;
}

export const newMarking = <Kind extends Scheme>(scheme: Kind): Marking<Kind> => ({
  id: freshId(),
  scheme,
  markedAt: Date.now(),
  papers: [],
  decisions: {},
});

export const titleOfMarking = ({ scheme }: Pick<Marking, "scheme">): string =>
  "sheet" in scheme && !scheme.isReference ? titleOf(scheme.sheet) : "Marks";

export const scoringOf = ({ scheme, decisions }: Marking): Scoring =>
  decided(decisions, "scoring") ?? ("sheet" in scheme ? scheme.sheet.scoring : undefined) ?? {};

/** Without those that the teacher has taken back. */
export const papersOf = ({ papers, decisions }: Marking): Paper[] =>
  papers.filter(({ batch }) => !decided(decisions, "withdrawn", [String(batch)]));

/** A file that is there already is not added again, so a whole new download adds only what is new in it. */
export function withFiles<Kind extends Scheme>(marking: Marking<Kind>, sent: Sent[]): Marking<Kind> {
  const known = new Set(papersOf(marking).map(({ key }) => key));
  const batch = timeAfter(marking.papers.map((paper) => paper.batch));
  const added = sent.filter(({ key }) => !known.has(key)).map((each) => ({ ...each, batch, marks: [] }));
  return { ...marking, papers: [...papersOf(marking), ...added] };
}

const waiting = (paper: Paper): Paper => ({ ...paper, marks: [] });

export const isSameScheme = (first: Scheme, second: Scheme): boolean => canonical(first) === canonical(second);

/** The order of keys differs between a sheet that was edited and one that was read. */
const canonical = (scheme: Scheme) =>
  JSON.stringify(JSON.parse(withoutReadings(scheme)), (_, value) =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([x], [y]) => (x < y ? -1 : 1)))
      : value,
  );

/** All its papers wait to be marked again. */
export const withScheme = <Kind extends Scheme>(marking: Marking<Kind>, scheme: Kind): Marking<Kind> => ({
  ...marking,
  scheme,
  markedAt: timeAfter([marking.markedAt]),
  papers: marking.papers.map(waiting),
});

/** All that is in either of two copies of a marking. Papers that only the older scheme has marked wait again. */
export function merged<Kind extends Scheme>(first: Marking<Kind>, second: Marking<Kind>): Marking<Kind> {
  const [newer, older] = first.markedAt >= second.markedAt ? [first, second] : [second, first];
  const isSame = isSameScheme(newer.scheme, older.scheme);
  const placeOf = ({ key, batch }: Paper) => `${key}/${batch}`;
  const own = newer.papers.filter(({ marks }) => marks.length > 0 || !isSame);
  const known = new Set(own.map(placeOf));
  const papers = [...own];
  for (const paper of [...older.papers, ...newer.papers]) {
    if (!known.has(placeOf(paper))) papers.push(isSame ? paper : waiting(paper));
    known.add(placeOf(paper));
  }
  const all = { ...newer, papers, decisions: mergedDecisions(older.decisions, newer.decisions) };
  // A file that was added to both copies counts from when it first came.
  const firstCome = new Map(
    papersOf(all)
      .toSorted((x, y) => y.batch - x.batch)
      .map(({ key, batch }) => [key, batch]),
  );
  return { ...all, papers: papers.filter(({ key, batch }) => firstCome.get(key) === batch) };
}

/** Marks the papers that wait. Rejects if the scheme is at fault, or when `signal` says to stop. */
export async function marked<Kind extends Scheme>(ask: Ask, marking: Marking<Kind>, options: MarkingOptions = {}) {
  const marker = await Marker.of(ask, marking.scheme, options);
  const open = marking.papers.filter(({ marks }) => marks.length === 0);
  const done = new Map<Paper, Paper>();
  const queue = open.values();
  const markSome = async () => {
    for (const paper of queue) {
      options.signal?.throwIfAborted();
      options.onProgress?.(done.size, open.length);
      done.set(paper, { ...paper, marks: await marker.marksOf(paper) });
    }
  };
  await Promise.all(Array.from({ length: options.atOnce ?? 1 }, markSome));
  options.signal?.throwIfAborted();
  return { ...marking, papers: marking.papers.map((paper) => done.get(paper) ?? paper) };
}

export const markAll = async (
  ask: Ask,
  scheme: Scheme,
  download: Entry[],
  options: MarkingOptions = {},
): Promise<Marking> => marked(ask, withFiles(newMarking(scheme), await takeIn(download, options)), options);
