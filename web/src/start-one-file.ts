/**
 * Starts automata-playground.js, which carries all its parts. None is evaluated before it is asked for. The page and
 * the workers share many, so a worker's script is put together from their texts.
 */
import { admits } from "./guard.ts";
import type { Delivery, WorkerName } from "./services/delivery.ts";

type Helper = WorkerName | "unpacker";
type Parts = Record<string, (module: { exports: object }, require: (name: string) => object) => void>;

/** What scripts/build-site.mjs writes round this file. A program is a list of parts, and begins with the first. */
declare const automataPlayground: () => void;
declare const carried: {
  parts: Parts;
  programs: Record<Helper | "page", [string, ...string[]]>;
  /** In base64: the engine, gzipped, as `binary`, and the part that has Graphviz, in xz. */
  packed: Record<string, () => string>;
};
declare let automataDelivery: Delivery;

/** It runs in the workers too, by its text, so it must use nothing from outside itself. */
function run(parts: Parts, entry: string): void {
  const modules = new Map<string, { exports: object }>();
  const evaluated = (name: string): object => {
    const module = modules.get(name) ?? { exports: {} };
    if (!modules.has(name)) {
      modules.set(name, module);
      parts[name]?.(module, evaluated);
    }
    return module.exports;
  };
  evaluated(entry);
}

/** A Blob is the one way to start a worker that works on file://. */
async function addressOf(name: Helper): Promise<string> {
  const program = carried.programs[name];
  const pieces: BlobPart[] = [`(${run})({`];
  for (const part of program) {
    const packed = carried.packed[part];
    pieces.push(`"${part}":`, packed ? await unpacked(packed()) : String(carried.parts[part]), ",");
  }
  return URL.createObjectURL(new Blob([...pieces, `},"${program[0]}")`], { type: "text/javascript" }));
}

async function unpacked(base64: string): Promise<Blob> {
  const worker = new Worker(await addressOf("unpacker"));
  worker.postMessage(base64);
  return new Promise<MessageEvent<Blob>>((onmessage, onerror) => Object.assign(worker, { onmessage, onerror }))
    .then(({ data }) => data)
    .finally(() => worker.terminate());
}

const addresses = new Map<WorkerName, Promise<string>>();

async function startWorker(name: WorkerName): Promise<Worker> {
  if (!addresses.has(name)) addresses.set(name, addressOf(name));
  const worker = new Worker(await (addresses.get(name) as Promise<string>));
  if (name === "engine") worker.postMessage({ carried: carried.packed.binary?.() });
  return worker;
}

if (admits()) {
  automataDelivery = {
    startWorker,
    script: async () => `(${automataPlayground})();\n`,
    scriptAddress: (document.currentScript as HTMLScriptElement | null)?.src || undefined,
  };
  run(carried.parts, carried.programs.page[0]);
}
