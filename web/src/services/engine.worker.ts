import { Engine } from "../../../wasm/src/engine.ts";
import type { Request } from "../../../wasm/src/requests.ts";

const engine = new Engine();

self.onmessage = async ({ data }: MessageEvent<Request>) => {
  postMessage({ answer: await engine.request(data, (progress) => postMessage({ progress })) });
};
