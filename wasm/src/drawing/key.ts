/** What the short names in a picture stand for, written beside it where no board says so. */
import type { Key } from "../model/steps.ts";
import { type Point, sizeOf, unionOf } from "./geometry.ts";
import { group, type Picture, textAt } from "./shapes.ts";
import { mathRuns, runsOf, shortened, widthOfRuns } from "./typesetting.ts";

const LINE = 24;
const GAP = 26;

/** To the right or below, in as many columns as suit the room best. `isThere` says which entries are written yet. */
export function withKey(
  picture: Picture,
  key: Key,
  room: Point,
  longest: number,
  isThere: (at: number) => boolean,
): Picture {
  if (key.length === 0) return picture;
  const lines = key.map(([name, meaning]) => [
    ...runsOf(name),
    { text: " = ", style: "plain" as const },
    ...mathRuns(shortened(meaning, longest)),
  ]);
  const pitch = Math.max(...lines.map((runs) => widthOfRuns(runs))) + GAP;
  const { bounds } = picture;
  const options = [1, 2, 3, 4, 6].flatMap((columns) => {
    const rows = Math.ceil(key.length / columns);
    const [width, height] = [pitch * Math.ceil(key.length / rows), rows * LINE];
    const corners: Point[] = [
      [(bounds.left + bounds.right - width + GAP) / 2, bounds.bottom + 2],
      [bounds.right + GAP / 2, (bounds.top + bounds.bottom - height) / 2],
    ];
    return corners.map(([left, top]) => {
      const whole = unionOf([bounds, { left: left - 4, top, right: left + width - GAP + 8, bottom: top + height + 4 }]);
      const [across, down] = sizeOf(whole);
      return { left, top, rows, whole, need: Math.max(across / room[0], down / room[1]) };
    });
  });
  const { left, top, rows, whole } = options.reduce((best, each) => (each.need < best.need - 0.02 ? each : best));
  const texts = lines.map((runs, at) => {
    const place: Point = [left + Math.floor(at / rows) * pitch, top + ((at % rows) + 0.5) * LINE];
    return isThere(at) && { ...textAt(place, runs, { class: "key", "text-anchor": "start" }), key: String(at) };
  });
  return { ...picture, shapes: [...picture.shapes, group("key", {}, texts)], bounds: whole };
}
