/** An automaton as a reader of a file meets it: states by name, and labels as they were written. */
import { AutomataError, failureOf } from "../model/requests.ts";
import {
  type AllBut,
  grouped,
  type Meant,
  OTHER,
  type Positions,
  type Transition,
  type WordAutomaton,
} from "../model/values.ts";
import { bareLabels, isAllBut, resolved, symbolsNamed } from "./labels.ts";
import { machineShownBy } from "./machines.ts";
import { cite, errorAt, type ReadFile, type Reading, warn } from "./reading.ts";

export const MAX_TRANSITIONS = 2_000_000;

export const tooManyTransitions = (line?: number): AutomataError =>
  errorAt(line, `This format may hold ${grouped(MAX_TRANSITIONS)} transitions.`, "limit");

export class Sketch {
  kind: WordAutomaton["kind"] = "word";
  readonly states = new Set<string>();
  readonly initial = new Set<string>();
  readonly final = new Set<string>();
  readonly symbols = new Set<string>();
  readonly positions: Positions = [];
  /** The names and symbols that the file says to be meant as they stand. */
  readonly vouched = new Set<string>();
  /** How labels are read: a value of the option `labels`. */
  mode: unknown;

  readonly #edges: [from: string, labels: Meant[], to: string][] = [];
  readonly #labels = new Map<string, Meant[]>();
  #count = 0;
  #isClosed = false;
  /** In a closed alphabet, “any other” is what no edge names. */
  readonly #unnamed: AllBut = { except: [], isOpen: false };

  /** What is not marked in a file that we wrote ourselves is not meant, and nothing in it is in doubt. */
  constructor(
    readonly reading: Reading,
    readonly isOwn = false,
  ) {
    const { labels = "auto" } = reading.options;
    this.mode = isOwn && labels === "auto" ? "exact" : labels;
  }

  /** The symbols so far are the whole alphabet: classes range over them, and none of them is in doubt. */
  close(): void {
    this.#isClosed = this.symbols.size > 0 && !this.symbols.has(OTHER);
    for (const symbol of this.symbols) this.vouched.add(symbol);
  }

  /** What a label means. Its symbols join the alphabet. */
  label(text: string, line?: number, isSure = this.isOwn): Meant[] {
    const known = this.#labels.get(text);
    if (known) return known;
    try {
      const bare = this.mode === "literal" ? undefined : bareLabels(text);
      const { meant, doubts } = bare ? { meant: bare, doubts: [] } : this.reading.labelsIn(text, this.mode);
      for (const { message, alternative } of isSure ? [] : doubts) warn(this.reading, message, alternative);
      const labels = meant.length > 0 ? meant.map((each) => this.#ranging(each)) : [text];
      this.#labels.set(text, labels);
      this.#name(labels);
      return labels;
    } catch (error) {
      throw errorAt(line, failureOf(error).message, failureOf(error).code);
    }
  }

  add(from: string, labels: Meant[], to: string): void {
    this.#spend(labels.length);
    this.states.add(from).add(to);
    this.#edges.push([from, labels, to]);
  }

  finish(): ReadFile {
    for (const [, labels] of this.#edges) this.#name(labels);
    if (this.mode === "auto") this.#doubtLabels();
    const alphabet = [...this.symbols];
    if (this.#isClosed)
      this.#unnamed.except = [
        ...new Set(
          this.#edges.flatMap(([, labels]) =>
            labels.flatMap((meant) => (meant === this.#unnamed ? [] : symbolsNamed(meant))),
          ),
        ),
      ];
    const transitions = this.#edges.flatMap(([from, meant, to]) => {
      this.#spend(meant.filter(isAllBut).length * alphabet.length);
      return resolved(meant, alphabet).map((label): Transition => [from, label, to]);
    });
    const [initial, final] = [[...this.initial], [...this.final]];
    const states = [...new Set([...this.states, ...initial, ...final])];
    if (!this.isOwn) this.#doubtMarks(states);
    const areApart = new Set(this.positions.map(([, at]) => String(at))).size === states.length;
    const typed = new Set([...this.#labels].flatMap(([text, meant]) => (text.includes('"') ? [] : meant)));
    const vouched = [...this.vouched, ...alphabet.filter((symbol) => !typed.has(symbol))];
    const isExact = this.isOwn && this.mode === "exact";
    return {
      input: {
        value: { kind: this.kind, alphabet, states, initial, final, transitions },
        ...(!isExact && { vouched }),
      },
      positions: areApart && states.length > 0 ? this.positions : undefined,
    };
  }

  /** The core closes an automaton over the option `alphabet`, so under it Σ is any symbol at all. */
  #ranging(meant: Meant): Meant {
    if (meant === OTHER && this.#isClosed) return this.#unnamed;
    return isAllBut(meant) && this.reading.options.alphabet != null ? { ...meant, isOpen: true } : meant;
  }

  #name(labels: Meant[]): void {
    for (const meant of labels)
      if (!(this.#isClosed && isAllBut(meant))) for (const symbol of symbolsNamed(meant)) this.symbols.add(symbol);
  }

  #spend(transitions: number): void {
    this.#count += transitions;
    if (this.#count > MAX_TRANSITIONS) throw tooManyTransitions();
  }

  #doubtLabels(): void {
    const machine = machineShownBy([...this.#labels.keys()].map((text) => text.trim()));
    if (machine) {
      const message = `The labels show ${machine}, which is not read. The option “labels” can take them otherwise.`;
      throw new AutomataError("unsupported", message, { alternative: { labels: "lists" } });
    }
    if (!this.#isClosed && [...this.#labels.values()].flat().some((meant) => isAllBut(meant) && !meant.isOpen))
      warn(this.reading, `“Σ” and “not” range over the symbols in this file: {${[...this.symbols].join(", ")}}.`);
  }

  #doubtMarks(states: string[]): void {
    const { options } = this.reading;
    const guess = states.find((name) => /^(?:[a-z]?_?[0₀]|start)$/i.test(name)) ?? states[0];
    if (guess === undefined) return;
    if (this.initial.size === 0 && options.initial == null) {
      const message = `No state is marked as initial in this file, so nothing is accepted. It could be ${cite(guess)}.`;
      warn(this.reading, message, { initial: [guess] });
    }
    if (this.final.size === 0 && options.final == null)
      warn(this.reading, "No state is marked as final in this file. Mark them, or nothing is accepted.");
  }
}
