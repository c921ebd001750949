/** FAdo's files: `@DFA finals` or `@NFA finals * initials $ symbols`, and then one transition a line. */
import type { Format } from "./format.ts";
import { unquote } from "./names.ts";
import { errorAt, linesOf, type ReadFile, type Reading } from "./reading.ts";
import { Sketch } from "./sketch.ts";
import { isEpsilon } from "./spelling.ts";

const COMMENT = /^\s*#/;

/** Mata has a bare `@NFA` too, but then its keys follow. */
const looksLikeFado = (text: string, start: string): boolean =>
  /^@[DN]FA(?![-\w])/.test(start) && !/^[ \t]*%\w/m.test(text);

const tokensOf = (text: string): string[] => text.match(/"[^"]*"|#.*|\S+/g)?.filter((token) => token[0] !== "#") ?? [];

function readFado(text: string, reading: Reading): ReadFile {
  const sketch = new Sketch(reading);
  const [head, ...lines] = linesOf(text, COMMENT);
  let listed = sketch.final;
  for (const token of tokensOf(head?.text ?? "").slice(1)) {
    if (token === "*" || token === "$") listed = token === "*" ? sketch.initial : sketch.symbols;
    else listed.add(unquote(token));
  }
  for (const { text: each, line } of lines) {
    const [from = "", symbol, to, extra] = tokensOf(each);
    if (from.startsWith("@"))
      throw errorAt(line, "A second automaton begins here. Give each its own file.", "unsupported");
    if ((symbol !== undefined && to === undefined) || extra !== undefined)
      throw errorAt(line, "Expected a state, or a source, a symbol and a target.");
    if (sketch.initial.size === 0) sketch.initial.add(unquote(from));
    sketch.states.add(unquote(from));
    if (symbol && to)
      sketch.add(unquote(from), [isEpsilon(symbol) || symbol === '""' ? [] : unquote(symbol)], unquote(to));
  }
  return sketch.finish();
}

export const fado: Format = {
  name: "fado",
  toldBy: "`@DFA` or `@NFA` at the start, and no line that begins with `%`",
  fits: looksLikeFado,
  read: readFado,
  megabytes: 50,
};
