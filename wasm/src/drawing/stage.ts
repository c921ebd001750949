/**
 * The stage: the room is shared once for a whole act. Where the usual layouts come out small, each picture is laid out
 * again for rooms of other shapes. Only if that fails too are pictures folded away, or shown in part.
 */
import type { Act } from "./acts.ts";
import { type Aim, type Arrangement, arrangementOf, type Claim, type Form } from "./arrangement.ts";
import { type BoardForm, formsOfBoards } from "./board-size.ts";
import { type Box, type Point, sizeOf, unionOf } from "./geometry.ts";
import type { Scene } from "./scene.ts";
import { LEGIBLE, smallestText } from "./shapes.ts";
import { pictureOf, type Shown } from "./shown.ts";
import { FONT_SIZE } from "./typesetting.ts";

export interface Setting {
  room: Point;
  aim: Aim;
  /** Whether the height is only the most that may be asked for. */
  shrinks?: boolean;
  /** The place that must be shown, where some are folded away. */
  chosen?: number;
  /** Nothing for a figure that has no layout. */
  layOut(shown: Shown, place: number): Promise<Scene | undefined>;
}

export interface Staging {
  /** For each place that is not folded away: its box, the most that it is enlarged, and how its panels are laid out. */
  places: ({ box: Box; scale: number; layout: Pick<Shown, "room" | "bounds"> } | undefined)[];
  board?: { box: Box; text: number; blocks: number };
  size: Point;
  /** Whether something is shown only in part. */
  isCut?: boolean;
}

interface PictureForm extends Form {
  layout: Pick<Shown, "room" | "bounds">;
  smallest: number;
  isPlanned?: boolean;
}

/** The sizes of text to aim for: where the page gives the height, where the pictures do, and so on. */
export const ON_A_SCREEN: Aim = { least: 13.1, most: 23 };
export const IN_A_PAGE: Aim = { least: 13.1, most: 17 };
export const ON_A_PHONE: Aim = { least: 11.8, most: 17 };
export const PROJECTED: Aim = { least: 22.1, most: 46 };

/** In pixels: the strip of buttons to the right of a picture, and that with the picture's margins. */
export const BUTTONS = 26;
export const PICTURE_FRAME: Point = [BUTTONS + 14, 14];
/** Where the pictures set its height, a stage has at least this. */
export const LEAST_HEIGHT = 120;
const BOARD_FRAME: Point = [20, 6];
/** A picture that is shown in part needs this much width, or height, to be worth its place. */
const LEAST_ROOM: Point = [270, 150];
/** With text this much larger than it must be, other layouts are not looked for. */
const AMPLE = 1.12;
/** No other layout makes a picture so many times smaller in area. */
const MOST_GAINED = 3;

/** The place with the most kinds of mark, or else the last. */
function mainOf({ places }: Act): number {
  const kinds = ({ marks = [], isSpare }: Shown) => (isSpare ? -1 : new Set(marks.map(({ role }) => role)).size);
  const interest = places.map((panels) => (panels[0]?.present ? 9 : Math.max(...panels.map(kinds))));
  return interest.lastIndexOf(Math.max(...interest));
}

class Director {
  readonly #forms: PictureForm[][] = [];
  readonly #boardForms: BoardForm[];
  readonly main: number;

  constructor(
    readonly act: Act,
    readonly setting: Setting,
  ) {
    this.#boardForms = act.boards.length > 0 ? formsOfBoards(act.boards) : [];
    this.main = act.places[setting.chosen ?? -1] ? (setting.chosen as number) : mainOf(act);
  }

