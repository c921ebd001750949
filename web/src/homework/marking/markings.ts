/**
 * The teacher's markings, kept in the browser. A whole one may be large, and goes to IndexedDB. Her decisions must not
 * wait for that, so the marking without its papers also goes to the shelf, at once. Copies are merged, never replaced.
 */
import { createStore, del, get, type UseStore, update } from "idb-keyval";
import { failureOf } from "#api";
import { type Decisions, merged, readMarking, type SheetMarking, writeMarking } from "#homework";
import { discard, namesUnder, put, take } from "../../exercises/shelf.ts";

const LATEST = "latest-marking";
const NOT_KEPT =
  "This browser's storage is full or forbidden. Save the marking as a file, or it is lost when the page closes.";
const NO_PAPERS = "The browser has dropped this marking's files. Drop the download again: your changes are kept.";
const WHAT = "The marking that is kept in this browser";

const keyOf = (id: string) => `marking/${id}`;
const withStored = (marking: SheetMarking, text?: string) =>
  text ? merged(marking, readMarking(text, WHAT)) : marking;

export class Markings {
  current?: SheetMarking;
  notice?: string;
  #store?: UseStore;
  /** Counts the times that another was opened, so that one which was slow to load does not come after it. */
  #turn = 0;

  constructor(readonly onChange: () => void) {}

  get #database(): UseStore {
    this.#store ??= createStore("automata-playground", "markings");
    return this.#store;
  }

  /** Without their papers. The one that was last open comes first. One that cannot be read is left where it is. */
  get all(): SheetMarking[] {
    const heads = namesUnder("marking").flatMap((key) => {
      try {
        return readMarking(take(key) ?? "");
      } catch {
        return [];
      }
    });
    const latest = take(LATEST);
    return heads.sort((x, y) => Number(y.id === latest) - Number(x.id === latest) || y.markedAt - x.markedAt);
  }

  async #whole(id: string): Promise<string | undefined> {
    try {
      return await get(id, this.#database);
    } catch {
      return undefined;
    }
  }

  #show(marking?: SheetMarking): void {
    this.current = marking;
    if (marking) put(LATEST, marking.id);
    this.onChange();
  }

  close(): void {
    this.#turn++;
    this.notice = undefined;
    this.#show();
  }

  /** Also takes up what another tab has done to the one that is open. */
  async open(head: SheetMarking): Promise<void> {
    const turn = ++this.#turn;
    const text = await this.#whole(head.id);
    if (turn !== this.#turn) return;
    this.#guarded(() => {
      const own = this.current?.id === head.id ? this.current : undefined;
      const marking = withStored(withStored(own ?? head, text), take(keyOf(head.id)));
      if (!own) this.notice = text ? undefined : NO_PAPERS;
      this.#show(marking);
    });
  }

  #guarded(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.notice = failureOf(error).message;
      this.onChange();
    }
  }

  #shelve(marking: SheetMarking): void {
    this.current = marking;
    this.#guarded(() => {
      const all = withStored(marking, take(keyOf(marking.id)));
      if (!put(keyOf(all.id), writeMarking({ ...all, papers: [] }))) this.notice = NOT_KEPT;
      this.#show(all);
    });
  }

  decide(change: (decisions: Decisions) => Decisions): void {
    if (this.current) this.#shelve({ ...this.current, decisions: change(this.current.decisions) });
  }

  /** Opens it, with whatever has been decided in the meantime. */
  async keep(given: SheetMarking): Promise<void> {
    let marking = given;
    let notice: string | undefined;
    const join = (text?: string) => {
      marking = withStored(given, text);
      return writeMarking(marking);
    };
    try {
      await update<string>(given.id, join, this.#database);
    } catch {
      notice = NOT_KEPT;
    }
    this.#turn++;
    this.notice = notice;
    this.#shelve(this.current?.id === given.id ? merged(marking, this.current) : marking);
  }

  async remove({ id }: SheetMarking): Promise<void> {
    discard(keyOf(id));
    this.close();
    if (await this.#whole(id)) await del(id, this.#database);
  }
}
