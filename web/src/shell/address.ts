/**
 * Keeps the reader's place through a reload, Back and Forward. A page of the course has an address of its own. What an
 * address cannot hold, such as which saved copy is open, goes into the entry of the browser's history.
 */
import { selectedItem, type View, type Workspace } from "#api";
import type { Desk } from "../desk/desk.ts";
import { firstExample, lessonNamed, pagesOf } from "../gallery/index.ts";

interface Place {
  /** Of the saved workspace. */
  key?: string;
  selected?: string;
  views?: Record<string, View | undefined>;
  steps?: [string, number][];
}

/** Safari refuses more than a hundred entries in half a minute. */
const PAUSE = 350;

const isLessonAddress = (hash: string) => hash.startsWith("#lesson=");
const withoutStep = (hash: string) => hash.replace(/&step=\d+$/, "");

export class Address {
  readonly #title = document.title;
  #timer?: number;

  constructor(readonly desk: Desk) {}

  /** The first screen keeps the bare address, and a link keeps its own until its workspace is changed. */
  get #hash(): string {
    const { workspace, steps, storage, isAsLinked } = this.desk;
    const item = selectedItem(workspace);
    const page = pagesOf(workspace).indexOf(item) + 1;
    if (isAsLinked && !storage?.key) return location.hash;
    if (!lessonNamed(workspace.lesson) || (workspace.lesson === firstExample.id && page <= 1 && !this.desk.isChosen))
      return "";
    const step = item.view === "steps" ? (steps.get(item.name) ?? 0) : 0;
    return `#lesson=${workspace.lesson}${page > 1 ? `&page=${page}` : ""}${step > 0 ? `&step=${step + 1}` : ""}`;
  }

  get #place(): Place {
    const { workspace, storage, steps } = this.desk;
    const views = Object.fromEntries(workspace.items.map(({ name, view }) => [name, view]));
    return { key: storage?.key, selected: workspace.selected, views, steps: [...steps] };
  }

  #write(how: "pushState" | "replaceState"): void {
    try {
      history[how]({ place: this.#place }, "", location.pathname + location.search + this.#hash);
    } catch {}
  }

  /** After any change. Another page of the course gets an entry of its own. */
  keep(isSoon = false): void {
    clearTimeout(this.#timer);
    const [hash, { workspace }] = [this.#hash, this.desk];
    const names = [selectedItem(workspace).title, workspace.title, this.#title];
    document.title = isLessonAddress(hash) ? names.filter(Boolean).join(" · ") : this.#title;
    const isTurned = withoutStep(hash) !== withoutStep(location.hash) && [hash, location.hash].some(isLessonAddress);
    const isAsItWas = hash === location.hash && JSON.stringify(history.state?.place) === JSON.stringify(this.#place);
    if (isAsItWas) return;
    if (isSoon) this.#timer = window.setTimeout(() => this.#write("replaceState"), PAUSE);
    else this.#write(isTurned ? "pushState" : "replaceState");
  }

  #saved(key?: string): Workspace | undefined {
    const { storage, workspace } = this.desk;
    if (!key || !storage) return undefined;
    return key === storage.key
      ? workspace
      : storage.list().some((each) => each.key === key)
        ? storage.open(key)
        : undefined;
  }

  /** Opens what the address and its entry name. Returns whether they name anything. */
  follow(): boolean {
    const { desk } = this;
    const parameters = new URLSearchParams(location.hash.slice(1));
    const place: Place = history.state?.place ?? {};
    const lesson = lessonNamed(parameters.get("lesson"));
    if (parameters.has("lesson") && !lesson) {
      desk.notify("This address names a lesson that does not exist.");
      return false;
    }
    const isHere = lesson && desk.workspace.lesson === lesson.id;
    const saved = this.#saved(place.key) ?? (isHere ? desk.workspace : undefined);
    const example = lesson ?? (history.state?.place && !place.key ? firstExample : undefined);
    const found = saved ?? example?.workspace;
    if (!found) return false;
    const page = lesson && (pagesOf(found)[Number(parameters.get("page") ?? 1) - 1] ?? found.items[0]);
    const steps = new Map(found === desk.workspace ? [...desk.steps, ...(place.steps ?? [])] : place.steps);
    if (page && parameters.has("step")) steps.set(page.name, Math.max(0, Number(parameters.get("step")) - 1) || 0);
    const items = found.items.map((item) =>
      place.views?.[item.name] ? { ...item, view: place.views[item.name] } : item,
    );
    const selected = place.selected ?? page?.name ?? found.selected;
    desk.goTo(
      { ...found, items, selected },
      { steps, isSaved: !!saved, isChosen: !!lesson, isSame: found === desk.workspace },
    );
    return true;
  }
}
