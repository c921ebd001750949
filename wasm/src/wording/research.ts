/** The sentences and captions of the five texts. */
import { block } from "./block.ts";
import { compaction } from "./compaction.ts";
import { geometry } from "./geometry.ts";
import { lookAhead } from "./look-ahead.ts";
import { reversible } from "./reversible.ts";
import type { Wording } from "./template.ts";
import { universal } from "./universal.ts";

export const research: Wording = { ...block, ...compaction, ...reversible, ...universal, ...lookAhead, ...geometry };

export const researchCaptions: Record<string, string> = {
  orbit: "Orbit automaton",
  cut: "The orbit, cut",
  building: "The expression, from the inside out",
  candidate: "Compact automaton",
  codeterminized: "Codeterminized",
  universal: "Universal automaton",
  subautomaton: "Part of the universal automaton",
  quasi: "Quasi-reversible part",
  copy: "Copy",
  union: "Union so far",
  core: "Core semiautomaton",
  predictor: "Predictor",
  plain: "Plain run",
  tree: "Tree",
  accepted: "In the forest",
  refused: "Not in the forest",
  "bottom-up": "Minimal bottom-up automaton",
};
