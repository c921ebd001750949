/** The ways in which a sheet goes out: a link, one file, an embed, a SCORM package, and paper. */
import { html, nothing, type TemplateResult } from "lit";
import { escapeXml } from "#api";
import {
  completed,
  fileNameOf,
  forStudents,
  isFromProblemSet,
  packSheet,
  type Sheet,
  scormPackage,
  titleOf,
  withSheetReadings,
  writeSheet,
} from "#homework";
import { ask } from "../services/engine.ts";
import { scriptAddress, standalonePage } from "../services/site.ts";
import { copyable } from "../shell/dialogs.ts";
import { download } from "../widgets/parts.ts";
import "./printer.ts";
import { blobOf, warningView } from "./parts.ts";
import { SHEET_FRAGMENT } from "./root.ts";

export const saveSheet = async (sheet: Sheet): Promise<void> =>
  download(`${fileNameOf(titleOf(sheet))}.sheet.json`, `${writeSheet(await withSheetReadings(ask, sheet), 2)}\n`);

const SECRECY = {
  practice: "A practice sheet carries its solutions, so a student who looks can read them, or forge a score.",
  "hand-in": "What students get holds no solution. You need your own copy to mark, so save it and keep it.",
};

/** Rejects if an exercise has a fault. `linkBase` is the page that opens a link, if there is one. */
export async function handOutView(sheet: Sheet, linkBase?: string): Promise<TemplateResult> {
  const packed = packSheet(forStudents(await completed(ask, sheet, true)));
  const [name, title] = [fileNameOf(titleOf(sheet)), escapeXml(titleOf(sheet))];
  const page = (flags: string) =>
    standalonePage(title, `<main><automata-sheet ${flags} sheet="${packed}"></automata-sheet></main>`);
  const [alone, inCourseSystem] = await Promise.all([page("app"), page("app scorm")]);
  const link = linkBase && linkBase + SHEET_FRAGMENT + packed;
  const element = `<script src="${escapeXml(scriptAddress())}"></script>
<automata-sheet sheet="${packed}"></automata-sheet>`;
  const framing = 'sandbox="allow-scripts allow-downloads allow-modals allow-same-origin" width="100%" height="760"';
  const frame = `<iframe src="${escapeXml(link ?? "")}" title="${title}" ${framing}></iframe>`;
  const offer = (label: string, purpose: string, save: () => void) =>
    html`<button class="entry" @click=${save}><b>${label}</b><span>${purpose}</span></button>`;
  const files = [
    offer("One offline file", "For students. It opens on a double click, with no network.", () =>
      download(`${name}.html`, blobOf(alone, "text/html")),
    ),
    offer(
      "SCORM package",
      `For Moodle or Canvas. It resumes there, and reports ${sheet.mode === "practice" ? "the score" : "no score"}.`,
      () => download(`${name}.scorm.zip`, blobOf(scormPackage(sheet, inCourseSystem), "application/zip")),
    ),
    offer("Your own copy", "With the solutions, to mark with and to edit later. Not for students.", () =>
      saveSheet(sheet),
    ),
  ];
  const isLocal = /^(file:|http:\/\/(localhost|127\.))/.test(link ?? "");
  const known = sheet.exercises.flatMap((exercise, at) =>
    sheet.mode === "hand-in" && isFromProblemSet(exercise) ? at + 1 : [],
  );
  const caution = `From the problem set, whose solutions are public: exercise ${known.join(", ")}.`;
  return html`<p>${SECRECY[sheet.mode]}</p>
    ${warningView(known.length > 0 ? caution : "")}
    <div class="offers">${files}</div>
    <div class="on-paper"><b>On paper</b><ap-printer .sheet=${sheet}></ap-printer></div>
    ${link ? copyable("Link for students", link) : nothing}
    ${warningView(isLocal ? "This link points to this computer. Put the playground on a site, or send the file." : "")}
    ${copyable("For a page that may run scripts", element)}
    ${link ? copyable("For a course system that strips scripts", frame) : nothing}`;
}
