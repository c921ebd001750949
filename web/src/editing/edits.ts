/** Changes to an automaton that is drawn by hand. Each returns a new one, or throws a message for the person. */
import {
  type Bends,
  type Label,
  lettersOf,
  type Meant,
  OTHER,
  type Positions,
  resolved,
  symbolsNamed,
  type Transition,
  type WordAutomaton,
  writeLabels,
} from "#api";

/** An automaton with the places of its states, and the shapes that its edges were given. */
export interface Drawing {
  automaton: WordAutomaton;
  positions: Positions;
  bends: Bends;
}

const symbolsIn = (transitions: Transition[]) => transitions.flatMap(([, label]) => lettersOf(label));
const alphabetOf = (a: WordAutomaton) => [...new Set([...(a.alphabet ?? []), ...symbolsIn(a.transitions)])];

/** A symbol that is named for the first time was read as "any other" until now, and still is read there. */
export function withSymbols(a: WordAutomaton, symbols: string[]): WordAutomaton {
  const known = alphabetOf(a);
  const fresh = [...new Set(symbols)].filter((symbol) => !known.includes(symbol));
  const inherited = a.transitions.flatMap(([from, label, to]) =>
    label === OTHER ? fresh.map((symbol): Transition => [from, symbol, to]) : [],
  );
  return { ...a, alphabet: [...known, ...fresh], transitions: [...a.transitions, ...inherited] };
}

export function unusedState({ states }: WordAutomaton): string {
  let number = 0;
  while (states.includes(`q${number}`)) number++;
  return `q${number}`;
}

/** The first state is made initial. */
export const withState = (a: WordAutomaton, name: string): WordAutomaton => ({
  ...a,
  states: [...a.states, name],
  initial: a.states.length === 0 ? [name] : a.initial,
});

/** A symbol leaves the alphabet with its last transition, unless it never had one or "anything but" needs it. */
function withTransitions(a: WordAutomaton, transitions: Transition[]): WordAutomaton {
  const [before, after] = [new Set(symbolsIn(a.transitions)), new Set(symbolsIn(transitions))];
  const stays = (symbol: string) => after.has(OTHER) || !before.has(symbol);
  return { ...a, transitions, alphabet: [...new Set([...alphabetOf(a).filter(stays), ...after])] };
}

export function withoutStates(a: WordAutomaton, names: string[]): WordAutomaton {
  const stays = (q: string) => !names.includes(q);
  return {
    ...withTransitions(
      a,
      a.transitions.filter(([from, , to]) => stays(from) && stays(to)),
    ),
    states: a.states.filter(stays),
    initial: a.initial.filter(stays),
    final: a.final.filter(stays),
  };
}

export function labelsBetween(a: WordAutomaton, from: string, to: string): string {
  const labels = a.transitions.filter((t) => t[0] === from && t[2] === to).map(([, label]) => label);
  return writeLabels(labels, alphabetOf(a));
}

export function withLabels(given: WordAutomaton, from: string, to: string, meant: Meant[]): WordAutomaton {
  const a = withSymbols(given, meant.flatMap(symbolsNamed));
  return withTransitions(a, [
    ...a.transitions.filter((t) => t[0] !== from || t[2] !== to),
    ...resolved(meant, alphabetOf(a)).map((label): Transition => [from, label, to]),
  ]);
}

/** Targets that are not states yet become states. */
export function withTargets(a: WordAutomaton, from: string, labels: Label[], targets: string[]): WordAutomaton {
  const replaced = new Set(labels.map((label) => JSON.stringify(label)));
  const others = a.transitions.filter((t) => t[0] !== from || !replaced.has(JSON.stringify(t[1])));
  return {
    ...a,
    alphabet: alphabetOf(a),
    states: [...new Set([...a.states, ...targets])],
    transitions: [...others, ...labels.flatMap((label) => targets.map((to): Transition => [from, label, to]))],
  };
}

export function withStateName(a: WordAutomaton, old: string, name: string): WordAutomaton {
  if (name === "") throw new Error("A state needs a name.");
  if (name !== old && a.states.includes(name)) throw new Error(`There is already a state called “${name}”.`);
  const renamed = (q: string) => (q === old ? name : q);
  return {
    ...a,
    states: a.states.map(renamed),
    initial: a.initial.map(renamed),
    final: a.final.map(renamed),
    transitions: a.transitions.map(([from, label, to]) => [renamed(from), label, renamed(to)]),
  };
}

/** Marks the states, or unmarks them if they all are marked. */
export const toggled = (a: WordAutomaton, mark: "initial" | "final", names: string[]): WordAutomaton => ({
  ...a,
  [mark]: names.every((q) => a[mark].includes(q))
    ? a[mark].filter((q) => !names.includes(q))
    : [...new Set([...a[mark], ...names])],
});

export function placingRenamed({ positions, bends }: Partial<Drawing>, old: string, name: string): Partial<Drawing> {
  const renamed = (q: string) => (q === old ? name : q);
  return {
    positions: positions?.map(([q, at]) => [renamed(q), at]),
    bends: bends?.map(([from, to, bend]) => [renamed(from), renamed(to), bend]),
  };
}

/** The transitions of one edge get other ends. They join those that are there already. */
export function withEdgeMoved(a: WordAutomaton, old: [string, string], [from, to]: [string, string]): WordAutomaton {
  const moved = a.transitions.map((t): Transition => (t[0] === old[0] && t[2] === old[1] ? [from, t[1], to] : t));
  return { ...a, transitions: [...new Map(moved.map((t) => [JSON.stringify(t), t])).values()] };
}

/** Some states, with the edges among them. */
export function partOf({ automaton, positions, bends }: Drawing, states: string[]): Drawing {
  const isIn = (q: string) => states.includes(q);
  const others = automaton.states.filter((q) => !isIn(q));
  return {
    automaton: withoutStates(automaton, others),
    positions: positions.filter(([q]) => isIn(q)),
    bends: bends.filter(([from, to]) => isIn(from) && isIn(to)),
  };
}

/** A state of `part` whose name is taken gets a new one, and stays initial only if no other is. They come last. */
export function withPart(whole: Drawing, part: Drawing, [dx, dy]: [number, number]): Drawing {
  const states = [...whole.automaton.states];
  const names = new Map<string, string>();
  for (const q of part.automaton.states) {
    const taken = [...states, ...part.automaton.states];
    names.set(q, states.includes(q) ? unusedState({ ...whole.automaton, states: taken }) : q);
    states.push(names.get(q) as string);
  }
  const named = (q: string) => names.get(q) ?? q;
  // Each side learns the other's symbols, which its "any other" must go on reading.
  const a = withSymbols(whole.automaton, symbolsIn(part.automaton.transitions));
  const b = withSymbols(part.automaton, alphabetOf(a));
  if (a.kind === "buchi" && b.transitions.some(([, label]) => Array.isArray(label)))
    throw new Error("In a Büchi automaton every label is one symbol.");
  return {
    automaton: {
      ...a,
      states,
      initial: a.initial.length > 0 ? a.initial : b.initial.map(named),
      final: [...a.final, ...b.final.map(named)],
      transitions: [...a.transitions, ...b.transitions.map(([p, label, q]): Transition => [named(p), label, named(q)])],
    },
    positions: [
      ...whole.positions,
      ...part.positions.map(([q, [x, y]]): Positions[number] => [named(q), [x + dx, y + dy]]),
    ],
    bends: [...whole.bends, ...part.bends.map(([from, to, bend]): Bends[number] => [named(from), named(to), bend])],
  };
}
