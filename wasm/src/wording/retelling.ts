/** Steps as the page tells them: with the names that their pictures have, and states taken in natural order. */
import { naturally } from "../model/boards.ts";
import type { Result } from "../model/results.ts";
import type { Board, Fact, Figure, Step } from "../model/steps.ts";
import { sentence } from "./index.ts";

/** Facts that are expressions, which the name of a derivative might happen to equal. */
const NO_STATES = ["expression", "loop", "rest", "right", "quoted", "star"];
/** The steps of these types do not depend on each other. */
const IN_ANY_ORDER = ["epsilon.state"];

type Names = Map<string, string>;

/** A name as short as a word is left alone, since a fact that is a word could not be told from it. */
function namesIn({ panels = [], facts }: Step, figures: Figure[]): Names {
  const pairs = panels.flatMap(({ figure: id }) => {
    const figure = figures[id];
    const states = figure && "states" in figure && !facts.toShown ? figure.states : [];
    return states.map((name, at): [string, string] => [name, figure?.plan?.names?.[at] ?? name]);
  });
  return new Map(pairs.filter(([name, shown]) => name !== shown && /[{(+*]/.test(name)).reverse());
}

const renamed = (fact: Fact, names: Names): Fact =>
  Array.isArray(fact) ? (fact.map((item) => renamed(item, names)) as Fact) : (names.get(fact as string) ?? fact);

function retoldBoard(board: Board, names?: Names): Board {
  if (!names?.size) return board;
  const sets = [...names].filter(([name]) => name.startsWith("{")).sort(([a], [b]) => b.length - a.length);
  const write = (text: string) =>
    names.get(text) ?? sets.reduce((all, [name, shown]) => all.split(name).join(shown), text);
  const rows = board.rows.map((cells) => cells.map((cell) => (cell.word ? cell : { ...cell, text: write(cell.text) })));
  return { ...board, head: board.head.map(write), rows };
}

export function retold(result: Result): Result {
  const { figures = [], steps: recorded = [] } = result;
  const onBoards = { writing: new Map<number, Names>(), working: new Map<number, Names>() };
  const steps = recorded.map((step) => {
    const names = namesIn(step, figures);
    if (names.size === 0) return step;
    for (const part of ["writing", "working"] as const) if (step[part]) onBoards[part].set(step[part].board, names);
    const entries = Object.entries(step.facts).map(([key, fact]) => [
      key,
      NO_STATES.includes(key) ? fact : renamed(fact, names),
    ]);
    const told = { ...step, facts: Object.fromEntries(entries) };
    return { ...told, text: sentence(told) };
  });
  for (let begin = 0, end = 1; begin < steps.length; begin = end++) {
    const { type } = steps[begin] as Step;
    while (IN_ANY_ORDER.includes(type) && steps[end]?.type === type) end++;
    const run = steps.slice(begin, end).sort((a, b) => naturally(String(a.facts.state), String(b.facts.state)));
    steps.splice(begin, run.length, ...run);
  }
  return {
    ...result,
    steps,
    boards: result.boards?.map((board, at) => retoldBoard(board, onBoards.writing.get(at))),
    workings: result.workings?.map((board, at) => retoldBoard(board, onBoards.working.get(at))),
  };
}
