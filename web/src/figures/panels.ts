/**
 * <ap-panels> is the stage: it shows figures together, and a board if it is given one. Pointing at a state lights the
 * states that it came from or gave rise to, and its rectangle.
 */
import { html, nothing, type PropertyValues } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Figure, Written } from "#api";
import {
  type Act,
  type Box,
  IN_A_PAGE,
  isPicture,
  LEAST_HEIGHT,
  ON_A_PHONE,
  ON_A_SCREEN,
  type Point,
  PROJECTED,
  type Setting,
  type Shown,
  type Staging,
  staged,
} from "#drawing";
import { Query } from "../services/query.ts";
import { define, LightElement, properties } from "../widgets/light-element.ts";
import { Measured } from "../widgets/measured.ts";
import "./figure.ts";
import { boardView } from "./board.ts";
import { Colours } from "./colours.ts";
import type { FigureView } from "./figure.ts";
import { layOutFigure } from "./pictures.ts";

const namesIn = (figure: Figure) =>
  "states" in figure ? figure.states : figure.kind === "relation" ? figure.rectangles.map(({ name = "" }) => name) : [];

/** The items of `other` that go with one item of `pointed`. */
function linked(pointed: Shown, item: number, other: Shown): number[] {
  const origins = (child: Shown, parent: Shown) =>
    child.figure.sources?.filter(({ figure }) => figure === parent.id).map((source) => source.origins) ?? [];
  const byName = (pointed.figure.kind === "relation") !== (other.figure.kind === "relation");
  return [
    ...(pointed === other ? [item] : []),
    ...origins(pointed, other).flatMap((all) => all[item] ?? []),
    ...origins(other, pointed).flatMap((all) => all.flatMap((states, state) => (states.includes(item) ? [state] : []))),
    ...(byName
      ? namesIn(other.figure).flatMap((name, at) => (name === namesIn(pointed.figure)[item] ? [at] : []))
      : []),
  ];
}

const SENTENCE_HEIGHT = 150;
const NARROW = 440;

/** A height in pixels, where the page gives one, spares the browser laying the box out many times. */
function placed({ left, top, right, bottom }: Box, [width, height]: Point, isHeightGiven: boolean): string {
  const percent = (length: number, whole: number) => `${((100 * length) / whole).toFixed(2)}%`;
  const down = (length: number) => (isHeightGiven ? `${length.toFixed(2)}px` : percent(length, height));
  const across = `left: ${percent(left, width)}; right: ${percent(width - right, width)};`;
  const borders = `border-width: ${Number(top > 0)}px 0 0 ${Number(left > 0)}px;`;
  return `top: ${down(top)}; height: ${down(bottom - top)}; ${across} ${borders}`;
}

/** What is on the stage. It stays until what comes next has its places. */
interface Cast {
  pictures: Shown[];
  insets: number;
  written?: Written;
}

export class Panels extends LightElement {
  static override properties = properties(
    "panels",
    "insets",
    "act",
    "written",
    "isEdited",
    "litName",
    "pointed",
    "chosen",
  );
  declare panels: Shown[];
  /** The automata that the one panel was made from, shown if there is room. */
  declare insets?: Shown[];
  /** All that will be shown in the places of these panels, so that the room is shared once. */
  declare act?: Act;
  declare written?: Written;
  /** Whether new panels are the old ones after an edit, and not the next step. */
  declare isEdited?: boolean;
  /** A state to light from outside, such as from a row of a table. */
  declare litName?: string;
  declare pointed?: { shown: Shown; item: number };
  /** The folded picture that was asked for. */
  declare chosen?: number;

  readonly #colours = new Colours();
  readonly #box = new Measured(this, ".figures");
  readonly #staging = new Query<Staging & { act: Act }>(this);
  #ownAct: Act = { places: [], boards: [] };
  #known?: { size?: Point; act: Act; setting: Omit<Setting, "layOut"> };
  #cast: Cast = { pictures: [], insets: 0 };
  /** From step to step the height only grows, so that the controls under it stay where the pointer is. */
  #tallest = { width: 0, height: 0 };

