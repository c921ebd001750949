/**
 * What the colours in a step's pictures mean. A row is for a whole type, such as `table.follow`, or for a topic, such
 * as `table`; for each colour the type's row wins. A meaning is true of all that has the colour, in all of the panels.
 */
import type { Role, Step } from "../model/steps.ts";
import { type Facts, size } from "./template.ts";

export type Legend = Partial<Record<Role | "groups", string>>;

type Row = [typeOrTopic: string, legend: Legend | ((facts: Facts) => Legend)];

const START: Legend = { focus: "the start" };
const LETTER: Legend = { source: "before the letter", focus: "reached" };
const RUN: Legend = { ...LETTER, fault: "stuck" };
const VERDICT: Legend = { focus: "accepted", fault: "refused" };
const CLASSES: Legend = { groups: "one colour, one class" };
const EQUIVALENT: Legend = { groups: "one colour, equivalent states" };
const ORBIT: Legend = { groups: "the orbit" };
const ORBITS: Legend = { groups: "one colour, one orbit" };
const CYCLES: Legend = { groups: "joined by cycles" };
const CHOICES: Legend = { groups: "states to choose among" };
const NO_WAY_OUT: Legend = { ...ORBIT, fault: "gates, the way out needed" };
const EXIT_DIFFERS: Legend = { fault: "unlike gates, and the exit" };
const FINALITY_DIFFERS: Legend = { fault: "one gate final, one not" };
const TREE_RULE: Legend = { source: "the children's states", focus: "the rules and their targets" };
const FOREST: Legend = { focus: "in the forest", fault: "not in the forest" };

const merged = (f: Facts): Legend => ({ focus: size(f.sources) === 1 ? "stays" : "merged" });

const exploration = (topic: string, edge = LETTER): Row[] => [
  [`${topic}.start`, START],
  [`${topic}.edge`, edge],
];

const classical: Row[] = [
  ...["subset", "product", "either", "shuffle"].flatMap((topic) => exploration(topic)),
  ...exploration("residual", { ...LETTER, focus: "may follow the letter" }),
  ["trim.accessible", { focus: "can be reached", fault: "cannot be reached" }],
  ["trim.coaccessible", { focus: "reaches a final state", fault: "reaches no final state" }],
  ["blocks.expand", { focus: "new states" }],
  [
    "epsilon.state",
    (f) => ({
      source: "its ε-closure",
      focus: size(f.closure) === 1 ? "the state and its transitions" : "the state, transitions taken over",
    }),
  ],
  ["complete.sink", { focus: "added" }],
  ["reverse.arrows", { source: "final before", focus: "initial now" }],
  ["partition", CLASSES],
  ["moore", { ...CLASSES, focus: "in a class that splits" }],
  ["hopcroft.split", { ...CLASSES, source: "the splitter", focus: "goes into the splitter" }],
  ["quotient.class", { ...CLASSES, focus: "the class and its state" }],
  ["minimize.partial", { focus: "lacks a transition" }],
  ["run.start", START],
  ["run.letter", RUN],
  ["run.end", { focus: "accepts", fault: "refuses" }],
  ["run.both", (f) => (f.isEnd ? { focus: "accepts", fault: "refuses" } : size(f.position) ? RUN : START)],
  ["finite.cycles", { focus: "on a cycle" }],
  ["finite.loop", { source: "before and after the cycle", focus: "the cycle" }],
  ["glushkov.positions", { focus: "the positions and the start" }],
  ["glushkov.first", { source: "the start", focus: "can come first" }],
  ["glushkov.follow", { source: "this position", focus: "can follow it" }],
  ["thompson.piece", { focus: "the piece being built" }],
  ["eliminate.ends", { source: "old initial and final states", focus: "new" }],
  ["eliminate.merge", { focus: "merged" }],
  ["eliminate.state", { source: "its edges", focus: "new or changed", fault: "goes" }],
  ["complement.swap", { source: "not final before", focus: "final now" }],
  ["union.beside", { source: "initial before", focus: "still initial" }],
  ["concatenate.link", { source: "the ends to be joined", focus: "joined by ε" }],
  ["star.hub", { focus: "new" }],
  ["prefixes.open", { source: "not final before", focus: "made final" }],
  ["suffixes.open", { source: "not initial before", focus: "made initial" }],
  ["factors.open", { source: "as they were", focus: "made initial or final" }],
  ["search.layer", { source: "reached earlier", focus: "newly reached" }],
  ["search.found", { focus: "a shortest accepting path" }],
  ["search.exhausted", { source: "all that can be reached" }],
];

