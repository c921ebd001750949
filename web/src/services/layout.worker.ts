/** Lays out without Graphviz. Where that is wanted, it answers with nothing, unless it is told to do it cheaply. */
import { type LayoutTask, layOut } from "#drawing";

const WANTED = Symbol("Graphviz");

self.onmessage = ({ data }: MessageEvent<LayoutTask & { cheaply?: boolean }>) =>
  layOut(data, data.cheaply ? undefined : () => Promise.reject(WANTED)).then(
    (answer) => postMessage({ answer }),
    (error) => postMessage(error === WANTED ? { answer: undefined } : { failure: String(error) }),
  );

postMessage({ isUp: true });
