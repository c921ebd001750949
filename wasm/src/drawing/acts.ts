/** An act is all the steps that have the same pictures and the same kind of board. They share one stage. */
import { writtenAt } from "../model/boards.ts";
import type { Result } from "../model/results.ts";
import type { Board, Step } from "../model/steps.ts";
import { type Shown, showingAt, shownAt } from "./shown.ts";

export interface Act {
  /** For each place on the stage, panels that stand there at one step or another. */
  places: Shown[][];
  boards: Board[];
}

/** So many of its steps stand for an act. */
const MOST_SAMPLES = 24;

export const isPicture = ({ figure }: Shown): boolean => figure.kind !== "expression";

/** The step whose board is up at another. One that shows nothing at all keeps the board of the step before. */
export const boardStepAt = (steps: Step[], at: number): Step | undefined =>
  steps[at]?.writing || steps[at]?.panels?.length
    ? steps[at]
    : steps.findLast(({ panels, writing }, place) => place < at && !!(writing ?? panels?.length));

/** Steps of one act have the same key. */
export function actKeyOf(result: Result, at: number): string {
  const { steps = [], figures = [] } = result;
  const [shown, step] = [showingAt(steps, at), boardStepAt(steps, at)];
  const drawn = shown?.panels?.filter(({ figure }) => figures[figure]?.kind !== "expression");
  return JSON.stringify([drawn?.map(({ figure, frame }) => frame ?? figure), step && titleOf(result, step)]);
}

const titleOf = ({ boards, workings }: Result, { writing, working }: Step) =>
  (working ? workings?.[working.board] : boards?.[writing?.board ?? -1])?.title;

/** The panels of a step, for a page that also shows its board. */
export function castAt(result: Result, at: number): Shown[] {
  const { figures = [], steps = [] } = result;
  const step = boardStepAt(steps, at);
  const isKeyed = step && writtenAt(result, step)?.[0].isKey;
  return shownAt(figures, steps, at).map((shown) => ({
    ...shown,
    isKeyed,
    joint: shown.joint && { ...shown.joint, isKeyed },
  }));
}

export function actOf(result: Result, key: string): Act {
  const { steps = [] } = result;
  const members = [...steps.keys()].filter(
    (at) => boardStepAt(steps, at) === steps[at] && actKeyOf(result, at) === key,
  );
  const every = Math.ceil(members.length / MOST_SAMPLES);
  const casts = members
    .filter((_, at) => (members.length - 1 - at) % every === 0)
    .map((at) => castAt(result, at).filter(isPicture));
  const boards = new Map(members.map((at) => [(steps[at]?.working ?? steps[at]?.writing)?.board, steps[at] as Step]));
  return {
    places: (casts[0] ?? []).map((_, place) => casts.map((cast) => cast[place] as Shown)),
    boards: [...boards.values()].flatMap((step) => writtenAt(result, step)?.[0] ?? []),
  };
}