const textbook: Row[] = [
  ["table.start", { focus: "final" }],
  ["table.mark", { source: "the pair marked already", focus: "the new pair, its transitions" }],
  ["table.end", EQUIVALENT],
  ["table.whole", EQUIVALENT],
  ["table.dead", { fault: "accepts no word" }],
  ["table.follow", { focus: "the two runs" }],
  ["table.differ", { focus: "the pair and its runs" }],
  ["table.alike", { focus: "the equivalent pair" }],
  ["nerode.class", { focus: "the word's path and class" }],
  ["nerode.suffix", { focus: "two classes, the suffix's paths" }],
  ["arden.equation", { focus: "the state, its ways out" }],
  ["arden.goal", { focus: "initial" }],
  ["arden.solve", { focus: "its equation is solved" }],
  // A bare X is the sum of the initial states' unknowns.
  ["arden.substitute", (f) => ({ focus: f.unknown === "X" ? "initial" : "its equation changes" })],
  ["arden.end", { focus: "initial" }],
  ["derivative", { source: "before the letter", focus: "what is left after it" }],
  ["derivative.start", START],
  ["grammar.variables", { focus: "one state, one variable" }],
  ["grammar.rule", { focus: "the rule's transition" }],
  ["grammar.end", (f) => ({ focus: f.isInitial ? "initial" : "final" })],
  ["grammar.apply", { focus: "what the rule stands for" }],
  ["grammar.derived", { focus: "the derivation's path" }],
  ["pump.visit", { source: "the path so far", focus: "where it is now" }],
  ["pump.repeat", { source: "the path so far", focus: "comes again" }],
  ["pump.split", { source: "u and w", focus: "the loop v" }],
  ["pump.power", (f) => ({ source: "before and after v", focus: size(f.power) ? "the loop v" : "where v was" })],
  ["pump.short", { focus: "the word's path" }],
  ["count.start", { focus: "final" }],
  ["count.length", { source: "added up for the start", focus: "the start" }],
  ["strip.initial", { focus: "where the word leads" }],
  ["strip.final", { focus: "where the word is accepted" }],
  ["strip.done", (f) => ({ source: "the same states before", focus: f.isLeft ? "initial now" : "final now" })],
  ["image.letter", { source: "the letter", focus: "what replaces it" }],
  ["image.inverse", LETTER],
];

const feedback: Row[] = [
  ["repair.add-state", { focus: "added" }],
  ["repair.add-transition", { focus: "added" }],
  ["repair.make-final", { focus: "made final" }],
  ["repair.make-non-final", { focus: "no longer final" }],
  ["repair.redirect", { focus: "redirected" }],
  ["repair.remove-transition", { focus: "loses a transition" }],
  ["slip", { focus: "to change" }],
  ["blame", { fault: "goes wrong here" }],
  ["surplus", { focus: "more than needed" }],
  ["repair.done", { focus: "edited" }],
];

