import { bareLabels, labelRequest, type Meant, unwrap } from "#api";
import { ask } from "./engine.ts";

/** Calls `use` with what a typed label stands for: at once if it is only letters and commas, and else by a promise. */
export function withMeaning(text: string, use: (meant: Meant[]) => void): Promise<void> | void {
  const bare = bareLabels(text);
  return bare ? use(bare) : ask(labelRequest(text)).then((response) => use(unwrap(response).meant ?? []));
}
