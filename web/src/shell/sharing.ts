/** Links and embed code for what is on screen. */
import { html, type TemplateResult } from "lit";
import { until } from "lit/directives/until.js";
import { failureOf, narrowedTo, pack, selectedItem, type Workspace, withReadings } from "#api";
import { baked } from "#drawing";
import { taught } from "../desk/kinds.ts";
import { ask } from "../services/engine.ts";
import { sceneFor } from "../services/layout.ts";
import { addressOf, scriptAddress, standalonePage } from "../services/site.ts";
import { download } from "../widgets/parts.ts";
import { copyable } from "./dialogs.ts";
import type { Size } from "./sizes.ts";

const SINGLE_FILE = "automata-playground.html";

const WORKING = html`<progress aria-label="Working"></progress>`;

/** What `show` makes of the workspace once its readings are fixed, or why it cannot be shared. */
const onceFixed = (workspace: Workspace, show: (fixed: Workspace) => Promise<unknown> | unknown) =>
  html`${until(
    withReadings(ask, workspace)
      .then(show)
      .catch((error) => html`<p class="status error" role="alert">${failureOf(error).message}</p>`),
    WORKING,
  )}`;

/** The link leads to the page that it was made in, which is the only one that is sure to be there. */
export const linkView = (label: string, workspace: Workspace, place?: number): TemplateResult =>
  onceFixed(workspace, (fixed) =>
    copyable(label, `${addressOf("index.html")}#w=${pack(fixed)}${place === undefined ? "" : `&in=${place}`}`),
  );

export const downloadSingleFile = async (): Promise<void> =>
  download(SINGLE_FILE, await standalonePage("Automata Playground", "<automata-playground app></automata-playground>"));

/** An embed shows the method that the page showed. */
function embedded(whole: Workspace, size: Size): Workspace {
  if (whole.exercise) return { ...whole, answer: undefined };
  if (size === "full") return whole;
  const narrowed = narrowedTo(whole, selectedItem(whole).name);
  const asTaught = narrowed.items.map((item) => ({ ...item, source: taught(item.source) }));
  return size === "steps" ? { ...narrowed, items: [...narrowed.items.slice(0, -1), ...asTaught.slice(-1)] } : narrowed;
}

async function elementCode(workspace: Workspace, size: Size): Promise<string> {
  const picture = await baked(workspace, { size }, { ask, sceneFor }).catch(() => "");
  return `<script src="${scriptAddress()}"></script>
<automata-playground size="${size}" workspace="${pack(workspace)}">${picture}</automata-playground>`;
}

function frameCode(workspace: Workspace, size: Size, page: string): string {
  const address = `${page}#w=${pack(workspace)}${size === "full" ? "" : `&size=${size}`}`.replaceAll("&", "&amp;");
  // Without an origin of its own, a frame has no storage to keep an attempt in.
  const sandbox = `allow-scripts allow-downloads allow-modals${workspace.exercise ? " allow-same-origin" : ""}`;
  const box = `width="100%" height="${size === "figure" ? 340 : 640}"`;
  return `<iframe src="${address}" title="Automata Playground" sandbox="${sandbox}" ${box} allowfullscreen></iframe>`;
}

const NEEDS_PAGE = html`<p class="hint">The frame needs one more file beside the script:
  <button class="link" @click=${downloadSingleFile}>${SINGLE_FILE}</button></p>`;
const IS_LOCAL = html`<p class="hint">
  These addresses are on this computer. Put the playground's files on your site, and change them to match.</p>`;

/** Both forms: the element, and a frame for course systems that strip scripts. */
export function embedCode(whole: Workspace, size: Size, place?: number): TemplateResult {
  const page =
    place === undefined ? addressOf("index.html") : new URL(SINGLE_FILE, new URL(scriptAddress(), location.href)).href;
  return onceFixed(embedded(whole, size), async (workspace) => {
    const element = await elementCode(workspace, size);
    return html`${copyable("For a page that may run scripts", element)}
      ${copyable("For a course system that strips scripts", frameCode(workspace, size, page))}
      ${place === undefined ? "" : NEEDS_PAGE}${/^(file:|http:\/\/(localhost|127\.))/.test(page) ? IS_LOCAL : ""}`;
  });
}
