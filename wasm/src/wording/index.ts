/** The core emits facts, and these tables word them. */

import type { Result } from "../model/results.ts";
import type { Step } from "../model/steps.ts";
import { classical } from "./classical.ts";
import { courseCaptions, courseTables, textbook } from "./course.ts";
import { feedback } from "./feedback.ts";
import { games } from "./games.ts";
import { research, researchCaptions } from "./research.ts";
import { researchTables, type Table } from "./tables.ts";
import { fill, type Phrase, type Wording } from "./template.ts";

export { type Legend, legendFor } from "./legends.ts";
export type { Phrase };

export const wording: Wording = { ...classical, ...textbook, ...feedback, ...games, ...research };

export function phrases({ type, facts }: Step): Phrase[] {
  const entry = wording[type];
  if (!entry) throw new Error(`There is no sentence for the step “${type}”.`);
  return fill(typeof entry === "string" ? entry : entry(facts), facts);
}

export const sentence = (step: Step): string =>
  phrases(step)
    .map(({ text, isMarked }) => (isMarked ? `⟦${text}⟧` : text))
    .join("");

/** The captions of panels and boards, by their titles. */
export const captions: Record<string, string> = { ...courseCaptions, ...researchCaptions };

export const tablesOf = (result: Result): Table[] => [...courseTables(result), ...researchTables(result)];
