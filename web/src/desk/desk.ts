/** The workspace that is open: its history, its saving, and what there is to tell the person about either. */

import {
  dependants,
  failureOf,
  type Item,
  type Kind,
  MAX_ITEMS,
  type Options,
  operations,
  selectedItem,
  type Workspace,
  withChange,
  withItem,
  withReadings,
} from "#api";
import { Afterwards } from "../services/afterwards.ts";
import { ask } from "../services/engine.ts";
import { History } from "./history.ts";
import { partnerFor, summaryOf } from "./kinds.ts";
import { FULL, Storage } from "./storage.ts";

/** What an operation needs before it can show anything. */
const STARTING_OPTIONS: Record<string, (kind?: Kind) => Options> = {
  accepts: (kind) => (kind === "tree" ? {} : kind === "buchi" ? { word: "", loop: "a" } : { word: "" }),
  predict: () => ({ word: "" }),
  pathway: () => ({ word: "" }),
  add: () => ({ label: "a" }),
  "least-block-length": () => ({ unbounded: true }),
  decompose: () => ({ form: "min" }),
};

export class Desk {
  history: History;
  notices: string[] = [];
  readonly storage?: Storage;
  /** Whether there is work that would be lost with the page. */
  isUnsaved = false;
  /** How many workspaces have been opened. */
  opened = 0;
  /** The title of the example that is open, if it is one. Once changed, it is someone's own, and is renamed. */
  example?: string;
  /** Whether that example was asked for, and is not just what the page opens on. */
  isChosen = false;
  /** Whether it came by a link, which is then its address. */
  isAsLinked = false;
  /** For each object, the step at which its construction was left. */
  steps = new Map<string, number>();
  /** An edit is saved at once, and its reading once the engine has made it. */
  readonly #fixing = new Afterwards();

  constructor(
    workspace: Workspace,
    isSaved: boolean,
    readonly onChange: (isEdit: boolean) => void,
  ) {
    this.history = new History(workspace);
    if (isSaved) this.storage = new Storage((message) => this.notify(message));
  }

  get workspace(): Workspace {
    return this.history.present;
  }

  notify(message: string): void {
    if (!this.notices.includes(message)) this.notices = [...this.notices.slice(-4), message];
    this.onChange(false);
  }

  /** Whatever goes wrong becomes a notice. */
  async attempt(action: () => unknown): Promise<void> {
    try {
      await action();
    } catch (error) {
      this.notify(failureOf(error).message);
    }
  }

  dismiss(message: string): void {
    this.notices = this.notices.filter((other) => other !== message);
    this.onChange(false);
  }

  /** Opens another workspace. What was open stays saved as it was; where nothing is saved, Undo leads back to it. */
  open(
    workspace: Workspace,
    key?: string,
    facts: Partial<Pick<Desk, "example" | "isChosen" | "isAsLinked" | "steps">> = {},
  ): void {
    if (this.storage && !this.isUnsaved) this.history = new History(workspace);
    else this.history.push(workspace);
    if (!key) this.storage?.detach();
    this.notices = [];
    Object.assign(this, { example: undefined, isChosen: false, isAsLinked: false, steps: new Map() }, facts);
    this.opened++;
    this.onChange(false);
  }

  openExample(workspace: Workspace): void {
    this.open(workspace, undefined, { example: workspace.title, isChosen: true });
  }

  /** Comes back to a place, in the workspace that is open or in another. */
  goTo(
    workspace: Workspace,
    place: { steps: Map<string, number>; isSaved: boolean; isChosen: boolean; isSame: boolean },
  ): void {
    const { steps, isSaved, isChosen, isSame } = place;
    if (isSame) {
      Object.assign(this, { steps, isChosen });
      this.look(workspace);
    } else {
      this.open(workspace, isSaved ? this.storage?.key : undefined, {
        steps,
        isChosen,
        example: isSaved ? undefined : workspace.title,
      });
    }
  }

  /** Goes to the next or the previous page of a lesson, or with `orObject` of any workspace. Returns whether it did. */
  turnPage(by: number, orObject = false): boolean {
    const { workspace } = this;
    const current = selectedItem(workspace);
    const pages = workspace.items.filter((item) => (current.note ? item.note : orObject));
    const next = workspace.exercise ? undefined : pages[pages.indexOf(current) + by];
    if (next) this.look({ ...workspace, selected: next.name });
    return !!next;
  }

  change(workspace: Workspace, burst?: string): void {
    const isExample = workspace.title === this.example && !workspace.exercise;
    this.history.push(isExample ? { ...workspace, title: `${workspace.title} (edited)` } : workspace, burst);
    this.#save();
  }

  /** A change of what is looked at, which is not worth an undo, nor a new saved workspace. */
  look(workspace: Workspace): void {
    this.history.present = workspace;
    this.onChange(false);
  }

  /** An exercise has its own undo, so its answer is saved without one. */
  keepAnswer(answer: Item): void {
    this.history.present = { ...this.workspace, answer };
    this.#save();
  }

  travel(move: "undo" | "redo"): void {
    const before = this.workspace;
    this.history[move]();
    if (this.workspace !== before) this.#save();
  }

  edit(changes: Partial<Item>, burst?: string, name = selectedItem(this.workspace).name): void {
    for (const outdated of changes.source ? dependants(this.workspace, name) : []) this.steps.delete(outdated);
    this.change(withChange(this.workspace, name, changes), burst && `${name} ${burst}`);
  }

  add(item: Omit<Item, "name">): void {
    const { workspace, example } = this;
    const isOwn = item.source.type !== "derived" && [example, `${example} (edited)`].includes(workspace.title);
    const named = item.source.type === "expression" ? "expression" : summaryOf({ name: "", ...item });
    const title = isOwn ? `My ${named}` : workspace.title;
    if (workspace.items.length < MAX_ITEMS) this.change(withItem({ ...workspace, title }, item));
    else this.notify(`A workspace holds at most ${MAX_ITEMS} objects. Delete some, or start a new workspace.`);
  }

  /** Applies an operation to the selected object, or goes to where that has been done. */
  derive(op: string, kind: Kind | undefined, options = STARTING_OPTIONS[op]?.(kind)): void {
    const { workspace } = this;
    const first = selectedItem(workspace);
    const wanted = operations.find(({ name }) => name === op)?.inputs ?? [];
    const second = partnerFor(workspace, first, wanted[1] ?? []);
    const source = { type: "derived" as const, op, inputs: [first.name, second.name].slice(0, wanted.length), options };
    const done = workspace.items.find((item) => JSON.stringify(item.source) === JSON.stringify(source));
    if (done) this.look({ ...workspace, selected: done.name });
    else this.add({ source });
  }

  /** With room made, what could not be saved is saved now. */
  forget(key: string): void {
    this.storage?.remove(key);
    if (this.isUnsaved) this.#save();
  }

  #save(): void {
    this.isUnsaved = !this.storage?.save(this.workspace);
    if (!this.isUnsaved) this.notices = this.notices.filter((notice) => notice !== FULL);
    this.onChange(true);
    const { workspace, storage } = this;
    if (storage && !this.isUnsaved)
      this.#fixing.soon(async () => storage.amend(workspace, await withReadings(ask, workspace)));
  }
}
