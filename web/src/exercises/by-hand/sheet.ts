/** The sheet of paper at one moment of an attempt: what is written and drawn so far, and what may be done next. */
import { type Figure, inNaturalOrder, type Result, type Step, type Written } from "#api";
import { type Shown, shownAt } from "#drawing";
import type { Method, Question } from "#homework";
import type { Attempt } from "./progress.ts";

export interface Instance {
  fingerprint: string;
  method: Method;
  result: Result;
  questions: Question[];
}

/** The stages of a board as a sheet shows it. */
const [WRITTEN, JUST_WRITTEN, BLANK] = [0, 1, 2];

const unfinished = new WeakMap<Figure, Figure>();

/** Always the same object for a figure, so that it is laid out once. */
function withoutFinals(figure: Figure): Figure {
  if (!unfinished.has(figure)) unfinished.set(figure, { ...figure, final: [] } as Figure);
  return unfinished.get(figure) as Figure;
}

export class Sheet {
  readonly pending: Question[];
  /** The steps whose work is done. */
  readonly past: Step[];
  /** The questions that may be answered now. The first is the one that the recorded steps take next. */
  readonly open: Question[];

  readonly instance: Instance;
  readonly attempt: Attempt;
  readonly #steps: Step[];

  constructor(instance: Instance, attempt: Attempt) {
    const { result, questions } = instance;
    this.instance = instance;
    this.attempt = attempt;
    this.#steps = result.steps ?? [];
    const pending = questions.filter((_, at) => !attempt.done.includes(at));
    this.pending = pending.filter(({ added }) => !added?.isBefore);
    for (const early of pending.filter(({ added }) => added?.isBefore)) {
      const next = this.pending.findIndex(({ at }) => at >= early.at);
      this.pending.splice(next < 0 ? this.pending.length : next, 0, early);
    }
    const isAsked = new Set(questions.map(({ at }) => at));
    const isPending = new Set(this.pending.map(({ at }) => at));
    const reached = Math.min(...isPending);
    this.past = this.#steps.filter((_, at) => (isAsked.has(at) ? !isPending.has(at) : at < reached));
    this.open = this.pending.filter((question, at) => at === 0 || question.isOpen?.(this.past));
  }

  /** The question that an answer settles, which need not be the one in view. */
  meant(question: Question, answer: string): Question {
    const step = question.stepMeant?.(answer);
    return this.pending.find(({ at }) => at === step) ?? question;
  }

  /** Without a question, the result. */
  pictures(question?: Question): Shown[] {
    const figures = this.instance.result.figures ?? [];
    if (!question) return shownAt(figures, this.#steps, this.#steps.length - 1).map((all) => ({ ...all, marks: [] }));
    // The steps that follow only make room for their labels.
    const steps = [...this.past, { ...question.asked, panels: question.panels }, ...this.#steps];
    return shownAt(figures, steps, this.past.length).map((shown) =>
      shown.present && this.#hidesFinals ? { ...shown, figure: withoutFinals(shown.figure) } : shown,
    );
  }

  get #hidesFinals(): boolean {
    return this.pending.some(({ hidesFinals }) => hidesFinals);
  }

  board(question?: Question): Written | undefined {
    const last = this.#steps.findLast((step) => step.writing)?.writing;
    const writing = question && !question.added ? this.#steps[question.at]?.writing : last;
    const board = writing && this.instance.result.boards?.[writing.board];
    if (!writing || !board) return undefined;
    const stageOf = (step?: Step) => (step?.writing?.board === writing.board ? step.writing.stage : 0);
    const written = new Set([0, ...this.past.map(stageOf)]);
    const latest = stageOf(this.#steps[this.instance.questions[this.attempt.done.at(-1) ?? -1]?.at ?? -1]);
    const usedBy = ({ at, showsUsed }: Question) => (showsUsed && this.#steps[at]?.writing?.used) || [];
    // A row that can be worked on, or has been, is there even if the recorded steps find it another way.
    const begun = [...this.open.flatMap(usedBy), ...this.past.flatMap((step) => step.writing?.used ?? [])];
    const rows = board.rows.map((cells, row) =>
      cells.map(({ text, stage, word }, column) => {
        const isThere = written.has(stage) || (column === 0 && begun.some(([r, c]) => r === row && c === 0));
        if (!isThere) return { text: "", stage: BLANK };
        // A student may mark a pair by another letter than the recorded one, so a mark is only a cross.
        const shown = column === 0 && this.#hidesFinals ? text.replace(/^(→ ?)?\* ?/, "$1") : text;
        return { text: word ? "×" : shown, stage: stage > 0 && stage === latest ? JUST_WRITTEN : WRITTEN };
      }),
    );
    const kept = [...rows.keys()].filter((row) => rows[row]?.[0]?.stage !== BLANK);
    const used = (question ? usedBy(question) : []).map(([row, at]): [number, number] => [kept.indexOf(row), at]);
    const shown = { ...board, rows: rows.filter((_, row) => kept.includes(row)) };
    return kept.length > 0 ? inNaturalOrder([shown, { stage: JUST_WRITTEN, used }]) : undefined;
  }

  /** Before work on a state has begun: those that are taken out already, and those that could be next. */
  orderChoice(): { gone: string[]; left: string[] } | undefined {
    const { method, questions } = this.instance;
    const [first] = this.pending;
    const pivots = (steps: Step[]) => [...new Set(steps.flatMap((step) => method.pivot?.(step) ?? []))];
    const pivotOf = ({ at }: Question) => pivots(this.#steps.slice(at, at + 1))[0];
    const pivot = first && pivotOf(first);
    if (!first || pivot === undefined || questions.some((q) => pivotOf(q) === pivot && !this.pending.includes(q)))
      return undefined;
    const left = pivots(this.#steps.slice(first.at));
    return left.length > 1 ? { gone: pivots(this.#steps.slice(0, first.at)), left } : undefined;
  }
}
