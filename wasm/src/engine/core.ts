/** The compiled engine. If it ever traps, the request fails and a new instance takes its place. */

import createModule, { type EngineModule, type Instantiate } from "../../generated/engine.js";
import { AutomataError, type Input, type Request, type Response } from "../model/requests.ts";

/** Called now and then during long work, with the size of what is being built. */
export type Progress = (states: number) => void;

const LONG_TEXT = 2 ** 16;

const encoder = new TextEncoder();
const bytesIn = (text: string) => (/[\u0080-\uffff]/.test(text) ? encoder.encode(text).length : text.length);

/** Long files follow the JSON as they are, and go straight into the heap. See wasm/engine/engine.hpp. */
function encode(request: Request): [size: number, write: (heap: Uint8Array) => void] {
  const texts: string[] = [];
  const detached = (part: Request | Input): unknown => {
    if (typeof part !== "object" || part === null) return part;
    if ("inputs" in part && Array.isArray(part.inputs)) return { ...part, inputs: part.inputs.map(detached) };
    const isLong = "text" in part && typeof part.text === "string" && part.text.length > LONG_TEXT;
    return isLong ? { ...part, text: texts.push(part.text as string) } : part;
  };
  const json = JSON.stringify(detached(request));
  // JSON.stringify escapes a surrogate only if it lacks its other half.
  const [, half] = (json.includes("\\ud") && /\\u(d[89a-f]\w\w)/.exec(json.replaceAll("\\\\", ""))) || [];
  if (half) throw new AutomataError("syntax", `U+${half.toUpperCase()} is only half of a character.`);
  const parts = [json, ...texts];
  const write = (heap: Uint8Array) => {
    let at = 0;
    for (const part of parts) at += encoder.encodeInto(part, heap.subarray(at)).written + 1;
  };
  return [parts.reduce((size, part) => size + bytesIn(part) + 1, -1), write];
}

/** Each program has its own way to come by the compiled engine. It is asked for every new instance. */
export type ModuleSource = () => WebAssembly.Module | Promise<WebAssembly.Module>;

const instanceOf = (module: WebAssembly.Module) =>
  new Promise<EngineModule>((resolve, reject) => {
    const instantiateWasm: Instantiate = (imports, take) => {
      WebAssembly.instantiate(module, imports).then((instance) => take(instance, module), reject);
      return {};
    };
    createModule({ instantiateWasm, printErr: () => {} }).then(resolve, reject);
  });

export class Core {
  #module: Promise<EngineModule> | undefined;

  constructor(readonly source: ModuleSource) {}

  #instance(): Promise<EngineModule> {
    this.#module ??= Promise.resolve(this.source()).then(instanceOf);
    return this.#module;
  }

  /** A function that answers at once, for as long as nothing is awaited. */
  async ready(): Promise<(request: Request, progress?: Progress) => Response> {
    const module = await this.#instance();
    return (request, progress = () => {}) => {
      const [size, write] = encode(request);
      try {
        return JSON.parse(module.respond(size, write, (response) => new TextDecoder().decode(response), progress));
      } catch (error) {
        this.#module = undefined;
        const message = `This is too large: the engine ran out of room (${error}).`;
        return { ok: false, error: { code: "limit", message } };
      }
    };
  }

  async respond(request: Request, progress?: Progress): Promise<Response> {
    return (await this.ready())(request, progress);
  }

  /** In bytes: what the engine has taken from the host, and what it holds at present. */
  async memory(): Promise<{ size: number; inUse: number }> {
    const module = await this.#instance();
    return { size: module.heapSize(), inUse: module.heapInUse() };
  }
}
