/** DTDs and XML Schemas are no automata. Each is read by its own operation alone. */
import { AutomataError } from "../model/requests.ts";
import type { Format } from "./format.ts";
import { xmlRootOf } from "./xml-root.ts";

export const looksLikeSchema = (text: string): boolean => xmlRootOf(text) === "schema";

export const looksLikeDtd = (text: string): boolean =>
  /^\s*[<%]/.test(text) &&
  /<!(ELEMENT|ENTITY\s+%)/.test(text) &&
  !text.includes("<structure") &&
  !looksLikeSchema(text);

export const isSchema = (): AutomataError =>
  new AutomataError("unsupported", "This is an XML Schema. The operation for it is check-schema.");

export const dtd: Format = {
  name: "dtd",
  toldBy: "`<!ELEMENT` or `<!ENTITY %`. Only `check-dtd` takes it",
  fits: looksLikeDtd,
  read: () => {
    throw new AutomataError("unsupported", "This is a DTD. The operation for it is check-dtd.");
  },
};

export const schema: Format = {
  name: "schema",
  toldBy: "The root element `schema`. Only `check-schema` takes it",
  fits: looksLikeSchema,
  read: () => {
    throw isSchema();
  },
};
