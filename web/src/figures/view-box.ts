/** Which part of a picture is in view. Where the whole would be illegible, the view goes to what is in play. */
import { type ZoomTransform, zoomIdentity } from "d3-zoom";
import { type Box, legibleScale, type Picture, type Point, padded, sizeOf, unionOf } from "#drawing";

const MARGIN = 6;

/** What a view of this size shows, in the picture's coordinates. */
export function boxInView(view: ZoomTransform, size: Point): Box {
  const [[left, top], [right, bottom]] = [view.invert([0, 0]), view.invert(size)];
  return { left, top, right, bottom };
}

export const encloses = (outer: Box, inner: Box): boolean =>
  outer.left <= inner.left && outer.top <= inner.top && outer.right >= inner.right && outer.bottom >= inner.bottom;

export const wholeScale = ({ bounds }: Picture, [width, height]: Point): number =>
  Math.min((width - 2 * MARGIN) / sizeOf(bounds)[0], (height - 2 * MARGIN) / sizeOf(bounds)[1]);

/** Where most of a picture is out of view anyway, it may as well be easy to read. */
export function scaleFor(picture: Picture, size: Point, largest: number, allowed = largest): number {
  const [least, whole] = [legibleScale(picture), wholeScale(picture, size)];
  return whole < least / 2 ? Math.max(least, largest / 2) : Math.max(least, Math.min(largest, allowed, whole));
}

/** As near to `centre` as it can be without showing bare paper beside the picture. */
export function viewAround({ bounds }: Picture, size: Point, scale: number, centre: Point): ZoomTransform {
  const clamped = (wanted: number, low: number, high: number, length: number) => {
    const half = (length / 2 - MARGIN) / scale;
    return high - low <= 2 * half ? (low + high) / 2 : Math.max(low + half, Math.min(high - half, wanted));
  };
  return zoomIdentity
    .translate(size[0] / 2, size[1] / 2)
    .scale(scale)
    .translate(
      -clamped(centre[0], bounds.left, bounds.right, size[0]),
      -clamped(centre[1], bounds.top, bounds.bottom, size[1]),
    );
}

export const centreOf = ({ left, top, right, bottom }: Box): Point => [(left + right) / 2, (top + bottom) / 2];

/** From all that a step marks, down to the one thing that matters most; where nothing is marked, the start. */
const IN_PLAY = [
  "g:is(.focus, .fault, .source)",
  "g:is(.focus, .fault)",
  "g:is(.focus, .fault):not(.edge)",
  ".halo.selected",
  ".state:has(> .entry)",
];

/** The most of what is in play that fits in `room`, or else the last part of it. */
export function inPlay(scene: SVGGElement, room: Point): Box | undefined {
  const boxOf = (part: SVGGraphicsElement) => {
    const { x, y, width, height } = part.getBBox();
    return padded({ left: x, top: y, right: x + width, bottom: y + height }, 10);
  };
  let last: Box | undefined;
  for (const [rank, selector] of IN_PLAY.entries()) {
    if (rank > 2 && last) break;
    const boxes = [...scene.querySelectorAll<SVGGraphicsElement>(selector)].map(boxOf);
    if (boxes.length === 0) continue;
    if (sizeOf(unionOf(boxes)).every((length, axis) => length <= (room[axis] as number))) return unionOf(boxes);
    last = boxes.at(-1);
  }
  return last;
}
