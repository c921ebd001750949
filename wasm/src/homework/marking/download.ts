/** A course system's download as a flat list of files. Archives are opened in memory. A bad file stops nothing. */
import { AutomataError, type Failure, failureOf } from "../../model/requests.ts";
import { filesInZip } from "./zip.ts";

const MEGABYTE = 2 ** 20;

export const LIMITS = {
  answerBytes: 10 * MEGABYTE,
  /** Of one archive, with all the archives in it. */
  archive: { files: 20_000, bytes: 1000 * MEGABYTE },
  /** The same for an archive inside an archive, which is one student's. */
  innerArchive: { files: 500, bytes: 50 * MEGABYTE },
  nesting: 3,
};

/** A file, or a folder that may be empty. `path` has slashes. */
export type Entry = { path: string } & (
  | { size: number; read(): Uint8Array | Promise<Uint8Array> }
  | { isFolder: true }
  | { failure: Failure }
);

export const LINK: Failure = { code: "unsupported", message: "This is a symbolic link, which is not followed." };

type Allowance = typeof LIMITS.archive;

const tooLarge = (message: string) => new AutomataError("limit", message);
export const inMegabytes = (bytes: number): string => `${(bytes / MEGABYTE).toLocaleString("en")} MB`;

/** `allowances` are what the enclosing archives have left. */
async function opened(entry: Entry, allowances: Allowance[]): Promise<Entry[]> {
  if (!("read" in entry) || !/\.zip$/i.test(entry.path) || isClutter(entry.path)) return [entry];
  const limit = allowances.length === 0 ? LIMITS.archive : LIMITS.innerArchive;
  const all = [...allowances, { ...limit }];
  try {
    if (all.length > LIMITS.nesting) throw tooLarge(`Archives may be nested at most ${LIMITS.nesting} deep.`);
    if (entry.size > limit.bytes) throw tooLarge(`This archive is larger than ${inMegabytes(limit.bytes)}.`);
    const files = filesInZip(await entry.read(), limit.files);
    // A file that is too large is never inflated, so it costs nothing.
    const most = (name: string) => (/\.zip$/i.test(name) ? LIMITS.innerArchive.bytes : LIMITS.answerBytes);
    const bytes = files.reduce((sum, { name, size }) => sum + (size > most(name) ? 0 : size), 0);
    if (all.some((left) => files.length > left.files || bytes > left.bytes)) {
      const allowed = `${limit.files.toLocaleString("en")} files and ${inMegabytes(limit.bytes)}`;
      throw tooLarge(`This archive holds too much. With the archives in it, it may hold ${allowed}. Unpack it first.`);
    }
    for (const left of all) Object.assign(left, { files: left.files - files.length, bytes: left.bytes - bytes });
    const entries: Entry[][] = [[{ path: entry.path, isFolder: true }]];
    for (const { name, size, isLink, read } of files) {
      const path = [entry.path, ...name.split("/").filter((part) => part && part !== ".")].join("/");
      if (name.endsWith("/")) entries.push([{ path, isFolder: true }]);
      else entries.push(isLink ? [{ path, failure: LINK }] : await opened({ path, size, read }, all));
    }
    return entries.flat();
  } catch (error) {
    return [{ path: entry.path, failure: failureOf(error) }];
  }
}

/** What an operating system or a tool leaves behind. */
export const isClutter = (path: string): boolean =>
  /(^|\/)(__MACOSX|\.git|\.svn|\.idea|\.vscode|\.DS_Store|\.gitignore|\.gitkeep|\.localized|\._[^/]*)(\/|$)/.test(path);

export const parentsOf = (path: string): string[] => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));

/** Every file, and every folder with no file in it, in the order of their paths. */
export async function unpacked(given: Entry[], signal?: AbortSignal): Promise<Entry[]> {
  const lists: Entry[][] = [];
  for (const entry of given) {
    signal?.throwIfAborted();
    lists.push(await opened(entry, []));
  }
  const all = lists.flat();
  const entries = all.filter(({ path }) => !isClutter(path));
  // An archive need not list its folders, and a folder may hold nothing but clutter.
  const folders = new Set(
    all.flatMap((entry) => [...parentsOf(entry.path), ...("isFolder" in entry ? [entry.path] : [])]),
  );
  const files = entries.filter((entry) => !("isFolder" in entry));
  const shown = [...folders].filter((path) => !isClutter(path));
  const filled = new Set([...files.map(({ path }) => path), ...shown].flatMap(parentsOf));
  const empty = shown.filter((path) => !filled.has(path)).map((path): Entry => ({ path, isFolder: true }));
  return [...files, ...empty].sort((x, y) => (x.path < y.path ? -1 : Number(x.path > y.path)));
}
