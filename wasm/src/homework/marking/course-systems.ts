/** How course systems name a student's folder or file in a download. docs/marking.md lists the forms. */
import { groupBy } from "../../model/values.ts";
import { wordsOf } from "./names.ts";

export const SYSTEMS = ["moodle", "blackboard", "brightspace", "canvas"] as const;

export interface Owner {
  name: string;
  /** Tells apart two students of one name, and is the same in a later download. */
  key: string;
  /** A name that a course system gave is one that the student could not choose. */
  by: (typeof SYSTEMS)[number] | "folder" | "file";
  /** The system's number for the student. */
  id?: string;
  /** How the path of a file must begin for the system to take it back. */
  returnAs?: string;
  isBlind?: boolean;
  isLate?: boolean;
  /** In the system's own time, without a zone. */
  sentAt?: string;
  /** It grows from one of her uploads to the next. */
  serial?: number;
}

/** Each reader gets all the names of folders and files, since some forms only show in comparison. */
type Reader = (parts: string[]) => (Owner | undefined)[];

/** What Moodle calls a student in blind marking, for a download with too few to tell by their equal names. */
const PARTICIPANT = `participant participante partecipante teilnehmer teilnehmerin deelnemer deltagare deltager deltaker
  uczestnik ucastnik osallistuja участник 参加者`.split(/\s+/);

function moodleOwner(part: string): Owner | undefined {
  const found = /_(?:(\d{1,12})_)?assignsubmission_[a-z]{1,20}_?/.exec(part);
  if (!found?.index) return undefined;
  const [{ 0: tail, 1: id, index }, name] = [found, part.slice(0, found.index)];
  const isFolder = index + tail.length === part.length;
  return { name, key: `moodle/${id ?? name}`, by: "moodle", id, returnAs: isFolder ? `${part}/` : name + tail };
}

const moodle: Reader = (parts) => {
  const owners = parts.map(moodleOwner);
  const found = owners.filter((owner) => !!owner);
  const ids = new Set(found.map(({ id }) => id)).size;
  const isAllAlike = ids > 1 && found.every(({ name }) => name === found[0]?.name && (ids > 2 || !name.includes(" ")));
  const isBlind = ({ name }: Owner) => isAllAlike || PARTICIPANT.includes(wordsOf(name).join(""));
  return owners.map((owner) =>
    owner?.id && isBlind(owner) ? { ...owner, name: `${owner.name} ${owner.id}`, isBlind: true } : owner,
  );
};

/** Both the title and the user's name may hold `_`. The title is what all names share. */
const blackboard: Reader = (parts) => {
  const found = parts.map((part) => {
    const stamp = /_[\p{L} ]{2,20}_(\d{4}-\d\d-\d\d)-(\d\d-\d\d-\d\d)/u.exec(part);
    const head = part.slice(0, stamp?.index);
    const isDownload = head.startsWith("gradebook_") && part.slice(head.length) === `${stamp?.[0]}.zip`;
    return stamp && head.includes("_") && !isDownload
      ? { head, sentAt: `${stamp[1]}T${stamp[2]?.replaceAll("-", ":")}` }
      : undefined;
  });
  const heads = [...new Set(found.flatMap((each) => each?.head ?? []))].map((head) => head.split("_"));
  const [model = []] = heads;
  let shared = 0;
  while (shared < model.length && heads.every((words) => words.length > shared + 1 && words[shared] === model[shared]))
    shared++;
  return found.map((each) => {
    if (!each) return undefined;
    const words = each.head.split("_");
    const spaced = words.slice(0, -1).findLastIndex((word) => word.includes(" ")) + 1;
    const start = heads.length > 1 && shared > 0 ? Math.max(shared, spaced) : spaced || words.length - 1;
    return {
      name: words.slice(start).join("_"),
      key: `blackboard/${each.head}`,
      by: "blackboard",
      sentAt: each.sentAt,
    };
  });
};

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");

/** Such as "Jan 2, 2030 304 PM". Nothing for a date in another language. */
function brightspaceTime(text: string): string | undefined {
  const month = MONTHS.indexOf(/[a-z]{3}/.exec(text.toLowerCase())?.[0] ?? "") + 1;
  const day = /\b\d\d?\b/.exec(text)?.[0];
  const [, year, hour, minute, half] = /(\d{4}),? (\d\d?)[:_]?(\d\d)(?: ?([AP])M)?/i.exec(text) ?? [];
  if (!month || !day || !year) return undefined;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const two = (number: number | string) => String(number).padStart(2, "0");
  return `${year}-${two(month)}-${two(day)}T${two(hours)}:${minute}:00`;
}

const brightspace: Reader = (parts) =>
  parts.map((part) => {
    const [start, id] = /^(\d{1,12})-\d{1,12} - /.exec(part) ?? [];
    const [name, date] = part.slice(start?.length).split("- ");
    if (!id || !name || !date) return undefined;
    return { name: name.trim(), key: `brightspace/${id}`, by: "brightspace", id, sentAt: brightspaceTime(date) };
  });

function canvasOwner(part: string): Owner | undefined {
  const tail = "_(?:(\\d{1,20})_|text|link)";
  const [start, late, code, upload] = new RegExp(`^(LATE_|late_)?anon_([A-Za-z0-9]{1,12})${tail}`).exec(part) ?? [];
  const given = (prefix: string, isLate: unknown, serial?: string) => ({
    by: "canvas" as const,
    returnAs: serial ? prefix : `${prefix}_`,
    isLate: !!isLate || undefined,
    serial: serial ? Number(serial) : undefined,
  });
  if (start) return { name: `anon ${code}`, key: `canvas/anon/${code}`, isBlind: true, ...given(start, late, upload) };
  const found = new RegExp(`_(LATE_|late_)?(\\d{1,20})${tail}`).exec(part);
  const name = part.slice(0, found?.index);
  if (!found || !/^[\p{Ll}\p{Lo}\p{Lm}\p{M}\d_'-]+$/u.test(name)) return undefined;
  return { name, key: `canvas/${found[2]}`, id: found[2], ...given(name + found[0], found[1], found[3]) };
}

/** Names such as "hw_1_2_ann" have its form by chance. In Canvas a user has one name, and an upload is one file. */
const canvas: Reader = (parts) => {
  const owners = parts.map(canvasOwner);
  const byUser = groupBy(owners, (owner) => owner?.key);
  const isSound = (owner: Owner) => {
    const own = byUser.get(owner.key) ?? [];
    return (
      own.every((other) => other?.name === owner.name) && own.filter((x) => x?.returnAs === owner.returnAs).length < 3
    );
  };
  return owners.map((owner) => (owner && isSound(owner) ? owner : undefined));
};

/** For each path, the student that a course system has named in it. */
export function namedBySystems(paths: string[]): (Owner | undefined)[] {
  const parts = [...new Set(paths.flatMap((path) => path.split("/")))];
  const named = [moodle, blackboard, brightspace, canvas].map(
    (read) => new Map(read(parts).map((owner, at) => [parts[at], owner])),
  );
  return paths.map((path) => path.split("/").flatMap((part) => named.flatMap((owners) => owners.get(part) ?? []))[0]);
}

export const isCertain = ({ by }: Owner): boolean => by !== "folder" && by !== "file";
