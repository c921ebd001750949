/** What has been dropped on the marker, by its kind. Only a file that comes by itself can be more than an answer. */
import { decodeText } from "#api";
import {
  type Entry,
  type Gradebook,
  gradebookIn,
  LIMITS,
  MARKING,
  readMarking,
  readSheet,
  SHEET,
  type Sheet,
  type SheetMarking,
} from "#homework";

export interface Sorted {
  sheet?: Sheet;
  marking?: SheetMarking;
  list?: { book: Gradebook; name: string };
  submissions: Entry[];
}

const HEAD = 200;

async function kindOf(entry: Entry): Promise<Partial<Sorted> | undefined> {
  if (!("read" in entry) || entry.path.includes("/") || !/\.(json|csv)$/i.test(entry.path)) return undefined;
  const bytes = await entry.read();
  if (/\.csv$/i.test(entry.path)) {
    const book = bytes.length <= LIMITS.answerBytes ? gradebookIn(bytes) : undefined;
    return book && { list: { book, name: entry.path } };
  }
  const head = new TextDecoder().decode(bytes.subarray(0, HEAD)).replaceAll("\\/", "/");
  if (head.includes(MARKING.format)) return { marking: readMarking(decodeText(bytes)) };
  return head.includes(SHEET.format) ? { sheet: readSheet(decodeText(bytes)) } : undefined;
}

/** Among many files, one that is damaged is some student's, and stops nothing. */
export async function sorted(entries: Entry[]): Promise<Sorted> {
  const all: Sorted = { submissions: [] };
  const isFew = entries.length <= 3;
  for (const entry of entries) {
    const found = isFew ? await kindOf(entry) : undefined;
    if (found) Object.assign(all, found);
    else all.submissions.push(entry);
  }
  return all;
}
