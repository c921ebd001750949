/**
 * Starts a page of the site. Its workers and its first parts are fetched side by side, and the engine is compiled as it
 * comes. From a disk, in a frame without an origin, or if any of that fails, the one file does the same work.
 */
import { isRecent } from "./guard.ts";
import type { Delivery, WorkerName } from "./services/delivery.ts";

/** The files that scripts/build-site.mjs has made. `first` has those that each page needs at once. */
declare const FILES: Record<WorkerName | "binary" | "entry", string> & { first: Record<string, string[]> };

const own = document.currentScript as HTMLScriptElement;
const addressOf = (file: string) => new URL(file, own.src).href;
const scriptAddress = addressOf("automata-playground.js");

const include = (tag: "script" | "link", properties: object) =>
  document.head.appendChild(Object.assign(document.createElement(tag), properties));
const preload = (file: string) => include("link", { rel: "modulepreload", href: addressOf(file) });

function started(name: WorkerName): Worker {
  const worker = new Worker(addressOf(FILES[name]));
  if (name === "engine") worker.postMessage({ address: addressOf(FILES.binary) });
  return worker;
}

/** A worker's first word says that it has all it needs. */
const whenUp = (worker: Worker) =>
  new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => (data.isUp ? resolve : reject)(data);
    worker.onerror = reject;
  });

async function script(): Promise<string> {
  const response = await fetch(scriptAddress).catch(() => undefined);
  if (!response?.ok) throw new Error("This needs automata-playground.js from the site, which could not be fetched.");
  return response.text();
}

async function startInParts(): Promise<void> {
  const early = new Map((["engine", "layout"] as WorkerName[]).map((name) => [name, started(name)]));
  const loads = (FILES.first[own.dataset.page ?? ""] ?? [])
    .map(preload)
    .map((link) => new Promise((onload, onerror) => Object.assign(link, { onload, onerror })));
  const startWorker = async (name: WorkerName) => {
    const worker = early.get(name) ?? started(name);
    early.delete(name);
    return worker;
  };
  try {
    const canPreload = document.createElement("link").relList.supports("modulepreload");
    await Promise.all([...[...early.values()].map(whenUp), ...(canPreload ? loads : [])]);
    Object.assign(window, { automataDelivery: { startWorker, script, scriptAddress } satisfies Delivery });
    await import(addressOf(FILES.entry));
  } catch (error) {
    for (const worker of early.values()) worker.terminate();
    throw error;
  }
}

const startOneFile = () => include("script", { src: scriptAddress });

if (location.protocol.startsWith("http") && window.origin !== "null" && isRecent()) startInParts().catch(startOneFile);
else startOneFile();
