/** The engine with the writers of pictures added, as the package and the command offer it. */
import { commonOptions as coreOptions } from "../../generated/operations.ts";
import type { ModuleSource } from "../engine/core.ts";
import { Engine } from "../engine/engine.ts";
import { OUTPUT_FORMATS } from "../formats/outputs.ts";
import type { OptionInfo } from "../model/results.ts";

/** The options of every operation. `to` also has the formats that are written around the core. */
export const commonOptions: OptionInfo[] = coreOptions.map((option) =>
  option.name === "to" ? { ...option, choices: [...OUTPUT_FORMATS] } : option,
);

export const fullEngine = (source: ModuleSource): Engine =>
  new Engine(source, async () => (await import("./writers.ts")).drawingWriters);
