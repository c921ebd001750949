/** What Help says: how to do the things that a student or a teacher comes for, and the keys. */
import { html, type TemplateResult } from "lit";
import { syntaxCard } from "../views/syntax-card.ts";

const TYPED = "initial: p\nfinal: q\np a,b p\np a q";

/** Each section is a list of paragraphs. Those that are plain text get the glossary's terms. */
export const GUIDE: Record<string, (string | TemplateResult)[]> = {
  Begin: [
    `The page is a list of objects called A, B, C and so on. You type or draw one, and “Apply…” makes another from it,
      such as its minimal DFA. Change the first, and all that was made from it follows. Undo takes any change back.`,
    `“Learn” has the lessons, in order, and their practice. A word with a dotted line under it, like subset
      construction, opens its definition.
      The Portrait lists facts about the selected object, and each of them opens its explanation.`,
  ],
  Type: [
    `Choose New, then “Expression”, and type a regular expression in either of these styles. A mistake is underlined
      where it is. If a sign could mean two things, the page says which it took, and offers the other.`,
    syntaxCard(),
    `An automaton can be typed too, in its Text view. Each transition is a line: from where, by which letters, to
      where.`,
    html`<pre><code>${TYPED}</code></pre>`,
    "Or drop or paste a file: JFLAP, Graphviz, TikZ, a table, a grammar, a DTD or an XML Schema.",
  ],
  Draw: [
    `Choose New, then “Automaton, drawn”. Double-click the paper to add a state. Drag from a state’s rim to another
      state, or back to itself, for a transition; drag its middle to move it. Double-click a name or a label to change
      it.`,
    `Select a state to make it an initial state or a final state, or to delete it. On a touch screen, the toolbar has
      every command. A label can list letters, as in “a, b”, and an empty one makes an ε-transition.`,
    `A line under the picture says what you have made: a DFA, a partial DFA and what it lacks, or an NFA and where it
      has a choice.`,
  ],
  Test: [
    `List words under “Test words”, one a line. They are judged again after each edit. Say what you expect, as in “ab:
      yes” or “ba: no”, and an answer that differs is marked.`,
    `Click a word there, or in a verdict, to watch it being read. To check an automaton on all words at once, add an
      expression for what you meant and apply “equivalent”: a difference comes with a shortest counterexample.`,
  ],
  Step: [
    `The Steps view shows a construction as it would be done by hand, with one sentence for each move. Go through it
      with the buttons, the slider or the arrow keys.`,
    "Point at a state of a result to light the states that it came from. Pinch, or hold Ctrl and scroll, to zoom.",
  ],
  Present: [
    `Press P, or the screen in the bar, to hide the panels and enlarge the picture and its caption. PageDown and PageUp,
      which a clicker sends, go through the steps and then the pages of a lesson. Escape leaves.`,
  ],
  Share: [
    `Share, then “Copy a link”, puts the whole workspace into a link; no server keeps it. “Copy embed code” gives a live
      figure for a course page. Export gives a picture, a table, a file for another program or a worked solution.`,
    `Your work is kept in this browser as you go, and File lists it under “Workspaces”. “Save as a file” takes it to
      another computer.`,
  ],
  Teach: [
    `Select the solution and choose Share, then “Make an exercise”. A student who opens the link gets a verdict at once,
      and a counterexample if the answer is wrong.`,
    `Share also leads to the page for homework, homework.html, where you write a sheet of problems and mark what is
      handed in. It has a problem set to practise on too, at homework.html#problems.`,
  ],
};

/** Keys that do the same, or opposite things, are parted by spaces. */
export const KEYS: Record<string, [keys: string, effect: string][]> = {
  Anywhere: [
    ["Tab", "Go to the next control, or the next term"],
    ["Ctrl+Z Ctrl+Shift+Z", "Undo, redo"],
    ["Escape", "Close a menu, a dialog or a definition"],
  ],
  "Steps and lessons": [
    ["← →", "Previous step, next step"],
    ["Home End", "First step, last step"],
    ["P", "Present"],
    ["PageUp PageDown", "Back and on, through steps and pages"],
    ["Escape", "Stop presenting"],
  ],
  "In a drawing": [
    ["N", "Add a state"],
    ["T", "Add a transition: arrows to its target, then Enter"],
    ["I F", "Make initial, make final, or undo that"],
    ["Enter F2", "Rename, relabel"],
    ["Arrows", "Select"],
    ["Ctrl+Arrows Space", "Select several"],
    ["Ctrl+A", "Select all"],
    ["Shift+Arrows", "Move what is selected"],
    ["Delete Backspace", "Delete it"],
    ["Escape", "Cancel"],
  ],
};
