// Compiles the engine to WebAssembly, and writes wasm/generated: its glue and bytes, its operations, and the placer.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { cmake, output, root, write } from "./shell.mjs";
import { tableSource } from "./table-source.mjs";

const GLUE_TYPES = `export interface EngineModule {
  respond(size: number, write: (heap: Uint8Array) => void, deliver: (response: Uint8Array) => string, progress: (states: number) => void): string;
  heapSize(): number;
  heapInUse(): number;
}
export default function createModule(settings: { wasmBinary: ArrayBuffer | Uint8Array; printErr: () => void }): Promise<EngineModule>;
`;

/** Tells whether what was generated is still good, in a copy of the project whose files all look new too. */
function fingerprint() {
  const sources = ["core", "wasm/engine", "wasm/placer"].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((name) => /\.\w+$/.test(name))
      .sort()
      .map((name) => join(folder, name)),
  );
  return [...sources, "CMakeLists.txt", "scripts/build-engine.mjs", "scripts/table-source.mjs"]
    .reduce((hash, path) => hash.update(readFileSync(join(root, path))), createHash("sha256"))
    .digest("hex");
}

export async function buildEngine() {
  const stamp = join(root, "wasm/generated/sources.sha256");
  const sources = fingerprint();
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === sources) return;

  // Debian's Emscripten finds its acorn only under Debian's own Node, unless it is told where to look.
  const acorn = output("dpkg", ["-L", "node-acorn"])
    .split("\n")
    .find((path) => path.endsWith("/nodejs/acorn"));
  const env = {
    ...process.env,
    NODE_PATH: [process.env.NODE_PATH, acorn && dirname(acorn)].filter(Boolean).join(delimiter),
  };
  console.error("Compiling the engine. This takes a few minutes.");
  const built = join(cmake("wasm", ["-DCMAKE_BUILD_TYPE=Release"], { wrapper: "emcmake", env }), "wasm/engine");
  const wasmBinary = readFileSync(join(built, "engine.wasm"));
  write("wasm/generated/engine.js", readFileSync(join(built, "engine.js")));
  write("wasm/generated/engine.d.ts", GLUE_TYPES);
  const packed = {
    wasmBase64: gzipSync(wasmBinary, { level: 9 }),
    xzBase64: execFileSync("xz", ["--check=crc32", "--lzma2=preset=9e,dict=4MiB,pb=0"], { input: wasmBinary }),
  };
  const constant = ([name, bytes]) => `export const ${name}: string = "${bytes.toString("base64")}";\n`;
  write("wasm/generated/wasm.ts", Object.entries(packed).map(constant).join(""));
  write("wasm/generated/placer.ts", constant(["placerBase64", readFileSync(join(built, "../placer/placer.wasm"))]));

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
