/** The names of the formats that are written, apart from their writers, which are loaded only when one is asked for. */

export const CORE_FORMATS = ["text", "timbuk", "mata", "grammar", "att"] as const;
/** Those of write.ts. */
export const PLAIN_FORMATS = [
  "json",
  "dot",
  "mermaid",
  "hoa",
  "csv",
  "markdown",
  "latex",
  "jflap",
  "jflap-grammar",
] as const;
export const OUTPUT_FORMATS = [...CORE_FORMATS, ...PLAIN_FORMATS, "svg", "tikz"] as const;
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

/** The formats that say where states stand. */
export const PLACED_FORMATS = ["svg", "tikz", "jflap"];
