/**
 * Workspaces in the browser's storage, each under a key of its own. A tab writes only over what it has itself read or
 * written; if another tab got there first, it goes on under a new key. What cannot be read is never touched.
 */

import { deserialize, isSameWork, serialize, type Workspace } from "#api";

const PREFIX = "automata-playground/workspace/";
const THIS_TAB = "automata-playground/open";

export interface Saved {
  key: string;
  savedAt: number;
  workspace?: Workspace;
  fault?: string;
}

function read(key: string): Saved {
  const text = localStorage.getItem(key) ?? "";
  const savedAt = Number(/"savedAt":(\d+)\}$/.exec(text)?.[1] ?? 0);
  try {
    return { key, savedAt, workspace: deserialize(text, "A saved workspace") };
  } catch (error) {
    return { key, savedAt, fault: (error as Error).message };
  }
}

const stamped = (workspace: Workspace, savedAt: number) => `${serialize(workspace).slice(0, -1)},"savedAt":${savedAt}}`;

const FORBIDDEN =
  "This browser does not let the page store anything, so your work will not be kept. Save it as a file or a link.";
export const FULL =
  "The browser's storage is full, so your latest changes are not kept. Save them as a file, or delete a workspace.";

export class Storage {
  key?: string;
  #written: string | null = null;
  #saved?: { workspace: Workspace; savedAt: number };

  constructor(readonly report: (message: string) => void) {}

  /** The latest first. */
  list(): Saved[] {
    try {
      return Object.keys(localStorage)
        .filter((key) => key.startsWith(PREFIX))
        .map(read)
        .sort((a, b) => b.savedAt - a.savedAt);
    } catch {
      this.report(FORBIDDEN);
      return [];
    }
  }

  /** What this tab had open before it was reloaded, or else the latest. */
  resume(): Workspace | undefined {
    const all = this.list();
    const saved =
      all.length === 0 ? undefined : (all.find(({ key }) => key === sessionStorage.getItem(THIS_TAB)) ?? all[0]);
    if (saved?.fault) this.report(saved.fault);
    return saved?.workspace && this.open(saved.key);
  }

  open(key: string): Workspace | undefined {
    this.key = key;
    this.#written = localStorage.getItem(key);
    this.#saved = undefined;
    sessionStorage.setItem(THIS_TAB, key);
    return read(key).workspace;
  }

  /** The next save will be of a new workspace. */
  detach(): void {
    this.key = undefined;
  }

  /** Returns whether it worked. */
  save(workspace: Workspace): boolean {
    try {
      const stored = this.key && localStorage.getItem(this.key);
      const isTaken = stored && !isSameWork(stored, this.#written);
      if (isTaken) this.report("Another tab has changed this workspace. Both versions are kept, under Workspaces.");
      const key =
        this.key && !isTaken
          ? this.key
          : `${PREFIX}${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
      this.#saved = { workspace, savedAt: Date.now() };
      const text = stamped(workspace, this.#saved.savedAt);
      localStorage.setItem(key, text);
      this.key = key;
      this.#written = text;
      sessionStorage.setItem(THIS_TAB, key);
      return true;
    } catch (error) {
      this.report((error as Error).name === "QuotaExceededError" ? FULL : FORBIDDEN);
      return false;
    }
  }

  /** Adds the readings to what was last saved, unless that has changed. If there is no room, it stays as it is. */
  amend(saved: Workspace, fixed: Workspace): void {
    try {
      const { key } = this;
      if (!key || fixed === saved || this.#saved?.workspace !== saved || localStorage.getItem(key) !== this.#written)
        return;
      const text = stamped(fixed, this.#saved.savedAt);
      localStorage.setItem(key, text);
      this.#written = text;
    } catch {}
  }

  remove(key: string): void {
    localStorage.removeItem(key);
  }
}
