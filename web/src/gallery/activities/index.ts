import { html, type TemplateResult } from "lit";
import type { Input } from "#api";
import type { Try } from "../tries.ts";
import "./cutting.ts";
import "./evaluating.ts";
import "./grid.ts";
import "./tokens.ts";
import "./walking-back.ts";

/** Nothing for a Try that is done on the object itself. */
export function activityView(task: Try | undefined, input: Input): TemplateResult | undefined {
  switch (task?.kind) {
    case "cutting":
      return html`<ap-cutting class="activity" .activity=${task} .input=${input}></ap-cutting>`;
    case "walking-back":
      return html`<ap-walking-back class="activity" .activity=${task} .input=${input}></ap-walking-back>`;
    case "tokens":
      return html`<ap-tokens class="activity" .activity=${task} .input=${input}></ap-tokens>`;
    case "evaluating":
      return html`<ap-evaluating class="activity" .activity=${task} .input=${input}></ap-evaluating>`;
    case "grid":
      return html`<ap-grid class="activity" .activity=${task} .input=${input}></ap-grid>`;
    default:
      return undefined;
  }
}
