// Writes wasm/generated: the engine's glue and bytes, its operations, and the placer.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { compileEngine, fingerprints, hashOf } from "./compile-engine.mjs";
import { root, write } from "./shell.mjs";
import { tableSource } from "./table-source.mjs";

const GLUE_TYPES = `export interface EngineModule {
  respond(size: number, write: (heap: Uint8Array) => void, deliver: (response: Uint8Array) => string, progress: (states: number) => void): string;
  heapSize(): number;
  heapInUse(): number;
}
export type Instantiate = (imports: WebAssembly.Imports, take: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void) => object;
export default function createModule(settings: { instantiateWasm: Instantiate; printErr: () => void }): Promise<EngineModule>;
`;

export async function buildEngine() {
  // By content, since in a copy of the project all files look new.
  const stamp = join(root, "wasm/generated/sources.sha256");
  const now = fingerprints();
  const sources = [...Object.values(now), hashOf("scripts/build-engine.mjs", "scripts/table-source.mjs")].join("\n");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === sources) return;

  const built = compileEngine(now);
  const wasmBinary = readFileSync(`${built}.wasm`);
  write("wasm/generated/engine.js", readFileSync(`${built}.js`));
  write("wasm/generated/engine.d.ts", GLUE_TYPES);
  write("wasm/generated/engine.wasm", wasmBinary);
  const constant = (name, bytes) => `export const ${name}: string = "${bytes.toString("base64")}";\n`;
  write("wasm/generated/wasm.ts", constant("wasmBase64", gzipSync(wasmBinary, { level: 9 })));
  write("wasm/generated/placer.ts", constant("placerBase64", readFileSync(join(built, "../../placer/placer.wasm"))));

  const { default: createModule } = await import(pathToFileURL(join(root, "wasm/generated/engine.js")));
  const engine = await createModule({ wasmBinary });
  const request = Buffer.from('{"op":"operations"}');
  const { result } = JSON.parse(
    engine.respond(
      request.length,
      (heap) => heap.set(request),
      (bytes) => new TextDecoder().decode(bytes),
      () => {},
    ),
  );
  write("wasm/generated/operations.ts", tableSource(result));
  write(
    "wasm/generated/spellings.ts",
    `// Generated from core/automata/base/spellings.hpp.\nexport const spellings = new Map<string, string>(${JSON.stringify(Object.entries(result.spellings))});\n`,
  );
  write("wasm/generated/sources.sha256", sources);
}
