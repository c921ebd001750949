/** From credit to points, and points as people type them. */
import { isRecord } from "../model/values.ts";

export const MAX_POINTS = 1000;

export interface Scoring {
  isAllOrNothing?: boolean;
  /** Partial points go to the nearest multiple of it. */
  step?: number;
}

export const isScoring = (scoring: unknown): boolean =>
  isRecord(scoring) &&
  ["undefined", "boolean"].includes(typeof scoring.isAllOrNothing) &&
  (scoring.step === undefined ||
    (typeof scoring.step === "number" && scoring.step >= 0.01 && scoring.step <= MAX_POINTS));

export const inPoints = (points: number): number => Math.round(points * 100) / 100;
export const sumOf = (points: number[]): number => inPoints(points.reduce((a, b) => a + b, 0));

const HAIR = 1e-6;

/** Only full credit gives all the points, however they are rounded. */
export function earned(points: number, credit: number, { isAllOrNothing, step }: Scoring = {}): number {
  if (credit === 1) return points;
  if (isAllOrNothing) return 0;
  if (!step) return Math.floor(points * credit * 100 + HAIR) / 100;
  const most = Math.max(0, Math.ceil(points / step - HAIR) - 1);
  return inPoints(step * Math.min(most, Math.round((points * credit) / step + HAIR)));
}

/** With a decimal point or a decimal comma. */
export function readPoints(typed: string, most = MAX_POINTS): number {
  const text = typed.normalize("NFKC").trim();
  if (!/^[-−]?(?:\d+(?:[.,]\d*)?|[.,]\d+)$/.test(text))
    throw new Error(`“${text}” is not a number, such as 1.5 or 1,5.`);
  if (/[.,]\d{3}/.test(text)) throw new Error(`Points have at most two decimal places, and ${text} has more.`);
  const points = Number(text.replace(",", "."));
  if (!(points >= 0 && points <= most)) throw new Error(`${text} is not between 0 and ${most}.`);
  return points;
}
