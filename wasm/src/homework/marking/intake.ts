/**
 * From a download to what was sent, in a form that can be stored and marked again. No file is lost, even a broken one.
 */
import { decodeText } from "../../formats/decode.ts";
import { keyOf } from "../../model/hash.ts";
import { AutomataError, type Failure, failureOf, type Warning } from "../../model/requests.ts";
import { seedOf } from "../dealing.ts";
import { HAND_IN, type HandIn, readHandIn } from "../hand-in.ts";
import type { Owner } from "./course-systems.ts";
import { type Entry, inMegabytes, LIMITS, unpacked } from "./download.ts";
import { baseOf, isGeneric, stemOf, tellingWords, wordsOf } from "./names.ts";
import { isAside, ownersOf } from "./owners.ts";
import { bareText } from "./rich-text.ts";

export type Content =
  /** `seeds` has, for each answer, what its student's name made of the exercise. */
  | { handIn: HandIn; seeds: number[] }
  | { text: string; isBare?: boolean; warnings?: string[] }
  | { failure: Failure }
  | { isFolder: true };

export interface Sent {
  /** The same when the same file comes again. */
  key: string;
  file: string;
  owner: Owner;
  content: Content;
  isAside?: boolean;
  /** Stands for the name in a hand-in, and stays when that is taken out. */
  signer?: string;
}

export interface Progress {
  signal?: AbortSignal;
  onProgress?(done: number, all: number): void;
}

function contentOfBytes(path: string, bytes: Uint8Array): Content {
  const warnings: Warning[] = [];
  if (/\.html?$/i.test(path) && new TextDecoder().decode(bytes).includes("<automata-sheet "))
    throw new Error("This is the sheet itself, and not the file that “Save my answers” writes.");
  const bare = bareText(path, bytes);
  const text = bare ?? decodeText(bytes, warnings);
  // JSON may escape a slash.
  if (!text.replaceAll("\\/", "/").includes(HAND_IN.format))
    return bare === undefined ? { text, warnings: warnings.map(({ message }) => message) } : { text, isBare: true };
  const handIn = readHandIn(text);
  return { handIn, seeds: handIn.answers.map(({ exercise }) => seedOf(handIn.sheet, exercise, handIn.student)) };
}

async function contentOf(entry: Entry): Promise<Content> {
  if (!("read" in entry)) return "failure" in entry ? { failure: entry.failure } : { isFolder: true };
  try {
    if (entry.size > LIMITS.answerBytes)
      throw new AutomataError("limit", `An answer may have at most ${inMegabytes(LIMITS.answerBytes)}.`);
    return contentOfBytes(entry.path, await entry.read());
  } catch (error) {
    return { failure: failureOf(error) };
  }
}

export const signedIn = ({ content }: Pick<Sent, "content">): string =>
  "handIn" in content ? content.handIn.student.trim() : "";

/** A hand-in goes by the name in it, unless its file is named after somebody else. An "answer.txt" is anyone's. */
function ownerOf(byPath: Owner, content: Content, signer: string | undefined, fingerprint: string): Owner {
  if (byPath.by !== "file" && byPath.by !== "folder") return byPath;
  if (!signer || !("handIn" in content))
    return byPath.by === "file" && isGeneric(byPath.name) ? { ...byPath, key: `${byPath.key}/${fingerprint}` } : byPath;
  const { student, sheet } = content.handIn;
  const words = tellingWords(byPath.name).filter((word) => !wordsOf(sheet.title).includes(word));
  const isHers = words.length === 0 || wordsOf(student).some((word) => words.join("").includes(word));
  return { ...byPath, name: student.trim(), key: byPath.by === "file" && isHers ? `signed/${signer}` : byPath.key };
}

/** Without the student's name, which may stand in a hand-in, and in the name of any file. */
export function scrubbed<Kind extends Sent>(sent: Kind): Kind {
  const { file, owner, content } = sent;
  const isNamed = owner.returnAs && file.includes(owner.returnAs);
  const at = isNamed ? file.indexOf(owner.returnAs as string) + (owner.returnAs as string).length : 0;
  const own = baseOf(file.slice(at));
  const name = isGeneric(stemOf(own)) ? own : `file${/\.\w{1,5}$/.exec(own)?.[0] ?? ""}`;
  return {
    ...sent,
    file: "isFolder" in content && !isNamed ? file : file.slice(0, at) + name,
    content: "handIn" in content ? { ...content, handIn: { ...content.handIn, student: "" } } : content,
  };
}

export async function takeIn(download: Entry[], { signal }: Progress = {}): Promise<Sent[]> {
  const entries = await unpacked(download, signal);
  const owners = ownersOf(entries.map(({ path }) => path));
  const all: Sent[] = [];
  for (const [at, entry] of entries.entries()) {
    signal?.throwIfAborted();
    const content = await contentOf(entry);
    const signed = wordsOf(signedIn({ content })).sort().join(" ");
    const signer = signed ? keyOf(signed) : undefined;
    const fingerprint = keyOf(JSON.stringify([baseOf(entry.path), "size" in entry && entry.size, content]));
    const owner = ownerOf(owners[at] as Owner, content, signer, fingerprint);
    const key = keyOf(JSON.stringify([owner.key, owner.sentAt, fingerprint]));
    const sent = {
      key,
      file: entry.path,
      owner,
      content,
      signer,
      isAside: (!signer && isAside(entry.path)) || undefined,
    };
    all.push(owner.isBlind ? scrubbed(sent) : sent);
  }
  return all;
}
