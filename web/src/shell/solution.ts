/** The worked solution: a page that states the input, then every step with its sentence, pictures and table. */
import {
  type Board,
  escapeXml,
  type Item,
  inputFor,
  itemNamed,
  narrowedTo,
  operations,
  type Printable,
  type Result,
  type Workspace,
  writtenAt,
  writtenRows,
} from "#api";
import { castAt, handDrawnFor, inlineSvg, MOST_DRAWN, panelsOf, pictureOf, type Shown, withHandDrawn } from "#drawing";
import { summaryOf } from "../desk/kinds.ts";
import { layOutFigure } from "../figures/pictures.ts";
import { run } from "../services/engine.ts";
import { lessonOf } from "../views/evaluation.ts";
import { stepsOf } from "../views/steps-view.ts";

const STYLE = `body { font: 12pt/1.45 "STIX Two Text", "Automata Serif", serif; max-width: 46em; margin: 2em auto; }
li { break-inside: avoid; margin-bottom: 1.4em; }
div { display: flex; flex-wrap: wrap; gap: 1em; align-items: center; }
svg { max-width: 100%; height: auto; }
table { border-collapse: collapse; }
th, td { padding: 0.15em 0.7em; border: 1px solid #bbb; font-weight: normal; text-align: left; }`;

async function drawn(shown: Shown): Promise<string> {
  const picture = pictureOf(shown, await layOutFigure(shown));
  return picture ? inlineSvg(picture) : escapeXml("text" in shown.figure ? shown.figure.text : "");
}

async function row(panels: Shown[], more = ""): Promise<string> {
  const pictures: string[] = [];
  for (const shown of panels) pictures.push(await drawn(shown));
  return `<div>${pictures.join("")}${more}</div>`;
}

function written(board: Board, stage: number): string {
  const rows = writtenRows(board, stage).map((cells) => cells.map(escapeXml));
  if (board.style === "equations") return `<p>${rows.map((sides) => sides.join(" = ")).join("<br>")}</p>`;
  return `<table>${rows.map((cells) => `<tr><td>${cells.join("</td><td>")}</td></tr>`).join("")}</table>`;
}

function definitionOf(item: Item): string {
  const { name, source } = item;
  if (source.type !== "derived") return `${name} = ${source.type === "expression" ? source.text : summaryOf(item)}`;
  const options = Object.entries(source.options ?? {}).filter(([, value]) => value !== undefined);
  return [`${name} = ${summaryOf(item)}`, ...options.map(([option, value]) => `${option}: ${value || "ε"}`)].join(", ");
}

/** All that the object is made from, with a picture of whatever a line of text does not tell. */
async function given(workspace: Workspace, item: Item): Promise<string> {
  const parts: string[] = [];
  for (const each of narrowedTo(workspace, item.name).items) {
    parts.push(`<p>${escapeXml(definitionOf(each))}</p>`);
    if (each.source.type !== "text" && each.source.type !== "value") continue;
    const result = await run("convert", [inputFor(workspace, each)], { summaryAbove: MOST_DRAWN });
    parts.push(await row(panelsOf(result, each.positions, each.bends)));
  }
  return parts.join("\n");
}

export async function workedSolution(workspace: Workspace, name: string, result: Result): Promise<Printable> {
  const item = itemNamed(workspace, name) as Item;
  const { input, names } = lessonOf(workspace, item, result);
  const stepped = withHandDrawn(await stepsOf(input, undefined, names), handDrawnFor(workspace, name));
  const { steps = [], truncated } = stepped;
  const entries: string[] = [];
  for (const [at, step] of steps.entries()) {
    const [board, writing] = writtenAt(stepped, step) ?? [];
    const pictures = await row(
      step.panels?.length ? castAt(stepped, at) : [],
      board && written(board, writing?.stage ?? 0),
    );
    entries.push(`<li><p>${escapeXml(step.text ?? "")}</p>${pictures}</li>`);
  }
  const title = `${name} = ${summaryOf(item)}`;
  const task = operations.find((info) => "op" in input && info.name === input.op)?.description ?? "";
  const ending = [truncated && "From here on it is too large to follow.", result.reason?.text, result.expression];
  const body = `<h1>${escapeXml(title)}</h1><p>${escapeXml(task)}</p>
<h2>Given</h2>${await given(workspace, item)}
<h2>Steps</h2><ol>${entries.join("\n")}</ol>
${ending.map((line) => (line ? `<p><b>${escapeXml(line)}</b></p>` : "")).join("")}`;
  return { title, body, style: STYLE };
}
