// Slow and obvious versions of what the tests check, written from the definitions and sharing nothing with the core.
const letters = (label) => (typeof label === "string" ? [label] : label);

/** A lazy subset automaton over "places": a state, or the unread rest of a block and its target. */
function subsets(a) {
  const from = a.transitions.reduce((map, t) => map.set(t[0], [...(map.get(t[0]) ?? []), t]), new Map());
  const close = (places) => {
    const seen = new Map();
    for (const todo = [...places]; todo.length > 0; ) {
      const place = todo.pop();
      const key = JSON.stringify(place);
      if (seen.has(key)) continue;
      seen.set(key, place);
      if (place.length === 1) for (const [, label, to] of from.get(place[0]) ?? []) todo.push([...letters(label), to]);
    }
    return [...seen.keys()].sort().map((key) => seen.get(key));
  };
  return {
    start: (states = a.initial) => close(states.map((q) => [q])),
    next: (set, letter) =>
      close(set.filter((place) => place.length > 1 && place[0] === letter).map((place) => place.slice(1))),
    isFinal: (set) => set.some((place) => place.length === 1 && a.final.includes(place[0])),
  };
}

export function accepts(a, word) {
  const dfa = subsets(a);
  return dfa.isFinal(word.reduce(dfa.next, dfa.start()));
}

export function sameLanguage(a, b) {
  const [x, y] = [subsets(a), subsets(b)];
  const seen = new Set();
  for (const todo = [[x.start(), y.start()]]; todo.length > 0; ) {
    const [s, t] = todo.pop();
    if (seen.has(JSON.stringify([s, t]))) continue;
    seen.add(JSON.stringify([s, t]));
    if (x.isFinal(s) !== y.isFinal(t)) return false;
    for (const letter of new Set([...s, ...t].filter((place) => place.length > 1).map((place) => place[0])))
      todo.push([x.next(s, letter), y.next(t, letter)]);
  }
  return true;
}

const pairs = (items) => items.flatMap((x, at) => items.slice(0, at).map((y) => [x, y]));
const leaving = (a, q) => a.transitions.filter(([p]) => p === q);
const begins = (u, v) => u.length <= v.length && u.every((letter, at) => letter === v[at]);

export const longestLabel = (a) => Math.max(0, ...a.transitions.map(([, label]) => letters(label).length));

function orbitsOf(a) {
  const reach = new Map(a.states.map((q) => [q, new Set([q])]));
  const successors = new Map(a.states.map((q) => [q, leaving(a, q).map((t) => t[2])]));
  for (const seen of reach.values()) for (const p of seen) for (const r of successors.get(p)) seen.add(r);
  const orbits = a.states.map((q) => a.states.filter((p) => reach.get(q).has(p) && reach.get(p).has(q)));
  return orbits.filter((orbit, at) => orbit[0] === a.states[at]);
}

/** As the paper has it: one consistent label at a time. */
function passesBw(a) {
  return orbitsOf(a).every((orbit) => {
    const edges = (q, inside) =>
      leaving(a, q)
        .filter((t) => orbit.includes(t[2]) === inside)
        .map((t) => JSON.stringify([letters(t[1]), t[2]]))
        .sort();
    const gates = orbit.filter((q) => a.final.includes(q) || edges(q, false).length > 0);
    if (new Set(gates.map((q) => `${a.final.includes(q)} ${edges(q, false)}`)).size > 1) return false;
    const transitions = a.transitions.filter(([p, , q]) => orbit.includes(p) && orbit.includes(q));
    if (transitions.length === 0) return true;
    const shared = edges(gates[0], true).find((edge) => gates.every((q) => edges(q, true).includes(edge)));
    const isCut = (t) => gates.includes(t[0]) && JSON.stringify([letters(t[1]), t[2]]) === shared;
    return (
      shared !== undefined &&
      passesBw({ states: orbit, final: gates, transitions: transitions.filter((t) => !isCut(t)) })
    );
  });
}

/** Moore's refinement on the subset automaton, started from every state at once. */
function isCompact(a) {
  const dfa = subsets(a);
  const alphabet = [...new Set(a.transitions.flatMap(([, label]) => letters(label)))];
  const sets = new Map(a.states.map((q) => dfa.start([q])).map((set) => [JSON.stringify(set), set]));
  const moves = new Map();
  for (const [key, set] of sets) {
    const targets = alphabet.map((letter) => dfa.next(set, letter));
    for (const target of targets) if (!sets.has(JSON.stringify(target))) sets.set(JSON.stringify(target), target);
    moves.set(
      key,
      targets.map((target) => JSON.stringify(target)),
    );
  }
  let classes = new Map([...sets].map(([key, set]) => [key, Number(dfa.isFinal(set))]));
  for (let count = 0; count !== new Set(classes.values()).size; ) {
    count = new Set(classes.values()).size;
    const numbers = new Map();
    const numberOf = (signature) => numbers.get(signature) ?? numbers.set(signature, numbers.size).get(signature);
    classes = new Map(
      [...moves].map(([key, targets]) => [key, numberOf([key, ...targets].map((each) => classes.get(each)).join())]),
    );
  }
  return new Set(a.states.map((q) => classes.get(JSON.stringify(dfa.start([q]))))).size === a.states.length;
}

export const properties = {
  deterministic: (a) =>
    a.initial.length <= 1 &&
    a.states.every((q) =>
      pairs(leaving(a, q).map((t) => letters(t[1]))).every(([u, v]) => !begins(u, v) && !begins(v, u)),
    ),
  reversible: (a) =>
    a.transitions.every((t) => typeof t[1] === "string") &&
    pairs(a.transitions).every(([s, t]) => s[1] !== t[1] || (s[0] !== t[0] && s[2] !== t[2])),
  compact: isCompact,
  "passes-bw": passesBw,
};
