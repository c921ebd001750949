/** The way back: a course system's own list, with the marks filled in. Every other cell stays as it is. */
import Papa from "papaparse";
import { counted } from "../../drawing/index.ts";
import { decodeText } from "../../formats/decode.ts";
import { groupBy } from "../../model/values.ts";
import { inPoints } from "../points.ts";
import { assignmentIn, type Column, type Layout, layoutOf, refusal, type Seat } from "./gradebook-layouts.ts";
import type { Marking } from "./marking.ts";
import { isSameName, lettersOf, wordsOf } from "./names.ts";
import { fullPoints } from "./scores.ts";
import { rollOf, type Student } from "./students.ts";

export interface Gradebook extends Layout {
  rows: string[][];
  delimiter: string;
  hasByteOrderMark: boolean;
}

export interface FilledIn {
  text: string;
  /** What was done, and then all that the teacher should look at. */
  report: string[];
  /** For students whom the download did not name: how the system takes their feedback back, by their owners' keys. */
  seats: [owner: string, returnAs: string][];
}

const MOST_NAMED = 20;

/** Nothing if it is neither Moodle's worksheet nor Canvas's gradebook. Throws if it is one that cannot be filled in. */
export function gradebookIn(bytes: Uint8Array): Gradebook | undefined {
  const text = decodeText(bytes).replace(/^sep=.\n/, "");
  const parse = (delimiter: string, preview = 0) =>
    Papa.parse<string[]>(text, { delimiter, newline: "\n", skipEmptyLines: "greedy", preview });
  const width = (delimiter: string) => parse(delimiter, 1).data[0]?.length ?? 0;
  const [delimiter = ","] = [",", ";", "\t"].sort((x, y) => width(y) - width(x));
  const { data: rows, errors } = parse(delimiter);
  const layout = width(delimiter) > 2 ? layoutOf(rows) : undefined;
  if (layout && errors[0])
    throw refusal(`A quotation mark in row ${(errors[0].row ?? 0) + 1} is not closed where its cell ends.`);
  // Moodle takes commas unless it is told otherwise. Canvas tells the separator by itself, and the decimal sign from
  // that.
  const own = layout?.system === "canvas" && delimiter === ";" ? ";" : ",";
  return layout && { ...layout, rows, delimiter: own, hasByteOrderMark: bytes[0] === 0xef };
}

export function readGradebook(bytes: Uint8Array): Gradebook {
  const book = gradebookIn(bytes);
  if (!book) throw refusal("This is neither Moodle's grading worksheet nor Canvas's gradebook, as CSV.");
  return book;
}

/** `wanted` is an assignment's heading, its title or its number. */
export function columnOf({ columns }: Gradebook, wanted?: string): Column {
  const isWanted = ({ heading }: Column) =>
    [heading, ...(assignmentIn(heading) ?? [])].some((name) => name.toLowerCase() === wanted?.trim().toLowerCase());
  const [column, rival] = wanted === undefined ? columns : columns.filter(isWanted);
  if (column && !rival) return column;
  const headings = columns.map(({ heading }) => `“${heading}”`).join(", ");
  const cause = column ? "Several assignments would fit" : `No assignment is called “${wanted}”`;
  throw refusal(`${cause}. Choose a column of ${headings}.`);
}

/**
 * The rows that a student's mark goes to: one, or those of a group. The surest way to find them has the lowest rank.
 */
function finderIn({ system, seats }: Gradebook): (student: Student) => { rank: number; seats: Seat[] } | undefined {
  const byId = groupBy(seats, ({ id }) => id);
  const cells = seats.flatMap((seat) => seat.cells.map((cell) => ({ seat, name: cell.split("@", 1)[0] as string })));
  const byLetters = groupBy(cells, ({ name }) => lettersOf(name));
  return ({ name, owner }) => {
    const alike = (byLetters.get(lettersOf(name)) ?? []).filter((cell) => isSameName(cell.name, name));
    const named = [...new Set(alike.map(({ seat }) => seat))];
    if (owner.by !== system) return named.length === 1 ? { rank: 3, seats: named } : undefined;
    const numbered = byId.get(owner.id ?? "") ?? [];
    // In Moodle a group's folder has the group's number, which may be a participant's too.
    const grouped = seats.filter(({ groups }) => groups.includes(name));
    const isHers = ({ cells }: Seat) => wordsOf(cells.join(" ")).some((word) => wordsOf(name).includes(word));
    if (grouped.length > 0 && !numbered.some(({ cells }) => cells[1] === name)) return { rank: 1, seats: grouped };
    return numbered.length > 0
      ? { rank: system === "canvas" || numbered.some(isHers) ? 0 : 2, seats: numbered }
      : undefined;
  };
}

