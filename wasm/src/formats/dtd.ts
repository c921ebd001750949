/** The core reads DTDs, for check-dtd alone. */
import { AutomataError } from "../model/requests.ts";
import type { Format } from "./format.ts";

export const looksLikeDtd = (text: string): boolean =>
  /^\s*[<%]/.test(text) && /<!(ELEMENT|ENTITY\s+%)/.test(text) && !text.includes("<structure");

export const dtd: Format = {
  name: "dtd",
  toldBy: "`<!ELEMENT` or `<!ENTITY %`. Only `check-dtd` takes it",
  fits: looksLikeDtd,
  read: () => {
    throw new AutomataError("unsupported", "This is a DTD. The operation for it is check-dtd.");
  },
};
