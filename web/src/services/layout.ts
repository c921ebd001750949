/** Scenes, laid out off the main thread and remembered. Graphviz is started for the first that needs it. */
import { continued, type LayoutTask, type Scene } from "#drawing";
import { WorkerQueue } from "./worker-queue.ts";

/** In milliseconds. After that, a scene is made without Graphviz. */
const DEADLINE = 3000;
const MOST_REMEMBERED = 300;

const queue = new WorkerQueue<LayoutTask & { cheaply?: boolean }, Scene | undefined>("layout");
const withGraphviz = new WorkerQueue<LayoutTask, Scene>("graphviz");
const scenes = new Map<string, Scene>();

export const startLayoutWorker = (): void => queue.warmUp();

async function laidOut(task: LayoutTask, signal?: AbortSignal): Promise<Scene> {
  const scene = await queue.submit(task, { signal });
  if (scene) return scene;
  const attempt = new AbortController();
  const giveUp = () => attempt.abort();
  signal?.throwIfAborted();
  signal?.addEventListener("abort", giveUp);
  return withGraphviz
    .submit(task, { signal: attempt.signal, onProgress: () => setTimeout(giveUp, DEADLINE) })
    .catch(() => queue.submit({ ...task, cheaply: true }, { signal }) as Promise<Scene>);
}

/** `before` is the scene before an edit. An automaton keeps its picture, in its steps and its exports too. */
export async function sceneFor(task: LayoutTask, signal?: AbortSignal, before?: Scene): Promise<Scene> {
  const key = JSON.stringify(task);
  const scene = scenes.get(key) ?? (before && continued(task, before)) ?? (await laidOut(task, signal));
  scenes.set(key, scene);
  if (scenes.size > MOST_REMEMBERED) scenes.delete(scenes.keys().next().value as string);
  return scene;
}