  get #pictures(): Shown[] {
    return [...(this.insets ?? []), ...this.panels.filter(isPicture)];
  }

  /** The most to ask for where nothing sets the height. On a phone, a step's sentence should stay in sight. */
  get #freeHeight(): number {
    const page = this.closest("ap-stepper")?.closest(".app");
    const top = this.querySelector(".figures")?.getBoundingClientRect().top ?? 0;
    const left = page ? innerHeight - top - page.scrollTop - SENTENCE_HEIGHT : Infinity;
    return Math.round(Math.max(300, Math.min(560, innerHeight * 0.6, left)) / 20) * 20;
  }

  #setting([width, height]: Point): Omit<Setting, "layOut"> {
    const style = getComputedStyle(this);
    const shrinks = style.getPropertyValue("--_fills") !== "1" && !style.getPropertyValue("--automata-height");
    const usual = width < NARROW ? ON_A_PHONE : shrinks ? IN_A_PAGE : ON_A_SCREEN;
    const aim = this.closest(".presenting") && width > 1500 ? PROJECTED : usual;
    const most = this.closest(".presenting") ? PROJECTED.most : aim.most;
    return { room: [width, shrinks ? this.#freeHeight : height], aim: { ...aim, most }, shrinks, chosen: this.chosen };
  }

  protected override willUpdate(changed: PropertyValues): void {
    const pictures = this.#pictures;
    if (
      pictures.length !== this.#ownAct.places.length ||
      pictures.some((shown, at) => shown !== this.#ownAct.places[at]?.[0])
    )
      this.#ownAct = { places: pictures.map((shown) => [shown]), boards: [] };
    if (changed.has("act") && changed.get("act")) this.chosen = undefined;
    const [act, { size }] = [this.act ?? this.#ownAct, this.#box];
    if (!size?.[0] && (pictures.length > 0 || this.written)) return;
    // To read a style makes the browser lay the page out, so it is not done for a step, a pointer or an edit.
    const isSame = this.#known?.size === size && this.#known?.setting.chosen === this.chosen;
    if (!this.#known || !isSame || (this.#known.setting.shrinks && act !== this.#known.act))
      this.#known = { size, act, setting: this.#setting(size ?? [0, 0]) };
    const { setting } = this.#known;
    this.#staging.ask([act, JSON.stringify(setting)], async ({ signal }) => {
      const views = [...this.querySelectorAll<FigureView>(".figures > ap-figure")];
      const before = (place: number) => (this.isEdited ? views.at(place - act.places.length) : undefined);
      const layOut = (shown: Shown, place: number) => {
        const view = before(place);
        const previous = view?.shown.figure === shown.figure ? undefined : view?.scene;
        // A figure that cannot be laid out says why itself.
        return layOutFigure(shown, signal, previous).catch(() => signal?.throwIfAborted() as undefined);
      };
      const staging = await staged(act, { ...setting, layOut });
      // To have a picture whole is worth scrolling to its sentence.
      const room: Point = [setting.room[0], Math.min(560, innerHeight * 0.7)];
      const taller =
        staging.isCut &&
        setting.shrinks &&
        room[1] > setting.room[1] &&
        (await staged(act, { ...setting, room, layOut }));
      return { ...(taller && !taller.isCut ? taller : staging), act };
    });
    const { answer } = this.#staging;
    const isFolded = answer?.places.includes(undefined);
    if (answer?.act === act)
      this.#cast = {
        pictures: pictures.map((shown) => (isFolded && shown.joint ? shown.joint : shown)),
        insets: this.insets?.length ?? 0,
        written: this.written,
      };
  }

  #placed(box: Box): string {
    return placed(box, this.#staging.answer?.size ?? [1, 1], !this.#known?.setting.shrinks);
  }

  #figure(shown: Shown, colours?: Map<string, number>, at = -1) {
    const { pictures, insets } = this.#cast;
    const staging = this.#staging.answer;
    const [place, isInset] = [staging?.places[at], at >= 0 && at < insets];
    const isCurrent = this.pointed && [...this.panels, ...pictures].includes(this.pointed.shown);
    const named = isInset ? [] : namesIn(shown.figure).flatMap((name, item) => (name === this.litName ? [item] : []));
    const items = isCurrent && this.pointed ? linked(this.pointed.shown, this.pointed.item, shown) : named;
    const point = ({ detail }: CustomEvent<number | null>) => {
      if ((detail ?? undefined) !== this.pointed?.item || this.pointed?.shown !== shown)
        this.pointed = detail == null ? undefined : { shown, item: detail };
    };
    const marks = [...(shown.marks ?? []), { role: "focus" as const, items, edges: [] }];
    const style = place && staging ? this.#placed(place.box) : "";
    return html`<ap-figure class=${isInset ? "inset" : ""} ?hidden=${at >= 0 && !place} .style=${style}
      .shown=${{ ...shown, ...place?.layout, marks, colours }} .cue=${shown}
      .mostScale=${place?.scale} .isInset=${isInset} .isEdited=${this.isEdited} @point=${point}></ap-figure>`;
  }

  #board() {
    const [{ written, pictures }, staging] = [this.#cast, this.#staging.answer];
    if (!written || !staging?.board) return nothing;
    const { box, text, blocks } = staging.board;
    const figures = pictures.map(({ figure }) => figure);
    return html`<div class="easel" .style=${`${this.#placed(box)} --_board-text: ${text.toFixed(2)}px`}>
      ${boardView(written, figures, blocks)}
    </div>`;
  }

  /** A button for each picture, where some are folded away. */
  #tabs() {
    const { pictures } = this.#cast;
    const places = this.#staging.answer?.places ?? [];
    if (pictures.length < 2 || (places.every(Boolean) && this.chosen === undefined)) return nothing;
    const tab = (_: Shown, at: number) => {
      const name =
        this.#pictures[at]?.caption ??
        (at === pictures.length - 1 ? "Result" : pictures.length > 2 ? `Input ${at + 1}` : "Input");
      const choose = () => {
        this.chosen = this.chosen === at ? undefined : at;
      };
      return html`<button aria-pressed=${!!places[at]} @click=${choose}>${name}</button>`;
    };
    return html`<div class="choices folds" role="group" aria-label="Pictures">${pictures.map(tab)}</div>`;
  }

  #height(): string {
    const [width = 0, height = 0] = this.#staging.answer?.size ?? [];
    const before = width === this.#tallest.width && !this.isEdited ? this.#tallest.height : LEAST_HEIGHT;
    this.#tallest = { width, height: Math.max(before, height) };
    return height ? `--_natural-height: ${this.#tallest.height}px` : "";
  }

  override render() {
    const { pictures } = this.#cast;
    const relations = pictures.filter(({ figure }) => figure.kind === "relation");
    const colours = this.#colours.of(new Set(relations.flatMap(({ figure }) => namesIn(figure))));
    const slot = (shown: Shown, at: number) => {
      const later = pictures.slice(at).filter(({ figure }) => figure.kind === shown.figure.kind);
      return `${shown.figure.kind} ${later.length}`;
    };
    const figures = repeat(pictures, slot, (shown, at) => this.#figure(shown, colours, at));
    const isEmpty = this.#pictures.length === 0 && !this.written;
    const { answer, failure, isPending } = this.#staging;
    const isBusy = !isEmpty && (isPending || !(answer ?? failure));
    return html`${this.panels.filter((shown) => !isPicture(shown)).map((shown) => this.#figure(shown))}
      <div class="figures" ?hidden=${isEmpty} aria-busy=${isBusy} .style=${this.#height()}>
        ${this.#board()}${failure ? html`<p class="placeholder">${failure.message}</p>` : figures}
      </div>
      ${this.#tabs()}`;
  }
}

define("ap-panels", Panels);
