/**
 * What an element shows before, or without, its script: markup to stand inside it. It is all inline content, since a
 * site generator may have put the element in a paragraph, and all ASCII, since the page may be in any encoding.
 */
import { escapeXml } from "../formats/escape-xml.ts";
import { writtenAt } from "../model/boards.ts";
import { type Input, type Options, type Request, type Response, unwrap } from "../model/requests.ts";
import type { Result } from "../model/results.ts";
import { retold } from "../wording/retelling.ts";
import { selectedItem, type Workspace } from "../workspace/model.ts";
import { inputFor, requestFor } from "../workspace/recipes.ts";
import { isPicture } from "./acts.ts";
import { handDrawnFor, withHandDrawn } from "./by-hand.ts";
import { type Box, type Point, round, sizeOf } from "./geometry.ts";
import type { LayoutTask } from "./layout.ts";
import { painted } from "./painted.ts";
import type { Scene } from "./scene.ts";
import type { Picture } from "./shapes.ts";
import { MOST_DRAWN, panelsOf, panelsOfSource, pictureOf, type Shown, sceneOfFigure, shownAt } from "./shown.ts";
import { BUTTONS, IN_A_PAGE, LEAST_HEIGHT, PICTURE_FRAME, staged } from "./stage.ts";
import { viewBoxOf, writeShapes } from "./svg.ts";

export const BAKED_SLOT = "picture";

export interface Oven {
  ask(request: Request): Promise<Response>;
  sceneFor(task: LayoutTask): Promise<Scene>;
}

interface Still {
  panels: Shown[];
  words?: string;
  /** The height, in pixels, that the live element's controls will take. */
  spare: number;
}

/** A usual column of text. */
const COLUMN: Point = [660, 560];
const PADDING = 11;
const FULL_HEIGHT = 680;
const LONGEST_WORDS = 300;
const THEMES: Record<string, Record<string, string>> = {
  dark: { ink: "#e7e8ea", paper: "#17191e", muted: "#adaeb1", "focus-tint": "#242b39", "source-tint": "#3a2f1e" },
  auto: { ink: "CanvasText", paper: "Canvas", muted: "GrayText" },
};

async function stillOf(workspace: Workspace, size: string, step: number, { ask }: Oven): Promise<Still> {
  // An exercise's subject may be its solution.
  if (workspace.exercise) return { panels: [], words: workspace.exercise.prompt, spare: 400 };
  const item = selectedItem(workspace);
  const input = inputFor(workspace, item);
  const evaluate = async (each: Input, options: Options): Promise<Result> =>
    unwrap(await ask(requestFor(each, options)));
  if (size === "steps") {
    const result = withHandDrawn(
      retold(await evaluate(input, { steps: true, summary: true })),
      handDrawnFor(workspace, item.name),
    );
    const { steps = [], figures = [] } = result;
    const at = Math.max(0, Math.min(step, steps.length - 1));
    const [board] = (steps[at] && writtenAt(result, steps[at])) ?? [];
    const spare = 90 + (board ? Math.min(320, 60 + 24 * board.rows.length) : 0);
    if (steps.length > 0) return { panels: shownAt(figures, steps, at), words: steps[at]?.text, spare };
  }
  const drawn = { figures: true, summaryAbove: MOST_DRAWN };
  const result = await evaluate(input, drawn);
  const own = panelsOf(result, item.positions, item.bends);
  const isTold = own.length === 0 && result.expression !== undefined;
  const count = own.length === 0 && result.stateCount ? `An automaton with ${result.stateCount} states.` : undefined;
  const words = result.expression ?? result.reason?.text ?? count;
  const spare = result.expression !== undefined ? 50 : words ? 14 : 0;
  return { panels: isTold ? await panelsOfSource(input, (each) => evaluate(each, drawn)) : own, words, spare };
}

/** The pictures, each in its box on a stage as wide as the column. */
async function placed(panels: Shown[], { sceneFor }: Oven): Promise<[Picture, Box][]> {
  const layOut = (shown: Shown) => sceneOfFigure(shown, sceneFor);
  const act = { places: panels.map((shown) => [shown]), boards: [] };
  const { places } = await staged(act, { room: COLUMN, aim: IN_A_PAGE, shrinks: true, layOut });
  const pictures: [Picture, Box][] = [];
  for (const [at, place] of places.entries()) {
    const shown = { ...(panels[at] as Shown), ...place?.layout };
    const picture = place && pictureOf(shown, await layOut(shown));
    if (picture) pictures.push([picture, place.box]);
  }
  return pictures;
}

function drawing(pictures: [Picture, Box][], spare: number, isFull: boolean, theme: Record<string, string>): string {
  const height = Math.max(0, ...pictures.map(([, box]) => Math.max(LEAST_HEIGHT, box.bottom)));
  const total = isFull ? FULL_HEIGHT : height + 2 * PADDING + spare;
  const top = isFull ? (total - height) / 2 : PADDING;
  const stretch = height / Math.max(...pictures.map(([, box]) => box.bottom));
  const nested = pictures.map(([picture, box]) => {
    const [x, width] = [2 + (96 * box.left) / COLUMN[0], (96 * sizeOf(box)[0]) / COLUMN[0]];
    const [y, room] = [top + box.top * stretch, sizeOf(box)[1] * stretch];
    const tall = Math.min(sizeOf(box)[1] - PICTURE_FRAME[1], sizeOf(picture.bounds)[1] * 1.55);
    const middle = round(y + (room - tall) / 2);
    const place = `x="${round(x)}%" y="${middle}" width="${round(width)}%" height="${round(tall)}"`;
    return `<svg ${place} viewBox="${viewBoxOf(picture)}">${writeShapes(painted(picture.shapes, theme))}</svg>`;
  });
  const label = escapeXml(pictures.map(([{ description }]) => description).join(" ") || "Room for an answer.");
  const paper = `<rect width="100%" height="100%" rx="10" fill="${theme.paper ?? "#ffffff"}"></rect>`;
  const frame = `display="block" width="100%" height="${total}" role="img" aria-label="${label}"`;
  return `<svg ${frame}>${paper}<g transform="translate(${-BUTTONS / 2})">${nested.join("")}</g></svg>`;
}

export async function baked(
  workspace: Workspace,
  { size = "figure", theme = "light", step = 0 }: { size?: string; theme?: string; step?: number },
  oven: Oven,
): Promise<string> {
  const { panels, words = "", spare } = await stillOf(workspace, size, step, oven);
  const pictures = panels.some(isPicture) ? await placed(panels.filter(isPicture), oven) : [];
  const isFull = size === "full" && !workspace.exercise;
  const svg = drawing(pictures, spare, isFull, THEMES[theme] ?? {});
  const text = isFull ? "" : escapeXml(words.length > LONGEST_WORDS ? `${words.slice(0, LONGEST_WORDS)}…` : words);
  const markup = `<span slot="${BAKED_SLOT}">${size === "steps" ? svg + text : text + svg}</span>`;
  return markup.replaceAll("\n", "").replace(/[^ -~]/gu, (character) => `&#${character.codePointAt(0)};`);
}
