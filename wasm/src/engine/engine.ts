/** Answers requests: reads the files that the core does not, asks the core, and words and writes what comes back. */
import type { OperationOptions, ResultOf, SummaryOf } from "../../generated/operations.ts";
import { decodeText } from "../formats/decode.ts";
import { isSchema, looksLikeSchema } from "../formats/dtd.ts";
import { labelRequest } from "../formats/labels.ts";
import { CORE_FORMATS, PLACED_FORMATS } from "../formats/outputs.ts";
import { cite, type ReadFile, type Reading } from "../formats/reading.ts";
import type { Writers } from "../formats/write.ts";
import { inputByReading } from "../model/readings.ts";
import {
  AutomataError,
  failureOf,
  type Input,
  type Request,
  type Response,
  unwrap,
  type Warning,
} from "../model/requests.ts";
import { type Result, valueIn } from "../model/results.ts";
import { type Bends, isRecord, type Positions } from "../model/values.ts";
import { sentence } from "../wording/index.ts";
import { Core, type ModuleSource, type Progress } from "./core.ts";

const MAX_NESTED_REQUESTS = 60;

/** What is gathered while the inputs of a request are read. */
interface Gathered {
  warnings: Warning[];
  positions?: Positions;
  bends?: Bends;
}

function labelsBy(respond: (request: Request) => Response): Reading["labelsIn"] {
  return (text, mode) => {
    const doubts: Warning[] = [];
    const unknown = (command: string) =>
      doubts.push({ message: `The command ${cite(command)} is not known. It is kept as text.` });
    const response = respond(labelRequest(text, mode, unknown));
    return { meant: unwrap(response).meant ?? [], doubts: [...doubts, ...(response.ok ? response.warnings : [])] };
  };
}

/** Whether a file is among the inputs. The readers are not loaded before one is. */
const hasFile = (part: unknown, depth = 0): boolean =>
  isRecord(part) &&
  depth <= MAX_NESTED_REQUESTS + 1 &&
  ("text" in part || (Array.isArray(part.inputs) && part.inputs.some((input) => hasFile(input, depth + 1))));

type Reader = (text: string, reading: Omit<Reading, "labelsIn">) => ReadFile | undefined;

/** Whatever is not as it should be is passed on, for the core to name. */
function prepare(request: Request, gathered: Gathered, readFile: Reader, depth = 0): Request {
  if (!isRecord(request) || !Array.isArray(request.inputs) || !isRecord(request.options ?? {})) return request;
  if (depth > MAX_NESTED_REQUESTS)
    throw new AutomataError("limit", `Requests are nested more than ${MAX_NESTED_REQUESTS} deep.`);
  const { warnings } = gathered;
  const read = (input: Input): ReadFile | undefined => {
    if (!("text" in input) || !(typeof input.text === "string" || input.text instanceof Uint8Array)) return undefined;
    const text = decodeText(input.text, warnings);
    if (request.op === "check-dtd" && looksLikeSchema(text)) throw isSchema();
    if (request.op === "check-dtd") return { input: { text } };
    const file = readFile(text, { options: { ...request.options, ...input.options }, warnings });
    return file && { ...file, input: { ...file.input, options: { ...input.options, ...file.input.options } } };
  };
  const inputs = request.inputs.map((input, index): Input => {
    if (!isRecord(input)) return input;
    if ("op" in input) return prepare(input, { warnings: input.keep ? [] : warnings }, readFile, depth + 1);
    try {
      const file = inputByReading(input) ?? read(input);
      gathered.positions ??= file?.positions;
      gathered.bends ??= file?.bends;
      return file ? { ...file.input, ...(input.keep && { keep: input.keep }) } : input;
    } catch (error) {
      const failure = failureOf(error);
      throw new AutomataError(failure.code, failure.message, { ...failure, input: index });
    }
  });
  return { ...request, inputs };
}

function addSentences(result: Result): void {
  const nested = [
    ...(result.elements ?? []).flatMap((element) => [element.reason, element.obstacle, element.proof]),
    ...(result.verdicts ?? []).map((verdict) => verdict.reason),
  ];
  for (const step of [result.reason, ...(result.steps ?? []), ...nested]) if (step) step.text = sentence(step);
}

