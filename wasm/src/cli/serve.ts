/** `automata serve`: the static site, on this machine only unless told otherwise. */
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";
import type { OptionInfo } from "../model/results.ts";

export const serveOptions: OptionInfo[] = [
  { name: "port", type: "number", default: 8080, description: "The port; 0 takes any that is free." },
  {
    name: "host",
    type: "text",
    default: "127.0.0.1",
    description: "The address to listen on; 0.0.0.0 lets a whole room in.",
  },
];

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".wasm": "application/wasm",
  ".css": "text/css",
  ".webmanifest": "application/manifest+json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
};

/** Resolves to the site's address. Only the files that lie within `folder` are served. */
export function serve(folder: string, port: number, host: string): Promise<string> {
  if (port > 65_535) throw new Error(`--port should be at most 65535, but is ${port}.`);
  const server = createServer((request, response) => {
    const name = (request.url ?? "").replace(/[?#].*/, "").slice(1) || "index.html";
    if (
      !extname(name) ||
      !readdirSync(folder, { recursive: true, encoding: "utf8" }).includes(name.replaceAll("/", sep))
    )
      return void response.writeHead(404).end("Not found");
    response
      .writeHead(200, {
        "content-type": TYPES[extname(name)] ?? "text/plain; charset=utf-8",
        "cache-control": "no-cache",
      })
      .end(readFileSync(join(folder, name)));
  });
  return new Promise((resolve, reject) => {
    server.once("error", (error: NodeJS.ErrnoException) =>
      reject(error.code === "EADDRINUSE" ? new Error(`Port ${port} is taken. Choose another with --port.`) : error),
    );
    server.listen(port, host, () => resolve(`http://${host}:${(server.address() as AddressInfo).port}/`));
  });
}
