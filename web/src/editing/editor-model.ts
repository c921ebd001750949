/** What the editor's pointer, keys and buttons all do: select, change, and ask for a label. It has no DOM. */
import { type Bends, type Meant, type Positions, resolved, type WordAutomaton } from "#api";
import { boundsOf, clearance, distance, type Point, positionsIn, type Scene, shifted } from "#drawing";
import { withMeaning } from "../services/labels.ts";
import {
  type Drawing,
  labelsBetween,
  partOf,
  placingRenamed,
  toggled,
  unusedState,
  withEdgeMoved,
  withLabels,
  withoutStates,
  withPart,
  withState,
  withStateName,
} from "./edits.ts";
import { keyOf, type Overlay, type Target, targetsIn } from "./overlay.ts";
import { GRID, onGrid, withinReach } from "./shaping.ts";

export interface Prompt {
  label: string;
  text: string;
  /** Whether typing adds to the text, and does not replace it. */
  isContinued?: boolean;
  at: Point;
  /** The transition that the label is for, if it is not drawn yet. */
  sketch?: { from: string; to: Point };
  /** Throws or rejects if the text will not do. */
  accept(text: string): Promise<void> | void;
}

/** Where the field for a label stands, clear of the arrow between two places. */
function besideLine([x0, y0]: Point, [x1, y1]: Point): Point {
  const [x, y] = [(x0 + x1) / 2, (y0 + y1) / 2];
  if (x0 === x1 && y0 === y1) return [x, y - 78];
  return Math.abs(x1 - x0) > Math.abs(y1 - y0) * 2 ? [x, y - 44] : [x + 88, y];
}

export class EditorModel implements Overlay {
  automaton!: WordAutomaton;
  /** What Σ and [^a] range over, in an exercise. */
  alphabet?: string[];
  positions: Positions = [];
  bends: Bends = [];
  snaps = false;
  scene?: Scene;
  selection: Target[] = [];
  cursor?: Target;
  pull?: Overlay["pull"];
  marquee?: Overlay["marquee"];
  prompt?: Prompt;
  /** The state that a transition is being made from, until its target is chosen. */
  connecting?: string;
  /** The edge that the target is chosen for, if it is there already. */
  redirected?: [from: string, to: string];
  announcement = "";

  constructor(readonly save: (drawing: Drawing) => void) {}

  get selectedStates(): string[] {
    return this.selection.flatMap((target) => (target.length === 1 ? target : []));
  }

  /** Takes in a new scene, and forgets what is no longer in it. */
  show(scene: Scene): void {
    this.scene = scene;
    this.positions = positionsIn(scene);
    const exists = (target?: Target) =>
      target?.every((q) => this.automaton.states.includes(q)) &&
      (target.length === 1 || labelsBetween(this.automaton, ...target) !== "");
    this.selection = this.selection.filter(exists);
    if (!exists(this.cursor)) this.cursor = undefined;
  }

  placeOf(state: string): Point {
    return this.positions.find(([name]) => name === state)?.[1] ?? [0, 0];
  }

  stateAt(at: Point): string | undefined {
    return this.scene?.nodes.find((node) => clearance(node, at) < 14)?.name;
  }

  select(target?: Target, isAdded = false): void {
    if (this.connecting !== undefined && target?.length === 1) {
      if (this.redirected) this.moveEdge(this.redirected, [this.connecting, target[0]]);
      else this.editLabels(this.connecting, target[0]);
      return;
    }
    const others = this.selection.filter((each) => !target || keyOf(each) !== keyOf(target));
    this.selection = !target
      ? []
      : !isAdded
        ? [target]
        : others.length < this.selection.length
          ? others
          : [...others, target];
    this.connecting = undefined;
    this.#point(target);
  }

  /** Moves to the next or the previous state, and then edge. The selection follows unless `alone`. */
  step(by: number, alone: boolean): void {
    const targets =
      this.connecting === undefined && this.scene
        ? targetsIn(this.scene)
        : this.automaton.states.map((q): Target => [q]);
    const at = targets.findIndex((target) => this.cursor && keyOf(target) === keyOf(this.cursor));
    this.#point(targets.at(at < 0 ? Math.min(0, by) : (at + by) % targets.length));
    if (!alone && this.connecting === undefined && this.cursor) this.selection = [this.cursor];
  }

