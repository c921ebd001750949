/** Printed sheets as a page for the browser to print. */
import { counted, inlineSvg, mathRuns, pictureOf, type Run, type Shown } from "../../drawing/index.ts";
import { escapeXml } from "../../formats/escape-xml.ts";
import type { Printable } from "../../formats/printable.ts";
import { type Block, blankWidth, type Copy, isProse, type LayOut } from "./copies.ts";
import { MATH_STYLE } from "./math-style.ts";
import { promptMarkup } from "./typeset.ts";

const STYLE = `@page { margin: 18mm 20mm; }
body { max-width: 46em; margin: 0 auto; color: #000; font: 11.5pt/1.4 "Automata Serif", "STIX Two Text", serif;
  overflow-wrap: anywhere; }
@media screen { body { padding: 2em 1em; } article + article { margin-top: 4em; } }
article + article { break-before: page; }
h1, h2 { display: flex; gap: 1em; align-items: baseline; justify-content: space-between; margin: 0; font-weight: 400; }
h1 { padding-bottom: 0.2em; border-bottom: 1px solid; font-size: 1.6em; }
h2 { font-size: 1.15em; }
h1 small, h2 small { flex: none; font-size: 11pt; }
section { margin-top: 1.4em; break-inside: avoid; }
p { margin: 0.35em 0; }
.name { display: flex; gap: 0.5em; margin-top: 1.4em; }
.name::after { content: ""; flex: 0 1 22em; border-bottom: 1px dotted; }
.remark { color: #444; font-size: 0.9em; }
.expression { font-size: 1.1em; text-align: center; }
.work { display: flex; flex-wrap: wrap; gap: 0.6em 2em; align-items: center; justify-content: center;
  margin-top: 0.5em; }
.work > p { flex-basis: 100%; }
svg { max-width: 100%; max-height: 24em; height: auto; }
table { border-collapse: collapse; }
th, td { height: 1.5em; padding: 0.15em 0.7em; border: 1px solid #777; font-weight: 400; }
td:not(:has(*)) { white-space: nowrap; }
td.void { background: linear-gradient(to top right, #fff 49%, #999 50%, #fff 51%); print-color-adjust: exact; }
${MATH_STYLE}`;

const TAGS: Partial<Record<Run["style"], string>> = { subscript: "sub", italic: "i" };

const math = (text: string) =>
  mathRuns(text)
    .map(({ text, style }) => (TAGS[style] ? `<${TAGS[style]}>${escapeXml(text)}</${TAGS[style]}>` : escapeXml(text)))
    .join("");

const cellText = (text: string) => (isProse(text) ? escapeXml(text) : math(text));
const cell = (text: string | null, width: number) =>
  text ? `<td>${cellText(text)}` : text === null ? '<td class="void">' : `<td>${"&emsp;".repeat(width)}`;

async function drawn(given: Shown, layOut: LayOut): Promise<string> {
  const shown: Shown = { ...given, lettering: "whole" };
  const picture = pictureOf(shown, await layOut(shown));
  return picture
    ? inlineSvg(picture)
    : `<p class="expression">${math("text" in shown.figure ? shown.figure.text : "")}</p>`;
}

async function blockMarkup(block: Block, layOut: LayOut): Promise<string> {
  if (block.kind === "room") return `<p>${"<br>".repeat(block.lines)}</p>`;
  if (block.kind === "statement") return `<p class="expression">${promptMarkup(block.text)}</p>`;
  if (block.kind === "table") {
    const rows = block.rows.map((row) => `<tr>${row.map((text) => cell(text, blankWidth(block.head))).join("")}`);
    const head = block.head.map((text) => `<th>${cellText(text)}`).join("");
    return `<table><tr>${head}${rows.join("\n")}</table>`;
  }
  if (block.kind !== "pictures")
    return `<p class="${block.kind}">${block.kind === "remark" ? escapeXml(block.text) : math(block.text)}</p>`;
  const pictures: string[] = [];
  for (const shown of block.pictures) pictures.push(await drawn(shown, layOut));
  return pictures.join("");
}

export async function paperPage(copies: Copy[], layOut: LayOut): Promise<Printable> {
  const parts: string[] = [];
  for (const { title, label, points, hasSolutions, exercises } of copies) {
    const standing = [label, counted(points, "point")].filter(Boolean).join(" · ");
    parts.push(`<article><h1><span>${escapeXml(title)}</span><small>${escapeXml(standing)}</small></h1>`);
    if (!hasSolutions) parts.push('<p class="name">Name</p>');
    for (const { heading, points, prompt, blocks } of exercises) {
      parts.push(`<section><h2><span>${escapeXml(heading)}</span><small>${counted(points, "point")}</small></h2>`);
      parts.push(`<p>${promptMarkup(prompt)}</p><div class="work">`);
      for (const block of blocks) parts.push(await blockMarkup(block, layOut));
      parts.push("</div></section>");
    }
    parts.push("</article>");
  }
  return { title: copies[0]?.title ?? "", body: parts.join("\n"), style: STYLE };
}
