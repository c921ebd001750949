/** <ap-steps> fetches and shows the steps that make an input, or those of a word's run on one automaton or two. */
import { html, nothing } from "lit";
import { type Bends, type Input, type Positions, type Result, requestFor, retold, type Step, unwrap } from "#api";
import { type HandDrawn, withHandDrawn } from "#drawing";
import { ask, run } from "../services/engine.ts";
import { Query } from "../services/query.ts";
import type { JobOptions } from "../services/worker-queue.ts";
import { define, LightElement, properties } from "../widgets/light-element.ts";
import { statusOf } from "../widgets/parts.ts";
import { facing, withNames } from "./evaluation.ts";
import "./stepper.ts";

export interface WordRun {
  word: string | string[];
  inputs: Input[];
  positions?: Positions;
  bends?: Bends;
  /** What to call two inputs. */
  names?: string[];
}

/** What is decided in one go has its evidence as its only step. */
export async function stepsOf(input: Input, job?: JobOptions, names?: string[]): Promise<Result> {
  const result = withNames(
    facing(input, unwrap(await ask(requestFor(input, { steps: true, summary: true }), job))),
    names,
  );
  const { steps, truncated, reason } = result;
  return retold(steps?.length || truncated || !reason?.panels?.length ? result : { ...result, steps: [reason] });
}

/** Two runs of one word, letter by letter. One that is stuck stays as it was. */
function together(first: Result, second: Result): Result {
  const runs = [first, second].map((result) => result.steps?.filter((step) => step.type.startsWith("run.")) ?? []) as [
    Step[],
    Step[],
  ];
  const length = first.word?.length ?? 0;
  const steps = Array.from({ length: length + 2 }, (_, at): Step => {
    const [x, y] = runs.map((all) => all[Math.min(at, all.length - 1)]) as [Step, Step];
    const panels = [x, y].flatMap(
      (step, side) =>
        step.panels?.slice(0, 1).map((panel) => ({
          ...panel,
          figure: panel.figure + side * (first.figures?.length ?? 0),
          title: side ? "second" : "first",
        })) ?? [],
    );
    const facts = {
      word: first.word ?? [],
      position: Math.min(at, length),
      first: x.facts.states ?? [],
      second: y.facts.states ?? [],
      isEnd: at > length,
      accepted: [first.holds, second.holds].map(String),
    };
    return { type: "run.both", facts, panels };
  });
  return {
    steps,
    figures: [...(first.figures ?? []), ...(second.figures ?? [])].map((figure) => ({ ...figure, sources: undefined })),
  };
}

async function runOf({ word, inputs, names }: WordRun, job: JobOptions): Promise<Result> {
  const results = await Promise.all(inputs.map((input) => run("accepts", [input], { word, steps: true }, job)));
  const [first, second] = results as [Result, Result?];
  if (results.some((result) => result.truncated)) return { steps: results.flatMap(({ reason }) => reason ?? []) };
  return second ? withNames(together(retold(first), retold(second)), names) : retold(first);
}

export class StepsView extends LightElement {
  static override properties = properties("input", "names", "drawings", "wordRun", "startAt", "isStale");
  declare input?: Input;
  declare names?: string[];
  declare drawings?: HandDrawn[];
  declare wordRun?: WordRun;
  declare startAt?: number;
  /** Whether the object itself has a fault. */
  declare isStale?: boolean;

  readonly #query = new Query<Result>(this);

  protected override willUpdate(): void {
    const { input, wordRun } = this;
    this.#query.ask([wordRun ?? input], (job) =>
      wordRun
        ? runOf(wordRun, job)
        : stepsOf(input as Input, job, this.names).then((result) => withHandDrawn(result, this.drawings ?? [])),
    );
  }

  override render() {
    const { answer, failure } = this.#query;
    // A fault in the object itself is shown above, where it can be mended.
    const isShownAbove = failure && this.isStale;
    const { positions, bends } = this.wordRun ?? {};
    const stepper = html`<ap-stepper .result=${answer} .startAt=${this.startAt}
      .placing=${positions && { positions, bends }}></ap-stepper>`;
    return html`${isShownAbove ? nothing : statusOf(this.#query)}${answer ? stepper : nothing}`;
  }
}

define("ap-steps", StepsView);