  /** Panels within one frame are seen through one window, wherever they stand. */
  #sharing(place: number): Shown[] {
    const { places } = this.act;
    const frame = places[place]?.[0]?.frame;
    return frame
      ? places.flat().flatMap((shown) => (shown.frame === frame ? [shown, shown.joint ?? []].flat() : []))
      : (places[place] ?? []);
  }

  async addForm(place: number, room?: Point): Promise<void> {
    const panels = this.#sharing(place).map((shown) => ({ ...shown, room }));
    const scenes = new Map<Shown["figure"], Scene | undefined>();
    for (const shown of panels)
      if (!scenes.has(shown.figure)) scenes.set(shown.figure, await this.setting.layOut(shown, place));
    const laid = [...scenes.values()].filter((scene) => !!scene);
    const bounds = laid.length > 1 ? unionOf(laid.map((scene) => scene.bounds)) : undefined;
    const pictures = panels.flatMap((shown) => pictureOf({ ...shown, bounds }, scenes.get(shown.figure)) ?? []);
    const smallest = Math.min(FONT_SIZE, ...pictures.map(smallestText));
    const [width, height] =
      pictures.length > 0 ? sizeOf(unionOf(pictures.map((picture) => picture.bounds))) : [260, 90];
    const forms = this.#forms[place] ?? [];
    const isPlanned = laid[0]?.isPlanned || (!room && panels.some(({ figure }) => figure.plan?.drawn));
    const favour = !room ? 1 : forms[0]?.isPlanned && !isPlanned ? 0.4 : 0.9;
    const size: Point = [width / smallest, Math.max(70, height) / smallest];
    this.#forms[place] = [...forms, { size, favour, layout: { room, bounds }, smallest, isPlanned }];
  }

  /** Each picture is laid out for a tall, a wide and an even share of the room, as large as its part of the whole. */
  async addOtherForms(open: number[]): Promise<void> {
    const { room, aim } = this.setting;
    const areaOf = (form?: Form) => (form ? form.size[0] * form.size[1] : 0);
    const whole = open.reduce((sum, place) => sum + areaOf(this.#forms[place]?.[0]), areaOf(this.#boardForms[0]));
    for (const place of open) {
      const usual = this.#forms[place]?.[0] as PictureForm;
      const [first] = this.act.places[place] ?? [];
      const isHopeless = areaOf(usual) * LEGIBLE ** 2 > MOST_GAINED * room[0] * room[1];
      if (!first || first.positions || !("states" in first.figure) || isHopeless) continue;
      const share = areaOf(usual) / whole;
      const frame = this.#claimOf(place).frame;
      const rooms = [0, 1, 0.5].map((tilt) => {
        const lengths = [room[0] * share ** (1 - tilt) - frame[0], room[1] * share ** tilt - frame[1]];
        return lengths.map((length) =>
          Math.max(120, Math.floor((length * usual.smallest) / aim.least / 20) * 20),
        ) as Point;
      });
      for (const each of rooms)
        if (this.#forms[place]?.every(({ layout }) => String(layout.room) !== String(each)))
          await this.addForm(place, each);
    }
  }

  #claimOf(place: number): Claim {
    const panels = this.act.places[place] ?? [];
    const caption = panels.some((shown) => shown.caption) ? 8 + 1.2 * this.setting.aim.least : 0;
    const frame = panels[0]?.frame;
    return {
      forms: this.#forms[place] ?? [],
      frame: [PICTURE_FRAME[0], PICTURE_FRAME[1] + caption],
      weight: place === this.main || frame ? 1 : 0.4,
      twin: frame,
    };
  }

  /** With `share` below 1, nothing asks for more than that part of the room, and what needs more is cut off. */
  arrange(open: number[], share = Infinity): Arrangement {
    const { room, aim, shrinks } = this.setting;
    const board: Claim[] =
      this.#boardForms.length > 0 ? [{ forms: this.#boardForms, frame: BOARD_FRAME, weight: 0.25 }] : [];
    const claims = [...open.map((place) => this.#claimOf(place)), ...board].map((claim) => {
      const most = ([0, 1] as const).map((axis) => (room[axis] * share - claim.frame[axis]) / LEGIBLE);
      const cut = ({ size, favour }: Form): Form => {
        const kept = size.map((length, axis) => Math.min(length, most[axis] as number)) as Point;
        return { size: kept, favour: (favour * kept[0] * kept[1]) / size[0] / size[1] };
      };
      return { ...claim, forms: claim.forms.map(cut) };
    });
    return arrangementOf(claims, room, share > 1 ? aim : { ...aim, least: LEGIBLE - 0.1 }, shrinks);
  }

  staging(open: number[], { boxes, forms, height }: Arrangement): Staging {
    const { room, aim } = this.setting;
    const textIn = (box: Box, { size }: Form, frame: Point) =>
      Math.min(...([0, 1] as const).map((axis) => (sizeOf(box)[axis] - frame[axis]) / size[axis]));
    const formAt = (place: number) => this.#forms[place]?.[forms[open.indexOf(place)] as number] as PictureForm;
    const scaleAt = (place: number) =>
      textIn(boxes[open.indexOf(place)] as Box, formAt(place), this.#claimOf(place).frame) / formAt(place).smallest;
    const [board, boardBox] = [this.#boardForms[forms[open.length] ?? -1], boxes[open.length]];
    const places = this.act.places.map(([first], place) => {
      if (!open.includes(place)) return undefined;
      // What is only referred to is not shown larger than what is in play, and twins are shown alike.
      const peers = open.filter(
        (other) => other === this.main || (first?.frame && this.act.places[other]?.[0]?.frame === first.frame),
      );
      const scale = Math.max(Math.min(...peers.map(scaleAt)), (aim.least * AMPLE) / formAt(place).smallest);
      return { box: boxes[open.indexOf(place)] as Box, scale, layout: formAt(place).layout };
    });
    const text = board && boardBox && Math.max(13, Math.min(aim.least * 1.25, textIn(boardBox, board, BOARD_FRAME)));
    return { places, board: text ? { box: boardBox, text, blocks: board.blocks } : undefined, size: [room[0], height] };
  }
}

export async function staged(act: Act, setting: Setting): Promise<Staging> {
  const { room, aim, chosen } = setting;
  const director = new Director(act, setting);
  const all = [...act.places.keys()];
  if (all.length + act.boards.length === 0) return { places: [], size: [room[0], 0] };
  for (const place of all) await director.addForm(place);
  const needed = all.filter((place) => place === director.main || !act.places[place]?.[0]?.isSpare);
  const attempt = async (open: number[], least: number, triesHard = true) => {
    let arrangement = director.arrange(open);
    if (triesHard && arrangement.text < aim.least * AMPLE) {
      await director.addOtherForms(open);
      arrangement = director.arrange(open);
    }
    return arrangement.text >= least ? director.staging(open, arrangement) : undefined;
  };
  const cropped = (open: number[]) => {
    const fits = (share: number) => director.arrange(open, share).text >= LEGIBLE - 0.1;
    const share = [1, 0.8, 0.65, 0.5, 0.4, 0.33, 0.25].find(fits) ?? 0.2;
    return { ...director.staging(open, director.arrange(open, share)), isCut: true };
  };
  // It is better to do without a spare picture than to rearrange what someone has drawn.
  const isDrawn = act.places.some(([first]) => first?.figure.plan?.drawn);
  const isRoomy = room[0] >= needed.length * LEAST_ROOM[0] && room[1] >= LEAST_ROOM[1];
  return (
    (needed.length < all.length && (await attempt(all, aim.least, act.boards.length > 0 && !isDrawn))) ||
    (await attempt(needed, LEGIBLE)) ||
    (isRoomy && chosen === undefined
      ? cropped(needed)
      : ((await attempt([director.main], LEGIBLE)) ?? cropped([director.main])))
  );
}
