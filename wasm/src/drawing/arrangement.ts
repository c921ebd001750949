/**
 * How pictures and a board share one box. The box is cut in two, across or down, and each part again, with the things
 * kept in their order. Of all such cuts, and all shapes that each thing can take, the best has the largest small text.
 */
import type { Box, Point } from "./geometry.ts";

export interface Form {
  /** In units of its smallest text. */
  size: Point;
  /** Below 1 for a form that is taken only if it gains that much. */
  favour: number;
}

export interface Claim {
  forms: Form[];
  /** What it takes beyond that, in pixels. */
  frame: Point;
  /** Its share of the room that is left over. */
  weight: number;
  /** Claims with the same name take the same form. */
  twin?: unknown;
}

export interface Arrangement {
  boxes: Box[];
  /** For each claim, which of its forms it takes. */
  forms: number[];
  /** The size, in pixels, that the smallest text can have. */
  text: number;
  /** The height that is needed for that. */
  height: number;
}

/** The sizes of text, in pixels, that should be reached, and beyond which nothing is gained. */
export interface Aim {
  least: number;
  most: number;
}

type Cut = number | { axis: 0 | 1; parts: [Cut, Cut] };

function cutsOf(first: number, end: number, not?: number): Cut[] {
  if (end - first === 1) return [first];
  return ([0, 1] as const).flatMap((axis) =>
    Array.from({ length: axis === not ? 0 : end - first - 1 }, (_, at) => first + 1 + at).flatMap((middle) =>
      cutsOf(first, middle, axis).flatMap((a) => cutsOf(middle, end).map((b): Cut => ({ axis, parts: [a, b] }))),
    ),
  );
}

/** Twins stand side by side, or one above the other, and nothing else is paired with just one of them. */
function keepsTwins(cut: Cut, claims: Claim[]): boolean {
  if (typeof cut === "number") return true;
  const leaves = (part: Cut): number[] => (typeof part === "number" ? [part] : part.parts.flatMap(leaves));
  const [first, second] = cut.parts;
  const twinOf = (at = -1) => claims[at]?.twin;
  const partsTwins =
    twinOf(leaves(first).at(-1)) !== undefined && twinOf(leaves(first).at(-1)) === twinOf(leaves(second)[0]);
  const next = typeof second === "number" || second.axis !== cut.axis ? second : second.parts[0];
  return (
    (!partsTwins || (typeof first === "number" && typeof next === "number")) &&
    cut.parts.every((part) => keepsTwins(part, claims))
  );
}

function choicesOf(claims: Claim[]): number[][] {
  return claims.reduce<number[][]>(
    (all, { forms, twin }, at) => {
      const first = claims.findIndex((other) => twin !== undefined && other.twin === twin);
      const isBound = first >= 0 && first < at;
      return all.flatMap((chosen) =>
        (isBound ? [chosen[first] ?? 0] : [...forms.keys()]).map((form) => [...chosen, form]),
      );
    },
    [[]],
  );
}

function sizeOf(cut: Cut, sizes: Point[]): Point {
  if (typeof cut === "number") return sizes[cut] as Point;
  const [a, b] = [sizeOf(cut.parts[0], sizes), sizeOf(cut.parts[1], sizes)];
  return cut.axis ? [Math.max(a[0], b[0]), a[1] + b[1]] : [a[0] + b[0], Math.max(a[1], b[1])];
}

function boxesOf(cut: Cut, box: Box, sizes: Point[], claims: Claim[]): Box[] {
  if (typeof cut === "number") return [box];
  const { axis, parts } = cut;
  const weightOf = (part: Cut): number =>
    typeof part === "number" ? (claims[part] as Claim).weight : Math.max(...part.parts.map(weightOf));
  const [low, high] = axis ? (["top", "bottom"] as const) : (["left", "right"] as const);
  const [a, b] = parts.map((part) => sizeOf(part, sizes)[axis]) as Point;
  const [pullA, pullB] = [a * weightOf(parts[0]), b * weightOf(parts[1])];
  const line = box[low] + a + ((box[high] - box[low] - a - b) * pullA) / (pullA + pullB);
  return [
    ...boxesOf(parts[0], { ...box, [high]: line }, sizes, claims),
    ...boxesOf(parts[1], { ...box, [low]: line }, sizes, claims),
  ];
}

/** With `shrinks`, the box is only as high as it must be. */
export function arrangementOf(claims: Claim[], room: Point, aim: Aim, shrinks = false): Arrangement {
  const sizesAt = (forms: number[], text: number) =>
    claims.map(({ forms: all, frame }, at): Point => {
      const { size } = all[forms[at] as number] as Form;
      return [size[0] * text + frame[0], size[1] * text + frame[1]];
    });
  let best = { cut: 0 as Cut, forms: claims.map(() => 0), text: 0, merit: -1 };
  const cuts = cutsOf(0, claims.length).filter((cut) => keepsTwins(cut, claims));
  for (const forms of choicesOf(claims)) {
    const favour = Math.min(...claims.map((claim, at) => (claim.forms[forms[at] as number] as Form).favour));
    const meritOf = (text: number) => (text >= aim.least ? aim.least + text * favour : text * favour ** 0.1);
    for (const cut of cuts) {
      const fits = (text: number) =>
        sizeOf(cut, sizesAt(forms, text)).every((length, axis) => length <= (room[axis] as number));
      let [text, tooLarge] = [fits(aim.most) ? aim.most : 0, aim.most];
      while (tooLarge - text > 0.02 && meritOf(tooLarge) > best.merit) {
        const middle = (text + tooLarge) / 2;
        [text, tooLarge] = fits(middle) ? [middle, tooLarge] : [text, middle];
      }
      // An earlier cut has more things side by side, which reads better.
      if (meritOf(text) > best.merit + (text >= aim.least ? 0.3 : 0)) best = { cut, forms, text, merit: meritOf(text) };
    }
  }
  const { cut, forms, text } = best;
  const sizes = sizesAt(forms, text);
  const height = shrinks ? Math.ceil(Math.min(room[1], sizeOf(cut, sizes)[1])) : room[1];
  return {
    boxes: boxesOf(cut, { left: 0, top: 0, right: room[0], bottom: height }, sizes, claims),
    forms,
    text,
    height,
  };
}
