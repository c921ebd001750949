/** What the two ways to minimize share: classes of the states of a complete DFA. */
import type { Panel } from "../model/steps.ts";
import type { WordAutomaton } from "../model/values.ts";
import { withMarks } from "./method.ts";

export const next = ({ transitions }: WordAutomaton, q: string, letter: string) =>
  transitions.find(([p, label]) => p === q && label === letter)?.[2];
export const classOf = (classes: string[][], q?: string) =>
  classes.findIndex((members) => members.includes(q as string));
export const together = (classes: string[][], p: string, q: string) =>
  classOf(classes, p) >= 0 && classOf(classes, p) === classOf(classes, q);
export const signsOf = ({ states }: WordAutomaton) => states.filter((q) => q.startsWith("⊥"));

/** Two states that one of the partitions puts together, and the other does not. */
export const disputed = (states: string[], given: string[][], wanted: string[][]) =>
  states
    .flatMap((q, at) => states.slice(0, at).map((p) => [p, q] as const))
    .find(([p, q]) => together(given, p, q) !== together(wanted, p, q));

export const unshaded = (panels: Panel[]): Panel[] =>
  withMarks(panels, 0).map((panel) => ({ ...panel, groups: undefined }));
