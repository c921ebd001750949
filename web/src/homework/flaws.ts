import { type Attempt, flawOf, isBegun, type SheetExercise } from "#homework";
import { ask } from "../services/engine.ts";
import type { Work } from "./work.ts";

/** What is amiss with the answers of a hand-in sheet. A flaw stands until the edit after it has been read. */
export class Flaws {
  readonly #found = new WeakMap<SheetExercise, { attempt?: Attempt; flaw?: string }>();

  of(exercise: SheetExercise): string | undefined {
    return this.#found.get(exercise)?.flaw;
  }

  /** Resolves, once all answers are read as they stand, to whether any was new. */
  async settled(work: Work): Promise<boolean> {
    for (let isNew = false; ; isNew = true) {
      const exercise = work.sheet.exercises.find(
        (each) => this.#found.get(each)?.attempt !== work.attempts.get(each.id),
      );
      if (!exercise) return isNew;
      const attempt = work.attempts.get(exercise.id);
      const { subject } = work.instanceOf(exercise);
      const flaw = attempt && isBegun(attempt) ? await flawOf(ask, exercise, subject, attempt) : undefined;
      this.#found.set(exercise, { attempt, flaw });
    }
  }
}
