import { inCore } from "./format.ts";

export const timbuk = inCore({
  name: "timbuk",
  toldBy: "`Ops` at the start; or `Automaton`, `States` or `Final` there, and `Transitions`",
  fits: (text, start) =>
    /^Ops\s/.test(start) || (/^(?:Automaton|States|Final|Transitions)\s/.test(start) && /\bTransitions\b/.test(text)),
});
