/** The public face of <automata-playground>. docs/embedding.md describes it. */
import type { Options, Result } from "../../wasm/src/requests.ts";
import type { Value } from "../../wasm/src/values.ts";

/** What the element shows. Each but `value` is also an attribute. */
export interface Content {
  expression?: string;
  notation?: string;
  text?: string;
  value?: Value;
  src?: string;
  workspace?: string;
  second?: string;
  operation?: string;
  options?: Options | string;
  word?: string;
  view?: string;
  exercise?: string;
  prompt?: string;
  require?: string;
  within?: number;
}

export interface Settings {
  size?: "figure" | "steps" | "full";
  theme?: "light" | "dark" | "auto";
  /** The step to show, counted from 0. */
  step?: number;
  /** Whether it is the page: it then saves its work in the browser, and opens the links in the address. */
  app?: boolean;
}

export interface AutomataPlayground extends HTMLElement, Content, Settings {
  /** The result of the object on show, once there is one. */
  readonly result?: Result;
}

declare global {
  interface HTMLElementTagNameMap {
    "automata-playground": AutomataPlayground;
  }
}
