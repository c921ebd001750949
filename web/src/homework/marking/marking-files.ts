/** The menus that save, open and delete markings. */
import { html, nothing, type TemplateResult } from "lit";
import { counted } from "#drawing";
import { decide, fileNameOf, papersOf, type SheetMarking, titleOfMarking, writeMarking } from "#homework";
import { download, type MenuEntry, menu } from "../../widgets/parts.ts";
import { fileButton, timeText } from "../parts.ts";
import type { Markings } from "./markings.ts";

interface Moves {
  close(): void;
  open(kept: SheetMarking): void;
  openFile(files: File[]): void;
}

function entriesFor(marking: SheetMarking, markings: Markings, { close }: Moves): MenuEntry[] {
  const papers = papersOf(marking);
  const batch = papers.reduce((last, paper) => Math.max(last, paper.batch), 0);
  const last = papers.filter((paper) => paper.batch === batch);
  const withdraw = () =>
    confirm(`Take out the ${counted(last.length, "file")} that you added last?`) &&
    markings.decide((decisions) => decide(decisions, "withdrawn", String(batch), true));
  return [
    [
      "Save as a file",
      () => download(`${fileNameOf(titleOfMarking(marking))}.marking.json`, `${writeMarking(marking)}\n`),
    ],
    last.length < papers.length && ["Take out the last files", withdraw],
    ["New marking", close],
    [
      "Delete",
      () => confirm("Delete this marking for good, with your marks and comments?") && markings.remove(marking),
    ],
  ];
}

export function filesView(markings: Markings, moves: Moves): TemplateResult {
  const { current } = markings;
  const others = markings.all
    .filter(({ id }) => id !== current?.id)
    .map((kept): MenuEntry => [`${titleOfMarking(kept)}, ${timeText(kept.markedAt)}`, () => moves.open(kept)]);
  return html`<div class="toolbar sheet-files">
    ${current ? menu("This marking", entriesFor(current, markings, moves)) : nothing}
    ${others.length > 0 ? menu(current ? "Other markings" : "Kept markings", others) : nothing}
    ${fileButton("Open a marking", moves.openFile, { look: "quiet" })}
  </div>`;
}
