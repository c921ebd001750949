/** One view of an object: its picture, steps, table, text or rectangles, or the run of a word. */
import { html, nothing, type TemplateResult } from "lit";
import {
  type Failure,
  type Input,
  type Item,
  inputFor,
  isWordAutomaton,
  type Options,
  type Positions,
  type Result,
  type Source,
  type View,
  valueIn,
  type Workspace,
} from "#api";
import { handDrawnFor } from "#drawing";
import "../editing/editor.ts";
import "../editing/relation-editor.ts";
import { type Evaluation, isOwn, lessonOf } from "./evaluation.ts";
import { withPut } from "./model-report.ts";
import "./rectangles-view.ts";
import "./result-view.ts";
import "./steps-view.ts";
import type { WordRun } from "./steps-view.ts";
import "./text-view.ts";
import type { TextView } from "./text-view.ts";
import { isBetterListed } from "./value-table.ts";

interface Subject {
  workspace: Workspace;
  item: Item;
  view: View;
  /** The last good one. */
  evaluation?: Evaluation;
  failure?: Failure;
  wordRun?: WordRun;
  startAt?: number;
  /** That of an exercise. */
  alphabet?: string[];
}

interface Owner {
  /** In an embedded figure, nothing is edited. */
  isFixed: boolean;
  canDerive: boolean;
  edit(changes: Partial<Item>): void;
  setOptions(options: Options): void;
}

/** A value that is edited by hand is shown as it stands, without waiting for the engine. */
function valueShown({ item: { source }, failure }: Subject, result: Result) {
  const own = source.type === "value" && isWordAutomaton(source.value) ? source.value : undefined;
  const isWhole = own && [own.states, own.initial, own.final, own.transitions].every(Array.isArray);
  return isWhole && result.automaton && !failure ? own : valueIn(result);
}

/** A report's offsets are good only for the very texts that were checked. */
function isCheckOf(input: Input, { text, modules }: Extract<Source, { type: "dtd" }>): boolean {
  const checked = "op" in input && input.options?.modules === modules ? input.inputs[0] : undefined;
  return !!checked && "text" in checked && checked.text === text;
}

function picture(
  { positions, bends, source }: Item,
  { result, input }: Evaluation,
  owner: Owner,
  hasInsets = !owner.isFixed,
) {
  const keep = ({ detail }: CustomEvent<Positions>) =>
    result.reason || !result.automaton || owner.edit({ positions: detail });
  const isCurrent = source.type === "dtd" && isCheckOf(input, source);
  const put = ({ detail }: CustomEvent) => source.type === "dtd" && owner.edit({ source: withPut(source, detail) });
  return html`<ap-result .result=${result} .input=${input} .positions=${positions} .bends=${bends}
    .hasInsets=${hasInsets} .canEdit=${isCurrent && !owner.isFixed} @put=${put} @moved=${keep}
    @options=${(event: CustomEvent) => owner.setOptions(event.detail)}></ap-result>`;
}

function steps({ workspace, item, startAt, failure }: Subject, evaluation: Evaluation, { isFixed }: Owner) {
  const { input, names } = isFixed ? { ...evaluation, names: [] } : lessonOf(workspace, item, evaluation.result);
  return html`<ap-steps .input=${input} .names=${names} .drawings=${handDrawnFor(workspace, item.name)}
    .startAt=${startAt} .isStale=${!!failure}></ap-steps>`;
}

const showLine = ({ currentTarget, detail }: CustomEvent<number>) =>
  (currentTarget as Element).querySelector<TextView>("ap-text")?.showLine(detail);

export function objectBody(subject: Subject, owner: Owner): TemplateResult | typeof nothing {
  const { workspace, item, view, evaluation, failure, wordRun } = subject;
  if (wordRun) return html`<ap-steps .wordRun=${wordRun}></ap-steps>`;
  const isEditable = isOwn(item.source) && !owner.isFixed && !failure;
  const value = evaluation && valueShown(subject, evaluation.result);
  const diagnosis = html`<ap-diagnosis .automaton=${value} .canDerive=${owner.canDerive}></ap-diagnosis>`;
  const besidePicture = (part: TemplateResult) => html`<div class="split" @show-line=${showLine}>
      ${part}${evaluation ? picture(item, evaluation, owner, false) : nothing}
    </div>
    ${isEditable && isWordAutomaton(value) ? diagnosis : nothing}`;
  if (view === "text" || (item.source.type === "dtd" && !owner.isFixed)) {
    const input = inputFor(workspace, item);
    return besidePicture(html`<ap-text .source=${item.source} .input=${input} .failure=${failure}></ap-text>`);
  }
  if (!evaluation) return nothing;
  if (view === "steps") return steps(subject, evaluation, owner);
  if (view === "rectangles") return html`<ap-rectangles .input=${evaluation.input}></ap-rectangles>`;

  const { positions, bends } = item.positions ? item : evaluation.result;
  if (view === "table" && value && !isBetterListed(value))
    return besidePicture(html`<ap-table .value=${value} .positions=${positions} .bends=${bends}
      .isEditable=${isEditable}></ap-table>`);
  if (isEditable && isWordAutomaton(value))
    return html`<ap-editor .automaton=${value} .positions=${positions} .bends=${bends} .snaps=${item.snaps}
      .alphabet=${subject.alphabet} .canDerive=${owner.canDerive}></ap-editor>`;
  if (isEditable && value?.kind === "relation" && !isBetterListed(value))
    return html`<ap-relation-editor .relation=${value}></ap-relation-editor>`;
  return picture(item, evaluation, owner);
}
