/** A picture as a PNG. It is painted shape by shape, since a security policy may forbid an SVG as an image. */
import { type Picture, painted, type Shape, sizeOf } from "#drawing";

type Pen = OffscreenCanvasRenderingContext2D;
type Look = Shape["attributes"];

const FONTS = { serif: '"Automata Serif", "Times New Roman", serif', sans: '"Automata Sans", sans-serif' };

const fontOf = (look: Look) =>
  [look["font-style"] ?? "", look["font-weight"] ?? "", `${look["font-size"]}px`, look["font-family"]].join(" ");

/** A text's outline is a halo, and lies under it. */
function apply(pen: Pen, look: Look, fill: () => void, stroke: () => void): void {
  const dashes = String(look["stroke-dasharray"] ?? "").match(/[\d.]+/g) ?? [];
  pen.setLineDash(dashes.map(Number));
  Object.assign(pen, { lineWidth: Number(look["stroke-width"] ?? 1), lineCap: look["stroke-linecap"] ?? "butt" });
  Object.assign(pen, { lineJoin: "round", fillStyle: look.fill, strokeStyle: look.stroke });
  for (const kind of look["paint-order"] ? ["stroke", "fill"] : ["fill", "stroke"]) {
    pen.globalAlpha = Number(look.opacity ?? 1) * Number(look[`${kind}-opacity`] ?? 1);
    if (look[kind] && look[kind] !== "none") (kind === "fill" ? fill : stroke)();
  }
}

function write(pen: Pen, look: Look, spans: Shape[]): void {
  const runs = spans.map(({ attributes, text = "" }) => {
    const own = { ...look, ...Object.fromEntries(Object.entries(attributes).filter(([, value]) => value)) };
    pen.font = fontOf(own);
    return { own, text, width: pen.measureText(text).width };
  });
  const width = runs.reduce((sum, run) => sum + run.width, 0);
  let [x, y] = [Number(look.x) - width * (look["text-anchor"] === "end" ? 1 : 0.5), Number(look.y)];
  for (const { own, text, width: advance } of runs) {
    y += Number(own.dy ?? 0);
    pen.font = fontOf(own);
    const [fill, stroke] = [() => pen.fillText(text, x, y), () => pen.strokeText(text, x, y)];
    apply(pen, own, fill, stroke);
    x += advance;
  }
}

function transform(pen: Pen, list: string): void {
  for (const [, move, numbers = ""] of list.matchAll(/\b(\w+)\(([^()]*)\)/g)) {
    const [first = 0, x = 0, y = 0] = numbers.split(" ").map(Number);
    if (move === "translate") pen.translate(first, x);
    else {
      pen.translate(x, y);
      pen.rotate((first * Math.PI) / 180);
      pen.translate(-x, -y);
    }
  }
}

function draw(pen: Pen, { tag, attributes, children = [] }: Shape, inherited: Look): void {
  const look = { ...inherited, ...attributes };
  pen.save();
  transform(pen, String(attributes.transform ?? ""));
  if (tag === "text") write(pen, look, children);
  if (tag === "g") for (const child of children) draw(pen, child, look);
  if (tag === "rect" || tag === "path") {
    const path = new Path2D(String(attributes.d ?? ""));
    const [x = 0, y = 0, width = 0, height = 0, rx] = ["x", "y", "width", "height", "rx"].map((key) =>
      Number(look[key]),
    );
    if (tag === "rect") path.roundRect(x, y, width, height, rx);
    const [fill, stroke] = [() => pen.fill(path), () => pen.stroke(path)];
    apply(pen, look, fill, stroke);
  }
  pen.restore();
}

export function toPng({ shapes, bounds }: Picture): Promise<Blob> {
  const [width, height] = sizeOf(bounds);
  const scale = Math.min(3, 8000 / Math.max(width, height));
  const canvas = new OffscreenCanvas(width * scale, height * scale);
  const pen = canvas.getContext("2d") as Pen;
  pen.fillStyle = "#ffffff";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.setTransform(scale, 0, 0, scale, -bounds.left * scale, -bounds.top * scale);
  for (const shape of painted(shapes, FONTS)) draw(pen, shape, {});
  return canvas.convertToBlob();
}
