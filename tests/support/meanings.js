// What an engine makes of a text, in a form that can be frozen and compared.
import { sameLanguage } from "./definitions.js";

const OTHER = "⟨other⟩";

/** The minimal DFA as [final states, transitions, named symbols if there are others]. State 0 is initial. */
export async function meaningOf(engine, input, options = {}) {
  const { result } = await engine.request({ op: "minimize", inputs: [input], options });
  if (result?.automaton?.kind !== "word") return undefined;
  const { states, initial, final, transitions, alphabet } = result.automaton;
  const order = [...new Set([...initial, ...states])];
  const edges = transitions.map(([from, symbol, to]) => [order.indexOf(from), symbol, order.indexOf(to)]);
  return [final.map((q) => order.indexOf(q)), edges, ...(alphabet.includes(OTHER) ? [alphabet] : [])];
}

/** Over the symbols of both, so that "any other" is the same in each. */
function spelled([final, edges, named = []], all) {
  const others = [OTHER, ...all.filter((symbol) => !named.includes(symbol))];
  const transitions = edges.flatMap(([from, symbol, to]) =>
    (symbol === OTHER ? others : [symbol]).map((each) => [`${from}`, each, `${to}`]),
  );
  return { initial: ["0"], final: final.map(String), transitions };
}

export function areSame(x, y) {
  const all = [
    ...new Set([x, y].flatMap((each) => [...(each?.[1] ?? []).map((edge) => edge[1]), ...(each?.[2] ?? [])])),
  ];
  return !!x && !!y && sameLanguage(spelled(x, all), spelled(y, all));
}

/** "read" if the engine reads the text so, "offered" if it offers that, and else nothing. */
export async function standingOf(engine, input, meaning) {
  if (areSame(await meaningOf(engine, input), meaning)) return "read";
  const { warnings, error } = await engine.request({ op: "convert", inputs: [input], options: { summary: true } });
  for (const { alternative } of warnings ?? [error])
    if (alternative && areSame(await meaningOf(engine, input, alternative), meaning)) return "offered";
  return undefined;
}
