/** A marked answer as a picture: <ap-answer> for the page, and `depict` for the pages of feedback. */
import { html, nothing } from "lit";
import type { Figure, Input } from "#api";
import { pictureOf, type Shown, writeSvg } from "#drawing";
import type { Depict, Mark } from "#homework";
import "../figures/panels.ts";
import { layOutFigure } from "../figures/pictures.ts";
import { run } from "../services/engine.ts";
import { Query } from "../services/query.ts";
import "../views/steps-view.ts";
import type { WordRun } from "../views/steps-view.ts";
import { define, LightElement, properties } from "../widgets/light-element.ts";
import { math } from "../widgets/parts.ts";

const MOST_STATES = 40;

type Answered = Pick<Mark, "answer" | "positions" | "bends">;

/** An expression is shown with its minimal DFA. */
async function figureOf({ positions, bends, ...given }: Answered): Promise<{ shown?: Shown; expression?: string }> {
  const answer = given.answer as Input;
  const options = { summaryAbove: MOST_STATES, maxStates: 200_000 };
  const { automaton, reading } = await run("convert", [answer], options);
  const figure = (reading ? (await run("minimize", [answer], options)).automaton : automaton) as Figure | undefined;
  if (!reading) return { shown: figure && { figure, positions, bends } };
  return { expression: reading.text ?? undefined, shown: figure && { figure } };
}

export const depict: Depict = async (mark) => {
  const { shown, expression } = await figureOf(mark);
  const picture = shown && !expression ? pictureOf(shown, await layOutFigure(shown)) : undefined;
  return { expression, svg: picture && writeSvg(picture) };
};

export class AnswerView extends LightElement {
  static override properties = properties("mark", "wordRun");
  declare mark: Answered;
  declare wordRun?: WordRun;

  readonly #query = new Query<{ panels: Shown[]; expression?: string }>(this);

  runWord(word: string | string[]): void {
    const { answer, positions, bends } = this.mark;
    this.wordRun = { word, inputs: [answer as Input], positions, bends };
  }

  protected override willUpdate(): void {
    this.#query.ask([this.mark.answer], async () => {
      const { shown, expression } = await figureOf(this.mark);
      return { expression, panels: shown ? [shown] : [] };
    });
  }

  override render() {
    const { answer, failure } = this.#query;
    if (this.wordRun) {
      return html`<ap-steps .wordRun=${this.wordRun}></ap-steps>
        <button class="link" @click=${() => Object.assign(this, { wordRun: undefined })}>Back from this run</button>`;
    }
    const picture = answer?.panels.length
      ? html`<ap-panels .panels=${answer.panels}></ap-panels>`
      : html`<p class="placeholder">${answer || failure ? "It is too large to draw." : ""}</p>`;
    return html`${answer?.expression ? html`<p class="typed">${math(answer.expression)}</p>` : nothing}${picture}`;
  }
}

define("ap-answer", AnswerView);
