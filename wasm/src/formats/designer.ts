/**
 * The Finite State Machine Designer's LaTeX and JSON. Its LaTeX has no nodes, only what was painted: a circle is a
 * state and a smaller one inside makes it final; a line or an arc is an edge, and the triangle after it is its head; a
 * text belongs to the circle that it is centred in, or else to the edge before it.
 */
import { isRecord } from "../model/values.ts";
import { type Arrow, type Diagram, type DiagramNode, spread, trace } from "./diagram.ts";
import type { Format } from "./format.ts";
import { blanked, errorAt, type ReadFile, type Reading, warn } from "./reading.ts";
import { Sketch } from "./sketch.ts";
import { fromLatex } from "./spelling.ts";
import { hasStateNode } from "./tikz.ts";
import { TexCursor } from "./tikz-syntax.ts";

type Point = [x: number, y: number];

const MOST_STATES = 1000;
const PIXELS_PER_UNIT = 10;
/** How far from a rim an edge may end, as a share of the radius. */
const SLACK = 0.2;

interface Circle extends DiagramNode {
  at: Point;
  radius: number;
}

interface Stroke {
  ends: [Point, Point];
  head?: Point;
  text?: string;
  line: number;
}

const distance = (p: Point, q: Point) => Math.hypot(p[0] - q[0], p[1] - q[1]);

/** As the Designer shows it. Braces, dollars and per cent signs are typed for themselves there. */
function shown(typed: string): string {
  const text = typed.replaceAll("\\mbox{ }", " ").replace(/_(?=\d)|\^(?=\*)/g, "");
  return (/\\.|_\{/.test(text) ? fromLatex(text) : text).trim();
}

class Painting extends TexCursor {
  readonly circles: Circle[] = [];
  readonly strokes: Stroke[] = [];
  readonly #texts: { at: Point; text: string; stroke?: Stroke }[] = [];
  #latest?: Stroke;

  read(reading: Reading): void {
    while (!this.isDone) {
      const command = this.match(/\\([a-zA-Z]+|.?)|[^\\]+/sy)?.[1];
      if (command === "draw" || command === "fill") this.#path(command);
      if (command === "node" || command === "path")
        warn(reading, "What was added to the Designer's picture by \\node or \\path is passed over.");
      if (command !== "end" || this.group("{") !== "tikzpicture") continue;
      if (this.text.includes("{tikzpicture}", this.at)) warn(reading, "There are several pictures. The first is read.");
      break;
    }
    for (const { at, text, stroke } of this.#texts) {
      const owner = this.circles.find((circle) => distance(circle.at, at) < circle.radius / 2) ?? stroke;
      if (owner && owner.text === undefined) owner.text = text;
      else warn(reading, `The text “${text}” belongs to no state and no edge, and is passed over.`);
    }
  }

  #numbers(count: number): number[] {
    const numbers = (this.group("(") ?? "").split(/[,:]/).map((part) => Number.parseFloat(part));
    if (numbers.length !== count || !numbers.every(Number.isFinite))
      throw this.error("Expected numbers between brackets, as the Finite State Machine Designer writes them.");
    return numbers;
  }

  #path(command: string): void {
    const { line } = this;
    this.group("[");
    const at = this.#numbers(2) as Point;
    if (this.take("circle")) {
      this.#circle(at, this.#numbers(1)[0] as number);
    } else if (this.take("node")) {
      this.group("[");
      const text = this.group("{");
      if (text === undefined) throw this.expected("the node's text between braces");
      this.#texts.push({ at, text: shown(text.trim().replace(/^\$(.*)\$$/s, "$1")), stroke: this.#latest });
    } else {
      const end = this.#endOfStroke(at);
      if (command === "draw") this.#latest = this.strokes[this.strokes.push({ ends: [at, end], line }) - 1];
      else if (this.#latest) this.#latest.head ??= at;
    }
    this.expect(";");
  }

  #endOfStroke(start: Point): Point {
    if (this.take("arc")) {
      const [from = 0, to = 0, radius = 0] = this.#numbers(3);
      const along = (turn: (angle: number) => number) =>
        radius * (turn((to * Math.PI) / 180) - turn((from * Math.PI) / 180));
      return [start[0] + along(Math.cos), start[1] + along(Math.sin)];
    }
    let end = start;
    while (this.take("--")) if (!this.take("cycle")) end = this.#numbers(2) as Point;
    return end;
  }

  #circle(at: Point, radius: number): void {
    const same = this.circles.find((circle) => distance(circle.at, at) < SLACK * radius && circle.radius !== radius);
    if (same) Object.assign(same, { isFinal: true, radius: Math.max(radius, same.radius) });
    else this.circles.push({ at, radius });
    if (this.circles.length > MOST_STATES) throw this.error(`A picture may have ${MOST_STATES} circles.`, "limit");
    this.#latest = undefined;
  }
}

