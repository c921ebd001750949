import { Engine } from "../../../wasm/src/engine.ts";
import type { Request } from "../../../wasm/src/requests.ts";

const engine = new Engine();
engine.request({ op: "convert", inputs: [{ expression: "a" }] }); // loads it while the page is still being drawn

self.onmessage = async ({ data }: MessageEvent<Request>) => {
  postMessage({ answer: await engine.request(data, (progress) => postMessage({ progress })) });
};
