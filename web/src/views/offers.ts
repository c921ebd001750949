/**
 * <ap-offers> shows the doubts about the texts that an object is made from, where those are out of sight. In an embed
 * it shows all of them, and elsewhere only what an earlier release read otherwise. It emits "edit", with the
 * text's name.
 */
import { html } from "lit";
import {
  type Input,
  type Item,
  inputFor,
  isCheck,
  isTyped,
  narrowedTo,
  type Options,
  readingOf,
  remarksOn,
  type Warning,
  type Workspace,
} from "#api";
import { ask } from "../services/engine.ts";
import { Query } from "../services/query.ts";
import type { JobOptions } from "../services/worker-queue.ts";
import { define, LightElement, properties } from "../widgets/light-element.ts";
import { warningsView, withOptions } from "./remarks.ts";

/** A longer text is no one's typing, and is not worth a second reading. */
const LONGEST_TEXT = 2 ** 20;

const remarks = new WeakMap<Input, Warning[]>();

/** Those on a text, and on all the texts among the inputs of a request. */
export async function remarksWithin(input: Input, job: JobOptions): Promise<Warning[]> {
  if ("op" in input) {
    const inputs = isCheck(input.op) ? [] : input.inputs;
    return (await Promise.all([...new Set(inputs)].map((each) => remarksWithin(each, job)))).flat();
  }
  if ("text" in input && input.text.length > LONGEST_TEXT) return [];
  if (isTyped(input) && !remarks.has(input)) remarks.set(input, await remarksOn((request) => ask(request, job), input));
  return remarks.get(input) ?? [];
}

export class Offers extends LightElement {
  static override properties = properties("workspace", "item", "isEmbedded", "shownError");
  declare workspace: Workspace;
  declare item: Item;
  declare isEmbedded?: boolean;
  /** The message of an error that stands above, and is not said again. */
  declare shownError?: string;

  readonly #query = new Query<[Item, Warning[]][]>(this);
  readonly #dismissed = new Set<string>();

  protected override willUpdate(): void {
    const { workspace, item, isEmbedded } = this;
    this.#query.ask([inputFor(workspace, item)], async (job) => {
      const found: [Item, Warning[]][] = [];
      for (const each of narrowedTo(workspace, item.name).items) {
        const input = inputFor(workspace, each);
        // Whoever fixed the reading of an embed has seen its doubts.
        if (!isTyped(input) || (isEmbedded && readingOf(input))) continue;
        found.push([each, (await remarksWithin(input, job)).filter(({ isFormer }) => isFormer || isEmbedded)]);
      }
      return found;
    });
  }

  override render() {
    const dismiss = (messages: string[]) => {
      for (const message of messages) this.#dismissed.add(message);
      this.requestUpdate();
    };
    const offers = (this.#query.isCurrent ? (this.#query.answer ?? []) : []).map(([{ name, source }, warnings]) => {
      const isShort = "text" in source && source.text.length <= 40 && !source.text.includes("\n");
      const place = !this.isEmbedded ? `In ${name}: ` : isShort ? `In “${source.text}”: ` : "";
      const said = (message: string) => (message === this.shownError ? "There is another way to read it." : message);
      const placed = warnings.map((warning) => ({ ...warning, message: place + said(warning.message) }));
      const reread = (options: Options) =>
        this.emit("edit", { name, changes: { source: withOptions(source, options) } });
      return warningsView(
        placed.filter(({ message }) => !this.#dismissed.has(message)),
        dismiss,
        reread,
      );
    });
    return html`${offers}`;
  }
}

define("ap-offers", Offers);
