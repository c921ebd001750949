/** <ap-game> asks for the moves of a game one at a time, and shows the opponent's replies. */
import { html, nothing, type PropertyValues } from "lit";
import { type Ask, failureOf, type GameType, keyOf, sentence as plainly, type Word } from "#api";
import { type Entries, type Move, type Position, Worksheet } from "#homework";
import "../figures/panels.ts";
import { ask } from "../services/engine.ts";
import { Query } from "../services/query.ts";
import { pumpedTape } from "../views/tape.ts";
import { define, properties } from "../widgets/light-element.ts";
import { math, sentence, statusOf, verdictMark } from "../widgets/parts.ts";
import { promptView } from "../widgets/prompt.ts";
import { Attempting } from "./by-hand/attempting.ts";
import { replyView, slipView } from "./by-hand/controls.ts";
import { type Attempt, freshAttempt } from "./by-hand/progress.ts";

interface Table {
  worksheet: Worksheet;
  fingerprint: string;
  /** What is given never changes, and is drawn once. */
  opening: Position;
}

const LONGEST_TAPE = 24;

export class GameView extends Attempting<GameType> {
  static override properties = properties("cuts");
  /** The places at which a word has been cut by clicks. */
  cuts: number[] = [];

  readonly #table = new Query<Table>(this);
  readonly #position = new Query<Position>(this);

  get #attempt(): Attempt {
    const [{ attempt }, of] = [this.current, this.#table.answer?.fingerprint ?? ""];
    return attempt?.of === of ? attempt : freshAttempt(of);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { type } = this;
    const { subject, key } = this.current;
    this.#table.ask(key, async (job) => {
      const asking: Ask = (request) => ask(request, job);
      const worksheet = await Worksheet.of(asking, type, subject);
      const opening = await worksheet.position(asking, type, {});
      return {
        worksheet,
        opening,
        fingerprint: keyOf(JSON.stringify([type, opening.statement, opening.given?.map(({ figure }) => figure)])),
      };
    });
    const table = this.#table.isCurrent ? this.#table.answer : undefined;
    const { entries = {} } = this.#attempt;
    // A move is judged after this job has ended, so its requests cannot be the job's.
    if (table) this.#position.ask([table, JSON.stringify(entries)], () => table.worksheet.position(ask, type, entries));
  }

  async #make(move: Move, entry: string, isShown = false): Promise<void> {
    const [before, table] = [this.#attempt, this.#table.answer as Table];
    const entries: Entries = { ...before.entries, [move.id]: entry.trim() };
    try {
      const fault = (await move.isRight(entry)) ? undefined : await move.fault?.(entry);
      const { moves, ending } = await table.worksheet.position(
        ask,
        this.type,
        fault ? (before.entries ?? {}) : entries,
      );
      if (JSON.stringify(before) !== JSON.stringify(this.#attempt)) return;
      const isWrong = !!fault || ending?.isWon === false;
      const counts = { mistakes: before.mistakes + Number(isWrong), revealed: before.revealed + Number(isShown) };
      const said = fault && html`${verdictMark(false, "", "Not yet")}<span>${fault.text}</span>`;
      const attempt = this.change(before, fault ? counts : { ...counts, entries }, said);
      Object.assign(this, { wordRun: fault?.run, cuts: [] });
      if (!fault) this.enter("");
      const message = fault?.text ?? (ending && plainly(ending.said));
      if (message)
        this.report(attempt, ending?.isWon ? moves.length : 0, moves.length, {
          correct: !isWrong,
          answer: entry,
          message,
        });
    } catch (error) {
      this.feedback = slipView(failureOf(error).message);
    }
  }

  /** A first click is where v begins, and a second where it ends. */
  #tape(word: Word) {
    const [begin = 0, last = begin] = this.cuts;
    const cut = (at: number) => () => {
      this.cuts = this.cuts.length === 1 && at >= begin ? [begin, at] : [at];
      const [from, to] = [this.cuts[0], (this.cuts.at(-1) as number) + 1];
      this.enter([word.slice(0, from), word.slice(from, to), word.slice(to)].map((part) => part.join("")).join("|"));
    };
    const cell = (letter: string, at: number) =>
      html`<button class="cell" aria-label="Letter ${at + 1}, ${letter}"
        aria-pressed=${this.cuts.length > 0 && begin <= at && at <= last} @click=${cut(at)}>${math(letter)}</button>`;
    return html`<div class="tape cutting" role="group" aria-label="Choose the first and the last letter of v">
      ${word.slice(0, LONGEST_TAPE).map(cell)}${word.length > LONGEST_TAPE ? "…" : nothing}</div>
      <p class="hint">Click the first and the last letter of ${math("v")}, or type the split.</p>`;
  }

  #asking(move: Move) {
    const show = async () => this.#make(move, await move.solution(), true);
    return html`<label for="reply">${sentence(move.asked)}</label>
      ${move.tape ? this.#tape(move.tape) : nothing}
      <div class="toolbar">${replyView(this, move, (entry) => this.#position.isCurrent && this.#make(move, entry))}
        <button class="quiet" @click=${show}>Show me</button></div>`;
  }

  #ending({ isWon, said }: NonNullable<Position["ending"]>) {
    const { v, power } = said.facts;
    const attempt = this.#attempt;
    const again = () => this.change(attempt, isWon ? { ...freshAttempt(attempt.of), entries: {} } : { entries: {} });
    return html`${Array.isArray(v) && v.length > 0 ? pumpedTape(said.facts as never, Number(power)) : nothing}
      <p class="verdict">${said.type.startsWith("game.") ? verdictMark(isWon, "You win", "You lose") : nothing}
        <span>${sentence(said)}</span></p>
      <div class="toolbar"><button class=${isWon ? "" : "primary"} @click=${again}>Play again</button></div>`;
  }

  override render() {
    const [table, position] = [this.#table.answer, this.#position.answer];
    const moves = html`<div class="toolbar moves">${this.instances}</div>`;
    if (!table || !position || this.#table.failure)
      return html`${statusOf(this.#table)}${statusOf(this.#position)}${moves}`;
    const { statement, given, advice } = table.opening;
    const { entries = {} } = this.#attempt;
    const next = position.ending ? undefined : position.moves.find(({ id }) => !entries[id]);
    const made = ({ id, asked, replies, fault }: Move) =>
      html`<li><span>${sentence(asked)}</span>
        <b>${fault ? verdictMark(true, "") : nothing}${replies ? entries[id] : math(entries[id] ?? "")}</b></li>`;
    const subject = statement
      ? html`<p class="statement">${promptView(statement)}</p><p class="hint">${advice}</p>`
      : html`<div class="body sheet given"><ap-panels .panels=${given}></ap-panels></div>`;
    return html`${this.runView ?? subject}
      <div class="asking">
        <ol class="played">${position.moves.filter(({ id }) => entries[id]).map(made)}</ol>
        <div aria-live="polite">
          <p class="verdict">${this.feedback ?? nothing}</p>
          ${next ? this.#asking(next) : position.ending ? this.#ending(position.ending) : nothing}
        </div>
        ${statusOf(this.#position)}${moves}
      </div>`;
  }
}

define("ap-game", GameView);
