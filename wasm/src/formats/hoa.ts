/** The Hanoi Omega-Automata format, for Büchi automata. A letter is a valuation, written p&!q in the order of `AP`. */
import { freshName, groupBy, type WordAutomaton } from "../model/values.ts";
import type { Format } from "./format.ts";
import { quote, unquote } from "./names.ts";
import { Cursor, cite, type ReadFile, type Reading } from "./reading.ts";
import { MAX_TRANSITIONS, Sketch } from "./sketch.ts";

const MAX_PROPOSITIONS = 12;
const MAX_DEPTH = 100;
const STRING = /"(?:[^"\\]|\\.)*"/sy;

/** Our own header. It says that each proposition is a letter, and so that just one of them holds at a time. */
const LETTERS = "letters";

/** For each letter, whether a label holds. */
type Truths = boolean[];

interface Edge {
  from: number;
  truths: Truths;
  to: number;
  isAccepting: boolean;
}

const looksLikeHoa = (text: string): boolean => /^\s*(?:\/\*[\s\S]*?\*\/\s*)?HOA:\s*v/.test(text.slice(0, 10_000));

const valuation = (names: string[], bits: number) =>
  names.map((name, at) => ((bits >> at) & 1 ? name : `!${name}`)).join("&") || "t";

class Parser extends Cursor {
  readonly starts: number[] = [];
  readonly names = new Map<number, string | undefined>();
  readonly accepting = new Set<number>();
  readonly edges: Edge[] = [];
  letters: string[] = ["t"];
  #propositions: Truths[] = [];
  readonly #aliases = new Map<string, Truths>();
  /** The set that must be met infinitely often, or "all". */
  #wanted?: number | "all";

