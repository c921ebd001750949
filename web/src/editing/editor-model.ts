/** What the editor's pointer, keys and buttons all do: select, change, and ask for a label. It has no DOM. */
import { type Meant, type Positions, resolved, type WordAutomaton } from "#api";
import { clearance, distance, type Point, type Scene, shifted } from "#drawing";
import { positionsIn } from "../figures/pictures.ts";
import { withMeaning } from "../services/labels.ts";
import { labelsBetween, toggled, unusedState, withLabels, withoutStates, withState, withStateName } from "./edits.ts";
import { keyOf, type Overlay, type Target, targetsIn } from "./overlay.ts";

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
  scene?: Scene;
  selection: Target[] = [];
  cursor?: Target;
  pull?: Overlay["pull"];
  marquee?: Overlay["marquee"];
  prompt?: Prompt;
  /** The state that a transition is being made from, until its target is chosen. */
  connecting?: string;
  announcement = "";

  constructor(readonly save: (automaton: WordAutomaton, positions?: Positions) => void) {}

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
      this.editLabels(this.connecting, target[0]);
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
    this.#commit(withState(this.automaton, name), [...this.positions, [name, at]]);
    this.select([name]);
  }

  startTransition(): void {
    this.connecting = this.selectedStates[0];
    this.announcement =
      this.connecting === undefined ? "Select a state first." : `From ${this.connecting}. Choose the target.`;
  }

  /** A target that is a place becomes a state if the label is accepted. Old labels stay, unless `anew`. */
  editLabels(from: string, target: string | Point, anew = false): void {
    const to = typeof target === "string" ? target : unusedState(this.automaton);
    const [start, end] = [this.placeOf(from), typeof target === "string" ? this.placeOf(to) : target];
    const drawn = this.scene?.edges.find(
      (edge) => this.scene?.nodes[edge.from]?.name === from && this.scene.nodes[edge.to]?.name === to,
    );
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
      accept: (text) => (text.trim() === "" && drawn ? use([]) : withMeaning(text.trim() || "ε", use)),
    };
  }

  rename(target = this.cursor ?? this.selection[0]): void {
    if (target?.length === 2) this.editLabels(...target, true);
    if (target?.length !== 1) return;
    const [old] = target;
    const accept = (text: string) => {
      const name = text.trim();
      this.#commit(
        withStateName(this.automaton, old, name),
        this.positions.map(([q, at]) => [q === old ? name : q, at]),
      );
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

  nudge([dx, dy]: Point): void {
    const moved = this.selectedStates;
    if (moved.length > 0)
      this.move(this.positions.map(([q, [x, y]]) => [q, moved.includes(q) ? [x + dx, y + dy] : [x, y]]));
  }

  move(positions: Positions): void {
    this.#commit(this.automaton, positions);
  }

  /** Its own copy changes at once, so that quick keys build on each other while the layout catches up. */
  #commit(automaton: WordAutomaton, positions: Positions): void {
    this.automaton = automaton;
    this.positions = positions;
    this.save(automaton, positions);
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
