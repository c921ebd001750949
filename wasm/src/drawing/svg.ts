/** A picture as an SVG file that stands alone. */
import { escapeXml } from "../formats/escape-xml.ts";
import { round, sizeOf } from "./geometry.ts";
import { painted } from "./painted.ts";
import type { Picture, Shape } from "./shapes.ts";
import { pictureStyle } from "./style.ts";

function write({ tag, attributes, children = [], text = "" }: Shape): string {
  if (attributes.class === "reach") return "";
  const written = Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined ? [] : ` ${name}="${escapeXml(String(value))}"`,
  );
  const content = escapeXml(text) + children.map(write).join("");
  return `<${tag}${written.join("")}>${content}</${tag}>${tag === "g" ? "\n" : ""}`;
}

export const writeShapes = (shapes: Shape[]): string => shapes.map(write).join("");

export const viewBoxOf = ({ bounds }: Picture): string =>
  [bounds.left, bounds.top, ...sizeOf(bounds)].map(round).join(" ");

/** `fonts` are further CSS rules, such as those that embed the typeface. */
export function writeSvg(picture: Picture, fonts = ""): string {
  const viewBox = viewBoxOf(picture);
  const [x, y, width, height] = viewBox.split(" ");
  const style = pictureStyle.replace(/var\(--[\w-]+, ([^()]*)\)/g, "$1");
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${viewBox}" width="${width}" height="${height}" role="img">
<title>${escapeXml(picture.description)}</title>
<style>${fonts}${style}</style>
<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="#ffffff"/>
${writeShapes(picture.shapes)}</svg>
`;
}

const SERIF = '"STIX Two Text", "Automata Serif", "Times New Roman", serif';

/** For a page that is printed. It needs no style sheet. */
export function inlineSvg(picture: Picture): string {
  const [width, height] = sizeOf(picture.bounds).map((length) => Math.round(length * 0.8));
  const frame = `viewBox="${viewBoxOf(picture)}" width="${width}" height="${height}"`;
  const shapes = writeShapes(painted(picture.shapes, { serif: SERIF }));
  return `<svg ${frame} role="img" aria-label="${escapeXml(picture.description)}">${shapes}</svg>`;
}
