import { instance } from "@viz-js/viz";
import { type LayoutTask, layOut } from "#drawing";

const graphviz = instance();

self.onmessage = async ({ data }: MessageEvent<LayoutTask & { cheaply?: boolean }>) => {
  try {
    const started = () => graphviz.finally(() => postMessage({ progress: 0 }));
    postMessage({ answer: await layOut(data, data.cheaply ? undefined : started) });
  } catch (error) {
    postMessage({ failure: String(error) });
  }
};