function dropFigures(result: Result): void {
  for (const key of ["figures", "figure", "boards", "workings"] as const) delete result[key];
  if (result.reason) result.reason = { type: result.reason.type, facts: result.reason.facts };
}

export class Engine {
  readonly #core: Core;
  readonly #placingWriters?: () => Promise<Writers>;

  /** `placingWriters` are those of the formats that need a layout. */
  constructor(source: ModuleSource, placingWriters?: () => Promise<Writers>) {
    this.#core = new Core(source);
    this.#placingWriters = placingWriters;
  }

  /** Never rejects: an error is a response too. */
  async request(request: Request, progress?: Progress): Promise<Response> {
    try {
      if (request?.op === "check-schema" && Array.isArray(request.inputs))
        return await this.#checkSchema(request, progress);
      const reading: Gathered = { warnings: [] };
      const readers = hasFile(request) ? await import("../formats/formats.ts") : undefined;
      const labelsIn = labelsBy(await this.#core.ready());
      const prepared = prepare(request, reading, (text, given) => readers?.readFile(text, { ...given, labelsIn }));
      const to = isRecord(prepared) ? prepared.options?.to : undefined;
      const write = to == null || CORE_FORMATS.some((name) => name === to) ? undefined : await this.#writer(String(to));
      // A drawing follows the plan that is in the result's figure.
      const needsPlan = PLACED_FORMATS.includes(String(to)) && !prepared.options?.figures && !prepared.options?.steps;
      const whole = { to: null, summary: false, summaryAbove: null };
      const response = await this.#core.respond(
        write
          ? { ...prepared, options: { ...prepared.options, ...whole, ...(needsPlan && { figures: true }) } }
          : prepared,
        progress,
      );
      if (!response.ok) return response;
      const { result } = response;
      response.warnings.unshift(...reading.warnings);
      if (request.op === "convert" && reading.positions) result.positions = reading.positions;
      if (request.op === "convert" && reading.bends) result.bends = reading.bends;
      const plan = result.figures?.[result.figure ?? -1]?.plan;
      if (needsPlan) dropFigures(result);
      addSentences(result);
      const value = valueIn(result) ?? (write && result.expression ? await this.#automatonOf(result) : undefined);
      if (write && value)
        result.text = await write(value, {
          positions: result.positions,
          bends: result.bends,
          plan,
          warnings: response.warnings,
        });
      return response;
    } catch (error) {
      return { ok: false, error: failureOf(error) };
    }
  }

  /** The result of one operation. A string stands for an expression. Rejects with an `AutomataError`. */
  run<Name extends keyof OperationOptions>(
    op: Name,
    inputs: (Input | string)[],
    options?: OperationOptions[Name] & { summary?: false; summaryAbove?: undefined },
  ): Promise<ResultOf[Name]>;
  run<Name extends keyof OperationOptions>(
    op: Name,
    inputs: (Input | string)[],
    options?: OperationOptions[Name],
  ): Promise<SummaryOf[Name]>;
  async run(op: string, inputs: (Input | string)[], options?: object): Promise<Result> {
    return unwrap(
      await this.request({
        op,
        inputs: inputs.map((input) => (typeof input === "string" ? { expression: input } : input)),
        options: { ...options },
      }),
    );
  }

  memory(): Promise<{ size: number; inUse: number }> {
    return this.#core.memory();
  }

  async #checkSchema(request: Request, progress?: Progress): Promise<Response> {
    const { checkSchema } = await import("../schema/check.ts");
    const response = await checkSchema(request, (each) => this.#core.respond(each, progress));
    if (response.ok) addSentences(response.result);
    return response;
  }

  async #writer(format: string) {
    const plain: Writers = (await import("../formats/write.ts")).writers;
    const isPlain = Object.hasOwn(plain, format) && !PLACED_FORMATS.includes(format);
    const writers = { ...plain, ...(isPlain ? {} : await this.#placingWriters?.()) };
    if (Object.hasOwn(writers, format)) return writers[format];
    const known = [...CORE_FORMATS, ...Object.keys(writers)].sort().join(", ");
    throw new AutomataError("unsupported", `There is no format “${format}”. There are ${known}.`);
  }

  async #automatonOf({ expression = "", notation }: Result) {
    return unwrap(await this.#core.respond({ op: "convert", inputs: [{ expression }], options: { notation } }))
      .automaton;
  }
}
