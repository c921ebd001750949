/** The sentences of feedback on an answer. */
import { type Facts, size, type Wording } from "./template.ts";

const besides = ({ isWrongOnEpsilon }: Facts, otherwise: string) =>
  isWrongOnEpsilon ? "It is also wrong on the empty word." : otherwise;

const MARKED = "{before}{part:marked}{after}";

/** A state of an automaton, or a letter of an expression. */
const place = ({ state, part }: Facts) =>
  state !== undefined ? "{state}" : part ? `the marked letter of ${MARKED}` : "the start of your expression";

export const feedback: Wording = {
  "repair.start": "This is the automaton as it was given. It takes {count:#edit} to make it right.",
  "repair.add-state": "Add a state {state}.",
  "repair.make-final": "Make {state} final.",
  "repair.make-non-final": "Make {state} not final.",
  "repair.add-transition": "Add a transition from {state} to {to} on {letter}.",
  "repair.redirect": "From {state}, let {letter} lead to {to} instead of {was}.",
  "repair.remove-transition": "Remove the transition from {state} to {was} on {letter}.",
  "repair.done": ({ count }) =>
    size(count) === 0 ? "It is right as it is." : "It is right after {count:#edit}, and no fewer will do.",
  "repair.given-up": ({ isSpent }) =>
    isSpent
      ? "It takes at least {least:#edit}. The search ran out of its budget there."
      : "It takes at least {least:#edit}, which is more than the option maxEdits allows.",
  "repair.no-start": "No state is initial, so nothing is accepted. Choose the initial state first.",

  "mistakes.right": "It is right on every word.",
  "mistakes.epsilon": "Only the empty word is wrong. It is right on every other word.",
  "mistakes.too-much": (facts) => `It accepts too much, such as {extra:run}. ${besides(facts, "No word is lacking.")}`,
  "mistakes.too-little": (facts) =>
    `It accepts too little: {lacking:run} is lacking. ${besides(facts, "All that it does accept is right.")}`,
  "mistakes.both": "It goes wrong both ways: it accepts {extra:run}, and lacks {lacking:run}.",

  "slip.no-finals": "No state is final. Make {states} final.",
  "slip.final": "Make {states} final.",
  "slip.not-final": "Make {states} not final.",
  "slip.opposite": "It is the wrong way round: it accepts just the words that it should refuse.",
  "slip.start": "Let it start in {states}.",
  "slip.letters": "It has {first} for {second} throughout, and {second} for {first}.",
  "slip.remove": "Remove the transition from {states} to {target} on {label:word}.",
  "slip.relabel": "The transition from {states} to {target} should read {newLabel:word}, and not {label:word}.",
  "slip.redirect": "From {states}, let {label:word} lead to {newTarget} instead of {target}.",
  "slip.add": "Add a transition from {states} to {target} on {label:word}.",
  "slip.rewrite": "With {count:#edit} it is right: {mended}.",
  "slip.none": "No single slip was found that would explain it.",

  "letters.other": "It has {used} where the task has {meant}.",
  "letters.same": "It has no letters of its own that could stand for those of the second.",

  "blame.strays": (facts) => `No right word begins with {read:word}, but it can be read, up to ${place(facts)}.`,
  "blame.ends": (facts) => `{word:run} should be refused, but it can end at ${place(facts)}.`,
  "blame.stuck": (facts) =>
    `{word:run} should be accepted, but {letter} cannot follow ${size(facts.read) > 0 ? "{read:word} " : ""}` +
    `at ${place(facts)}.`,
  "blame.unfinished": (facts) => `{word:run} can be read up to ${place(facts)}, but it cannot end there.`,
  "blame.none": "No part of it is to blame: it is right, or accepts nothing at all.",

  "surplus.unreachable": "No word leads to {states}, so it can go.",
  "surplus.alike": "The same words are accepted from {states}, so the two can be merged.",
  "surplus.dead": "No word is accepted from {states}. It can go, with the transitions that lead there.",
  "surplus.needless": "Every word that is accepted by way of {states} has another way too, so it can go.",
  "surplus.none": "No state can be dropped, and no two do the same. Only another idea gives a smaller NFA.",

  "hint.run": ({ shouldAccept }) =>
    shouldAccept
      ? "Follow {word:run} through your answer. It should end in a final state."
      : "Follow {word:run} through your answer. It should not end in a final state.",
  "hint.few-states": "There are too few states: no DFA with {count:#state} accepts this language.",
  "hint.confusion":
    "There are too few states. {first:run} and {second:run} both lead to {state}, but they need different states: " +
    "{first+suffix:run} should be accepted, and {second+suffix:run} refused.",
  "hint.state": ({ count }) =>
    size(count) === 1 ? "One edit is enough. Look at {state}." : "It takes {count:#edit}. Look at {state} first.",
  "hint.slip": "One edit is enough. Look at {states}.",
  "hint.part": ({ count }) =>
    `${size(count) === 1 ? "One edit is enough. Look" : "It takes two edits. Look first"} at the marked part: ` +
    `${MARKED}.`,
  "hint.classes": ({ count, classes }) =>
    "Ask what must be remembered of the letters so far. There are {count:#case}, " +
    `${size(classes) < size(count) ? "and the first" : "which"} arise after {classes:words}.`,
  "hint.surplus": "Look for a state that does nothing, or for two states from which the same words are accepted.",
  "hint.fork": "Where there is a choice, let one new state stand for all the states that could be reached.",
  "hint.split":
    "Look at {state}. {first:run} and {second:run} both lead there, but {first+suffix:run} should be accepted, " +
    "and {second+suffix:run} refused.",
};