  addState(at = this.#freePlace()): void {
    const name = unusedState(this.automaton);
    this.#commit(withState(this.automaton, name), [...this.positions, [name, this.settled(at)]]);
    this.select([name]);
  }

  startTransition(): void {
    this.redirected = this.selectedStates.length === 0 ? this.#selectedEdges[0] : undefined;
    this.connecting = this.selectedStates[0] ?? this.redirected?.[0];
    this.announcement =
      this.connecting === undefined ? "Select a state first." : `From ${this.connecting}. Choose the target.`;
  }

  /** A target that is a place becomes a state if the label is accepted. Old labels stay, unless `anew`. */
  editLabels(from: string, target: string | Point, anew = false): void {
    const to = typeof target === "string" ? target : unusedState(this.automaton);
    const [start, end] = [this.placeOf(from), typeof target === "string" ? this.placeOf(to) : this.settled(target)];
    const drawn = this.#drawn(from, to);
    const use = (labels: Meant[]) => {
      const isNew = typeof target !== "string";
      if (this.automaton.kind === "buchi" && labels.some(Array.isArray))
        throw new Error("In a Büchi automaton every label is one symbol.");
      const meant = this.alphabet ? resolved(labels, this.alphabet) : labels;
      this.#commit(
        withLabels(isNew ? withState(this.automaton, to) : this.automaton, from, to, meant),
        isNew ? [...this.positions, [to, end]] : this.positions,
      );
      this.select([to]);
    };
    this.connecting = undefined;
    this.prompt = {
      label: `Labels from ${from} to ${to}`,
      text: `${labelsBetween(this.automaton, from, to)}${drawn && !anew ? ", " : ""}`,
      isContinued: !anew,
      at: drawn?.label.at ?? besideLine(start, end),
      sketch: drawn ? undefined : { from, to: end },
      accept: (text) => withMeaning(text.trim() || "ε", use),
    };
  }

  rename(target = this.cursor ?? this.selection[0]): void {
    if (target?.length === 2) this.editLabels(...target, true);
    if (target?.length !== 1) return;
    const [old] = target;
    const accept = (text: string) => {
      const name = text.trim();
      const { positions, bends } = placingRenamed(this, old, name);
      this.#commit(withStateName(this.automaton, old, name), positions, bends);
      this.select([name]);
    };
    this.prompt = { label: `Name of ${old}`, text: old, at: this.placeOf(old), accept };
  }

  toggle(mark: "initial" | "final"): void {
    if (this.selectedStates.length === 0) return;
    this.#commit(toggled(this.automaton, mark, this.selectedStates), this.positions);
    this.#point(this.cursor);
  }

  remove(): void {
    if (this.selection.length === 0) return;
    const gone = this.selectedStates;
    const unlinked = this.selection.reduce(
      (a, target) => (target.length === 2 ? withLabels(a, ...target, []) : a),
      this.automaton,
    );
    this.#commit(
      withoutStates(unlinked, gone),
      this.positions.filter(([q]) => !gone.includes(q)),
    );
    this.select();
    this.announcement = "Deleted.";
  }

  /** One step in a direction, for the selected states; or else one step of bending, for the selected edge. */
  nudge([dx, dy]: Point): void {
    const [moved, [edge], step] = [this.selectedStates, this.#selectedEdges, this.snaps ? GRID : GRID / 2];
    const shift = ([x, y]: Point): Point => [x + dx * step, y + dy * step];
    if (moved.length > 0) this.move(this.positions.map(([q, at]) => [q, moved.includes(q) ? shift(at) : at]));
    else if (edge) {
      const isLoop = edge[0] === edge[1];
      const now =
        this.bends.find(([p, q]) => p === edge[0] && q === edge[1])?.[2] ?? this.#drawn(...edge)?.route.bend ?? 0;
      const [[x0, y0], [x1, y1]] = [this.placeOf(edge[0]), this.placeOf(edge[1])];
      const way = isLoop ? dx + dy : Math.sign(dx * (y1 - y0) - dy * (x1 - x0));
      this.bend(edge, withinReach(now + way * 15, isLoop));
    }
  }

  withBend([from, to]: [string, string], degrees: number): Bends {
    return [...this.bends.filter(([p, q]) => p !== from || q !== to), [from, to, degrees]];
  }

  bend(edge: [string, string], degrees: number): void {
    this.#commit(this.automaton, this.positions, this.withBend(edge, degrees));
    this.select(edge);
  }

  moveEdge(old: [string, string], ends: [string, string]): void {
    this.connecting = undefined;
    if (keyOf(old) !== keyOf(ends)) this.#commit(withEdgeMoved(this.automaton, old, ends));
    this.select(ends);
  }

  /** Nothing if no state is selected. */
  copy(): Drawing | undefined {
    return this.selectedStates.length > 0 ? partOf(this, this.selectedStates) : undefined;
  }

  /** Where the states stood, if that is free; else to the right, or below a wide picture. */
  paste(part?: Drawing): void {
    if (!part) return;
    const [old, added] = [this.positions, part.positions].map((all) => all.map(([, at]) => at)) as [Point[], Point[]];
    const isFree = old.every((p) => added.every((q) => distance(p, q) > 2 * GRID));
    const [from, to] = [boundsOf(added), boundsOf(old)];
    const [right, down] = [to.right + 3 * GRID - from.left, to.bottom + 3 * GRID - from.top];
    const isWide = right + from.right - to.left > 1.7 * (down + from.bottom - to.top);
    const shift: Point = isFree ? [0, 0] : isWide ? [0, down] : [right, 0];
    try {
      const { automaton, positions, bends } = withPart(this, part, this.settled(shift));
      this.selection = automaton.states.slice(this.automaton.states.length).map((q) => [q]);
      this.#commit(
        automaton,
        positions.map(([q, at]) => [q, this.settled(at)]),
        bends,
      );
      this.announcement = `Pasted ${this.selectedStates.join(", ")}.`;
    } catch (error) {
      this.announcement = (error as Error).message;
    }
  }

  readonly settled = (at: Point): Point => (this.snaps ? onGrid(at) : at);

  move(positions: Positions): void {
    this.#commit(this.automaton, positions);
  }

  /** Its own copy changes at once, so that quick keys build on each other while the layout catches up. */
  #commit(automaton: WordAutomaton, positions = this.positions, bends = this.bends): void {
    const drawing = { automaton, positions, bends: bends.filter(([p, q]) => labelsBetween(automaton, p, q) !== "") };
    Object.assign(this, drawing);
    this.save(drawing);
  }

  get #selectedEdges(): [string, string][] {
    return this.selection.filter((target) => target.length === 2);
  }

  #drawn(from: string, to: string) {
    const nameOf = (node: number) => this.scene?.nodes[node]?.name;
    return this.scene?.edges.find((edge) => nameOf(edge.from) === from && nameOf(edge.to) === to);
  }

  #point(target?: Target): void {
    this.cursor = target;
    const marks = (["initial", "final"] as const).filter((mark) => target && this.automaton[mark].includes(target[0]));
    this.announcement = !target
      ? ""
      : target.length === 2
        ? `Transition from ${target[0]} to ${target[1]} by ${labelsBetween(this.automaton, ...target)}`
        : [`State ${target[0]}`, ...marks].join(", ");
  }

  #freePlace(): Point {
    const from = this.placeOf(this.selectedStates[0] ?? this.automaton.states.at(-1) ?? "");
    for (let attempt = 0; ; attempt++) {
      const place = shifted(
        from,
        ([0, 1, -1, 2][attempt % 4] as number) * (Math.PI / 2),
        130 * (1 + Math.floor(attempt / 4)),
      );
      if (this.positions.every(([, at]) => distance(at, place) > 90))
        return [Math.round(place[0]), Math.round(place[1])];
    }
  }
}
