/** The operations that apply to an object, and which of them someone means by a few words. */
import { type Kind, type Options, operations } from "#api";

export interface Offer {
  op: string;
  options?: Options;
  title: string;
  description: string;
  topic: string;
  /** Other words by which people know it. */
  also: string;
}

const ALSO_CALLED: Record<string, string> = {
  determinize: "determinise determinization subset construction nfa to dfa powerset power set rabin scott convert",
  minimize: "minimise minimization minimal dfa minimum smallest dfa reduce partition",
  distinguish: "distinguishable inequivalent pairs separating word",
  nerode: "myhill nerode equivalence classes right congruence residuals lower bound",
  accepts: "accept run word test simulate string input membership computation tree trace",
  glushkov: "regex regular expression to nfa position berry sethi mcnaughton yamada convert",
  thompson: "regex to nfa, regular expression to nfa, epsilon ε-nfa lambda λ-nfa convert",
  derivatives: "brzozowski regex to dfa",
  "partial-derivatives": "antimirov equation automaton regex to nfa",
  "remove-epsilon": "epsilon closure, epsilon removal, ε-closure ε-nfa lambda λ-nfa lambda-nfa null moves",
  complete: "sink trap dead state error state total",
  trim: "unreachable useless accessible dead state",
  "to-expression":
    "dfa to regex, nfa to regex, to regular expression, state elimination removal gnfa gtg kleene convert",
  "to-grammar": "right-linear left-linear type 3 productions",
  pump: "pumping lemma length iteration",
  "count-words": "growth density enumerate how many",
  equivalent: "equal same equivalence",
  "is-subset": "inclusion contained, subset of",
  union: "or sum",
  difference: "minus subtract",
  "is-empty": "emptiness",
  "is-finite": "finiteness infinite",
  complement: "not negation",
  intersect: "intersection and product construction cross product",
  "symmetric-difference": "xor exclusive or",
  shuffle: "interleave interleaving",
  image: "homomorphism morphism",
  preimage: "inverse homomorphism morphism",
  concatenate: "concatenation",
  star: "kleene star closure iteration",
  reverse: "reversal transpose",
};

/** What a first course uses, in its order. These stand first, and not again under their topics. */
const COMMONEST = [
  ["accepts", "determinize", "minimize", "equivalent", "to-expression", "thompson"],
  ["remove-epsilon", "complete", "complement", "intersect", "union", "pump"],
].flat();

/** A method that has a name of its own is offered to whoever searches for that. */
const METHODS: [op: string, method: string, title: string, also: string][] = [
  ["minimize", "table", "Minimize by filling the table", "table filling, table-filling marking algorithm"],
  ["minimize", "hopcroft", "Minimize by Hopcroft’s method", "hopcroft"],
  ["minimize", "moore", "Minimize by Moore’s method", "moore, partition refinement, splitting classes"],
  ["minimize", "brzozowski", "Minimize by double reversal", "brzozowski minimization, double reversal"],
  ["to-expression", "arden", "To an expression, by Arden’s lemma", "arden ardens rule theorem, equations"],
];

/** The table of operations has the topics of a first course before all others. */
const FIRST_COURSE = [...new Set(operations.map(({ topic }) => topic))].slice(0, 4);

function offersFor(kind: Kind): Offer[] {
  const usable = operations.filter(
    ({ name, topic, inputs }) => topic !== "Views" && name !== "convert" && inputs[0]?.includes(kind),
  );
  return usable.map(({ name, title, description, topic }) => ({
    op: name,
    title,
    description,
    topic,
    also: ALSO_CALLED[name] ?? "",
  }));
}

const plain = (text: string) =>
  ` ${text
    .toLowerCase()
    .replace(/[’']s?\b/g, "")
    .replace(/ ?(?:->|→|2) ?/g, " to ")
    .replace(/[\s–-]+/g, " ")
    .trim()}`;

/** The lower the better. Nothing if some word of the search is not there at all. */
function rankOf(offer: Offer, search: string): number | undefined {
  const { op, title, also, description, topic, options } = offer;
  const names = plain(options ? also : `${op}, ${title}, ${also}`);
  const all = options ? names + plain(title) : names + plain(`${description} ${topic}`);
  const words = search.split(" ").filter((word) => word && !/^(?:a|an|the)$/.test(word));
  if (
    !words.every((word) => all.includes(word)) ||
    (options &&
      !words.some((word) => word.length > 2 && names.includes(` ${word}`) && !"minimization".startsWith(word)))
  )
    return undefined;
  const isItself = !options && [op, title].some((name) => plain(name) === search);
  const fit = isItself ? 0 : names.includes(search) ? 1 : words.every((word) => names.includes(` ${word}`)) ? 2 : 3;
  const isBegun = !options && [op, title].some((name) => plain(name).startsWith(search));
  const standing = options || COMMONEST.includes(op) ? 0 : FIRST_COURSE.includes(topic) || op in ALSO_CALLED ? 1 : 2;
  return fit * 100 + standing * 10 + Number(!isBegun) + COMMONEST.indexOf(op) / 100;
}

/** Without a search, by topics, with what every course has first. With one, the likeliest first. */
export function offered(kind: Kind, search: string): Offer[] {
  const all = offersFor(kind);
  if (!search.trim()) {
    const first = COMMONEST.flatMap((op) => all.filter((each) => each.op === op));
    return [
      ...first.map((each) => ({ ...each, topic: "In every course" })),
      ...all.filter((each) => !first.includes(each)),
    ];
  }
  const methods = METHODS.flatMap(([op, method, title, also]) =>
    all.flatMap((each) => (each.op === op && kind !== "tree" ? { ...each, title, also, options: { method } } : [])),
  );
  return [...all, ...methods]
    .flatMap((offer) => [rankOf(offer, plain(search)) ?? []].flat().map((rank) => ({ offer, rank })))
    .sort((x, y) => x.rank - y.rank)
    .map(({ offer }) => ({ ...offer, topic: "Found" }));
}
