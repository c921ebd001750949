/** The files of a folder of submissions, as entries to mark. No link is followed out of the folder. */
import { lstatSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, sep } from "node:path";
import { type Entry, isClutter, LINK } from "../homework/marking/download.ts";
import { decodeName } from "../homework/marking/zip.ts";
import { AutomataError, type Failure } from "../model/requests.ts";

const cannotRead = (error: unknown): Failure => ({
  code: "invalid",
  message: `This cannot be read (${(error as NodeJS.ErrnoException).code ?? error}).`,
});

/** Names are kept as bytes, since they need not be UTF-8. */
function entriesAt(place: Buffer, path: string): Entry[] {
  try {
    const facts = lstatSync(place);
    if (facts.isSymbolicLink()) return [{ path, failure: LINK }];
    if (facts.isFile()) return [{ path, size: facts.size, read: () => readFileSync(place) }];
    if (!facts.isDirectory()) return [{ path, failure: { code: "unsupported", message: "This is not a plain file." } }];
    return [{ path, isFolder: true }, ...(isClutter(path) ? [] : entriesIn(place, `${path}/`))];
  } catch (error) {
    return [{ path, failure: cannotRead(error) }];
  }
}

const entriesIn = (folder: Buffer, prefix: string): Entry[] =>
  readdirSync(folder, { encoding: "buffer" }).flatMap((name) =>
    entriesAt(Buffer.concat([folder, Buffer.from(sep), name]), prefix + decodeName(name)),
  );

/** Those of a folder, or else the one file, which may be a zip archive. */
export function submissionsAt(place: string): Entry[] {
  const facts = statSync(place, { throwIfNoEntry: false });
  if (facts?.isDirectory()) return entriesIn(Buffer.from(place), "");
  if (facts?.isFile()) return [{ path: basename(place), size: facts.size, read: () => readFileSync(place) }];
  throw new AutomataError("invalid", `“${place}” is not a folder, nor a file.`);
}
