import { inCore } from "./format.ts";

export const mata = inCore({
  name: "mata",
  toldBy: "A first line such as `@NFA-explicit`",
  fits: (_, start) => /^@[A-Z]{3}\b/.test(start),
});
