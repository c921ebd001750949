/** SCORM 1.2: the package that a course system takes, and the conversation with that system while a student works. */
import { strToU8, zipSync } from "fflate";
import { escapeXml } from "../formats/escape-xml.ts";
import { withoutReadings } from "../model/readings.ts";
import { packText, unpackText } from "../workspace/link.ts";
import type { Item } from "../workspace/model.ts";
import { damaged, isListOf, isText, openStored, writeStored } from "../workspace/stored.ts";
import { type Attempt, answerIn, isAttempt } from "./attempt.ts";
import { earned, sumOf } from "./points.ts";
import { pointsOf, type Sheet, titleOf } from "./sheet.ts";

const PROGRESS = { format: "automata-playground/progress", version: 2, noun: "the progress on a sheet" };
/** One less than SCORM allows, which leaves room for a space. */
export const SUSPEND_DATA_LENGTH = 4095;

/** `page` shows the sheet, and needs no other file. */
export function scormPackage(sheet: Sheet, page: string): Uint8Array {
  const title = `<title>${escapeXml([...titleOf(sheet)].slice(0, 200).join(""))}</title>`;
  const manifest = `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="sheet-${sheet.id.replace(/\W/g, "_")}" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="course">
    <organization identifier="course">
      ${title}
      <item identifier="item" identifierref="page" isvisible="true">${title}</item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/>
    </resource>
  </resources>
</manifest>
`;
  return zipSync({ "imsmanifest.xml": strToU8(manifest), "index.html": strToU8(page) });
}

type Entry = [exercise: string, attempt: Attempt];

const bare = (item?: Item): Item | undefined =>
  item && { name: item.name, source: JSON.parse(withoutReadings(item.source)) };
const packed = (attempts: Entry[]) => packText(writeStored(PROGRESS, { attempts }), "The progress");

/**
 * As much as fits. First to go are the places of states, test words and readings, then the answers that have full
 * credit, and then the others, the longest first. Credits always stay. `dropped` counts the answers that went.
 */
export function suspendData(attempts: Map<string, Attempt>): { data: string; dropped: number } {
  const whole = packed([...attempts]);
  if (whole.length <= SUSPEND_DATA_LENGTH) return { data: whole, dropped: 0 };
  const lean = [...attempts].map(
    ([id, each]): Entry => [id, { ...each, answer: bare(answerIn(each)), other: undefined }],
  );
  const weight = ([, attempt]: Entry) => JSON.stringify(attempt).length + (attempt.credit === 1 ? 1e9 : 0);
  const order = lean
    .filter(([, { answer, practice, written }]) => answer || practice || written)
    .sort((x, y) => weight(y) - weight(x));
  for (let dropped = 0; ; dropped++) {
    const data = packed(lean);
    const next = order[dropped];
    if (data.length <= SUSPEND_DATA_LENGTH || !next) return { data, dropped };
    next[1] = { credit: next[1].credit };
  }
}

export function resumeFrom(data: string): Map<string, Attempt> {
  const what = "The progress that the course system has kept";
  const { attempts } = openStored<{ attempts: Entry[] }>(unpackText(data.trim()), what, PROGRESS);
  if (!isListOf(attempts, (entry: Entry) => Array.isArray(entry) && isText(entry[0]) && isAttempt(entry[1])))
    throw damaged(what, "an answer cannot be read");
  return new Map(attempts);
}

/** The object `API` that a course system offers to the frames that it opens. */
export interface ScormApi {
  LMSInitialize(nothing: ""): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
  LMSCommit(nothing: ""): string;
  LMSFinish(nothing: ""): string;
}

export const scoreOf = ({ exercises, scoring }: Sheet, attempts: Map<string, Attempt>): number =>
  sumOf(exercises.map(({ id, points }) => earned(points, attempts.get(id)?.credit ?? 0, scoring)));

function timespan(milliseconds: number): string {
  const seconds = Math.floor(milliseconds / 1000);
  const parts = [Math.min(9999, Math.floor(seconds / 3600)), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

/** Some systems answer with a Boolean, where the standard has a string. */
const isYes = (answer: unknown) => String(answer) === "true";

/** One visit of one student. */
export class ScormSession {
  readonly #api: ScormApi;
  readonly #start = Date.now();
  #isOpen = true;
  #hasFailed = false;

  constructor(api: ScormApi) {
    this.#api = api;
    if (!isYes(api.LMSInitialize(""))) throw new Error("The course system did not answer, so it will get no score.");
  }

  get studentId(): string {
    return String(this.#api.LMSGetValue("cmi.core.student_id"));
  }

  get studentName(): string {
    return String(this.#api.LMSGetValue("cmi.core.student_name"));
  }

  resume(): Map<string, Attempt> {
    const data = this.#api.LMSGetValue("cmi.suspend_data");
    return data ? resumeFrom(String(data)) : new Map();
  }

  #send(values: Record<string, string>): boolean {
    const answers = Object.entries(values).map(([name, value]) => this.#api.LMSSetValue(name, value));
    return [...answers, this.#api.LMSCommit("")].every(isYes);
  }

  /**
   * Throws if the system does not take it. A hand-in sheet reports no score, and is never "completed": what completes
   * it is a file, which goes another way.
   */
  report(sheet: Sheet, attempts: Map<string, Attempt>): { dropped: number } {
    const { data, dropped } = suspendData(attempts);
    const isMarked = sheet.mode === "practice";
    const isDone = isMarked && sheet.exercises.every(({ id }) => attempts.get(id)?.credit !== undefined);
    const percent = Math.floor((scoreOf(sheet, attempts) / (pointsOf(sheet) || 1)) * 10_000 + 1e-6) / 100;
    const values = (isStandIn: boolean) => {
      const number = (value: number) => (isStandIn ? value.toFixed(3) : `${value}`);
      const scores = {
        "cmi.core.score.min": number(0),
        "cmi.core.score.max": number(100),
        "cmi.core.score.raw": number(percent),
      };
      return {
        "cmi.suspend_data": isStandIn ? `${data} ` : data,
        "cmi.core.exit": isStandIn ? "" : "suspend",
        "cmi.core.lesson_status": isStandIn ? (isDone ? "incomplete" : "browsed") : isDone ? "completed" : "incomplete",
        ...(isMarked && scores),
      };
    };
    // Moodle counts a value as sent before it sends it, and sends only what has changed since. So after a failure,
    // values that differ go first. Each is harmless, should it be the last to arrive.
    const isCleared = !this.#hasFailed || this.#send(values(true));
    this.#hasFailed = !(this.#send(values(false)) && isCleared);
    if (this.#hasFailed) throw new Error("The course system has not taken your latest work.");
    return { dropped };
  }

  finish(): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    this.#api.LMSSetValue("cmi.core.exit", "suspend");
    this.#api.LMSSetValue("cmi.core.session_time", timespan(Date.now() - this.#start));
    this.#api.LMSFinish("");
  }
}
