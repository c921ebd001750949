/** <ap-printer> puts a sheet on paper: through the browser's printing, or as LaTeX. */
import { html } from "lit";
import type { Ask } from "#api";
import {
  completed,
  copiesOf,
  fileNameOf,
  MAX_COPIES,
  type Printing,
  paperLatex,
  paperPage,
  type Sheet,
  titleOf,
  variantCountOf,
} from "#homework";
import { layOutFigure } from "../figures/pictures.ts";
import { print } from "../services/printing.ts";
import { define, LightElement, properties, typedIn } from "../widgets/light-element.ts";
import { download } from "../widgets/parts.ts";
import { LongJob } from "./long-job.ts";
import { warningView } from "./parts.ts";

export const printSheet = async (ask: Ask, sheet: Sheet, printing: Printing): Promise<void> =>
  print(await paperPage(await copiesOf(ask, sheet, printing), (shown) => layOutFigure(shown, printing.signal)));

export class Printer extends LightElement {
  static override properties = properties("sheet", "solutions", "variants", "warnings");
  declare sheet: Sheet;
  solutions = false;
  declare variants?: number;
  warnings: string[] = [];

  readonly #job = new LongJob(this);

  #start(work: (ask: Ask, sheet: Sheet, printing: Printing) => Promise<void>): void {
    const { solutions, variants = variantCountOf(this.sheet) } = this;
    this.warnings = [];
    this.#job.start("Setting", async (ask, options) =>
      work(ask, await completed(ask, this.sheet), { ...options, solutions, variants }),
    );
  }

  readonly #saveLatex = async (ask: Ask, sheet: Sheet, printing: Printing) => {
    const { text, warnings } = await paperLatex(await copiesOf(ask, sheet, printing), (shown) =>
      layOutFigure(shown, printing.signal),
    );
    download(`${fileNameOf(titleOf(sheet))}${printing.solutions ? " - solutions" : ""}.tex`, text);
    this.warnings = warnings;
  };

  override render() {
    const usual = variantCountOf(this.sheet);
    const count = (event: Event) => Object.assign(this, { variants: Number(typedIn(event)) });
    return html`<div class="toolbar">
        <label><input type="checkbox" @change=${() => Object.assign(this, { solutions: !this.solutions })} />
          With solutions</label>
        <label ?hidden=${usual === 1}>Numbered variants
          <input type="number" min="1" max=${MAX_COPIES} value=${usual} @input=${count} /></label>
        <button @click=${() => this.#start(printSheet)}>Print</button>
        <button @click=${() => this.#start(this.#saveLatex)}>Save as LaTeX</button>
      </div>
      ${this.#job.render()}${this.warnings.map(warningView)}`;
  }
}

define("ap-printer", Printer);
