/** Is first told where the engine is, and then answers lists of requests. */
import { Engine, inflated, type Request } from "#api";
import type { Binary } from "./delivery.ts";

async function compiled(binary: Binary): Promise<WebAssembly.Module> {
  if ("carried" in binary) return WebAssembly.compile(await inflated(binary.carried));
  const response = await fetch(binary.address);
  if (!response.ok) throw new Error("The engine could not be fetched. Reload the page: your work is kept.");
  postMessage({ isUp: true });
  const isStreamable = response.headers.get("content-type") === "application/wasm";
  return isStreamable ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}

self.onmessage = ({ data: binary }: MessageEvent<Binary>) => {
  const module = compiled(binary);
  module.catch((error) => postMessage({ failure: String(error) }));
  const engine = new Engine(() => module);
  // Functions are compiled when they are first called, which is better done while the page is still being built.
  engine.request({ op: "convert", inputs: [{ expression: "a" }] });

  self.onmessage = async ({ data: requests }: MessageEvent<Request[]>) => {
    const answer = [];
    for (const request of requests) answer.push(await engine.request(request, (progress) => postMessage({ progress })));
    postMessage({ answer });
  };
};
