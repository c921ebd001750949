/** The core emits facts, and these tables word them. */
import type { Step } from "../steps.ts";
import { block } from "./block.ts";
import { classical } from "./classical.ts";
import { geometry } from "./geometry.ts";
import { lookAhead, reversible } from "./reversible.ts";
import { fill, type Phrase, type Wording } from "./template.ts";

export type { Phrase };

export const wording: Wording = { ...classical, ...block, ...reversible, ...lookAhead, ...geometry };

export function phrases({ type, facts }: Step): Phrase[] {
  const entry = wording[type];
  if (!entry) throw new Error(`There is no sentence for the step “${type}”.`);
  return fill(typeof entry === "string" ? entry : entry(facts), facts);
}

export const sentence = (step: Step): string =>
  phrases(step)
    .map((phrase) => phrase.text)
    .join("");

/** The captions of panels, by their titles. */
export const captions: Record<string, string> = {
  before: "Before",
  after: "After",
  first: "First",
  second: "Second",
  minimal: "Minimal DFA",
  complete: "Complete minimal DFA",
  glushkov: "Glushkov automaton",
  orbit: "Orbit automaton",
  candidate: "Compact automaton",
  codeterminized: "Codeterminized",
  universal: "Universal automaton",
  quasi: "Quasi-reversible part",
  copy: "Copy",
  union: "Union so far",
  core: "Core semiautomaton",
  predictor: "Predictor",
  plain: "Plain run",
  tree: "Tree",
  accepted: "In the forest",
  refused: "Not in the forest",
  "bottom-up": "Minimal bottom-up automaton",
};
