/** The shapes that a board can take, in ems of its text. web/src/styles/boards.css sets it to these measures. */
import type { Board } from "../model/steps.ts";
import { captions } from "../wording/index.ts";
import type { Form } from "./arrangement.ts";
import type { Point } from "./geometry.ts";
import { FONT_SIZE, mathRuns, widthOfRuns } from "./typesetting.ts";

/** A cell with more characters may be broken into lines. */
export const LONGEST_UNBROKEN = 24;
export const isPlainHeading = (text: string): boolean => /^[A-Z][a-z]/.test(text);

const [LINE, ROW_MARGIN, CELL_MARGIN, CAPTION] = [1.3, 0.34, 1.1, 1.9];
/** Mathematics is set 1.16 times as large, and its widths are only estimates. */
const MATH = (1.16 * 1.05) / FONT_SIZE;
const PLAIN = 0.56;
const WIDEST = [60, 40, 28, 19];

export interface BoardForm extends Form {
  /** The rows stand in so many blocks, side by side. */
  blocks: number;
}

const emsOf = (text: string) => widthOfRuns(mathRuns(text)) * MATH;

function linesOf(text: string, width: number): number {
  let [lines, filled] = [1, 0];
  for (const word of text.split(" ").map((each) => emsOf(`${each} `))) {
    if (filled > 0 && filled + word > width + 0.4) [lines, filled] = [lines + 1, 0];
    filled += word;
    for (; filled > width + 0.4; filled -= width - 0.6) lines++;
  }
  return lines;
}

export const inBlocks = <Row>(rows: Row[], blocks: number): Row[][] =>
  Array.from({ length: blocks }, (_, at) => {
    const length = Math.ceil(rows.length / blocks);
    return rows.slice(at * length, (at + 1) * length);
  });

function sizeOf({ style, title, head, rows }: Board, widest: number, blocks: number): Point {
  const parts = inBlocks(rows, blocks).map((block) => {
    const widths = head.map((text) => (isPlainHeading(text) ? text.length * PLAIN : emsOf(text)));
    let height = head.length > 0 ? LINE + ROW_MARGIN + 0.1 : 0;
    for (const cells of block) {
      const isLong = cells.map(({ text }) => text.length > LONGEST_UNBROKEN);
      for (const [at, { text }] of cells.entries()) {
        const width = emsOf(text) + (style === "equations" && at === 0 ? 0.3 : 0);
        widths[at] = Math.max(
          widths[at] ?? 0,
          isLong[at] ? Math.min(widest, width) : width,
          style === "triangle" ? 1 : 0,
        );
      }
      height +=
        ROW_MARGIN + LINE * Math.max(1, ...cells.map(({ text }, at) => (isLong[at] ? linesOf(text, widest) : 1)));
    }
    return [widths.reduce((sum, width) => sum + width + CELL_MARGIN + 0.08, 0), height] as Point;
  });
  const width = parts.reduce((sum, [across]) => sum + across + 1, -1);
  return [
    Math.max(width, (captions[title] ?? "").length * 0.6 + 1),
    CAPTION + Math.max(...parts.map(([, down]) => down)),
  ];
}

/** Each form has room for every one of the boards, which take turns in one place. */
export function formsOfBoards(boards: Board[]): BoardForm[] {
  const isLong = boards.some(({ style, rows }) => style !== "triangle" && rows.length > 9);
  const forms = (isLong ? [1, 2] : [1]).flatMap((blocks) =>
    WIDEST.map((widest) => {
      const sizes = boards.map((board) => sizeOf(board, widest, blocks));
      const most = (axis: 0 | 1) => sizes.reduce((length, size) => Math.max(length, size[axis]), 0);
      return { size: [most(0), most(1)] as Point, blocks, favour: (blocks > 1 ? 0.85 : 1) * (widest < 40 ? 0.95 : 1) };
    }),
  );
  return forms.filter(({ size }, at) => forms.findIndex((other) => String(other.size) === String(size)) === at);
}