const block: Row[] = [
  ["clash.found", (f) => ({ source: size(f.word) ? "read so far" : "the start", fault: "the positions that compete" })],
  ["block.starts", { fault: "initial" }],
  ["block.prefix", { source: "the state they leave", fault: "the labels that compete" }],
  ["block.yes", ORBITS],
  ["blocks.from", { source: "the state", focus: "its blocks" }],
  ["bw.orbits", { ...ORBITS, focus: "gates" }],
  ["bw.cut", { ...ORBIT, focus: "gates", fault: "cut" }],
  ["bw.exits-differ", { ...ORBIT, ...EXIT_DIFFERS }],
  ["bw.finality-differs", { ...ORBIT, ...FINALITY_DIFFERS }],
  ["bw.inconsistent", { fault: "the gates and their transitions" }],
  ["bw.passes", ORBITS],
  ["bw.star", { ...ORBIT, focus: "the edges put back" }],
  ["bw.exits", { ...ORBIT, focus: "the state, its ways out" }],
  ["search.gates", (f) => ({ ...ORBIT, focus: size(f.labels) ? "gates and their ways out" : "gates" })],
  ["search.synchronize", { ...ORBIT, focus: "gates, and how they meet" }],
  ["search.no-word", { ...ORBIT, fault: "gates that cannot meet" }],
  ["search.exits-differ", NO_WAY_OUT],
  ["search.long-exit", NO_WAY_OUT],
  ["search.endless-exits", NO_WAY_OUT],
  ["search.no-gates", ORBIT],
  ["never", ORBIT],
  ["never.split", { focus: "gates" }],
  ["never.gates", { focus: "gates" }],
  ["never.no-word", { fault: "gates that cannot meet" }],
  ["never.knot", { fault: "gates that stay joined" }],
  ["never.exit", { fault: "gates, and the way out" }],
  ["never.loop", { source: "on a loop without gates", fault: "gates" }],
  ["never.no-gates", { fault: "gates that were tried" }],
];

const compaction: Row[] = [
  ["block.twins", { groups: "one colour, the same words" }],
  ["block.pathway", { source: "where the word starts", focus: "where its completions lead" }],
  ["orbits.alike", { ...ORBITS, focus: "gates" }],
  ["orbits.shared", { source: "final", fault: "can be cut" }],
  ["orbits.cut", { fault: "cut" }],
  ["orbits.vacant", { source: "final" }],
  ["compaction.extract", { ...ORBIT, fault: "same words as another state" }],
  ["compaction.cut", { fault: "cut" }],
  ["compaction.add", { focus: "added" }],
  ["compaction.substitute", { groups: "the orbit, then its substitute" }],
  ["slim.select", { fault: "will go", groups: "orbits that are kept" }],
  ["slim.complete", { focus: "the new state, its blocks" }],
  ["slim.link", { focus: "redirected", fault: "will go" }],
  ["languages.not-residual", { fault: "has no match" }],
  ["languages.unmatched", { fault: "has no match" }],
  ["languages.images", { groups: "maximal orbits" }],
  ["component", { groups: "the set" }],
  ["component.re-entered", { fault: "leaves and comes back" }],
  ["component.unlike", (f) => (f.label === undefined ? FINALITY_DIFFERS : EXIT_DIFFERS)],
  ["component.transverse", { focus: "gates" }],
];

const reversible: Row[] = [
  ["universal.intersect", { focus: "in both", groups: "the two sets" }],
  ["universal.states", { focus: "one state for each set" }],
  ["universal.edge", LETTER],
  ["state.past", { source: "on the way to it", focus: "the state" }],
  ["state.future", { source: "on the way from it", focus: "the state" }],
  ["morphism.state", { source: "its transitions and their images", focus: "the state and its image" }],
  ["morphism.whole", { focus: "the images" }],
  ["morphism.holds", { focus: "the images" }],
  ["morphism.not-initial", { fault: "the state and its image" }],
  ["morphism.not-final", { fault: "the state and its image" }],
  ["morphism.no-transition", { fault: "the transition, its ends' images" }],
  ["expansion.state", { focus: "the new state", groups: "the sets of its family" }],
  ["expansion.universal", { focus: "the universal automaton" }],
  ["sensitive", { ...CYCLES, focus: "compete, but on no cycle", fault: "transitions that compete" }],
  ["quasi.compete", { ...CYCLES, focus: "on a cycle, stays", fault: "on no cycle, goes" }],
  ["quasi.drop", { ...CYCLES, fault: "dropped" }],
  ["pin.loop", { source: "the rest of the word", focus: "p and q", fault: "paths of u" }],
  ["pin.commute", { source: "paths of v", focus: "where they start and end", fault: "paths of u" }],
  ["reversible.split", { ...CYCLES, fault: "the two that compete" }],
  ["pieces.redundant", { fault: "dropped" }],
  ["strings.holds", CYCLES],
  ["strings.ends", (f) => ({ fault: f.isInitial ? "initial" : "final" })],
  ["strings.useless", { fault: "on no accepting path" }],
  ["strings.fork", { fault: "its ways out", groups: "the component" }],
  ["strings.chain", { focus: "this string" }],
];

