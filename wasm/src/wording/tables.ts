/** The parts of a result that read best as a table, for the page and the command line alike. */
import type { Result } from "../model/results.ts";
import { showWord, type Word } from "../model/values.ts";

export interface Table {
  title: string;
  head: string[];
  /** The first cell of a row is its heading. */
  rows: string[][];
}

const words = (list: Word[] = []) => list.map(showWord).join(", ") || "–";
const names = (list: string[]) => list.join(", ") || "–";
const written = (expression: string | null) => expression ?? "too long";
const yesOrNo = (holds: boolean) => (holds ? "yes" : "no");
const classes = (title: string, all: string[][]): Table => ({
  title,
  head: ["Class", "Shortest members"],
  rows: all.map((members, at) => [String(at + 1), members.join(", ")]),
});

export function researchTables(r: Result): Table[] {
  const elements = r.representatives?.map(showWord) ?? [];
  const tables = [
    r.orbits && {
      title: "Orbits",
      head: ["Orbit", "Gates", "Consistent labels"],
      rows: r.orbits.map((o) => [names(o.states), names(o.gates), words(o.consistent)]),
    },
    r.phi && { title: "Φ", head: ["State", "In the minimal DFA"], rows: Object.entries(r.phi) },
    r.orbitImages && {
      title: "Orbits in the minimal DFA",
      head: ["Orbit", "Ω: its orbit there", "Θ: what it lacks", "Maximal"],
      rows: r.orbitImages.map((o) => [names(o.states), names(o.omega), names(o.theta), yesOrNo(o.maximal)]),
    },
    r.componentLanguages && {
      title: "Languages of the component",
      head: ["State", "Internal", "External"],
      rows: r.componentLanguages.map((c) => [c.state, written(c.internal), written(c.external)]),
    },
    r.vacancies && {
      title: "Set of vacancy",
      head: ["Block", "Vacant to", "Keeps determinism"],
      rows: r.vacancies.map((v) => [showWord(v.block), names(v.states), yesOrNo(v.deterministic)]),
    },
    r.foolingSet?.[1] && { title: "Cells that share no rectangle", head: ["Prefix", "Suffix"], rows: r.foolingSet },
    r.factorizations && {
      title: "Factorizations",
      head: ["State", "L", "R"],
      rows: r.factorizations.map((f) => [f.state, written(f.left), written(f.right)]),
    },
    r.morphism && { title: "Morphism", head: ["State", "Image"], rows: Object.entries(r.morphism) },
    r.criticalSets && {
      title: "Critical sets",
      head: ["From", "By", "Critical set"],
      rows: r.criticalSets.map((c) => [c.from ?? "(start)", c.letter ?? "–", c.states.join(", ")]),
    },
    r.selectors && {
      title: "Selectors",
      head: ["State", "Minimal selectors", "Maximal nonselectors"],
      rows: Object.entries(r.selectors).map(([state, selectors]) => [
        state,
        words(selectors),
        words(r.nonselectors?.[state]),
      ]),
    },
    r.selectorLanguages && {
      title: "Selectors, as expressions",
      head: ["State", "Minimal selectors", "Maximal nonselectors"],
      rows: r.selectorLanguages.map((s) => [s.state, written(s.selectors), written(s.nonselectors)]),
    },
    r.entries && { title: "Where to start", head: ["Initial state", "Chosen by"], rows: Object.entries(r.entries) },
    r.lookUps?.[0] && {
      title: "Look-up table",
      head: ["From", "By", "Then", "Go to", "And end in"],
      rows: r.lookUps.map((row) => [
        row.from ?? "(start)",
        row.letter ?? "–",
        showWord(row.ahead),
        names(row.chosen),
        names(row.reached),
      ]),
    },
    r.table && {
      title: "Multiplication (* marks the classes of accepted words)",
      head: ["·", ...elements],
      rows: r.table.map((row, x) => [
        `${elements[x]}${r.accepting?.includes(x) ? " *" : ""}`,
        ...row.map((product) => elements[product] ?? ""),
      ]),
    },
    r.rowClasses && classes("Classes of first components", r.rowClasses),
    r.columnClasses && classes("Classes of second components", r.columnClasses),
    r.twoSidedClasses && classes("Two-sided classes", r.twoSidedClasses),
    r.linearOperations && {
      title: "Linear operations",
      head: ["x", ...(r.elementNames ?? [])],
      rows: r.linearOperations.map(({ term, images }) => [term, ...images.map((image) => image ?? "–")]),
    },
  ];
  return tables.filter((table) => !!table);
}
