/** Changes to an automaton that is drawn by hand. Each returns a new one, or throws a message for the person. */
import { writeLabel } from "../../../wasm/src/formats/label-list.ts";
import { type Label, lettersOf, type Transition, type WordAutomaton } from "../../../wasm/src/values.ts";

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

/** A symbol leaves the alphabet with its last transition, but one that was declared without any stays. */
function withTransitions(a: WordAutomaton, transitions: Transition[]): WordAutomaton {
  const used = (all: Transition[]) => new Set(all.flatMap(([, label]) => lettersOf(label)));
  const before = used(a.transitions);
  return {
    ...a,
    transitions,
    alphabet: [...new Set([...(a.alphabet ?? []).filter((symbol) => !before.has(symbol)), ...used(transitions)])],
  };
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

export const labelsBetween = (a: WordAutomaton, from: string, to: string): string =>
  a.transitions
    .filter((t) => t[0] === from && t[2] === to)
    .map(([, label]) => writeLabel(label))
    .join(", ");

export const withLabels = (a: WordAutomaton, from: string, to: string, labels: Label[]): WordAutomaton =>
  withTransitions(a, [
    ...a.transitions.filter((t) => t[0] !== from || t[2] !== to),
    ...labels.map((label): Transition => [from, label, to]),
  ]);

/** Targets that are not states yet become states. */
export function withTargets(a: WordAutomaton, from: string, label: Label, targets: string[]): WordAutomaton {
  const others = a.transitions.filter((t) => t[0] !== from || writeLabel(t[1]) !== writeLabel(label));
  const alphabet = [...new Set([...(a.alphabet ?? []), ...lettersOf(label)])];
  return {
    ...a,
    alphabet,
    states: [...new Set([...a.states, ...targets])],
    transitions: [...others, ...targets.map((to): Transition => [from, label, to])],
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
