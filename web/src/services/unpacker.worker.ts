/** Unpacks one text from xz, which keeps the one file within its size. It is for Graphviz alone. */
import { XzReadableStream } from "xz-decompress";
import { bytesOf } from "#api";

self.onmessage = async ({ data }: MessageEvent<string>) =>
  postMessage(await new Response(new XzReadableStream(new Blob([bytesOf(data)]).stream())).blob());
