import type { TemplateResult } from "lit";
import { html, unsafeStatic } from "lit/static-html.js";
import type { Input } from "#api";
import type { Activity, Try } from "../tries.ts";
import "./cutting.ts";
import "./evaluating.ts";
import "./grid.ts";
import "./tokens.ts";
import "./walking-back.ts";

const KINDS: string[] = ["cutting", "evaluating", "grid", "tokens", "walking-back"] satisfies Activity["kind"][];

/** Nothing for a Try that is done on the object itself. */
export function activityView(task: Try | undefined, input: Input, isMet: boolean): TemplateResult | undefined {
  if (!task || !KINDS.includes(task.kind)) return undefined;
  const tag = unsafeStatic(`ap-${task.kind}`);
  return html`<${tag} class="activity" .activity=${task} .input=${input} .isMet=${isMet}></${tag}>`;
}