const universal: Row[] = [
  ["cover.rectangle", { focus: "the rectangle and its state" }],
  ["height", { focus: "taken out for a star", groups: "one colour, one outermost star" }],
  ["height.pivot", { focus: "taken out", groups: "the cycles" }],
  ["residual.prime", { source: "primes with smaller languages", focus: "prime, stays" }],
  ["residual.union", { source: "take its place", fault: "goes" }],
  ["residual.whole", { focus: "prime" }],
  ["atom.state", { focus: "the set and its state" }],
  ["subsets.state", { source: "the set's states", focus: "the set and its transitions" }],
];

const lookAhead: Row[] = [
  ...["tuple", "pairs"].flatMap((topic) => exploration(topic)),
  ["predictable.forks", { ...CHOICES, focus: "forks" }],
  ["predictable.set", { ...CHOICES, source: "the fork", focus: "both states, their shared word" }],
  ["predictable.cycle", { ...CHOICES, source: "the fork", fault: "both states, their endless word" }],
  ["tuple.selectors", { groups: "the set" }],
  ["selector", { focus: "its reader and the paths", fault: "its readers and their paths", groups: "the set" }],
  ["predictor.fork", { focus: "the choice" }],
  ["predict.start", { focus: "where each run starts" }],
  ["predict.letter", RUN],
  ["predict.end", { focus: "where the run ends" }],
];

const geometry: Row[] = [
  ["rectangles.det", { focus: "made from the slice" }],
  ["rectangles.codet", { focus: "made from the slice" }],
  ["rectangles.red", merged],
  ["rectangles.cored", merged],
  ["rectangles.not-coarser", { fault: "held by no rectangle" }],
  ["rectangles.no-automaton", (f) => ({ fault: f.isPrefix ? "has that prefix" : "has that suffix" })],
  ["monoid.element", { focus: "the word's paths" }],
  ["quotient.element", { focus: "the new element" }],
  ["lasso.start", START],
  ["lasso.letter", LETTER],
  ["lasso.again", { focus: "the same states again" }],
  ["lasso.accepted", { source: "the way to the cycle", focus: "the cycle" }],
  ["lasso.refused", { fault: "all that can be followed" }],
];

const trees: Row[] = [
  ["tree.trim", { fault: "useless" }],
  ["tree.subset", TREE_RULE],
  ["tree.product", TREE_RULE],
  ["tree.class", { focus: "the class and its state" }],
  ["tree.union", { focus: "final" }],
  ["tree.complement", { source: "final before", focus: "final now" }],
  ["tree.not-empty", VERDICT],
  ["tree.differ", VERDICT],
  ["treerun.up", { source: "its children", focus: "the node, rules and states", fault: "no rule fits" }],
  ["treerun.root", { focus: "the root and its state" }],
  ["treerun.down", { source: "its children", focus: "the node, state and rule", fault: "no rule fits" }],
  ["treerun.end", VERDICT],
  ["topdown.state", { focus: "the set and its rules" }],
  ["topdown.inhomogeneous", FOREST],
  ["topdown.not-path-closed", FOREST],
  ["topdown.roots", { fault: "the root's states" }],
  ["topdown.two-rules", { fault: "the two rules" }],
  ["topdown.same-trees", { fault: "the two rules" }],
  ["topdown.shared-tree", { fault: "the two rules" }],
];

const LEGENDS = new Map(
  [classical, textbook, feedback, block, compaction, reversible, universal, lookAhead, geometry, trees].flat(),
);

export function legendFor({ type, facts }: Step): Legend {
  const rowOf = (key = "") => {
    const legend = LEGENDS.get(key);
    return typeof legend === "function" ? legend(facts) : legend;
  };
  return { ...rowOf(type.split(".")[0]), ...rowOf(type) };
}
