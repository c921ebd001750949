/** Requests and responses: the same for the page's worker, the API and `automata batch`. */
import type { FixedReading } from "./readings.ts";
import type { Result } from "./results.ts";
import type { Value } from "./values.ts";

export type Options = Record<string, unknown>;

export type Input = (
  | { expression: string }
  | { value: Value }
  | { text: string | Uint8Array }
  | { op: string; inputs: Input[] }
  | { keep: string }
) & {
  /** How to read this input; for a nested request, its own options. */
  options?: Options;
  /** A key under which the engine remembers the value, and does not make it again. */
  keep?: string;
  /** Of an expression or a text: what it was read as when it was stored. It is then not read again. */
  reading?: FixedReading;
};

export interface Request {
  op: string;
  inputs: Input[];
  options?: Options;
  keep?: string;
}

export interface Warning {
  message: string;
  /** The options that take the other reading. */
  alternative?: Options;
  /** Whether an earlier release took that other reading, so that stored work may mean it. */
  isFormer?: boolean;
}

export type ErrorCode = "syntax" | "invalid" | "unsupported" | "limit";

export interface Failure {
  code: ErrorCode;
  message: string;
  line?: number;
  column?: number;
  length?: number;
  /** The input at fault, counted from 0. */
  input?: number;
  /** The options that take another reading, where there is one. */
  alternative?: Options;
  isFormer?: boolean;
}

export type Response = { ok: true; result: Result; warnings: Warning[] } | { ok: false; error: Failure };

export type Ask = (request: Request) => Promise<Response>;

export class AutomataError extends Error {
  readonly failure: Failure;

  constructor(code: ErrorCode, message: string, place: Partial<Failure> = {}) {
    super(message);
    this.name = "AutomataError";
    this.failure = { ...place, code, message };
  }

  get code(): ErrorCode {
    return this.failure.code;
  }
}

/** The result of a response, or its error thrown. */
export function unwrap(response: Response): Result {
  if (!response.ok) throw new AutomataError(response.error.code, response.error.message, response.error);
  return response.result;
}

export function failureOf(error: unknown): Failure {
  if (error instanceof AutomataError) return error.failure;
  if (error instanceof RangeError) return { code: "limit", message: "This is too large, or nested too deeply." };
  return { code: "invalid", message: error instanceof Error ? error.message : String(error) };
}
