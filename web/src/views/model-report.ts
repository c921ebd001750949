/** The report on a DTD or an XML Schema. */
import { html, nothing, type TemplateResult } from "lit";
import {
  decodeText,
  type ElementVerdict,
  modelTally,
  particlePlace,
  placeText,
  type Result,
  rewriteHeading,
  type Source,
  type SourcePlace,
  sharedRemedy,
  whyNoRewrite,
} from "#api";
import { sentence, verdictMark } from "../widgets/parts.ts";

/** So many characters of a model are shown on each side of a particle at fault. */
const AROUND = 70;

function markedModel({ model, spans = [] }: ElementVerdict) {
  const points = [...model];
  const cuts = [0, ...spans.toSorted((a, b) => a[0] - b[0]).flat(), points.length];
  return cuts.slice(1).map((end, at) => {
    const part = points.slice(cuts[at], end);
    if (at % 2) return html`<mark>${part.join("")}</mark>`;
    return (part.length > 3 * AROUND ? [...part.slice(0, AROUND), " … ", ...part.slice(-AROUND)] : part).join("");
  });
}

const telling = (name: string, detail: unknown) => (event: Event) =>
  event.target?.dispatchEvent(new CustomEvent(name, { detail, bubbles: true }));

const place = (text: string, { file, line }: SourcePlace, canEdit: boolean) =>
  canEdit && !file
    ? html`<button class="link" title="Show it in the text" @click=${telling("show-line", line)}>${text}</button>`
    : html`<span class="hint">${text}</span>`;

function remedy(element: ElementVerdict, all: ElementVerdict[], canEdit: boolean) {
  const { rewrite, particles, replaces, caution } = element;
  if (!rewrite) return html`<p>${whyNoRewrite(element)}</p>`;
  if (!particles) return html`<p>${rewriteHeading(element)} <code class="rewrite">${rewrite}</code></p>`;
  const shared = sharedRemedy(element, all);
  if (shared) return html`<p>${shared}</p>`;
  const label = `Put it in${caution ? " anyway" : ""}`;
  const put = html`<button class="link" @click=${telling("put", element)}>${label}</button>`;
  return html`<p>${rewriteHeading(element)}</p>
    <pre class="rewrite" tabindex="0"><code>${rewrite}</code></pre>
    ${caution ? html`<p><b>Take care.</b> ${caution}</p>` : nothing}${canEdit && replaces ? put : nothing}`;
}

function fault(element: ElementVerdict, all: ElementVerdict[], canEdit: boolean) {
  const { name, model, reason, particles, rewrite } = element;
  const source = { type: "expression", text: model, options: { notation: "dtd" } };
  const add = html`<button class="link" @click=${telling("add-item", { source })}>
    Add this model to the workspace</button>`;
  const places = particles?.map(
    (particle) =>
      html`<p class="particle">${place(particlePlace(particle), particle, canEdit)}
        <code>${particle.source}</code></p>`,
  );
  return html`<li>
    <p><b>${name}</b> ${place(placeText(element), element, canEdit)}</p>
    <code>${markedModel(element)}</code>
    <p>${reason && sentence(reason)}</p>
    ${places}${remedy(element, all, canEdit)}${particles && (rewrite || /[{#&⟨]/.test(model)) ? nothing : add}
  </li>`;
}

/**
 * The content models that are not deterministic, each with its remedy, and then the rest. Where one `canEdit`,
 * the event "put" asks for a rewrite to be put into the text, and "show-line" for a line of it.
 */
export function modelReport(result: Result, canEdit: boolean): TemplateResult {
  const { elements = [], unchecked = [] } = result;
  const faulty = elements.filter((element) => !element.holds);
  const sound = elements.filter((element) => element.holds);
  const failure = faulty.length > 0 ? "Not deterministic" : "Incomplete";
  const isEmpty = elements.length + unchecked.length === 0;
  const mark = isEmpty ? nothing : verdictMark(faulty.length + unchecked.length === 0, "Deterministic", failure);
  const names = sound.map(({ name, model }) => html`<li title=${model.slice(0, 1000)}>${name}</li>`);
  return html`<div class="report scroller" tabindex="0" role="group" aria-label="Verdicts">
    <p class="verdict" role="status">${mark}<span>${modelTally(result)}</span></p>
    ${canEdit && unchecked.length > 0 ? html`<p class="hint">Drop a missing file here, to add it.</p>` : nothing}
    <ul class="faults">${faulty.map((element) => fault(element, faulty, canEdit))}</ul>
    ${sound.length > 0 ? html`<p class="hint">Deterministic:</p><ul class="names">${names}</ul>` : nothing}
  </div>`;
}

/** The rewrite is indented as the line is in which it begins. */
export function withPut(source: Extract<Source, { type: "dtd" }>, { replaces, rewrite = "" }: ElementVerdict): Source {
  if (!replaces) return source;
  const { file, span } = replaces;
  const old = (file && source.modules?.[file]) || decodeText(source.text, []);
  const line = old.slice(old.lastIndexOf("\n", span[0]) + 1, span[0]);
  const newLine = `\n${line.slice(0, line.length - line.trimStart().length)}`;
  const text = old.slice(0, span[0]) + rewrite.split("\n").join(newLine) + old.slice(span[1]);
  return file ? { ...source, modules: { ...source.modules, [file]: text } } : { ...source, text };
}