  parse(): void {
    const headers = new Map<string, string>();
    const hasLetters = this.text.includes(`\n${LETTERS}:`);
    while (!this.take("--BODY--")) {
      const name = this.match(/([A-Za-z_][\w-]*):/y)?.[1];
      if (name === undefined) throw this.expected("a header or “--BODY--”");
      if (name === "Start") this.starts.push(this.#target());
      else if (name === "AP") this.#readPropositions(hasLetters);
      else if (name === "Alias") this.#aliases.set(this.match(/@[\w-]+/y)?.[0] ?? "", this.#formula());
      else if (/^[A-Z]/.test(name) && !/^(?:HOA|States|Acceptance)$/.test(name))
        throw this.error(`The header ${cite(name)} is not known, and may change the meaning.`, "unsupported");
      else headers.set(name, this.#values());
    }
    const [, all, set] =
      /^\d+\(*(?:(t)|Inf\((\d+)\))\)*$/.exec(headers.get("Acceptance")?.replace(/ /g, "") ?? "") ?? [];
    this.#wanted = all ? "all" : set === undefined ? undefined : Number(set);
    if (this.#wanted === undefined) {
      const name = headers.get("acc-name") ?? headers.get("Acceptance") ?? "none";
      throw this.error(`The acceptance condition is ${cite(name)}. Only Büchi's is read.`, "unsupported");
    }
    while (!this.take("--END--")) this.#state();
    if (!this.isDone) throw this.error("A second automaton begins here. Give each its own file.", "unsupported");
  }

  #values(): string {
    const values: string[] = [];
    const next = () => this.match(/"(?:[^"\\]|\\.)*"|(?!--BODY--|[\w-]+:)[^\s"]+/sy);
    for (let found = next(); found; found = next()) values.push(found[0]);
    return values.join(" ");
  }

  #number(what: string): number {
    const digits = this.match(/\d{1,9}/y);
    if (!digits) throw this.expected(what);
    return Number(digits[0]);
  }

  #target(): number {
    const state = this.#number("the number of a state");
    if (this.sees("&")) throw this.error("This is an alternating automaton, which is not read.", "unsupported");
    return state;
  }

  #readPropositions(areLetters: boolean): void {
    const count = this.#number("the number of propositions");
    if (count > (areLetters ? 2 ** MAX_PROPOSITIONS : MAX_PROPOSITIONS))
      throw this.error(`There may be at most ${MAX_PROPOSITIONS} propositions.`, "limit");
    const names = Array.from({ length: count }, () => {
      const name = this.match(STRING);
      if (!name) throw this.expected("the name of a proposition");
      return unquote(name[0]);
    });
    this.letters = areLetters ? names : Array.from({ length: 2 ** count }, (_, bits) => valuation(names, bits));
    this.#propositions = names.map((_, at) =>
      this.letters.map((_, letter) => (areLetters ? letter === at : !!((letter >> at) & 1))),
    );
  }

  #formula(depth = 0): Truths {
    const conjunction = () => {
      let truths = this.#factor(depth);
      while (this.take("&")) truths = this.#factor(depth).map((holds, at) => holds && !!truths[at]);
      return truths;
    };
    let truths = conjunction();
    while (this.take("|")) truths = conjunction().map((holds, at) => holds || !!truths[at]);
    return truths;
  }

  #factor(depth: number): Truths {
    if (depth > MAX_DEPTH) throw this.error(`A label is nested more than ${MAX_DEPTH} deep.`, "limit");
    if (this.take("!")) return this.#factor(depth + 1).map((holds) => !holds);
    if (this.take("(")) {
      const truths = this.#formula(depth + 1);
      this.expect(")");
      return truths;
    }
    const token = this.match(/@[\w-]+|\d+|[tf]\b/y)?.[0];
    if (token === "t" || token === "f") return this.letters.map(() => token === "t");
    if (token === undefined) throw this.expected("a proposition");
    const truths = this.#aliases.get(token) ?? this.#propositions[Number(token)];
    if (!truths) throw this.error(`There is no proposition ${cite(token)}.`, "invalid");
    return truths;
  }

  #label(): Truths | undefined {
    if (!this.take("[")) return undefined;
    const truths = this.#formula();
    this.expect("]");
    return truths;
  }

  #isMarked(): boolean {
    const sets = this.match(/\{([\d\s]*)\}/y)?.[1]?.match(/\d+/g) ?? [];
    return sets.some((set) => Number(set) === this.#wanted);
  }

  #state(): void {
    if (!this.take("State:")) throw this.expected("“State:” or “--END--”");
    const own = this.#label();
    const from = this.#number("the number of a state");
    const name = this.match(STRING)?.[0];
    this.names.set(from, name && unquote(name));
    if (this.#isMarked() || this.#wanted === "all") this.accepting.add(from);
    for (let count = 0; !this.sees("State:") && !this.sees("--"); count++) {
      const truths = this.#label() ?? own ?? this.letters.map((_, letter) => letter === count);
      this.edges.push({ from, truths, to: this.#target(), isAccepting: this.#isMarked() });
      if (this.edges.length * this.letters.length > 20 * MAX_TRANSITIONS)
        throw this.error("There are too many edges for so many propositions.", "limit");
    }
  }
}

/** An accepting edge leads to a final copy of its target. */
function readHoa(text: string, reading: Reading): ReadFile {
  const hoa = new Parser(text, /(?:\s+|\/\*[\s\S]*?\*\/)*/y);
  hoa.parse();
  const sketch = new Sketch(reading, true);
  sketch.kind = "buchi";
  const names = new Map<string, string>();
  const nameOf = (state: number, isCopy = false) => {
    const key = `${state} ${isCopy}`;
    if (!names.has(key)) names.set(key, freshName(hoa.names.get(state) ?? String(state), sketch.states));
    const name = names.get(key) as string;
    sketch.states.add(name);
    if (isCopy || hoa.accepting.has(state)) sketch.final.add(name);
    return name;
  };
  const needsCopy = ({ to, isAccepting }: Edge) => isAccepting && !hoa.accepting.has(to);
  const copied = new Set(hoa.edges.filter(needsCopy).map(({ to }) => to));
  for (const state of hoa.names.keys()) nameOf(state);
  for (const state of hoa.starts) sketch.initial.add(nameOf(state));
  for (const letter of hoa.letters) sketch.symbols.add(letter);
  for (const edge of hoa.edges) {
    const letters = hoa.letters.filter((_, at) => edge.truths[at]);
    for (const isCopy of copied.has(edge.from) ? [false, true] : [false])
      sketch.add(nameOf(edge.from, isCopy), letters, nameOf(edge.to, needsCopy(edge)));
  }
  return sketch.finish();
}

/** The propositions, if the letters are all the valuations of some. */
function propositionsOf(alphabet: string[]): string[] | undefined {
  const names = alphabet[0]?.split("&").map((literal) => literal.replace(/^!/, "")) ?? [];
  const isWhole = alphabet.length === 2 ** names.length && names.length <= MAX_PROPOSITIONS;
  return isWhole && alphabet.every((_, bits) => alphabet.includes(valuation(names, bits))) ? names : undefined;
}

export function writeHoa(a: WordAutomaton): string {
  const alphabet = a.alphabet ?? [];
  const propositions = propositionsOf(alphabet);
  const names = propositions ?? alphabet;
  const holds = (letter: string, at: number) => (propositions ? letter.split("&")[at] : letter) === names[at];
  const label = (letter: string) => names.map((_, at) => `${holds(letter, at) ? "" : "!"}${at}`).join("&");
  const index = new Map(a.states.map((q, at) => [q, at]));
  const leaving = groupBy(a.transitions, ([from]) => from);
  const final = new Set(a.final);
  const lines = [
    "HOA: v1",
    `States: ${a.states.length}`,
    ...a.initial.map((q) => `Start: ${index.get(q)}`),
    [`AP: ${names.length}`, ...names.map(quote)].join(" "),
    ...(propositions ? [] : [`${LETTERS}: t`]),
    "acc-name: Buchi",
    "Acceptance: 1 Inf(0)",
    "--BODY--",
    ...a.states.flatMap((q, at) => [
      `State: ${at} ${quote(q)}${final.has(q) ? " {0}" : ""}`,
      ...(leaving.get(q) ?? []).map(([, letter, to]) => `[${label(letter as string)}] ${index.get(to)}`),
    ]),
    "--END--",
  ];
  return `${lines.join("\n")}\n`;
}

export const hoa: Format = {
  name: "hoa",
  toldBy: "`HOA:` at the start",
  fits: looksLikeHoa,
  read: readHoa,
  megabytes: 20,
};
