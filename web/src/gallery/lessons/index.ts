/** All lessons, in the order of the path: a first course, then the research texts. The practice comes last. */
import type { Lesson } from "../lesson.ts";
import { blocks } from "./blocks.ts";
import { canonical } from "./canonical.ts";
import { closures } from "./closures.ts";
import { deterministicExpressions } from "./deterministic-expressions.ts";
import { exercises } from "./exercises.ts";
import { expressions } from "./expressions.ts";
import { firstSteps } from "./first-steps.ts";
import { lookAhead } from "./look-ahead.ts";
import { proofs } from "./proofs.ts";
import { rational } from "./rational.ts";
import { rectangles } from "./rectangles.ts";
import { reversible } from "./reversible.ts";
import { schemas } from "./schemas.ts";
import { trees } from "./trees.ts";

export { firstExample } from "./first-steps.ts";

export const lessons: Lesson[] = [
  firstSteps,
  proofs,
  expressions,
  rational,
  closures,
  deterministicExpressions,
  schemas,
  blocks,
  reversible,
  canonical,
  lookAhead,
  rectangles,
  trees,
  exercises,
].flat();
