/** Reads a figure for TikZ's automata library, with its positions. wasm/src/drawing/tikz.ts writes one. */
import { type Arrow, type Diagram, type DiagramNode, spread, trace } from "./diagram.ts";
import type { Format } from "./format.ts";
import { offeringPlain } from "./plain-reading.ts";
import { anyOf, cite, type ReadFile, type Reading, refusal, warn } from "./reading.ts";
import { Sketch } from "./sketch.ts";
import { fromLatex } from "./spelling.ts";
import { expanded, type Keys, keysIn, lengthOf, Styles, TexCursor } from "./tikz-syntax.ts";

export const PIXELS_PER_CM = 52;
export const OWN_TIKZ_MARK = "% automata-playground";

/** How the first release began a picture, without our mark. */
const FIRST_RELEASE = /^% \\usepackage\{tikz\} .*shapes\.misc\}\n\\begin\{tikzpicture\}\[auto, /;

/** A state of the library is about this wide, in centimetres. */
const STATE_SIZE = 0.9;

const INITIAL = /^(?:initial|start)(?: (?:left|right|above|below|by arrow|by diamond))?$/;
const FINAL = /^(?:accepting|accept|final|double)(?: (?:left|right|above|below|by arrow|by double|distance))?$/;
const OUTLINE = /^(?:state|state with(?:out)? output|circle|circle split|ellipse|draw|rounded rectangle)$/;
const LOOKS = anyOf(
  "every .*|(?:(?:very|ultra|semi|loosely|densely) ?)?(?:thick|thin|dashed|dotted)|rectangle|fill|auto|swap",
  "on grid|on chain|circular drop shadow|drop shadow|rounded corners|(?:above|below|left|right| )+|[^!<>-]*[!<>-][^]*",
  "red|green|blue|cyan|magenta|yellow|black|gray|white|orange|brown|purple|violet|teal",
);
const DECORATION = /^(?:fill|filldraw|shade|shadedraw|clip|useasboundingbox|pgf\w+|usetikzlibrary)$/;

type Point = [x: number, y: number];

const last = (keys: Keys, name: string) => keys.findLast(([key]) => key === name)?.[1];
const has = (keys: Keys, pattern: RegExp) => keys.some(([key, value]) => pattern.test(key) && value !== "none");

const PICTURE = /\\begin\s*\{tikzpicture\}|\\tikz\s*[[{]/;

export const hasStateNode = (text: string): boolean =>
  [...text.matchAll(/^[ \t]*\\node\b[^;]*/gm)].some(([node]) => /\bstate\b/.test(node));

const TIP = /^(?:<*|>*|stealth'?|latex'?|[A-Z]\w+|\{.*\})$/;

/** The tips at the start and at the end, if the key is such as -> or {Stealth}-{Stealth}. */
function tipsIn(key: string): [back: string, forth: string] | undefined {
  const dash = key.startsWith("{") ? key.indexOf("}-") + 1 : key.indexOf("-");
  const [back, forth] = [key.slice(0, dash), key.slice(dash + 1)];
  const areTips = key[dash] === "-" && TIP.test(back) && TIP.test(forth);
  return areTips && !back.startsWith(">") && !forth.startsWith("<") ? [back, forth] : undefined;
}

class Figure extends TexCursor {
  readonly diagram: Diagram = { nodes: new Map(), arrows: [] };
  /** The line of the first state that has a lower part. */
  splitAt?: number;
  readonly #styles = new Styles();
  /** The keys of the document, the picture and each open scope. */
  readonly #scopes: Keys[] = [[]];

  constructor(
    text: string,
    readonly reading: Reading,
  ) {
    super(expanded(text));
  }

  read(): void {
    const isBare = !PICTURE.test(this.text);
    for (let isInside = isBare; !this.isDone; ) {
      const command = this.match(/\\([a-zA-Z]+|.?)|[^\\]+/sy)?.[1] ?? "";
      const environment = /^(?:begin|end)$/.test(command) ? this.group("{") : undefined;
      if (command === "tikz" || (command === "begin" && environment === "tikzpicture")) {
        if (this.diagram.arrows.length > 0) {
          warn(this.reading, "There are several pictures. The first is read.");
          return;
        }
        this.diagram.nodes.clear();
        this.#open();
        isInside = true;
      } else if (environment === "scope" || environment === "tikzpicture") {
        if (command === "begin") this.#open();
        else if (this.#scopes.length > 1) this.#scopes.pop();
        isInside &&= environment === "scope";
      } else if (command === "tikzset" || command === "tikzstyle") {
        this.#setStyles(command);
      } else if (isInside && command && !environment) {
        this.#command(command);
      }
    }
  }

  #open(): void {
    const keys = keysIn(this.group("["));
    this.#styles.define(keys);
    this.#scopes.push(this.#styles.apply(keys));
  }

  #setStyles(command: string): void {
    const text = this.group("{");
    const how = command === "tikzstyle" ? (this.match(/\+?=/y)?.[0] === "+=" ? "append " : "") : undefined;
    const keys: Keys = how === undefined ? keysIn(text) : [[`${text?.trim()}/.${how}style`, this.group("[")]];
    this.#styles.define(keys);
    this.#scopes.at(-1)?.push(...keys);
  }

  #command(name: string): void {
    if (name === "foreach" || name === "graph")
      throw this.error(`\\${name} is not read. Write its states and edges out.`, "unsupported");
    if (/^(?:path|draw|node|coordinate)$/.test(name)) this.#path(name);
    else if (DECORATION.test(name)) this.match(/[^;\n]*/y);
    else if (/^[a-zA-Z]/.test(name) && fromLatex(`\\${name}`) !== "" && !/^(?:matrix|centering)$/.test(name))
      warn(this.reading, `The command ${cite(`\\${name}`)} is not known, and is passed over.`);
  }

  #text(latex: string): string {
    const [upper = "", lower] = latex.split("\\nodepart");
    if (lower !== undefined) this.splitAt ??= this.line;
    const unknown = (command: string) =>
      warn(this.reading, `The command ${cite(command)} is not known. It is kept as text.`);
    return fromLatex(upper.replace(/\s+/g, " "), unknown).trim();
  }

  /** An edge leaves the point where the path stands, and a line moves it on. A node on the way is a label. */
  #path(command: string): void {
    const keys = [...this.#scopes.flat()];
    let here: string | undefined;
    let open: (Arrow & { keys: Keys; moves: boolean }) | undefined;
    let drawn: Arrow[] = [];
    this.match(/<[-+\d,.| ]*>/y); // the slides on which Beamer shows it
    if (command === "node" || command === "coordinate") here = this.#node(this.#nodeParts(command));
    while (!this.take(";")) {
      const word = this.match(/(?:node|coordinate|edge|to|controls|and)\b|--|-\||\|-|\.\.|\+\+?/y)?.[0];
      if (word === "node" || word === "coordinate") {
        const parts = this.#nodeParts(word);
        const isOnLine = has(parts.keys, /^(?:midway|pos|near start|near end)$/);
        const arrows = open ? [open] : isOnLine ? drawn : [];
        if (arrows.length === 0) this.#node({ ...parts, at: parts.at ?? here });
        const text = parts.text || this.#beside(parts.keys);
        for (const arrow of arrows) arrow.label = [arrow.label, text].filter(Boolean).join("\n");
      } else if (word === "controls" || word === "and") {
        this.match(/\+*/y);
        this.group("(");
      } else if (word && !word.startsWith("+")) {
        const edgeKeys: Keys = word === "edge" ? [["every edge"]] : [];
        open ??= { from: here ?? "", to: "", line: this.line, keys: edgeKeys, moves: word !== "edge" };
      } else if (this.sees("[")) {
        (open?.keys ?? keys).push(...keysIn(this.group("[")));
      } else if (this.sees("(")) {
        const point = this.#reference(this.group("(") as string) ?? (open ? open.from : "");
        if (open?.moves && this.#isBend(point)) continue;
        if (open)
          drawn = this.#arrows({ ...open, to: point }, [...keys, ...open.keys], command === "path" && open.moves);
        if (!open || open.moves) here = point;
        open = undefined;
      } else if (!word && this.match(/(?:circle|ellipse|arc)\b/y)) {
        this.group("(");
        if (here && this.diagram.nodes.get(here)?.isUnseen === false)
          warn(this.reading, `The curve round ${cite(here)} is passed over. A final state is “accepting”.`);
      } else if (!word && !this.match(/(?:rectangle|grid|cycle)\b/y)) {
        throw this.expected("a node, an edge, a point or “;”");
      }
    }
  }

  /** Whether a line only turns at this point, and goes on. */
  #isBend(point: string): boolean {
    const isBare = this.diagram.nodes.get(point)?.text === undefined;
    return isBare && ["--", "-|", "|-", "..", "to"].some((line) => this.sees(line));
  }

  /** The text that `label=above:a` sets beside a node. */
  #beside(keys: Keys): string {
    return this.#text(last(keys, "label")?.replace(/^(?:\[[^\]]*\])?(?:[-\w ]+:)?/, "") ?? "");
  }

  /** The texts that an edge has among its keys: `"a"`, `edge label=a` and `edge node={node {a}}`. */
  #labelsAmong(keys: Keys): string[] {
    const written = keys.flatMap(([key, value = ""]) => {
      if (/^edge label'?$/.test(key)) return value;
      return (key === "edge node" ? /^[^{]*\{(.*)\}$/s.exec(value) : /^"(.*)"/s.exec(key))?.slice(1) ?? [];
    });
    return written.map((each) => this.#text(each));
  }

  /** The node that a point is on. Any other point becomes a node without an outline. */
  #reference(text: string): string | undefined {
    const { nodes } = this.diagram;
    const point = text.replace(/^\s*\[[^\]]*\]/, "").trim();
    const name = nodes.has(point) ? point : point.replace(/\.[\w ]+$/, "");
    if (!point || (nodes.has(name) && !/^\s*\[/.test(text))) return point ? name : undefined;
    if (!/[,:$|[]|^[\d.]+[a-z]{2}$/.test(text)) throw this.error(`There is no node called ${cite(name)}.`, "invalid");
    nodes.set(`(${text})`, { isUnseen: true, at: this.#pointOf(point) });
    return `(${text})`;
  }

  #arrows({ from, to: target, label, line }: Arrow, given: Keys, isUndrawn: boolean): Arrow[] {
    const keys = this.#styles.apply(given);
    if (keys.some(([key, value]) => key === "draw" && value === "none") || (isUndrawn && !has(keys, /^draw$/)))
      return [];
    const to = has(keys, /^loop(?: above| below| left| right)?$/) ? from : target;
    if (to !== target)
      warn(this.reading, `The loop at ${cite(from)} names ${cite(target)} as its end. TikZ draws a loop all the same.`);
    const texts = [...(label === undefined ? [] : [label]), ...this.#labelsAmong(keys)];
    const text = texts.length > 0 ? texts.filter(Boolean).join("\n") : undefined;
    const [back, forth] = keys.map(([key]) => tipsIn(key)).findLast(Boolean) ?? [
      "",
      text === undefined && from !== to ? "" : ">",
    ];
    const arrows = [
      ...(forth || (!back && text) ? [{ from, to, label: text, line }] : []),
      ...(back ? [{ from: to, to: from, label: text, line }] : []),
    ];
    if (arrows.length === 0 && ![from, to].some((id) => this.diagram.nodes.get(id)?.isUnseen))
      warn(this.reading, "A line with neither an arrowhead nor a label is no transition.");
    this.diagram.arrows.push(...arrows);
    return arrows;
  }

  #nodeParts(word: string) {
    const parts: { keys: Keys; name?: string; at?: string; text?: string } = { keys: [] };
    while (parts.text === undefined) {
      if (this.sees("[")) parts.keys.push(...keysIn(this.group("[")));
      else if (this.take("at")) parts.at = this.group("(");
      else if (this.sees("(") && (word === "node" || !parts.name)) parts.name = this.group("(")?.trim();
      else if (word === "coordinate") break;
      else if (this.sees("{")) parts.text = this.#text(this.group("{") as string);
      else throw this.expected("the node's text between braces");
    }
    return parts;
  }

  #node({ keys: own, name, at, text }: { keys: Keys; name?: string; at?: string; text?: string }): string {
    const styled = this.#styles.apply([["every node"], ...own]);
    const keys = [...this.#scopes.flat(), ...styled];
    const node: DiagramNode = {
      text,
      isInitial: has(styled, INITIAL),
      isFinal: has(styled, FINAL),
      isUnseen: text === undefined || !has(styled, OUTLINE),
      at: this.#place(keys, at),
    };
    const isKnown = (key: string) =>
      [INITIAL, FINAL, OUTLINE, LOOKS].some((kind) => kind.test(key)) || this.#styles.has(key);
    const unknown = own.find(([key, value]) => value === undefined && !isKnown(key));
    if (unknown && name) warn(this.reading, `The style ${cite(unknown[0])} is not defined here, and is passed over.`);
    const id = name ?? last(own, "name") ?? `node ${this.diagram.nodes.size + 1}`;
    this.diagram.nodes.set(id, node);
    return id;
  }

  #pointOf(text: string): Point | undefined {
    const [x, sign, y] = text.split(/([,:])/);
    const [angle, radius] = [(Number(x) * Math.PI) / 180, lengthOf(y)];
    const point: Point =
      sign === ":" ? [radius * Math.cos(angle), radius * Math.sin(angle)] : [lengthOf(x), lengthOf(y)];
    return Number.isFinite(point[0] + point[1]) ? point : this.diagram.nodes.get(text.trim())?.at;
  }

  /** By `at`, `right=of p`, `right=2cm of p` or `right of=p`, and then any shift. */
  #place(keys: Keys, at = last(keys, "at")?.replace(/[()]/g, "")): Point | undefined {
    const [key = "", value = ""] =
      keys.findLast(([name, to]) => to && /^(?:above|below|left|right| )+(?: of)?$/.test(name)) ?? [];
    const isOldStyle = key.endsWith(" of");
    const parts = value.split(/\bof\s/).map((part) => part.trim());
    const [gap, other] = isOldStyle ? ["", value] : parts.length > 1 ? parts : [];
    const base = other ? this.#pointOf(other.replace(/\.[\w ]+$/, "")) : this.#pointOf(at ?? "0,0");
    if (!base) return undefined;
    const lengths = (gap || last(keys, "node distance") || "1").split("and").map(lengthOf);
    const [down = 1, across = down] = lengths;
    const sense = (plus: string, minus: string) =>
      other ? Number(key.includes(plus)) - Number(key.includes(minus)) : 0;
    const [dx, dy] = [sense("right", "left"), sense("above", "below")];
    const slant = dx && dy && (isOldStyle || lengths.length === 1) && (isOldStyle || gap) ? Math.SQRT1_2 : 1;
    const rim = isOldStyle || has(keys, /^on grid$/) ? 0 : STATE_SIZE;
    const shift = (name: string) => lengthOf(last(keys, name)) || 0;
    return [
      base[0] + dx * (across * slant + rim) + shift("xshift"),
      base[1] + dy * (down * slant + rim) + shift("yshift"),
    ];
  }
}

