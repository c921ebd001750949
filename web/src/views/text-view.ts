/** <ap-text> is an object in the text form. Typing in it emits "edit". */
import { html } from "lit";
import { type Failure, type Input, looksLikeSchema, type Source } from "#api";
import { withComments } from "../editing/comments.ts";
import { run } from "../services/engine.ts";
import { Query } from "../services/query.ts";
import { field } from "../widgets/field.ts";
import { define, LightElement, properties } from "../widgets/light-element.ts";
import { statusOf } from "../widgets/parts.ts";

export class TextView extends LightElement {
  static override properties = properties("source", "input", "failure");
  declare source: Source;
  declare input: Input;
  declare failure?: Failure;

  readonly #written = new Query<string>(this);

  /** The text as it was typed. A file in another format is shown in ours, unless it cannot be read. */
  get #typed(): string | undefined {
    const { source } = this;
    return source.type === "dtd" || (source.type === "text" && (!source.file || this.failure))
      ? source.text
      : undefined;
  }

  /** Selects a line, counted from 1, and brings it into view. */
  showLine(line: number): void {
    const area = this.querySelector("textarea") as HTMLTextAreaElement;
    const lines = area.value.split("\n");
    const end = lines.slice(0, line).join("\n").length;
    area.focus({ preventScroll: true });
    area.setSelectionRange(end - (lines[line - 1]?.length ?? 0), end);
    area.scrollTo(0, Number.parseFloat(getComputedStyle(area).lineHeight) * (line - 4));
    area.scrollIntoView({ block: "nearest" });
  }

  protected override willUpdate(): void {
    const isTyped = this.#typed !== undefined;
    const { input, source } = this;
    this.#written.ask([isTyped || input], async (job) => {
      const { text = "" } = isTyped ? {} : await run("convert", [input], { to: "text", summary: true }, job);
      return withComments(text, source);
    });
  }

  override render() {
    const { source, failure } = this;
    const edit = (text: string) =>
      this.emit("edit", {
        changes: { source: this.#typed === undefined ? { type: "text", text } : { ...source, text, file: undefined } },
        burst: "text",
      });
    const isOwn =
      source.type !== "derived" &&
      source.type !== "expression" &&
      (this.#typed !== undefined || this.#written.isCurrent);
    const isElsewhere = source.type === "dtd" && failure?.message.startsWith("In “");
    const text = field({
      text: this.#typed ?? this.#written.answer ?? "",
      label: source.type !== "dtd" ? "Text" : looksLikeSchema(source.text) ? "XML Schema" : "DTD or content model",
      failure: isOwn && !isElsewhere ? failure : undefined,
      onInput: isOwn ? edit : undefined,
    });
    return html`${failure ? "" : statusOf(this.#written)}${text}`;
  }
}

define("ap-text", TextView);
