/** A page of feedback for each student, which needs no other file and has no script. */
import { strToU8, zipSync } from "fflate";
import { escapeXml } from "../../formats/escape-xml.ts";
import { freshName } from "../../model/values.ts";
import { fileNameOf } from "../file-names.ts";
import { MATH_STYLE } from "../paper/math-style.ts";
import { promptMarkup } from "../paper/typeset.ts";
import { verdictOn } from "./by-hand.ts";
import { decided } from "./decisions.ts";
import type { Progress } from "./intake.ts";
import type { Mark } from "./marker.ts";
import { type Marking, titleOfMarking } from "./marking.ts";
import { commentsOn, fullPoints, type Scored } from "./scores.ts";
import { rollOf, type Student } from "./students.ts";

/** The answer as an SVG picture, and its text if it is an expression. */
export type Depict = (mark: Mark) => Promise<{ svg?: string; expression?: string }>;

const STYLE = `body { max-width: 44em; margin: 2em auto; padding: 0 1em; background: #fff; color: #1d2129;
  font: 17px/1.45 "STIX Two Text", Georgia, serif; overflow-wrap: anywhere; }
h1, h2 { display: flex; gap: 1em; justify-content: space-between; margin-bottom: 0.2em; font-weight: 400; }
h1 span, h2 span { white-space: nowrap; }
section { margin-top: 1.5em; border-top: 1px solid #d8dade; break-inside: avoid; }
img { max-width: 100%; max-height: 22em; }
pre, blockquote { margin: 1em 0; padding: 0.4em 0.9em; background: #f4f5f7; white-space: pre-wrap; }
blockquote { border-left: 3px solid #2f5fd0; }
td { padding: 0.1em 1em 0.1em 0; }
.correct { color: #146c43; } .wrong { color: #b92a24; } .aside { color: #555b66; }
${MATH_STYLE}`;

const inAddress = (text: string) => encodeURIComponent(text.replace(/\p{Cs}/gu, "\uFFFD"));
const picture = (what: string, svg: string) => `<img alt="${what}" src="data:image/svg+xml,${inAddress(svg)}">`;
const paragraph = (text: string, kind = "") => `<p class="${kind}">${escapeXml(text)}</p>`;
const outOf = (score: number | undefined, points: number) =>
  `<span>${score === undefined ? "not marked yet" : `${score} / ${points}`}</span>`;

function entries(lines: NonNullable<Mark["lines"]>): string {
  const rows = lines.map(({ place, entry, isRight }) => {
    const sign = `<td class="${isRight ? "correct" : "wrong"}">${verdictOn({ entry, isRight })}`;
    return `<tr><td class="aside">${escapeXml(place)}<td>${escapeXml(entry)}${sign}`;
  });
  return `<table>${rows.join("\n")}</table>`;
}

async function section(scored: Scored, depict: Depict): Promise<string> {
  const { mark, exercise, score, setFor } = scored;
  const { svg, expression } = mark.answer ? await depict(mark).catch(() => ({ svg: "", expression: "" })) : {};
  const given: string[] = [];
  for (const answer of mark.given ?? []) {
    const shown = await depict({ ...mark, answer }).catch(() => undefined);
    given.push(shown?.svg ? picture("What was given", shown.svg) : paragraph(shown?.expression ?? ""));
  }
  const parts = [
    `<h2>Exercise ${exercise + 1} ${outOf(score, scored.outOf)}</h2>`,
    mark.prompt && `<p>${promptMarkup(mark.prompt)}</p>`,
    ...given,
    mark.written && `<pre>${escapeXml(mark.written)}</pre>`,
    expression && paragraph(`Your answer was read as ${expression}`),
    svg && picture("Your automaton", svg),
    mark.lines && entries(mark.lines),
    paragraph(mark.message, mark.verdict === "correct" || mark.verdict === "wrong" ? mark.verdict : ""),
    mark.nature && paragraph(mark.nature),
    mark.remedy?.length && paragraph(`To mend it: ${mark.remedy.join(" ")}`),
    ...commentsOn(scored).map((comment) => `<blockquote>${promptMarkup(comment)}</blockquote>`),
    setFor && paragraph("Your teacher has set this mark.", "aside"),
  ];
  return `<section>\n${parts.filter(Boolean).join("\n")}\n</section>`;
}

async function feedbackPage(
  { name, answers, total, isLate }: Student,
  marking: Marking,
  depict: Depict,
): Promise<string> {
  const sections: string[] = [];
  for (const scored of answers) sections.push(await section(scored, depict));
  const title = titleOfMarking(marking);
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeXml(`${title}: ${name}`)}</title>
<style>${STYLE}</style>
<h1>${escapeXml(name)} ${outOf(total, fullPoints(marking))}</h1>
${paragraph(isLate ? `${title}, handed in late` : title, "aside")}
${sections.join("\n")}
</html>
`;
}

/** Where a course system looks for it, or else under the student's name. */
function placeOf({ name, owner, paper }: Student, { decisions }: Marking): string {
  const start = paper.owner.returnAs ?? owner.returnAs ?? decided(decisions, "seat", [owner.key]);
  return start ? `${start.replace(/[\\\p{Cc}]|\/(?!$)|^\.+/gu, "-")}feedback` : fileNameOf(name);
}

/** All the pages, as a zip archive. */
export async function feedbackArchive(marking: Marking, depict: Depict, { signal, onProgress }: Progress = {}) {
  const { students } = rollOf(marking);
  const taken = new Set<string>();
  const files: Record<string, Uint8Array> = {};
  for (const [at, student] of students.entries()) {
    signal?.throwIfAborted();
    onProgress?.(at, students.length);
    const name = freshName(placeOf(student, marking), { has: (each) => taken.has(each.toLowerCase()) });
    taken.add(name.toLowerCase());
    files[`${name}.html`] = strToU8(await feedbackPage(student, marking, depict));
  }
  signal?.throwIfAborted();
  return zipSync(files);
}
