/** The compiled engine as the package carries it: inside its script, so that any bundler keeps it. */
import { wasmBase64 } from "../../generated/wasm.ts";
import { inflated } from "./base64.ts";

let compiled: Promise<WebAssembly.Module> | undefined;

async function compile(): Promise<WebAssembly.Module> {
  // In Node, loading the web's streams would take longer than all the rest of starting up.
  const zlib = globalThis.process?.getBuiltinModule?.("node:zlib");
  return WebAssembly.compile(zlib ? zlib.gunzipSync(Buffer.from(wasmBase64, "base64")) : await inflated(wasmBase64));
}

export function carriedModule(): Promise<WebAssembly.Module> {
  compiled ??= compile();
  return compiled;
}
