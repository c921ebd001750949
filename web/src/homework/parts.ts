/** Small pieces of markup that the views of homework share. */
import { html, nothing, type TemplateResult } from "lit";
import { decodeText } from "#api";
import { counted } from "#drawing";
import { LIMITS, type Scoring } from "#homework";
import { typedIn } from "../widgets/light-element.ts";
import { icon } from "../widgets/parts.ts";

export const faultView = (fault?: string): TemplateResult | typeof nothing =>
  fault ? html`<p class="status error" role="alert">${icon("cross")}<span>${fault}</span></p>` : nothing;

export const warningView = (warning?: string): TemplateResult | typeof nothing =>
  warning ? html`<p class="status warning" role="status"><span>${warning}</span></p>` : nothing;

export const pointsText = (points: number): string => counted(points, "point");

/** A button that lets the person choose files. */
export function fileButton(
  label: string,
  open: (files: File[]) => unknown,
  { many = false, folder = false, look = "" } = {},
): TemplateResult {
  const chosen = (event: Event) => {
    const input = event.target as HTMLInputElement;
    const files = [...(input.files ?? [])];
    input.value = "";
    if (files.length > 0) open(files);
  };
  return html`<label class="button chooser ${look}">${label}
    <input type="file" class="unseen" ?multiple=${many} ?webkitdirectory=${folder} @change=${chosen} />
  </label>`;
}

export async function bytesIn([file]: File[]): Promise<Uint8Array> {
  if (!file || file.size > LIMITS.answerBytes)
    throw new Error("This file is too large to be a sheet, an answer or a list.");
  return new Uint8Array(await file.arrayBuffer());
}

export const textIn = async (files: File[]): Promise<string> => decodeText(await bytesIn(files));

export const timeText = (time: string | number): string =>
  new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });

const STEPS = new Map([
  [0.25, "quarter points"],
  [0.5, "half points"],
  [1, "whole points"],
]);

export function scoringField(
  { isAllOrNothing, step = 0 }: Scoring = {},
  choose: (scoring: Scoring) => void,
): TemplateResult {
  const ways: [string, Scoring][] = [
    ["Partial credit", {}],
    ...[...new Set([...STEPS.keys(), step || 1])].map((step): [string, Scoring] => [
      `Partial credit, in ${STEPS.get(step) ?? `steps of ${step}`}`,
      { step },
    ]),
    ["All or nothing", { isAllOrNothing: true }],
  ];
  const chosen = isAllOrNothing ? ways.length - 1 : ways.findIndex(([, way]) => (way.step ?? 0) === step);
  return html`<select aria-label="Scoring" @change=${(event: Event) => choose(ways[Number(typedIn(event))]?.[1] ?? {})}>
    ${ways.map(([title], at) => html`<option value=${at} .selected=${at === chosen}>${title}</option>`)}</select>`;
}

export const blobOf = (content: string | Uint8Array, type: string): Blob => new Blob([content as BlobPart], { type });
