/** A table in Markdown, with code, emphasis or mathematics in its cells; or drawn with bars and boxes. */
import type { Format } from "./format.ts";
import { linesOf, splitAtBare } from "./reading.ts";
import { fromLatex, withoutEntities, withoutTags } from "./spelling.ts";
import { readTable } from "./table.ts";
import type { Row } from "./table-layout.ts";

const BORDER = /^[\s+|:=\-\u2500-\u257F]*$/;

const hasMarkdownRule = (text: string): boolean =>
  /^[ |:]*-[ :-]*\|[ |:-]*$|^ *\|[ :]*-[ |:-]*$|^ *\+[-=+]+\+ *$|[│┃║]/m.test(text.slice(0, 20_000));

function shown(cell: string): string {
  const marked =
    /\\([!-/:-@[-`{-~])|`([^`]+)`|\$((?:\\.|[^$\\]){1,500})\$|\*\*(.{1,200}?)\*\*|__(.{1,200}?)__|<[^<>]*>|&#?\w+;/g;
  return cell.replace(marked, (whole, escaped, code, latex, bold, alsoBold) => {
    if (latex) return fromLatex(latex);
    return escaped ?? code ?? ((bold ?? alsoBold) ? shown(bold ?? alsoBold) : withoutEntities(withoutTags(whole)));
  });
}

function markdownRows(text: string): Row[] {
  const lines = linesOf(text.replace(/[│┃║]/g, "|")).filter(
    (each) => each.text.includes("|") && !BORDER.test(each.text),
  );
  const areFramed = lines.every((each) => each.text.trimStart().startsWith("|"));
  return lines.map(({ text: each, line }) => {
    const cells = splitAtBare(each, "|").map((cell) => shown(cell.trim()).trim());
    return { cells: cells.slice(Number(areFramed)), line };
  });
}

export const markdown: Format = {
  name: "markdown",
  toldBy: "A rule of dashes and bars, or a frame of boxes",
  fits: hasMarkdownRule,
  read: (text, reading) => readTable(text, markdownRows, reading),
  megabytes: 5,
};

export function writeMarkdown(rows: string[][]): string {
  const escaped = rows.map((row) => row.map((cell) => cell.replace(/[\\`*_[\]<>|$&~]/g, "\\$&")));
  const widths = (escaped[0] ?? []).map((_, at) =>
    escaped.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 3),
  );
  const line = (cells: string[]) =>
    `| ${cells.map((cell, at) => cell.padEnd(Math.min(40, widths[at] ?? 0))).join(" | ")} |\n`;
  return escaped
    .map(line)
    .toSpliced(1, 0, line(widths.map((width) => "-".repeat(Math.min(40, width)))))
    .join("");
}
