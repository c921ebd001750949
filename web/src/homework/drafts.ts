/** The teacher's sheets, kept in the browser as they are written. */
import { failureOf, isSameWork } from "#api";
import { freshId, hasSolutions, newSheet, readSheet, type Sheet, withSheetReadings, writeSheet } from "#homework";
import { discard, NOT_KEPT, namesUnder, put, take } from "../exercises/shelf.ts";
import { Afterwards } from "../services/afterwards.ts";
import { ask } from "../services/engine.ts";

/** The key of the sheet that was last worked on. */
const LATEST = "latest-sheet";

export interface Draft {
  /** Two drafts may be versions of one sheet, and then share its id. */
  key: string;
  sheet: Sheet;
}

export function teachersCopy(sheet: Sheet): Sheet {
  if (hasSolutions(sheet)) return sheet;
  throw new Error("This is the students' copy of the sheet, which has no solutions. Open your own copy.");
}

/** One that cannot be read is left where it is. */
function draftAt(key: string): Draft[] {
  try {
    return [{ key, sheet: readSheet(take(key) ?? "") }];
  } catch {
    return [];
  }
}

export class Drafts {
  current: Draft;
  notice?: string;
  /** What this tab last saw under the current key. */
  #seen?: string;
  readonly #fixing = new Afterwards();

  constructor(readonly onChange: () => void) {
    this.current = draftAt(take(LATEST) ?? "")[0] ?? { key: `sheet/${freshId()}`, sheet: newSheet() };
    this.#seen = take(this.current.key);
  }

  /** The current one first. */
  get all(): Draft[] {
    const others = namesUnder("sheet").filter((key) => key !== this.current.key);
    return [this.current, ...others.flatMap(draftAt).sort((x, y) => x.sheet.title.localeCompare(y.sheet.title))];
  }

  choose(draft: Draft): void {
    this.current = draft;
    this.#seen = take(draft.key);
    this.notice = undefined;
    put(LATEST, draft.key);
    this.onChange();
  }

  /** A sheet from elsewhere never replaces one that is kept. */
  add(sheet: Sheet): void {
    const same = this.all.find((draft) => isSameWork(writeSheet(draft.sheet), writeSheet(sheet)));
    this.choose(same ?? { key: `sheet/${freshId()}`, sheet });
    this.change(sheet);
  }

  change(sheet: Sheet): void {
    const isTaken = !isSameWork(take(this.current.key), this.#seen);
    const key = isTaken ? `sheet/${freshId()}` : this.current.key;
    this.current = { key, sheet };
    this.#seen = writeSheet(sheet);
    const isKept = put(key, this.#seen) && put(LATEST, key);
    if (isTaken) this.notice = "Another tab has changed this sheet. Both versions are kept.";
    else if (!isKept || this.notice === NOT_KEPT) this.notice = isKept ? undefined : NOT_KEPT;
    this.onChange();
    this.#fixing.soon(async () => {
      const text = writeSheet(await withSheetReadings(ask, sheet));
      if (isKept && take(key) === writeSheet(sheet)) put(key, text);
    });
  }

  remove(): void {
    discard(this.current.key);
    this.choose(this.all[1] ?? { key: `sheet/${freshId()}`, sheet: newSheet() });
  }

  /** Whatever goes wrong becomes the notice. */
  async attempt(action: () => unknown): Promise<void> {
    try {
      await action();
    } catch (error) {
      this.notice = failureOf(error).message;
      this.onChange();
    }
  }
}
