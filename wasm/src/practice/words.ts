/** Running words. */
import { showWord, type Word } from "../model/values.ts";
import { anyTime, fromSteps, idOf, type Method, momentsOf, withMarks, yesOrNo } from "./method.ts";

export const words: Method = {
  request: (subject) => ({ op: "sample-words", inputs: [subject] }),
  questions: fromSteps({
    "run.verdict": ({ at, facts, panels, steps }) => ({
      asked: { type: "ask.word", facts },
      hint: "",
      replies: ["Yes", "No"],
      solution: facts.accepted ? "Yes" : "No",
      confirmation: steps[at]?.text,
      panels,
      isOpen: anyTime,
      runs: facts.word as Word,
      judge: (answer) => ((answer === "Yes") === facts.accepted ? undefined : steps[at]?.text),
    }),
  }),
  form: (result) => {
    const runs = momentsOf(result, "run.verdict");
    const rows = runs.map(({ facts }) => ({
      head: showWord(facts.word as Word),
      cells: [yesOrNo(idOf(facts.word), () => facts.accepted === true)],
    }));
    return {
      advice: "A wrong answer takes a right one away, so leave blank what you would only guess.",
      panels: withMarks(runs[0]?.panels ?? [], 0),
      tables: [{ head: ["Word", "Accepted?"], rows }],
    };
  },
};
