/** The page's front door to homework, as "#homework". */
export { freshId } from "../model/hash.ts";
export * from "./attempt.ts";
export * from "./credit.ts";
export * from "./download.ts";
export * from "./feedback-pages.ts";
export * from "./hand-in.ts";
export * from "./hints.ts";
export * from "./inspection.ts";
export * from "./instances.ts";
export * from "./judge.ts";
export * from "./marking.ts";
export * from "./problems.ts";
export * from "./prompt.ts";
export * from "./results.ts";
export * from "./scorm.ts";
export * from "./sheet.ts";
export * from "./test-words.ts";
