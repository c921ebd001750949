/** A picture as an SVG file that stands alone. */
import { escapeXml } from "../formats/escape-xml.ts";
import { round } from "./geometry.ts";
import type { Picture, Shape } from "./shapes.ts";
import { pictureStyle } from "./style.ts";

function write({ tag, attributes, children = [], text = "" }: Shape): string {
  if (attributes.class === "reach") return "";
  const written = Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined ? [] : ` ${name}="${escapeXml(String(value))}"`,
  );
  return `<${tag}${written.join("")}>${escapeXml(text)}${children.map(write).join("")}</${tag}>${tag === "g" ? "\n" : ""}`;
}

/** `fonts` are further CSS rules, such as those that embed the typeface. */
export function writeSvg({ shapes, bounds, description }: Picture, fonts = ""): string {
  const [x, y, width, height] = [bounds.left, bounds.top, bounds.right - bounds.left, bounds.bottom - bounds.top].map(
    round,
  );
  const style = pictureStyle.replace(/var\(--[\w-]+, ([^)]*)\)/g, "$1");
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${x} ${y} ${width} ${height}" width="${width}" height="${height}" role="img">
<title>${escapeXml(description)}</title>
<style>${fonts}${style}</style>
<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="#ffffff"/>
${shapes.map(write).join("")}</svg>
`;
}
