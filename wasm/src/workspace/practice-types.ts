/** The methods whose recorded steps are carried out by hand, as exercises name them. */
export const METHOD_TYPES = [
  "words",
  "epsilon",
  "subsets",
  "product",
  "splits",
  "table",
  "elimination",
  "arden",
  "derivatives",
  "thompson",
] as const;

/** Exercises in which the student chooses, and what is asked next follows from her choice. */
export const GAME_TYPES = ["member", "counterexample", "pumping", "fooling"] as const;

export const PRACTICE_TYPES = [...METHOD_TYPES, ...GAME_TYPES] as const;

export type MethodType = (typeof METHOD_TYPES)[number];
export type GameType = (typeof GAME_TYPES)[number];
export type PracticeType = MethodType | GameType;

export const isGame = (type: string): type is GameType => GAME_TYPES.some((game) => game === type);

/** Whether its subject is the description of a language, which need not be regular. */
export const isOnDescription = (type?: string): boolean => type === "pumping" || type === "fooling";

export const describing = (language: string) => ({ op: "membership", inputs: [], options: { language } });
