/** What is done with the form of any method: reading it, marking it, and filling it in. */
import { type Shown, shownAt } from "../drawing/index.ts";
import { type Run, runnerOf } from "../engine/grading.ts";
import { type Ask, failureOf, type Input } from "../model/requests.ts";
import type { Result } from "../model/results.ts";
import { type GameType, isGame, type PracticeType } from "../workspace/practice-types.ts";
import { formOfGame, type Position } from "./games/game.ts";
import type { Blank, Entries, Form } from "./method.ts";
import { GAMES, METHODS, recorded } from "./methods.ts";

export interface Line {
  blank: Blank;
  /** Where it stands, in words. */
  place: string;
  /** Nothing if it is left blank. */
  entry?: string;
  isRight?: boolean;
  /** Why the entry cannot be read. */
  slip?: string;
}

export interface Filled extends Form {
  lines: Line[];
}

/** What is given, with nothing of the work. */
export const picturesOf = ({ figures = [] }: Result, { panels, given }: Form): Shown[] =>
  given ?? shownAt(figures, [{ type: "", facts: {}, panels }], 0);

export const isEntries = (entries: unknown): boolean =>
  typeof entries === "object" && !!entries && Object.values(entries).every((entry) => typeof entry === "string");

/** One method on one subject. */
export class Worksheet {
  #solved?: Promise<Entries>;
  readonly #known = new Map<string, Result>();

  private constructor(
    readonly type: PracticeType,
    readonly subject: Input,
    readonly result: Result,
  ) {}

  static async of(ask: Ask, type: PracticeType, subject: Input): Promise<Worksheet> {
    return new Worksheet(type, subject, isGame(type) ? {} : await recorded(ask, type, subject));
  }

  /** A game is played again from its first move after each entry, so the engine's answers are kept. */
  position(ask: Ask, type: GameType, entries: Entries): Promise<Position> {
    const run: Run = async (...request) => {
      const key = JSON.stringify(request);
      const result = this.#known.get(key) ?? (await runnerOf(ask)(...request));
      this.#known.set(key, result);
      return result;
    };
    return GAMES[type](this.subject, entries, run);
  }

  async #form(ask: Ask, entries: Entries): Promise<Filled> {
    const { type } = this;
    const form = isGame(type)
      ? formOfGame(await this.position(ask, type, entries))
      : await METHODS[type].form(this.result, entries, runnerOf(ask));
    const lines = form.tables.flatMap(({ head, rows }) =>
      rows.flatMap((row) =>
        row.cells.flatMap((blank, at) => {
          const parts = head.length > 2 ? [row.head, head[at + 1]] : [form.tables.length > 1 && head[0], row.head];
          const place = parts.filter(Boolean).join(", ");
          return blank ? { blank, place, entry: entries[blank.id]?.trim() || undefined } : [];
        }),
      ),
    );
    return { ...form, lines };
  }

  /** The form as these entries make it, with each of them judged. */
  async filled(ask: Ask, entries: Entries): Promise<Filled> {
    const form = await this.#form(ask, entries);
    for (const line of form.lines) {
      try {
        line.isRight = line.entry === undefined ? undefined : await line.blank.isRight(line.entry);
      } catch (error) {
        line.slip = failureOf(error).message;
      }
    }
    return form;
  }

  /** The entries of a right answer. */
  solution(ask: Ask): Promise<Entries> {
    const solve = async () => {
      const entries: Entries = {};
      for (;;) {
        const open = (await this.#form(ask, entries)).lines.filter(({ blank }) => !(blank.id in entries));
        if (open.length === 0) return entries;
        for (const { blank } of open) entries[blank.id] = await blank.solution();
      }
    };
    this.#solved ??= solve();
    return this.#solved;
  }
}