function finished(diagram: Diagram, reading: Reading, pixelsPerUnit: number, down: number): ReadFile {
  const sketch = new Sketch(reading);
  trace(diagram, sketch);
  spread(sketch, pixelsPerUnit, down);
  return sketch.finish();
}

/** An arrow from nowhere, with what is written at it. */
function entry(diagram: Diagram, to: string, text?: string): Arrow {
  const from = `outside ${diagram.nodes.size}`;
  diagram.nodes.set(from, { isUnseen: true, text });
  return { from, to };
}

function readLatex(text: string, reading: Reading): ReadFile {
  const painting = new Painting(text.replace(/^[ \t]*%.*/gm, blanked));
  painting.read(reading);
  const diagram: Diagram = { nodes: new Map(painting.circles.map((circle, at) => [`q${at}`, circle])), arrows: [] };
  const stateAt = (point: Point) => {
    const gaps = painting.circles.map(({ at, radius }) => Math.abs(distance(at, point) / radius - 1));
    const least = Math.min(...gaps);
    return least < SLACK ? `q${gaps.indexOf(least)}` : undefined;
  };
  for (const { ends, head, text: label, line } of painting.strokes) {
    const isBackwards = head && distance(head, ends[0]) < distance(head, ends[1]);
    const [from, to] = (isBackwards ? ends.toReversed() : ends).map(stateAt);
    if (!head) warn(reading, "A line without an arrowhead is no transition.");
    else if (to === undefined) throw errorAt(line, "This arrow points at no state.", "invalid");
    else diagram.arrows.push(from === undefined ? entry(diagram, to, label) : { from, to, label, line });
  }
  return finished(diagram, reading, PIXELS_PER_UNIT, -1);
}

type Json = Record<string, unknown>;

export const isDesignerJson = ({ nodes, links }: Json): boolean =>
  Array.isArray(nodes) && Array.isArray(links) && nodes.some((node) => isRecord(node) && "isAcceptState" in node);

export function readDesignerJson(json: Json, reading: Reading): ReadFile {
  const [nodes = [], links = []] = [json.nodes, json.links].map((list) =>
    (list as unknown[]).map((item): Json => (isRecord(item) ? item : {})),
  );
  const textOf = ({ text }: Json) => shown(String(text ?? "")) || undefined;
  const diagram: Diagram = { nodes: new Map(), arrows: [] };
  for (const [at, node] of nodes.entries())
    diagram.nodes.set(`q${at}`, {
      text: textOf(node),
      isFinal: !!node.isAcceptState,
      at: [Number(node.x), Number(node.y)],
    });
  for (const [at, link] of links.entries()) {
    const [from = "", to = ""] = (link.type === "Link" ? [link.nodeA, link.nodeB] : [link.node, link.node]).map(
      (end) => `q${end}`,
    );
    if (
      !["Link", "SelfLink", "StartLink"].includes(String(link.type)) ||
      !diagram.nodes.has(from) ||
      !diagram.nodes.has(to)
    )
      throw errorAt(
        undefined,
        `Link ${at + 1} should be a Link, a SelfLink or a StartLink, at nodes that there are.`,
        "invalid",
      );
    diagram.arrows.push(link.type === "StartLink" ? entry(diagram, to) : { from, to, label: textOf(link) });
  }
  return finished(diagram, reading, 1, 1);
}

export const designer: Format = {
  name: "designer",
  toldBy: "TikZ with `\\draw … circle` and `\\fill` for arrowheads, and no node that is a `state`",
  fits: (text) =>
    /\\draw ?(?:\[\w{1,20}\] ?)?\([-\d., ]{3,30}\) ?circle/.test(text) &&
    /\\fill ?(?:\[\w{1,20}\] ?)?\([-\d., ]{3,30}\) ?--/.test(text) &&
    !hasStateNode(text),
  read: readLatex,
  megabytes: 1,
};
