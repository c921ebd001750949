/** Lays out with Graphviz. It tells by a progress when that has loaded, since the deadline counts from then. */
import { instance } from "@viz-js/viz";
import { type LayoutTask, layOut } from "#drawing";

const graphviz = instance();

self.onmessage = ({ data }: MessageEvent<LayoutTask>) =>
  layOut(data, () => graphviz.finally(() => postMessage({ progress: 0 }))).then(
    (answer) => postMessage({ answer }),
    (error) => postMessage({ failure: String(error) }),
  );