function listed(lead: string, names: string[]): string[] {
  const more = names.length > MOST_NAMED ? `; and ${names.length - MOST_NAMED} more` : "";
  return names.length > 0 ? [`${lead}: ${names.slice(0, MOST_NAMED).join("; ")}${more}.`] : [];
}

export function filledIn(book: Gradebook, column: Column, marking: Marking): FilledIn {
  const { students } = rollOf(marking);
  const [most, outOf] = [Number(column.most.replace(",", ".")), fullPoints(marking)];
  if (!most || !outOf) throw refusal(`${most ? "The sheet" : `“${column.heading}”`} is worth 0 points.`);
  if (book.system === "canvas" && students.some(({ owner }) => owner.by === "canvas" && owner.isBlind))
    throw refusal("Canvas's gradebook has no place for an anonymous download. Enter these marks in SpeedGrader.");
  const find = finderIn(book);
  const found = students.flatMap((student) => [find(student) ?? []].flat().map((claim) => ({ ...claim, student })));
  const claims = groupBy(
    found.flatMap((claim) => claim.seats.map((seat) => ({ ...claim, seat }))),
    ({ seat }) => seat,
  );
  const seated = [...claims.values()].flatMap((rivals) => {
    const [best, next] = rivals.sort((x, y) => x.rank - y.rank);
    return best && best.rank !== next?.rank ? best : [];
  });
  if (seated.length === 0) throw refusal("None of the marked students is in this list. Is it for another assignment?");

  const rows = book.rows.map((row) => [...row]);
  const sign = column.most.includes(",") ? "," : ".";
  const replaced: string[] = [];
  // Such as Canvas's EX, for a student who is excused.
  const isExempt = ({ seat }: { seat: Seat }) => /\p{L}/u.test(rows[seat.row]?.[column.at] ?? "");
  const done = seated.filter((each) => each.student.total !== undefined && !isExempt(each));
  for (const { student, seat } of done) {
    const row = rows[seat.row] as string[];
    const mark = Math.min(most, inPoints(((student.total as number) * most) / outOf));
    const before = row[column.at]?.trim();
    if (before && Number(before.replace(",", ".")) !== mark) replaced.push(`${student.name} (was ${before})`);
    row[column.at] = String(mark).replace(".", sign);
  }
  const has = new Set(seated.map(({ student }) => student));
  const taken = new Set(seated.map(({ seat }) => seat));
  const namesOf = (some: Student[]) => some.map(({ name }) => name);
  const pairs = (rank: number) =>
    done.filter((each) => each.rank === rank).map(({ student, seat }) => `${student.name} as ${seat.name}`);
  const scaled = most === outOf ? "" : `, scaled from ${counted(outOf, "point")} to ${most}`;
  const csv = Papa.unparse(rows, { delimiter: book.delimiter, newline: "\n" });
  return {
    text: `${book.hasByteOrderMark ? "\uFEFF" : ""}${csv}\n`,
    report: [
      `${done.length} of ${book.seats.length} rows of “${column.heading}” are filled in${scaled}.`,
      ...listed("Still waiting for your mark", namesOf([...has].filter(({ total }) => total === undefined))),
      ...listed("Marked, but not found in the list", namesOf(students.filter((student) => !has.has(student)))),
      ...listed("Found by number, though the names differ", pairs(2)),
      ...listed("Found by name alone", pairs(3)),
      ...listed(
        "Left as they were, since their entry is no number",
        seated.filter(isExempt).map(({ student }) => student.name),
      ),
      ...listed("Marks that were replaced", replaced),
      ...listed(
        "Left as they were, with nothing handed in",
        book.seats.filter((seat) => !taken.has(seat)).map(({ name }) => name),
      ),
    ],
    seats: seated
      .filter(({ rank }) => rank === 3 && book.system === "moodle")
      .map(({ student, seat }) => [
        student.owner.key,
        `${seat.name.replace(/[_/]/g, " ")}_${seat.id}_assignsubmission_file/`,
      ]),
  };
}