function readTikz(text: string, reading: Reading): ReadFile {
  const figure = new Figure(text, reading);
  figure.read();
  const sketch = new Sketch(reading, text.includes(OWN_TIKZ_MARK));
  if (text.includes(`${OWN_TIKZ_MARK}, Buchi`)) sketch.kind = "buchi";
  if (figure.diagram.nodes.size === 0 && !sketch.isOwn) throw refusal("a TikZ picture without nodes");
  for (const arrow of figure.diagram.arrows) if (arrow.label === "_") arrow.label = ["_"];
  trace(figure.diagram, sketch);
  if (sketch.states.size === 0 && !sketch.isOwn) throw refusal("a TikZ picture of lines and text, without state nodes");
  if (figure.splitAt && sketch.final.size === 0 && reading.options.final == null)
    throw refusal("a Moore machine, which is a transducer", figure.splitAt);
  if (figure.splitAt) warn(reading, "Some states are split in two. Their lower parts are left out.");
  spread(sketch, PIXELS_PER_CM, -1);
  return sketch.finish();
}

export const tikz: Format = {
  name: "tikz",
  toldBy: "`\\begin{tikzpicture}`, `\\tikz`, or a `\\node` that is a `state`",
  fits: (text) => PICTURE.test(text) || hasStateNode(text),
  read: offeringPlain(readTikz, (text) => FIRST_RELEASE.test(text)),
  megabytes: 1,
};
