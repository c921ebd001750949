/** Where the marks go in a course system's own list. Its headings may be in any language, so they are not relied on. */
import { AutomataError } from "../../model/requests.ts";

export interface Column {
  at: number;
  heading: string;
  /** As it is written there, with its decimal sign. */
  most: string;
}

export interface Seat {
  row: number;
  id: string;
  name: string;
  /** The cells that may say who it is, and those of them that may name a group. */
  cells: string[];
  groups: string[];
}

export interface Layout {
  system: "moodle" | "canvas";
  seats: Seat[];
  columns: Column[];
}

const isNumber = (cell = "") => /^\d{1,9}(?:[.,]\d{1,9})?$/.test(cell.trim());
export const refusal = (message: string): AutomataError =>
  new AutomataError("invalid", `${message} Nothing was filled in.`);

const identifierIn = (cell = "") => (/^\D{3,}\d+$/.test(cell.trim()) ? cell.replace(/\D/g, "") : undefined);

/** The maximum is the last column with one number in every row. Columns before it, such as a year, may have one too. */
function moodle([head = [], ...body]: string[][]): Layout | undefined {
  if (!identifierIn(body[0]?.[0])) return undefined;
  const stray = body.findIndex((row) => !identifierIn(row[0]));
  if (stray >= 0) throw refusal(`Row ${stray + 2} of the worksheet does not begin with a participant's number.`);
  const [first = []] = body;
  const isMaximum = (at: number) =>
    at > 1 &&
    isNumber(first[at]) &&
    body.every((row) => row[at] === first[at] && (!row[at - 1]?.trim() || isNumber(row[at - 1])));
  const found = head.map((_, at) => at).filter(isMaximum);
  const most = found.findLast((at) => /[.,]/.test(first[at] ?? "")) ?? found.at(-1);
  if (most === undefined)
    throw refusal("This worksheet has no maximum grade in points. Grades on a scale cannot be worked out from points.");
  // With blind marking there are no names, and the status stands in their place.
  const hasNames = most > 3 && new Set(body.map((row) => row[1])).size * 2 > body.length;
  return {
    system: "moodle",
    seats: body.map((row, at) => ({
      row: at + 1,
      id: identifierIn(row[0]) as string,
      name: row[Number(hasNames)] ?? "",
      cells: row.slice(0, most - 1),
      groups: row.slice(2, most - 1),
    })),
    columns: [{ at: most - 1, heading: head[most - 1] ?? "", most: first[most]?.trim() ?? "" }],
  };
}

export const assignmentIn = (heading: string): [title: string, number: string] | undefined => {
  const found = /\((\d{1,20})\)$/.exec(heading.trim());
  return found ? [heading.trim().slice(0, found.index).trim(), found[1] as string] : undefined;
};

/** Rows without an ID hold the points possible, and how marks are posted. */
function canvas([head = [], ...body]: string[][]): Layout | undefined {
  const id = head.slice(0, 3).findIndex((cell, at) => at > 0 && /^id$/i.test(cell.trim()));
  const assignments = head.flatMap((heading, at) => (at > 1 && assignmentIn(heading) ? at : []));
  if (id < 0 && assignments.length === 0) return undefined;
  const idAt = id < 0 ? 1 : id;
  if (assignments.length === 0)
    throw refusal("This gradebook has no assignment, whose heading would be like “Week 3 (1234)”.");
  const possible = body.find((row) => !row[idAt]?.trim() && assignments.some((at) => isNumber(row[at])));
  if (!possible) throw refusal("This gradebook has no row “Points Possible”.");
  return {
    system: "canvas",
    seats: body.flatMap((row, at) => {
      const [name, number] = [row.slice(0, idAt).join(", "), row[idAt]?.trim()];
      const cells = [name, ...row.slice(idAt + 1, assignments[0])];
      return number ? { row: at + 1, id: number, name, cells, groups: [] } : [];
    }),
    columns: assignments
      .map((at) => ({ at, heading: head[at] ?? "", most: possible[at]?.trim() ?? "" }))
      .filter(({ most }) => isNumber(most)),
  };
}

export const layoutOf = (rows: string[][]): Layout | undefined => canvas(rows) ?? moodle(rows);
