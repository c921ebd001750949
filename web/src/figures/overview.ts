/** The whole of a picture under its view, without its text, and a frame round the part in view. */
import { pointer } from "d3-selection";
import { html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { type Box, flattened, type Picture, type Point, padded, sizeOf } from "#drawing";

const WIDEST = 140;
const SOLID = /^(outline|piece|plate)$/;

function sketch({ shapes }: Picture): [lines: string, solids: string] {
  const all = flattened(shapes).map(({ attributes }) => attributes);
  const solid = ({ x, y, width, height }: (typeof all)[number]) => `M${x},${y}h${width}v${height}H${x}z`;
  const lines = all.filter((shape) => shape.class === "line").map(({ d }) => d);
  return [lines.join(""), all.flatMap((shape) => (SOLID.test(String(shape.class)) ? solid(shape) : [])).join("")];
}

/** The strip that it takes under a picture of some height. */
export const overviewHeight = (height: number): number => Math.round(Math.max(28, Math.min(56, height / 7)));

export function overview(
  picture: Picture,
  inView: Box,
  tallest: number,
  goTo: (centre: Point) => void,
): TemplateResult {
  const whole = padded(picture.bounds, 10);
  const [width, height] = sizeOf(whole);
  const scale = Math.min(WIDEST / width, tallest / height);
  const move = (event: PointerEvent) => event.buttons === 1 && goTo(pointer(event, event.currentTarget));
  const path = (part: 0 | 1) => guard([picture], () => sketch(picture)[part]);
  return html`<svg class="overview" aria-hidden="true" viewBox="${whole.left} ${whole.top} ${width} ${height}"
    width=${Math.max(24, width * scale)} height=${Math.max(24, height * scale)}
    @pointerdown=${move} @pointermove=${move}>
    <path class="ways" d=${path(0)}></path>
    <path class="places" d=${path(1)}></path>
    <rect x=${inView.left} y=${inView.top} width=${sizeOf(inView)[0]} height=${sizeOf(inView)[1]}></rect>
  </svg>`;
}
